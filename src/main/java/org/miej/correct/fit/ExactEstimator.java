package org.miej.correct.fit;

import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.judge.Judge;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.ModelInverse;
import org.miej.correct.scatter.exact.prior.BandChemistry;
import org.miej.correct.scatter.exact.prior.ErrorBars;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.solver.ExactFit;
import org.miej.correct.scatter.exact.solver.Fit;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.numerics.Vectors;

/** Turns a fit of the exact model into curves and maps. It belongs to one thread. */
public final class ExactEstimator {
  /** Its result may differ from the network's by so many of the errors that the network expects. */
  private static final double MOST_DISAGREEMENT = 2;

  private final FitSetup setup;
  private final Model model;
  private final ExactFit exact;
  private final Estimates estimates;
  private final BandChemistry chemistry;
  private final Response record;
  private final ModelInverse inverse;
  private final Curves curves;
  private final ErrorBars.Variance variance;

  /** Of the last fit's pure spectrum. */
  private double ownError;

  public ExactEstimator(FitSetup setup, Strategy strategy) {
    this.setup = setup;
    model = strategy.model();
    exact = new ExactFit(strategy);
    estimates = new Estimates(strategy.finish());
    chemistry = new BandChemistry(model);
    record = new Response(model.basis.full);
    inverse = new ModelInverse(model.basis.axis);
    curves = new Curves(model.basis.wavenumbers.length);
    variance = exact.fine::variance;
  }

  /**
   * Whether the last result is near the network's, which the last steps remember. A sphere of the
   * wrong chemistry can explain a spectrum too, but it contradicts the network.
   */
  boolean agrees(LastSteps lastSteps, double networkError) {
    // Where the network is at a loss, only a solid's fixed bands are proof enough.
    double leeway = model.basis.isPure() ? networkError : Math.min(networkError, Judge.MOST_ERROR);
    return lastSteps.distanceFromRemembered() < MOST_DISAGREEMENT * leeway;
  }

  /**
   * Has the curves of the last fit applied, or the network's if the two disagree, and returns the
   * error to expect.
   */
  public double undoUnlessContradicted(LastSteps lastSteps, double[] measured, Answer answer) {
    double networkError = answer.get(Answer.Fact.EXPECTED_ERROR);
    answer.sample(curves);
    lastSteps.undo(curves, measured);
    lastSteps.remember();
    double error = undo(lastSteps, measured);
    if (agrees(lastSteps, networkError)) {
      return error;
    }
    answer.sample(curves);
    lastSteps.undo(curves, measured);
    return networkError;
  }

  boolean explains(double[] measured, Answer answer) {
    return exact.explains(measured, answer);
  }

  /**
   * Finds the best fit, however poor, and returns what the model misses as a share of the bands'
   * height.
   */
  public double fit(double[] measured, Answer answer, boolean withRipples) {
    exact.fit(measured, answer);
    if (withRipples) {
      exact.vary(answer);
    }
    return Double.isFinite(exact.fit.cost) ? exact.fit.mismatch : Double.NaN;
  }

  /** Of the last fit; NaN if its scatterer has no such property. */
  public double value(Scatterer.Property property) {
    return Math.exp(exact.scatterer().logOf(property, exact.fit.parameters));
  }

  /** The maximum of the pure spectrum that the last curves were chosen for. */
  public double peak() {
    return chemistry.peak();
  }

  /**
   * Has the curves of the last fit applied, and returns the error to expect of their result: that
   * of the fit's pure spectrum, and all that the result has beside it, such as noise and ripples.
   */
  double undo(LastSteps lastSteps, double[] measured) {
    Fit fit = exact.fit;
    chemistry.load(fit.scores);
    chemistry.fillIndex(record);
    exact.scatterer().evaluate(fit.parameters, record);
    Vectors.addCombination(
        record.value,
        record.value.length,
        model.basis.full.baseline(),
        fit.baseline,
        fit.baseline.length);
    inverse.invert(chemistry.pure, record, exact.observation.unit, curves);
    lastSteps.undo(curves, measured);
    ErrorBars bars = model.errorBars;
    ownError = Math.sqrt(bars.meanVariance(variance)) / bars.size(chemistry.pure);
    return Math.hypot(ownError, lastSteps.distanceFrom(chemistry.pure, false));
  }

  /** The same with the silent region, where a ripple that is left can pass for a band. */
  double errorEverywhere(LastSteps lastSteps) {
    return Math.hypot(ownError, lastSteps.distanceFrom(chemistry.pure, true));
  }

  /** Writes the maps and the residual of the fit. */
  public void write(LastSteps lastSteps, Block block, int spectrum) {
    if (setup.withMaps()) {
      estimates.write(exact, chemistry.peak(), block, spectrum);
    }
    if (setup.withSpectra()) {
      block.map(MapSpec.ITERATIONS)[spectrum] = exact.steps;
      lastSteps.writeResidual(record.value, exact.observation.unit, block, spectrum);
    }
  }
}
