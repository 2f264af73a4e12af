package org.miej.correct.scatter.exact.solver;

import java.util.List;
import org.miej.correct.scatter.exact.Tuning;
import org.miej.correct.scatter.exact.prior.Hyperparameters;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.numerics.Vectors;

/**
 * Fits the exact model to one spectrum at a time, starting from the network's answer. It belongs to
 * one thread.
 */
public final class ExactFit {
  public final Observation observation;

  /** The last fit, and the solver that took its last step. */
  public final Fit fit;

  public final Solver fine;
  public int steps;

  private final Strategy strategy;
  private final Model model;
  private final Solver coarse;
  private final Fit best;

  /** Of the size that the last fit started at, over the network's. */
  private float logFactor;

  public ExactFit(Strategy strategy) {
    this.strategy = strategy;
    model = strategy.model();
    observation = new Observation(model.basis);
    coarse = new Solver(strategy.approach());
    fine = new Solver(strategy.finish());
    fit = new Fit(model.basis);
    best = new Fit(model.basis);
  }

  /**
   * Whether one of the scatterers explains the spectrum but for noise and ripples, with no wavy
   * baseline.
   */
  public boolean explains(double[] measured, Answer answer) {
    load(measured);
    for (int scatterer = 0; scatterer < model.scatterers.size(); scatterer++) {
      approach(scatterer, answer);
      if (isWithin(Tuning.COARSE_SLACK * slack(answer))) {
        finish();
        if (isExact(answer)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fits the first scatterer, however well it does. */
  public void fit(double[] measured, Answer answer) {
    load(measured);
    approach(0, answer);
    finish();
  }

  /** Fits again from each variant of the last start, and keeps the best. */
  public void vary(Answer answer) {
    best.copy(fit);
    start(0, answer, logFactor);
    for (int number = 1; scatterer().vary(number, fit.parameters); number++) {
      descend(strategy.mostSteps());
      finish();
      if (fit.cost < best.cost) {
        best.copy(fit);
      }
      start(0, answer, logFactor);
    }
    fit.copy(best);
    finish();
  }

  /** Whether the network sees a fair chance that the sample has an exact shape. */
  public static boolean mayHold(Answer answer) {
    return answer.get(Answer.Fact.EXACT_ODDS) > Tuning.LEAST_EXACT_ODDS;
  }

  public Scatterer scatterer() {
    return model.scatterers.get(fit.scatterer);
  }

  /** Whether the last fit, which started from this answer, explains its spectrum so. */
  public boolean isExact(Answer answer) {
    return isWithin(slack(answer)) && !scatterer().isAtEdge(fit.parameters);
  }

  private static double slack(Answer answer) {
    return mayHold(answer) ? 1 : Tuning.DOUBTED_SLACK;
  }

  /** Whether a ball explains the spectrum with next to no baseline, as diffraction never allows. */
  public boolean isWholeParticle() {
    return model.basis.seesSilence
        && scatterer().isRound()
        && fit.bumpDeviation < Tuning.PLAIN_BUMPS
        && fit.polynomialDeviation < 2 * Tuning.PLAIN_BUMPS;
  }

  private boolean isWithin(double slack) {
    return Double.isFinite(fit.cost)
        && fit.mismatch < slack * Tuning.EXACT_MISMATCH
        && Math.max(fit.bumpDeviation, fit.polynomialDeviation) < slack * Tuning.EXACT_BASELINE;
  }

  private void load(double[] measured) {
    observation.load(measured);
    coarse.posterior.load(observation);
  }

  /** A fit keeps to the fringe that it starts on, so it starts at the best size of those likely. */
  private void approach(int scatterer, Answer answer) {
    double reach = Tuning.SIZE_SPREADS * answer.get(Answer.Fact.ALPHA0_SPREAD);
    int sizes = (int) Math.min(reach / Tuning.SIZE_STEP, Tuning.MOST_SIZE_STEPS);
    for (int size = -sizes; size <= sizes; size++) {
      start(scatterer, answer, size * Tuning.SIZE_STEP);
      descend(Math.min(2, strategy.mostSteps()));
      if (size == -sizes || fit.cost < best.cost) {
        best.copy(fit);
        logFactor = size * Tuning.SIZE_STEP;
      }
    }
    fit.copy(best);
    steps = coarse.improve(fit, strategy.mostSteps(), Tuning.TOLERANCE);
  }

  private void start(int scatterer, Answer answer, float factor) {
    fit.start(scatterer, Hyperparameters.STIFF);
    scatterer().start(answer, factor, fit.parameters);
  }

  private void descend(int mostSteps) {
    List<Parameter> parameters = model.parameters(fit.scatterer);
    fit.parameters[0] = (float) parameters.get(0).mean();
    clamp(parameters);
    // A factor that the prior knows well is not to take up what else the start misses.
    double reach = 3 * parameters.get(0).deviation();
    fit.parameters[0] += (float) Vectors.clamp(Math.log(gain()), -reach, reach);
    clamp(parameters);
    coarse.improve(fit, mostSteps, Tuning.TOLERANCE);
  }

  private void finish() {
    fine.posterior.load(observation);
    steps +=
        fine.improve(fit, Math.min(Tuning.FINAL_STEPS, strategy.mostSteps()), Tuning.TOLERANCE);
  }

  private void clamp(List<Parameter> bounds) {
    for (int j = 0; j < bounds.size(); j++) {
      fit.parameters[j] =
          (float) Vectors.clamp(fit.parameters[j], bounds.get(j).low(), bounds.get(j).high());
    }
  }

  /** How many times more the measurement varies than the start's record. */
  private double gain() {
    coarse.posterior.evaluate(fit);
    return Math.sqrt(
        variation(coarse.posterior.measured) / variation(coarse.posterior.response.value));
  }

  private static double variation(float[] values) {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += value;
      squares += value * value;
    }
    return Math.max(squares - sum * sum / values.length, Float.MIN_NORMAL);
  }
}
