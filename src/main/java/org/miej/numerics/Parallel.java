package org.miej.numerics;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Lends threads to work that knows none. */
public interface Parallel {
  /** Lends none. */
  Parallel SERIAL = (count, task) -> IntStream.range(0, count).forEach(task);

  /** Runs the task for 0 to {@code count - 1}, in any order; ends early on a cancel. */
  void inParallel(int count, IntConsumer task);

  /**
   * The same for tasks that grow dearer. The last go first, so that the threads finish together.
   */
  default void lastFirst(int count, IntConsumer task) {
    inParallel(count, i -> task.accept(count - 1 - i));
  }
}
