package org.miej.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.Regions;
import org.miej.command.image.Stacks;
import org.miej.io.reading.ReadOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Heap;
import org.miej.result.Result;
import org.miej.result.store.ResultFolder;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.run.folder.HeadStart;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.PlaneCube;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Corrects a stack within its selection. It has no menu path, which would override ours. */
@Plugin(type = Command.class, name = "miej.correct", headless = true)
@SuppressWarnings("UnusedVariable") // SciJava reads the outputs.
public final class CorrectScattering implements Command {
  public static final Option<Optional<Path>> OUT =
      Option.path(
              "out",
              "Save to folder",
              "A folder for the results and report.html, as from the command line; none keeps them in memory, if they fit.")
          .or("none");

  /** The options that are not the correction's own. */
  public static final List<Option<?>> IMAGE_OPTIONS =
      Option.join(List.of(ReadOptions.WAVENUMBERS, OUT), FolderRun.OPTIONS);

  public static final List<Option<?>> OPTIONS = Option.join(CorrectionOptions.ALL, IMAGE_OPTIONS);

  private static final Map<ImagePlus, HeadStart> HEAD_STARTS = new ConcurrentHashMap<>();

  @Parameter(persist = false)
  private ImagePlus image;

  @Parameter(persist = false, required = false, description = "As in a macro: key=value")
  private String options = "";

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus corrected;

  @Parameter(type = ItemIO.OUTPUT, description = "The maps by name, such as alpha0")
  private Map<String, ImagePlus> maps;

  @Override
  public void run() {

    ResultImages result = correct(image, MacroOptions.parse(options, OPTIONS), Monitor.SILENT);
    corrected = result.corrected();
    maps = result.maps();
  }

  /** Corrects the stack, in memory or into a folder, and leaves it as it was. */
  public static ResultImages correct(ImagePlus image, Settings settings, Monitor monitor) {
    try (Job job = selectedJob(image, settings)) {
      Optional<Path> folder = settings.get(OUT);
      if (folder.isEmpty() && !Heap.hasRoom(job.cube().info(), 1)) {
        folder = Optional.of(folderBeside(image).orElseThrow(() -> tooLarge(job.cube())));
      }
      if (folder.isPresent()) {
        return ResultImages.of(image.getTitle(), run(image, job, folder.get(), monitor));
      }
      if (!settings.isDefault(FolderRun.FORMAT)) {
        throw new BadInputException(
            "The option 'format' is for results on disk. Name their folder with the option 'out'.");
      }
      return ResultImages.of(image.getTitle(), MemoryRun.correct(job, monitor));
    }
  }

  /** Corrects the stack into memory, and leaves the same result's files in the held folder. */
  public static ResultImages correct(
      ImagePlus image, Settings settings, HeldResult files, Monitor monitor) {
    try (Job job = selectedJob(image, settings);
        Result stored = run(image, job, files.folder(), monitor).open()) {
      return ResultImages.of(
          image.getTitle(), stored.withSpectra(PlaneCube.copyOf(stored.spectra())));
    }
  }

  /** Leaves the explorer's work with a stack for its next correction; null takes it away. */
  public static void offer(ImagePlus image, @Nullable HeadStart work) {
    if (work == null) {
      HEAD_STARTS.remove(image);
    } else {
      HEAD_STARTS.put(image, work);
    }
  }

  private static ResultFolder run(ImagePlus image, Job job, Path folder, Monitor monitor) {
    HeadStart start = HEAD_STARTS.get(image);
    return start == null
        ? FolderRun.correct(job, folder, monitor)
        : start.correct(job, folder, monitor);
  }

  /** As {@link #job}, within the stack's selection if it has one. */
  public static Job selectedJob(ImagePlus image, Settings settings) {
    Job job = job(image, settings);
    if (image.getRoi() == null) {
      return job;
    }
    BitSet selected = Regions.pixels(image.getRoi(), image);
    selected.and(job.selected());
    return job.withSelection(selected);
  }

  /** The whole stack as a job, whose mask may be an open image. The caller closes it. */
  public static Job job(ImagePlus image, Settings settings) {
    Stacks.info(image, settings).requireAxis();
    boolean named = settings.get(CorrectionOptions.MASK).isPresent();
    ImagePlus mask = named ? WindowManager.getImage(settings.text(CorrectionOptions.MASK)) : null;
    BitSet unmasked = mask == null ? null : Regions.ofMask(mask, image);
    Settings used = mask == null ? settings : settings.with(CorrectionOptions.MASK, "none");
    Job job = new Job(Stacks.cube(image, settings), used);
    Optional<Stacks.Origin> source = Stacks.source(image);
    // Only a stack that reads its file as it goes is sure to equal that file.
    if (Stacks.isOnDisk(image) && source.isPresent()) {
      job = job.withSource(source.get().file());
    }
    job = job.withTitle(image.getTitle());
    return unmasked == null ? job : job.withSelection(unmasked);
  }

  /** A folder that does not exist yet, beside the stack's file if it has one. */
  public static Optional<Path> folderBeside(ImagePlus image) {
    return Stacks.source(image)
        .map(
            source -> {
              String name = Stacks.fileName(image) + "-corrected";
              Path folder = source.file().resolveSibling(name);
              for (int number = 2; Files.exists(folder); number++) {
                folder = source.file().resolveSibling(name + "-" + number);
              }
              return folder;
            });
  }

  private static BadInputException tooLarge(Cube cube) {
    return new BadInputException(
        "There is too little memory for the corrected stack ("
            + (Heap.bytes(cube.info()) >> 20)
            + " MB). Name a folder for it with the option 'out' (Advanced > Save to folder),"
            + " close other images, or give ImageJ more in Edit > Options > Memory & Threads.");
  }
}
