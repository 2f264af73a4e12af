package org.miej.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fdtd.SampleShape;
import org.miej.fdtd.library.MicroscopeRun;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Numbers;

/** {@code miej fdtd}. */
final class FdtdVerb extends Subcommand {
  private static final Option<Path> OUT =
      Option.path("out", "Table", "The CSV file for the spectra.");

  FdtdVerb() {
    super(
        "fdtd",
        "Solve Maxwell's equations for the spectrum of an ellipsoid, a film or a 3D stack.",
        List.of(),
        Option.join(MicroscopeRun.OPTIONS, List.of(OUT, FolderRun.OVERWRITE)));
  }

  @Override
  boolean leadsWith(Option<?> option) {
    return isAmong(option, "ellipsoid", "film", "stack", "material", "na", "out");
  }

  @Override
  int run(Invocation call) {
    Settings settings = call.settings();
    long start = System.nanoTime();
    SampleShape shape =
        MicroscopeRun.shape(settings, file -> MicroscopeRun.readStack(file, settings));
    List<Path> inputs = settings.get(MicroscopeOptions.STACK).map(Formats::files).orElse(List.of());
    Consumer<MicroscopeRun.Solution> files =
        MicroscopeRun.files(settings.get(OUT), settings, inputs);
    MicroscopeRun.Solution solution =
        MicroscopeRun.run(shape, settings, call.bar(), call::say, call::warn);
    files.accept(solution);
    String seconds = Numbers.rounded((System.nanoTime() - start) / 1e9, 2);
    call.say("Solved in " + seconds + " s. The simulated spectra are in " + settings.get(OUT));
    if (solution.field().isPresent()) {
      call.say("The field is in " + MicroscopeRun.fieldName(settings.get(OUT).toString()));
    }
    return 0;
  }
}
