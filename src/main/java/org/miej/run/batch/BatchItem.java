package org.miej.run.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.miej.result.store.ResultFolder;
import org.miej.result.store.WriteLock;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/**
 * One data set of a batch, corrected when its outcome is asked for. Bad input, a failing disk and a
 * lack of memory are outcomes too; a fault in MieJ ends the batch.
 */
public record BatchItem(Path input, Path folder, BatchSettings common, FolderRun.Engine engine)
    implements BatchRunner.Pending {
  private static final long POLL_NANOS = 200_000_000;

  @Override
  public Outcome finish(Monitor monitor) {
    return finish(monitor, false);
  }

  /** The same, but waits for a run that holds the folder, such as an earlier try at this item. */
  public Outcome finishInTurn(Monitor monitor) {
    return finish(monitor, true);
  }

  private Outcome finish(Monitor monitor, boolean waits) {
    try (Job job = common.open(input)) {
      job.cube().info().requireAxis();
      return waits ? correctInTurn(job, monitor) : correct(job, monitor);
    } catch (BadInputException e) {
      return Outcome.failed(input, folder, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Outcome.failed(input, folder, "Java has too little memory for it. Give Java more.");
    } catch (IOException | UncheckedIOException e) {
      return Outcome.failed(input, folder, "Correct it alone to see more of this fault: " + e);
    }
  }

  private Outcome correctInTurn(Job job, Monitor monitor) throws IOException {
    while (true) {
      try {
        return correct(job, monitor);
      } catch (BadInputException e) {
        if (!WriteLock.isRefusal(e)) {
          throw e;
        }
      }
      monitor.progress("Waiting for another run", 0, 0);
      monitor.stopIfCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private Outcome correct(Job job, Monitor monitor) throws IOException {
    Optional<ResultFolder> earlier =
        job.settings().get(FolderRun.RESUME)
            ? FolderRun.finished(job, folder, monitor)
            : Optional.empty();
    return earlier.isPresent()
        ? Outcome.finished(input, Outcome.Fate.SKIPPED, earlier.get())
        : Outcome.finished(
            input, Outcome.Fate.DONE, FolderRun.correct(job, folder, monitor, engine));
  }
}
