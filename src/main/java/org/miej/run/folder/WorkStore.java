package org.miej.run.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.miej.io.disk.Disk;
import org.miej.result.Tally;
import org.miej.run.plan.Plan;
import org.miej.run.plan.ResultBlock;
import org.miej.run.plan.ResultSink;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** An unfinished run on disk: its spectra and maps so far, and a checkpoint twice a second. */
public final class WorkStore implements ResultSink, AutoCloseable {
  static final String SPECTRA = "spectra.f32";
  private static final String MAPS = "maps.f32";
  private static final long CHECKPOINT_NANOS = 500_000_000;

  private final Path work;
  private final Plan plan;
  private final Checkpoint start;
  private final FloatFile spectra;
  private final FloatFile maps;
  private final Tally tally = new Tally();
  private CompletableFuture<?> saving = CompletableFuture.completedFuture(0);
  private long savedAtNanos = System.nanoTime();

  public WorkStore(Path work, Plan plan, Checkpoint start) throws IOException {
    this.work = work;
    this.plan = plan;
    this.start = start;
    tally.add(start.tally());
    CubeInfo info = plan.outputInfo();
    spectra = new FloatFile(work.resolve(SPECTRA), info, start.pixels());
    try {
      maps = new FloatFile(work.resolve(MAPS), info.ofMaps(plan.maps().size()), start.pixels());
    } catch (IOException e) {
      Disk.attempt(spectra::close);
      throw e;
    }
  }

  /** Whether the files hold all that the checkpoint counts. */
  static boolean holds(Path work, Plan plan, Checkpoint checkpoint) throws IOException {
    long bytesABand = (long) Float.BYTES * checkpoint.pixels();
    return size(work.resolve(SPECTRA)) >= bytesABand * plan.outputInfo().bands()
        && size(work.resolve(MAPS)) >= bytesABand * plan.maps().size();
  }

  private static long size(Path file) throws IOException {
    return Disk.find(file).map(BasicFileAttributes::size).orElse(0L);
  }

  Cube spectra() {
    return spectra;
  }

  Cube maps() {
    return maps;
  }

  public Tally tally() {
    return tally;
  }

  @Override
  public void accept(ResultBlock block) {
    try {
      spectra.append(block.count(), block::corrected);
      maps.append(block.count(), block::maps);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tally.add(block.tally());
    // A stripe arrives all at once, and a checkpoint within it would save none of its fits.
    boolean due =
        plan.isTiled()
            ? tally.pixels() % plan.stripePixels() == 0
            : saving.isDone() && System.nanoTime() - savedAtNanos > CHECKPOINT_NANOS;
    if (due) {
      awaitSaving();
      savedAtNanos = System.nanoTime();
      Checkpoint reached = reached();
      // Waiting for the disk is left to another thread.
      saving =
          CompletableFuture.runAsync(
              () -> {
                force();
                // The last checkpoint stays true, and the next may fare better.
                Disk.attempt(() -> reached.write(work));
              });
    }
  }

  /** Makes all that is written so far safe. */
  void saveNow() throws IOException {
    awaitSaving();
    force();
    reached().write(work);
  }

  private Checkpoint reached() {
    return new Checkpoint(
        start.fingerprint(), new Tally(tally.toArray()), start.seconds() + plan.seconds());
  }

  private void force() {
    try {
      spectra.force();
      maps.force();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void awaitSaving() {
    try {
      saving.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof UncheckedIOException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    saving.handle((result, failure) -> 0).join();
    try {
      spectra.close();
    } finally {
      maps.close();
    }
  }
}
