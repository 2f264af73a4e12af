package org.miej.fiji.explore;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.awt.EventQueue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.miej.command.CorrectScattering;
import org.miej.command.image.Stacks;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.folder.Fingerprint;
import org.miej.run.folder.HeadStart;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.run.plan.Previews;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** Corrects the spot on a thread of its own. Of the requests that pile up, the last one counts. */
final class Previewer implements AutoCloseable {
  /** Called on the event thread. */
  interface Listener {
    void waiting(String reason);

    /** What stands in for a spot's preview meanwhile: see {@link FirstLook}. */
    void glimpsed(Spot spot, Preview preview);

    /** A masked pixel is one that a run would leave out. */
    void previewed(Spot spot, Preview preview, boolean masked);

    void failed(String message);
  }

  private record Request(Settings settings, Spot spot) {}

  /** What a plan holds for. The pixels count by identity: many commands replace them. */
  record PlanKey(Settings settings, Axis axis, Object pixels) {
    static PlanKey of(ImagePlus image, Settings settings) {
      ImageStack stack = image.getStack();
      return new PlanKey(
          settings,
          Stacks.info(image, Settings.DEFAULTS).requireAxis(),
          stack.isVirtual() ? stack : stack.getPixels(1));
    }
  }

  private final ImagePlus image;
  private final Listener listener;
  private final FirstLook firstLook;
  private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
  private final ExecutorService thread = newThread();

  /** Whether a first pass or a fit is under way. */
  private volatile boolean busy;

  private @Nullable Previews previews;
  private @Nullable PlanKey planned;
  private Fingerprint fingerprint = new Fingerprint("", "");

  Previewer(ImagePlus image, Listener listener) {
    this.image = image;
    this.listener = listener;
    firstLook = new FirstLook(image, listener::glimpsed);
  }

  static ExecutorService newThread() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread made = new Thread(task, "MieJ explorer");
          made.setDaemon(true);
          return made;
        });
  }

  void request(Settings settings, Spot spot) {
    if (busy) {
      firstLook.request(settings, spot);
    }
    if (!thread.isShutdown() && waiting.getAndSet(new Request(settings, spot)) == null) {
      thread.execute(this::serve);
    }
  }

  /** Has the next request read the stack and the files anew. */
  void forget() {
    if (!thread.isShutdown()) {
      thread.execute(this::dropPlan);
    }
  }

  @Override
  public void close() {
    waiting.set(null);
    firstLook.close();
    forget();
    thread.shutdown();
  }

  private void serve() {
    Request request = waiting.getAndSet(null);
    if (request == null) {
      return;
    }
    try {
      Previews ready = previews(request);
      int[] pixels = request.spot.pixels();
      if (Arrays.stream(pixels).anyMatch(at -> at >= ready.plan().outputInfo().pixels())) {
        // The image has just been cropped, and a spot within it follows.
        return;
      }
      if (ready.needsFit(pixels)) {
        announce("Fitting this part of the image...", request);
      }
      // A selection that is being drawn out needs the same tiles still, so their fits go on.
      Set<Integer> tiles = ready.tilesOf(pixels);
      Monitor monitor =
          until(
              next ->
                  !next.settings.equals(request.settings)
                      || !ready.tilesOf(next.spot.pixels()).containsAll(tiles));
      Preview preview =
          ready.of(pixels, () -> request.spot.spectrum(ready.plan().job().cube()), monitor);
      Spot shown = ready.plan().isTiled() ? request.spot.asMeanOf(preview.results()) : request.spot;
      boolean masked = pixels.length == 1 && ready.isMasked(pixels[0], monitor);
      CorrectScattering.offer(image, new HeadStart(fingerprint, ready));
      EventQueue.invokeLater(() -> listener.previewed(shown, preview, masked));
    } catch (CancellationException expected) {
      // The request that took this one's place is served next.
    } catch (BadInputException e) {
      EventQueue.invokeLater(() -> listener.failed(String.valueOf(e.getMessage())));
    } catch (RuntimeException | OutOfMemoryError e) {
      EventQueue.invokeLater(() -> listener.failed("MieJ failed: " + e));
      IJ.handleException(e);
    } finally {
      busy = false;
    }
  }

  /** The first look goes first, or the two would slow each other. */
  private void announce(String reason, Request request) {
    EventQueue.invokeLater(() -> listener.waiting(reason));
    if (!busy) {
      busy = true;
      firstLook.request(request.settings, request.spot);
      firstLook.await();
    }
  }

  private Previews previews(Request request) {
    Settings settings = request.settings;
    PlanKey basis = PlanKey.of(image, settings);
    if (previews != null && basis.equals(planned)) {
      return previews;
    }
    dropPlan();
    announce("Preparing the method for this image and these settings...", request);
    Job job = CorrectScattering.job(image, settings);
    try {
      Monitor monitor = until(next -> !next.settings.equals(settings));
      fingerprint = Fingerprint.of(job, monitor);
      previews = new Previews(Plan.prepare(job, monitor));
      planned = basis;
      return previews;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (previews == null) {
        job.close();
      }
    }
  }

  private Monitor until(Predicate<Request> supersedes) {
    return Monitor.until(
        () -> {
          Request next = waiting.get();
          return thread.isShutdown() || (next != null && supersedes.test(next));
        });
  }

  private void dropPlan() {
    if (previews != null) {
      CorrectScattering.offer(image, null);
      previews.release();
      previews = null;
    }
  }
}
