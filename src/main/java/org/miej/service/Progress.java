package org.miej.service;

/** Follows a correction, and can stop it. */
@FunctionalInterface
public interface Progress {
  /**
   * Called often, from any of the run's threads, but from one at a time.
   *
   * @param share of the pixels that are done, from 0 to 1
   * @return false to end the run with a {@link java.util.concurrent.CancellationException}
   */
  boolean goOn(double share);
}
