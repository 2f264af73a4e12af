package org.miej.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.miej.io.Formats;
import org.miej.io.disk.Names;
import org.miej.json.JsonText;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.run.pass.AbsorbanceCube;
import org.miej.run.pass.OptionSpectra;
import org.miej.simulate.Agreement;
import org.miej.simulate.Scorer;
import org.miej.simulate.Simulation;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/** {@code miej score}. */
final class ScoreVerb extends Subcommand {
  private static final String NO_TRUTH = "none";

  ScoreVerb() {
    super(
        "score",
        "Score a result (file or folder) against PURE spectra, or 'none', as JSON.",
        List.of("PURE", "CORRECTED"),
        List.of());
  }

  @Override
  int run(Invocation call) {
    Path result = call.path(1);
    Map<String, Number> figures = new LinkedHashMap<>();
    try (Cube corrected = AbsorbanceCube.of(Formats.open(spectraIn(result), Settings.DEFAULTS))) {
      if (!call.arguments().get(0).equals(NO_TRUTH)) {
        Path truth = call.path(0);
        try (Cube pure =
            new OptionSpectra("the pure spectra", false, Settings.DEFAULTS, call::warn)
                .open(truth)) {
          figures.putAll(Scorer.score(pure, corrected).figures());
        }
        if (Files.isDirectory(result)) {
          figures.putAll(mapErrors(truth, result));
        }
      }
      figures.putAll(Agreement.of(corrected).figures());
    }
    call.out().print(JsonText.of(figures));
    return 0;
  }

  private static Path spectraIn(Path result) {
    if (!Files.isDirectory(result)) {
      return result;
    }
    return ResultFolder.at(result)
        .orElseThrow(
            () ->
                new BadInputException(
                    result
                        + " holds no finished correction. Give such a folder, or a file of spectra."))
        .correctedFile();
  }

  /** For each map that lies both beside the pure spectra and in the result. */
  private static Map<String, Double> mapErrors(Path pure, Path folder) {
    String name = Names.of(pure);
    int end = name.lastIndexOf(SimulateVerb.PURE + ".");
    Map<String, Double> errors = new LinkedHashMap<>();
    for (String map : end < 0 ? List.<String>of() : Simulation.PHYSICAL_MAPS) {
      Path truth = pure.resolveSibling(SimulateVerb.mapFile(name.substring(0, end), map));
      Path found = folder.resolve(map + ".tif");
      if (Files.exists(truth) && Files.exists(found)) {
        float[] known = ResultFolder.picture(truth);
        // Flat cells have no radius.
        if (IntStream.range(0, known.length).anyMatch(pixel -> Float.isFinite(known[pixel]))) {
          errors.put(map + "_error", Scorer.mapError(known, ResultFolder.picture(found)));
        }
      }
    }
    return errors;
  }
}
