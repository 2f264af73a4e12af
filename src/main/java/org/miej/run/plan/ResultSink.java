package org.miej.run.plan;

/** Takes a run's blocks in pixel order, one at a time, on any of its threads. */
public interface ResultSink {
  void accept(ResultBlock block);
}
