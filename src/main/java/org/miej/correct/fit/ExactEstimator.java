package org.miej.correct.fit;

import java.util.function.ToDoubleFunction;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.basis.BandChemistry;
import org.miej.correct.basis.Basis;
import org.miej.correct.judge.Judge;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.ModelInverse;
import org.miej.correct.scatter.exact.ExactFit;
import org.miej.correct.scatter.exact.Fit;
import org.miej.correct.scatter.exact.Model;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.numerics.Vectors;

/** Turns a fit of the exact model into curves and maps. It belongs to one thread. */
final class ExactEstimator {
  /** Its result may differ from the network's by so many of the errors that the network expects. */
  private static final double MOST_DISAGREEMENT = 2;

  final ExactFit exact;

  /** The pure spectrum that the last curves were chosen for. */
  final BandChemistry chemistry;

  private final LastSteps lastSteps;
  private final Basis basis;
  private final Response record;
  private final ModelInverse inverse;
  private final Curves curves;
  private final ToDoubleFunction<float[]> variance;

  /** Of that pure spectrum. */
  private double ownError;

  ExactEstimator(Model model, LastSteps lastSteps) {
    this.lastSteps = lastSteps;
    basis = model.basis;
    exact = new ExactFit(model);
    chemistry = new BandChemistry(model.chemistry);
    record = new Response(basis.full);
    inverse = new ModelInverse(basis.axis);
    curves = new Curves(basis.wavenumbers.length);
    variance = ofScores -> exact.variance(Scatterer.NO_SLOPES, ofScores);
  }

  /**
   * Has the curves of the last fit applied in place of the network's, and returns whether they
   * stay. A sphere of the wrong chemistry can explain a spectrum too, but it contradicts the
   * network.
   *
   * @param onlyIfSurer whether they must also expect a smaller error
   */
  boolean overrules(double[] measured, boolean onlyIfSurer) {
    Fit fit = exact.fit;
    chemistry.load(fit.scores);
    chemistry.fillIndex(record);
    fit.scatterer().evaluate(fit.parameters, record);
    Vectors.addCombination(
        record.value, measured.length, basis.full.baseline(), fit.baseline, fit.baseline.length);
    inverse.invert(chemistry.pure, record, exact.observation.unit, curves);
    lastSteps.undo(curves, measured);
    ownError = chemistry.relativeError(exact.model.chemistry.meanVariance(variance));
    double error = expectedError(false);
    double networkError = lastSteps.diagnostics.expectedError;
    // Where the network is at a loss, only a solid's fixed bands are proof enough.
    double leeway = basis.isPure() ? networkError : Math.min(networkError, Judge.MOST_ERROR);
    if ((error < networkError || !onlyIfSurer)
        && lastSteps.distanceFromNetwork() < MOST_DISAGREEMENT * leeway) {
      lastSteps.diagnostics.expectedError = error;
      return true;
    }
    lastSteps.returnToNetwork(measured);
    return false;
  }

  /**
   * That of the fit's pure spectrum, and all that the result has beside it, such as noise and
   * ripples.
   *
   * @param everywhere whether the silent region counts, where a ripple that is left can pass for a
   *     band
   */
  double expectedError(boolean everywhere) {
    return Math.hypot(ownError, lastSteps.distanceFrom(chemistry.pure, everywhere));
  }

  /** Writes the maps and the residual of the fit. */
  void write(FitSetup setup, Block block, int spectrum) {
    if (setup.withMaps()) {
      Estimates.write(exact, chemistry.peak(), block, spectrum);
    }
    if (setup.withSpectra()) {
      block.map(MapSpec.ITERATIONS)[spectrum] = exact.steps;
      lastSteps.writeResidual(record.value, exact.observation.unit, block, spectrum);
    }
  }
}
