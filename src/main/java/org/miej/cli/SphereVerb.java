package org.miej.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Numbers;
import org.miej.sphere.Geometry;
import org.miej.sphere.SphereFiles;
import org.miej.sphere.SphereRun;

/** {@code miej sphere}. */
final class SphereVerb extends Subcommand {
  private static final Option<Optional<Integer>> SPECTRUM =
      Option.integer(
              "spectrum",
              "Spectrum",
              "Which spectrum of a file with several, from 1; an image's are counted row by row.",
              1,
              1,
              Integer.MAX_VALUE)
          .or("only");

  SphereVerb() {
    super(
        "sphere",
        "Find one sphere's radius, n and k from its spectrum, with no reference.",
        List.of("INPUT"),
        Option.join(
            List.of(Paths.OUT), SphereRun.OPTIONS,
            List.of(SPECTRUM, FolderRun.OVERWRITE), Formats.READ_OPTIONS));
  }

  @Override
  boolean leadsWith(Option<?> option) {
    return isAmong(option, "out", "microscope", "na", "radius", "spectrum");
  }

  @Override
  int run(Invocation call) {
    Settings settings = call.settings();
    Path input = call.path(0);
    Path folder = settings.get(Paths.OUT);
    SphereFiles files =
        new SphereFiles(folder, settings.get(FolderRun.OVERWRITE), Formats.files(input));
    SphereRun run;
    try (Cube cube = Formats.open(input, settings.only(Formats.READ_OPTIONS))) {
      float[] raw = cube.spectrum(pixel(settings, input, cube.info().pixels()));
      run = SphereRun.of(Names.of(input), raw, cube.info(), settings, call.bar());
    }
    files.write(run);
    run.warnings().forEach(call::warn);
    Geometry sphere = run.sphere().geometry();
    call.say(
        "Radius %s um, n0 %s, in %s. Results are in %s"
            .formatted(
                Numbers.rounded(sphere.radiusUm(), 4),
                Numbers.rounded(sphere.n0(), 4),
                run.light(),
                folder));
    return 0;
  }

  private static int pixel(Settings settings, Path input, int count) {
    int chosen = settings.get(SPECTRUM).orElse(count == 1 ? 1 : 0);
    if (chosen < 1 || chosen > count) {
      throw new BadInputException(
          "%s holds %s spectra. Choose one, from 1 to %s, with the option 'spectrum'."
              .formatted(input, count, count));
    }
    return chosen - 1;
  }
}
