package org.miej.correct;

import java.util.List;
import java.util.Map;

/** A method made ready for one problem. Immutable, and shared by all threads. */
public interface Corrector {
  /** The maps that its workers fill; never the status. */
  List<MapSpec> maps();

  Worker newWorker();

  /** What the first pass settled, by name, for the report. */
  default Map<String, String> settled() {
    return Map.of();
  }

  /** What the user should know about this problem, in plain words. */
  default List<String> warnings() {
    return List.of();
  }

  /** Texts to keep beside the results, such as a learnt prior, by file name. */
  default Map<String, String> documents() {
    return Map.of();
  }

  /** Owns its buffers, and so serves one thread. */
  interface Worker {
    /** Corrects every spectrum. No result depends on the block's size or its other spectra. */
    void correct(Block block);
  }
}
