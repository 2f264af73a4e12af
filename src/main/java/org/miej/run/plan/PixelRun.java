package org.miej.run.plan;

import java.util.List;
import org.miej.correct.Corrector;
import org.miej.run.Threads;
import org.miej.spectra.Monitor;

/** Deals blocks of pixels to the threads, for a plan that takes each spectrum alone. */
record PixelRun(Plan plan, Monitor monitor) {
  private static final int FIRST_PIXELS_A_BLOCK = 8;

  /** Blocks are sized to take this long: a cancel is heard, and a kill loses little. */
  private static final double SECONDS_A_BLOCK = 0.4;

  /** About what a method holds for a pixel whatever its bands, as a network does. */
  private static final int METHOD_BYTES_A_PIXEL = 16_000;

  void run(int first, int end, ResultSink sink) {
    int pixels = plan.job().cube().info().pixels();
    int threads =
        Math.min(
            Threads.of(plan.job().settings()).count(),
            Math.max(1, (end - first) / FIRST_PIXELS_A_BLOCK));
    int capacity = Math.max(1, Math.min(end - first, capacity(threads)));

    BlockQueue queue =
        new BlockQueue(
            first,
            end,
            threads,
            () -> plan.newBlock(capacity),
            block -> {
              sink.accept(block);
              monitor.progress("Correcting", block.firstPixel() + (long) block.count(), pixels);
            });
    new Threads(threads)
        .forEach(
            threads,
            monitor,
            thread -> {
              try {
                work(queue, capacity);
              } catch (RuntimeException | Error e) {
                queue.abandon();
                throw e;
              }
            });
  }

  /** The pixels a block for which all threads' buffers fill at most a quarter of the heap. */
  private int capacity(int threads) {
    long bytesAPixel =
        (long) Float.BYTES * (1 + BlockQueue.BLOCKS_A_THREAD) * plan.job().cube().info().bands()
            + 3L * Double.BYTES * plan.layout().working().axis().size()
            + METHOD_BYTES_A_PIXEL;
    return (int)
        Math.min(
            Plan.MOST_PIXELS_A_BLOCK, Runtime.getRuntime().maxMemory() / 4 / threads / bytesAPixel);
  }

  private void work(BlockQueue queue, int capacity) {
    List<Corrector> stages = plan.stages();
    PixelCorrector corrector = plan.newCorrector(stages, capacity, false);
    Mask mask = plan.maskOf(stages);
    float[][] raw = new float[capacity][plan.job().cube().info().bands()];
    int size = Math.min(capacity, FIRST_PIXELS_A_BLOCK);
    for (ResultBlock block = queue.take(size); block != null; block = queue.take(size)) {
      monitor.stopIfCancelled();
      if (plan.hasCandidate(block.firstPixel(), block.count())) {
        plan.job().cube().read(block.firstPixel(), block.count(), raw);
      }
      long start = System.nanoTime();
      int corrected = corrector.correct(raw, plan::isCandidate, mask, block);
      // A few stragglers among background say little about the pace.
      if (2 * corrected >= block.count()) {
        double fitting = SECONDS_A_BLOCK * 1e9 * corrected / Math.max(1, System.nanoTime() - start);
        size = (int) Math.max(1, Math.min(fitting, capacity));
      } else if (corrected == 0) {
        size = Math.max(size, Math.min(capacity, 4 * FIRST_PIXELS_A_BLOCK));
      }
      queue.give(block);
    }
  }
}
