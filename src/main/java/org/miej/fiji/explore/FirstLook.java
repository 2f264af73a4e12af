package org.miej.fiji.explore;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.miej.command.CorrectScattering;
import org.miej.correct.SharedOptions;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.spectra.Monitor;

/**
 * Shows something while a preview takes seconds: at once the measured spectrum, and then its
 * correction by itself, with nothing asked of the image. It has a thread of its own.
 */
final class FirstLook implements AutoCloseable {
  private final ImagePlus image;
  private final BiConsumer<Spot, Preview> listener;
  private final ExecutorService thread = Previewer.newThread();
  private final AtomicInteger latest = new AtomicInteger();
  private volatile CompletableFuture<?> served = CompletableFuture.completedFuture(null);
  private volatile @Nullable Settings wanted;
  private @Nullable Plan plan;
  private Previewer.@Nullable PlanKey planned;

  /** The listener is called on the event thread. */
  FirstLook(ImagePlus image, BiConsumer<Spot, Preview> listener) {
    this.image = image;
    this.listener = listener;
  }

  /**
   * Of the requests that pile up, the last one counts. A failure is left to the preview to report.
   */
  void request(Settings settings, Spot spot) {
    int number = latest.incrementAndGet();
    wanted = settings;
    served =
        CompletableFuture.completedFuture(spot)
            .thenAcceptAsync(one -> serve(number, settings, one), thread)
            .exceptionally(failure -> null);
  }

  /** Waits until the last request has been served. */
  void await() {
    served.join();
  }

  private void serve(int number, Settings settings, Spot spot) {
    if (number != latest.get()) {
      return;
    }
    try (Job job = CorrectScattering.job(image, hasty(settings))) {
      float[] measured = spot.spectrum(job.cube());
      Plan ready = plan;
      Previewer.PlanKey key = Previewer.PlanKey.of(image, settings);
      if (ready == null || !key.equals(planned)) {
        show(spot, Preview.ofMeasured(job.info().requireAxis(), measured));
        ready =
            Plan.prepare(
                job.withOptics(InstrumentOptions.candidates(settings).get(0)),
                Monitor.until(() -> !settings.equals(wanted)));
        plan = ready;
        planned = key;
      }
      show(spot, ready.preview(measured));
    }
  }

  private static Settings hasty(Settings settings) {
    Settings alone =
        settings
            .with(SharedOptions.NEIGHBOURS, "no")
            .with(SharedOptions.MAPS, "none")
            .with(CorrectionOptions.BAD_PIXELS, "keep");
    return SharedOptions.learns(alone) ? alone.with(SharedOptions.PRIOR, "general") : alone;
  }

  private void show(Spot spot, Preview preview) {
    EventQueue.invokeLater(() -> listener.accept(spot, preview));
  }

  @Override
  public void close() {
    latest.incrementAndGet();
    wanted = null;
    thread.shutdown();
  }
}
