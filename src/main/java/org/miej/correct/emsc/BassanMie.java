package org.miej.correct.emsc;

import org.miej.correct.Corrector;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.option.Settings;
import org.miej.spectra.Citations;

/** Resonant Mie EMSC on exact Mie theory: Bassan (2010), J Biophotonics, sections 3.2 and 3.4. */
public final class BassanMie extends PublishedMethod {
  private static final IterationScheme SCHEME = new IterationScheme(5, false, true, true);

  public BassanMie() {
    super(
        "bassan-mie",
        "RMieS with exact Mie theory and a Gaussian fit of each new reference (Bassan 2010); slower than bassan, with like results.",
        EmscOptions.iterative(
            EmscOptions.RADIUS_RANGE,
            EmscOptions.INDEX_RANGE,
            EmscOptions.MIE_INDEX,
            SharedOptions.DEVICE),
        Citations.BASSAN_MIE,
        Citations.BASSAN);
  }

  @Override
  public long bytesABand() {
    return 32_000;
  }

  @Override
  public Corrector prepare(Problem problem) {
    Settings settings = problem.settings();
    LinearModel linear =
        new LinearModel(problem, Reference.prepared(problem), BandVectors.weights(problem), 1);
    ScatterCurves curves = ExactMieCurves.of(problem.axis(), settings);
    return new MieModel(problem, linear, SCHEME.with(settings), curves, BandVectors.ones(problem));
  }
}
