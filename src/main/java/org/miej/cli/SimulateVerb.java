package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.SpectrumFiles;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/** {@code miej simulate}. */
final class SimulateVerb extends Subcommand {
  /** What follows NAME in the file of the pure spectra. */
  static final String PURE = "-pure";

  private static final Option<Boolean> NO_TRUTH =
      Option.flag("no-truth", "No truth", "Write neither the pure spectra nor the true maps.");

  SimulateVerb() {
    super(
        "simulate",
        "Simulate spectra into NAME.hdr, .tif or .csv, with their truth beside them.",
        List.of("OUTPUT"),
        Option.join(Simulator.OPTIONS, List.of(NO_TRUTH, FolderRun.OVERWRITE)));
  }

  @Override
  boolean leadsWith(Option<?> option) {
    return isAmong(option, "kind", "seed", "width", "height", "noise", "no-truth");
  }

  @Override
  public int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err) {
    Path output = Paths.of(arguments.get(0));
    List<Path> own = Formats.outputs(output);
    String name = String.valueOf(output.getFileName());
    String stem = name.substring(0, name.lastIndexOf('.'));
    String pure = stem + PURE + name.substring(stem.length());
    // Every name of the truth is claimed, so that none is left over from another simulation.
    List<String> names = new ArrayList<>();
    Simulation.MAPS.forEach(map -> names.add(mapFile(stem, map)));
    Formats.outputs(Path.of(pure)).forEach(file -> names.add(0, file.toString()));
    for (int i = own.size() - 1; i >= 0; i--) {
      names.add(String.valueOf(own.get(i).getFileName()));
    }
    Optional<Path> reference = settings.get(Simulator.REFERENCE);
    FileSet files =
        new FileSet(
            Objects.requireNonNullElse(output.getParent(), Path.of("")),
            names,
            settings.get(FolderRun.OVERWRITE),
            reference.map(Formats::files).orElse(List.of()));
    Spectrum start = reference.map(SpectrumFiles::only).orElseGet(ProteinReference::spectrum);
    Simulation simulation = simulate(settings.only(Simulator.OPTIONS), start, err);
    boolean withTruth = !settings.get(NO_TRUTH);
    files.write(
        stage -> {
          Formats.write(simulation.measured(), stage.resolve(name));
          if (withTruth) {
            Formats.write(simulation.pure(), stage.resolve(pure));
            for (String map : simulation.maps().keySet()) {
              Formats.write(simulation.mapImage(map), stage.resolve(mapFile(stem, map)));
            }
          }
        });
    err.println(
        "%s simulated spectra of %s are in %s%s"
            .formatted(
                simulation.measured().info().pixels(),
                simulation.axis(),
                output,
                withTruth ? ", and the pure ones in " + output.resolveSibling(pure) : ""));
    return 0;
  }

  private static Simulation simulate(Settings settings, Spectrum reference, PrintStream err) {
    try (ProgressBar bar = new ProgressBar(err)) {
      return Simulator.simulate(settings, reference, bar);
    }
  }

  static String mapFile(String stem, String map) {
    return stem + "-" + map + ".tif";
  }
}
