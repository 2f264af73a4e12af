package org.miej.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.miej.command.image.Regions;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.sphere.SphereFiles;
import org.miej.sphere.SphereOptions;
import org.miej.sphere.SphereRun;
import org.miej.study.MeanSpectrum;

/**
 * Plugins > MieJ > Wave Physics > Retrieve Sphere Index...: for a stack's one spectrum, or a
 * selection's mean.
 */
public final class Retrieve_Sphere_Index extends MenuCommand {
  static final Option<Optional<Path>> OUT =
      Option.path("out", "Also save in", "A folder for the files that the command line writes.")
          .or("none");

  private static final List<Option<?>> BASIC =
      List.of(
          InstrumentOptions.MICROSCOPE,
          InstrumentOptions.NA,
          SphereOptions.METHOD,
          SphereOptions.RADIUS,
          SphereOptions.N0);

  public Retrieve_Sphere_Index() {
    super(
        "Retrieve Sphere Index...",
        Option.join(SphereRun.OPTIONS, List.of(OUT, FolderRun.OVERWRITE)));
  }

  /** The files behind an image, which no result may replace. */
  static List<Path> sources(ImagePlus image) {
    return Stacks.source(image).map(source -> List.of(source.file())).orElse(List.of());
  }

  @Override
  protected Form form(Call call) {
    int pixels = pixels(call).length;
    return Form.of(
        "Finds one sphere's radius, n and k, with no reference, from "
            + (pixels == 1 ? "one spectrum" : "the mean of " + pixels + " pixels")
            + ". The range should take in 1850 to 2750 1/cm.",
        BASIC,
        Mie_Calculator.withoutMode(options()));
  }

  @Override
  protected void check(Settings settings, Call call) {
    SphereOptions.check(settings);
    files(settings, call);
  }

  @Override
  protected void run(Settings settings, Call call) {
    String name = call.image().getTitle();
    float[] raw;
    try (Cube cube = call.cube()) {
      raw = MeanSpectrum.of(cube, pixels(call), call.monitor()).toFloats();
    }
    SphereRun run = SphereRun.of(name, raw, call.info(), settings, call.monitor());
    files(settings, call).ifPresent(files -> files.write(run));
    run.warnings().forEach(call::log);
    run.charts().forEach(chart -> call.show(Charts.plot(name, chart)));
    ResultsTable table = call.addRow(name);
    run.figures().forEach(table::addValue);
    run.flags().forEach((flag, raised) -> table.addValue(flag, raised ? 1 : 0));
    table.addValue("illumination", run.illumination());
  }

  private static Optional<SphereFiles> files(Settings settings, Call call) {
    return settings
        .get(OUT)
        .map(to -> new SphereFiles(to, settings.get(FolderRun.OVERWRITE), sources(call.image())));
  }

  private static int[] pixels(Call call) {
    if (call.info().pixels() == 1) {
      return new int[] {0};
    }
    int[] selected = Regions.selected(call.image());
    if (selected.length == 0) {
      throw new BadInputException(
          "The image has many spectra, and none is selected. Select the sphere, or mark one pixel with the point tool.");
    }
    return selected;
  }
}
