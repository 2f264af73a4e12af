package org.miej.correct.fit;

import java.util.List;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/**
 * The maps of alpha0, gamma, radius and index for a method that has none of its own. They come from
 * the measured spectra by the fit of {@link MieFit}, and so are the same whatever the method.
 */
public final class PhysicalMaps {
  private PhysicalMaps() {}

  /**
   * A corrector whose workers fill those maps and their uncertainties, and touch nothing else. If
   * the problem is beyond the fit, it has no maps and a warning that says why.
   */
  public static Corrector prepare(Problem problem) {
    // The number of passes in the settings is another method's, and does not apply.
    Settings own =
        problem
            .settings()
            .only(Option.join(InstrumentOptions.ALL, List.of(SharedOptions.NEIGHBOURS)));
    try {
      return new Preparation(problem, own, Scatterers.ALL, false).corrector();
    } catch (BadInputException e) {
      return new Absent(List.of("There are no maps of alpha0 and gamma. " + e.getMessage()));
    }
  }

  private record Absent(List<String> warnings) implements Corrector {
    @Override
    public List<MapSpec> maps() {
      return List.of();
    }

    @Override
    public Worker newWorker() {
      return block -> {};
    }
  }
}
