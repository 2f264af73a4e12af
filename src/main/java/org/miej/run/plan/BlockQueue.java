package org.miej.run.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Deals stretches of pixels to threads, and passes their results on in order. */
final class BlockQueue {
  /** Blocks a thread may have under way or waiting. This is what bounds a run's memory. */
  static final int BLOCKS_A_THREAD = 3;

  private final int end;
  private final int threads;
  private final Supplier<ResultBlock> factory;
  private final ResultSink sink;
  private final Deque<ResultBlock> spare = new ArrayDeque<>();
  private final Map<Integer, ResultBlock> finished = new HashMap<>();
  private int made;
  private int nextToDeal;
  private int nextToPass;
  private boolean passing;
  private boolean abandoned;

  BlockQueue(int first, int end, int threads, Supplier<ResultBlock> factory, ResultSink sink) {
    this.end = end;
    this.threads = threads;
    this.factory = factory;
    this.sink = sink;
    nextToDeal = first;
    nextToPass = first;
  }

  /** A block of at most so many pixels to fill, or null if none is left. */
  synchronized @Nullable ResultBlock take(int most) {
    while (!abandoned && nextToDeal < end && spare.isEmpty() && made == BLOCKS_A_THREAD * threads) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new CancellationException("The run was interrupted.");
      }
    }
    if (abandoned || nextToDeal == end) {
      return null;
    }
    if (spare.isEmpty()) {
      spare.push(factory.get());
      made++;
    }
    ResultBlock block = spare.pop();
    // Blocks shrink toward the end, so that the threads finish together.
    int left = end - nextToDeal;
    block.reset(nextToDeal, Math.min(Math.min(most, left), Math.max(16, left / threads)));
    nextToDeal += block.count();
    return block;
  }

  /** Takes a filled block back. The sink runs outside the lock, so the others work on. */
  void give(ResultBlock block) {
    synchronized (this) {
      finished.put(block.firstPixel(), block);
      if (passing) {
        return;
      }
      passing = true;
    }
    for (ResultBlock next = nextInOrder(null); next != null; next = nextInOrder(next)) {
      sink.accept(next);
    }
  }

  private synchronized @Nullable ResultBlock nextInOrder(@Nullable ResultBlock passed) {
    if (passed != null) {
      nextToPass += passed.count();
      spare.push(passed);
      notifyAll();
    }
    ResultBlock next = finished.remove(nextToPass);
    passing = next != null;
    return next;
  }

  /** Sends every thread home, after one has failed. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }
}
