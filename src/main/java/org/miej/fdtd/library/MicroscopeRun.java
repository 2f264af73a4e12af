package org.miej.fdtd.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.miej.fdtd.Ellipsoid;
import org.miej.fdtd.Experiment;
import org.miej.fdtd.FieldPicture;
import org.miej.fdtd.FilmShape;
import org.miej.fdtd.LabelStack;
import org.miej.fdtd.Materials;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fdtd.SampleShape;
import org.miej.io.CsvWriter;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.run.CorrectionOptions;
import org.miej.run.Threads;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.OptionSpectra;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/** One use of the virtual microscope, alike from the command line and from the menu. */
public final class MicroscopeRun {
  public static final List<Option<?>> OPTIONS =
      Option.join(MicroscopeOptions.ALL, List.of(CorrectionOptions.THREADS));

  private static final int PROGRESS_STEPS = 1000;

  private MicroscopeRun() {}

  /** The spectra, and the field if the options ask for it. */
  public record Solution(List<Spectrum> spectra, Optional<FieldPicture> field) {}

  /**
   * The one sample that the options name.
   *
   * @param stacks opens what the option 'stack' names
   */
  public static SampleShape shape(Settings settings, Function<Path, LabelStack> stacks) {
    requireOneSample(settings);
    return settings
        .get(MicroscopeOptions.ELLIPSOID)
        .<SampleShape>map(radii -> new Ellipsoid(radii[0], radii[1], radii[2]))
        .or(() -> settings.get(MicroscopeOptions.FILM).map(FilmShape::new))
        .or(() -> settings.get(MicroscopeOptions.STACK).map(stacks))
        .orElseThrow();
  }

  public static void requireOneSample(Settings settings) {
    long given =
        Stream.of(MicroscopeOptions.ELLIPSOID, MicroscopeOptions.FILM, MicroscopeOptions.STACK)
            .filter(option -> !settings.isDefault(option))
            .count();
    if (given != 1) {
      throw new BadInputException(
          (given == 0 ? "There is no sample." : "There is more than one sample.")
              + " Give just one of the option 'ellipsoid', the option 'film' and the option 'stack'.");
    }
    if (settings.isDefault(MicroscopeOptions.STACK)
        && !settings.isDefault(MicroscopeOptions.VOXEL)) {
      throw new BadInputException("The option 'voxel' is for a stack. Leave it out.");
    }
  }

  /** Reads a segmented stack, whose pages are slices, with the voxels of the option 'voxel'. */
  public static LabelStack readStack(Path file, Settings settings) {
    double[] voxelUm =
        settings.get(MicroscopeOptions.VOXEL).orElseThrow(() -> noVoxel(file.toString()));
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      CubeInfo info = cube.info();
      requireRoom(info.pixels(), info.bands());
      float[][] slices = new float[info.bands()][info.pixels()];
      cube.readBands(0, slices.length, slices);
      return new LabelStack(slices, info.width(), voxelUm);
    }
  }

  /** The refusal of a stack whose scale is not known. */
  public static BadInputException noVoxel(String name) {
    return new BadInputException(
        "The size of the voxels of '"
            + name
            + "' is not known. Give it in micrometres with the option 'voxel', as in 0.1,0.1,0.2.");
  }

  /** Refuses a stack that is too large to be copied. */
  public static void requireRoom(int pixels, int slices) {
    if ((Float.BYTES + 1.0) * pixels * slices > freeBytes()) {
      throw new BadInputException(
          "The stack is too large for Java's memory. Crop it, or scale it down to voxels of about 0.1 um.");
    }
  }

  /**
   * Solves the sample.
   *
   * @param note hears the memory and time before the run starts
   */
  public static Solution run(
      SampleShape shape,
      Settings settings,
      Monitor monitor,
      Consumer<String> note,
      Consumer<String> warn) {
    Experiment experiment =
        new Experiment(
            shape,
            Materials.of(
                settings,
                shape.materials(),
                OptionSpectra.of(MicroscopeOptions.MATERIAL, settings, warn)::all),
            settings,
            Threads.of(settings).count());
    note.accept(experiment.forecast(freeBytes()));
    experiment.warnings().forEach(warn);
    List<Spectrum> spectra = experiment.run(progress("Solving", monitor), warn);
    monitor.progress("Solving", PROGRESS_STEPS, PROGRESS_STEPS);
    return new Solution(spectra, experiment.field(progress("Solving the field", monitor)));
  }

  private static DoubleConsumer progress(String stage, Monitor monitor) {
    return share -> {
      monitor.stopIfCancelled();
      monitor.progress(stage, (long) (share * PROGRESS_STEPS), PROGRESS_STEPS);
    };
  }

  /** Where the field goes, beside the table of this name. */
  public static String fieldName(String tableName) {
    return tableName.replaceFirst("(?i)\\.csv$", "-field.tif");
  }

  /** Checks now that the table and the field may be written, and gives the step that does so. */
  public static Consumer<Solution> files(Path file, Settings settings, List<Path> inputs) {
    String name = String.valueOf(file.getFileName());
    if (!name.matches("(?is).+\\.csv")) {
      throw new BadInputException(
          "The spectra go into a table. Give the option 'out' a name that ends in .csv.");
    }
    List<Path> read = new ArrayList<>(inputs);
    settings.get(MicroscopeOptions.MATERIAL).map(Formats::files).ifPresent(read::addAll);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    List<String> names =
        settings.isDefault(MicroscopeOptions.FIELD)
            ? List.of(name)
            : List.of(fieldName(name), name);
    FileSet files = new FileSet(folder, names, settings.get(FolderRun.OVERWRITE), read);
    return solution ->
        files.write(
            stage -> {
              write(solution.spectra(), stage.resolve(name));
              solution
                  .field()
                  .ifPresent(
                      field -> Formats.write(field.amplitudes(), stage.resolve(fieldName(name))));
            });
  }

  private static void write(List<Spectrum> spectra, Path file) {
    List<String> names = spectra.stream().map(Spectrum::name).toList();
    CsvWriter.writeSpectra(
        file, spectra.get(0).axis(), names, (i, band) -> (float) spectra.get(i).values()[band]);
  }

  static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
