package org.miej.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.OptionSpectra;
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
  int run(Invocation call) {
    Settings settings = call.settings();
    Path output = call.path(0);
    List<Path> own = Formats.outputs(output);
    String name = Names.of(output);
    String stem = Names.stem(output);
    String pure = stem + PURE + name.substring(stem.length());
    // Every name of the truth is claimed, so that none is left over from another simulation.
    List<String> names = new ArrayList<>();
    Simulation.MAPS.forEach(map -> names.add(mapFile(stem, map)));
    Formats.outputs(Path.of(pure)).forEach(file -> names.add(0, file.toString()));
    for (int i = own.size() - 1; i >= 0; i--) {
      names.add(Names.of(own.get(i)));
    }
    Optional<Path> reference = settings.get(Simulator.REFERENCE);
    FileSet files =
        new FileSet(
            Disk.folderOf(output),
            names,
            settings.get(FolderRun.OVERWRITE),
            reference.map(Formats::files).orElse(List.of()));
    Spectrum start =
        reference
            .map(OptionSpectra.of(Simulator.REFERENCE, settings, call::warn)::only)
            .orElseGet(ProteinReference::spectrum);
    Simulation simulation = Simulator.simulate(settings.only(Simulator.OPTIONS), start, call.bar());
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
    call.say(
        "%s simulated spectra of %s are in %s%s"
            .formatted(
                simulation.measured().info().pixels(),
                simulation.axis(),
                output,
                withTruth ? ", and the pure ones in " + output.resolveSibling(pure) : ""));
    return 0;
  }

  static String mapFile(String stem, String map) {
    return stem + "-" + map + ".tif";
  }
}
