package org.miej.run.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Replacement;
import org.miej.option.Option;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.result.store.InputFiles;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ReportJson;
import org.miej.result.store.ResultFolder;
import org.miej.result.store.WriteLock;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.ResultSink;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** Corrects a cube into a folder, with memory that depends on the block and not on the image. */
public final class FolderRun {
  public static final Option<String> FORMAT =
      Option.choice(
          "format",
          "Output format",
          "Format of the corrected spectra; auto is TIFF for TIFF, CSV for a table, and ENVI otherwise.",
          "auto",
          "envi",
          "tiff",
          "csv",
          "mat",
          "quasar");
  public static final Option<Boolean> OVERWRITE =
      Option.flag(
          "overwrite",
          "Overwrite results",
          "Replace earlier results, once the new ones are complete.");
  public static final Option<Boolean> RESUME =
      Option.flag(
          "resume", "Resume", "Go on with an unfinished run of the same input and settings.");

  public static final List<Option<?>> OPTIONS = List.of(FORMAT, OVERWRITE, RESUME);

  /** The options of the correction, of this class and of the readers. */
  public static final List<Option<?>> ALL_OPTIONS =
      Option.join(CorrectionOptions.ALL, OPTIONS, Formats.READ_OPTIONS);

  /** The options that change no value of a result. */
  static final List<Option<?>> NO_BEARING =
      List.of(CorrectionOptions.THREADS, FORMAT, OVERWRITE, RESUME);

  /** An empty file among the work, by which a resumed run knows that it may overwrite. */
  private static final String MAY_OVERWRITE = "overwrite";

  /** Computes the pixels from the first to the last; the scratch folder is for its own use. */
  public interface Engine {
    Engine LOCAL =
        (plan, firstPixel, scratch, sink, monitor) ->
            plan.run(firstPixel, plan.outputInfo().pixels(), scratch, sink, monitor);

    void run(Plan plan, int firstPixel, Path scratch, ResultSink sink, Monitor monitor)
        throws IOException;

    /** The first pass, of a job with this fingerprint. */
    default Plan prepare(Job job, Fingerprint fingerprint, Monitor monitor) {
      return Plan.prepare(job, monitor);
    }
  }

  private final Job job;
  private final Path folder;
  private final OutputFolder output;
  private final Monitor monitor;
  private final boolean overwrite;
  private final boolean resume;

  private FolderRun(Job job, Path folder, OutputFolder output, Monitor monitor) {
    this.job = job;
    this.folder = folder;
    this.output = output;
    this.monitor = monitor;
    overwrite = job.settings().get(OVERWRITE);
    resume = job.settings().get(RESUME);
  }

  public static ResultFolder correct(Job job, Path folder, Monitor monitor) {
    return correct(job, folder, monitor, Engine.LOCAL);
  }

  public static ResultFolder correct(Job job, Path folder, Monitor monitor, Engine engine) {
    job.settings().only(OPTIONS).check(OPTIONS);
    CorrectionOptions.check(job.settings());
    try (OutputFolder output = new OutputFolder(folder)) {
      return new ResultFolder(folder, new FolderRun(job, folder, output, monitor).run(engine));
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The folder's result, if the job has been done there already. Needs no first pass. */
  public static Optional<ResultFolder> finished(Job job, Path folder, Monitor monitor)
      throws IOException {
    Optional<ResultFolder> done = ResultFolder.at(folder).filter(found -> hasFormat(job, found));
    return done.isPresent() && Fingerprint.of(job, monitor).isOf(done.get().report())
        ? done.filter(found -> mayStay(job, found))
        : Optional.empty();
  }

  /**
   * One that was edited since goes, if it may be overwritten. Asked last, since it reads it all.
   */
  private static boolean mayStay(Job job, ResultFolder done) {
    return !job.settings().get(OVERWRITE) || done.isIntact();
  }

  private static ResultFiles.Format format(Job job) {
    return ResultFiles.Format.of(job.settings().get(FORMAT), job.cube().info());
  }

  /** Whether a finished folder's cube is in the format that the job asks for. */
  private static boolean hasFormat(Job job, ResultFolder done) {
    return done.report().storage().correctedFile().equals(format(job).fileName());
  }

  private Report run(Engine engine) throws IOException {
    output.recover();
    Fingerprint fingerprint = Fingerprint.of(job, monitor);
    Optional<Checkpoint> unfinished = Checkpoint.read(output.work());
    ResultFolder done =
        resume && unfinished.isEmpty() ? ResultFolder.at(folder).orElse(null) : null;
    if (done != null
        && mayKeep(fingerprint, done.report().storage().fingerprint())
        && mayKeepFormat(done)
        && mayStay(job, done)) {
      return done.report();
    }
    if (unfinished.isPresent() && !resume && !overwrite) {
      throw new BadInputException(
          folder
              + " holds an unfinished run. Set the option 'resume' to go on with it, or the option 'overwrite' to start again.");
    }
    boolean goesOn =
        resume && unfinished.isPresent() && mayKeep(fingerprint, unfinished.get().fingerprint());
    boolean mayReplace = overwrite || (goesOn && wasAllowed(fingerprint));
    guard(ResultFiles.cubeNames(), mayReplace);
    Plan plan = engine.prepare(job, fingerprint, monitor);
    ResultFiles files = new ResultFiles(plan, format(job));
    files.requireFits();
    guard(files.names(), mayReplace);

    if (goesOn) {
      ResultFiles.unstageBody(output.work(), output.stage());
    }
    boolean keeps = goesOn && WorkStore.holds(output.work(), plan, unfinished.get());
    Checkpoint start =
        keeps ? unfinished.get() : new Checkpoint(fingerprint.toString(), new Tally(), 0);
    if (keeps) {
      Disk.delete(output.stage());
    } else {
      Checkpoint.discard(output.work());
    }
    requireSpace(folder, files.bytesNeeded(start.pixels()));
    Files.createDirectories(output.stage());
    if (mayReplace) {
      Files.write(output.work().resolve(MAY_OVERWRITE), new byte[0]);
    }
    Report report = compute(plan, start, files, engine);
    publish(files, mayReplace);
    return report;
  }

  /** Whether the unfinished run was told to overwrite, or meets only the result that it made. */
  private boolean wasAllowed(Fingerprint fingerprint) throws IOException {
    return Disk.has(output.work().resolve(MAY_OVERWRITE))
        || ReportJson.read(folder).filter(fingerprint::isOf).isPresent();
  }

  private void publish(ResultFiles files, boolean mayReplace) throws IOException {
    try {
      // Files may have appeared, or been opened, during the run.
      guard(files.names(), mayReplace);
      files.stageBody(output.work(), output.stage());
      output.publish(files.names());
    } catch (BadInputException e) {
      throw WriteLock.isRefusal(e)
          ? e
          : new BadInputException(
              e.getMessage() + " The work is kept, and the option 'resume' finishes it.", e);
    }
    Disk.attempt(() -> Checkpoint.discard(output.work()));
  }

  private Report compute(Plan plan, Checkpoint start, ResultFiles files, Engine engine)
      throws IOException {
    try (WorkStore store = new WorkStore(output.work(), plan, start)) {
      try {
        engine.run(plan, start.pixels(), output.work().resolve("scratch"), store, monitor);
      } catch (CancellationException e) {
        store.saveNow();
        throw e;
      }
      monitor.progress("Writing", 0, 0);
      store.saveNow();
      return files.stage(store, start, output.stage(), monitor);
    }
  }

  /** Whether earlier work is this job's. If not, it may only be overwritten. */
  private boolean mayKeep(Fingerprint fingerprint, String stored) {
    String change = fingerprint.change(stored);
    if (!change.isEmpty() && !overwrite) {
      throw new BadInputException(
          change
              + " since the run in "
              + folder
              + " began, so it cannot be resumed. Go back to what it had, or set the option 'overwrite' to start again.");
    }
    return change.isEmpty();
  }

  private boolean mayKeepFormat(ResultFolder done) {
    boolean same = hasFormat(job, done);
    if (!same && !overwrite) {
      throw new BadInputException(
          "The result is finished in another format, as "
              + done.correctedFile()
              + ". Convert that file, or set the option 'overwrite' to start again.");
    }
    return same;
  }

  private void guard(List<String> names, boolean mayReplace) throws IOException {
    List<Path> existing = output.inTheWay(names);
    if (existing.isEmpty()) {
      return;
    }
    if (!mayReplace) {
      throw new BadInputException(
          folder
              + " already holds results, such as "
              + existing.get(0).getFileName()
              + ". Choose another folder, or set the option 'overwrite'.");
    }
    InputFiles inputs = Fingerprint.filesOf(job);
    for (Path file : existing) {
      if (inputs.include(file)) {
        throw new BadInputException(
            "The results would replace " + file + ", which this run reads. Choose another folder.");
      }
      Replacement.requireReplaceable(file);
    }
  }

  static void requireSpace(Path folder, long bytes) throws IOException {
    long free = Files.getFileStore(folder).getUsableSpace();
    // Some network file systems report no space at all.
    if (free < bytes && Files.getFileStore(folder).getTotalSpace() > 0) {
      throw new BadInputException(
          "The results need "
              + (bytes >> 20)
              + " MB, but the disk of "
              + folder
              + " has "
              + (free >> 20)
              + " MB free. Make room, or choose a folder on another disk.");
    }
  }

  private static BadInputException cannotWrite(Path folder, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
    return new BadInputException(
        "The results cannot be written to "
            + folder
            + " ("
            + reason
            + "). Make room or choose another folder; the option 'resume' goes on from where this run stopped.",
        cause);
  }
}
