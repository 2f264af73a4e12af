package org.miej.correct.scatter.exact;

import java.util.List;
import org.miej.correct.basis.Observation;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.numerics.Vectors;

/**
 * Fits the exact model to one spectrum at a time, starting from the network's answer. It belongs to
 * one thread.
 */
public final class ExactFit {
  /** A fit comes from the wide bins near its optimum, and a step on the fine bins is dear. */
  private static final int FINAL_STEPS = 4;

  /** Below these odds of the network's, the fit is not tried unasked. */
  private static final double LEAST_EXACT_ODDS = 0.08;

  /**
   * Beside the noise, it may miss less than this: a sphere's finest ripples, which no table holds.
   */
  private static final double EXACT_MISMATCH = 0.06;

  /** Its baseline is wavy if the deviation of its bumps or its polynomial is above this. */
  private static final double EXACT_BASELINE = 0.04;

  /**
   * Below {@link #LEAST_EXACT_ODDS} it may leave only this share of both, since other shapes can
   * mimic a sphere.
   */
  private static final double DOUBTED_SLACK = 0.15;

  /** Sizes this far apart, as logarithms, may lie on different fringes. */
  private static final float SIZE_STEP = 0.25f;

  /** They are tried within so many of the network's spreads, and at most so many steps. */
  private static final double SIZE_SPREADS = 3;

  private static final int MOST_SIZE_STEPS = 4;

  /** The first steps, on wide bins, may leave so many times more of both. */
  private static final double COARSE_SLACK = 2;

  /**
   * And the best start so many. Of simulated particles that can be fitted, hardly one begins
   * higher.
   */
  private static final double START_SLACK = 3;

  /** A whole particle needs a baseline whose bumps are below this. */
  private static final double PLAIN_BUMPS = 0.015;

  public final Model model;
  public final Observation observation;

  /** The last fit, and the steps that it took. */
  public final Fit fit;

  public int steps;

  final Solver fine;

  private final Solver coarse;
  private final Fit best;

  /** Of the size that the last fit started at, over the network's. */
  private float logFactor;

  public ExactFit(Model model) {
    this(model, model.fine);
  }

  /** Its last steps are on this design. */
  ExactFit(Model model, Design last) {
    this.model = model;
    observation = new Observation(model.basis);
    coarse = new Solver(model, model.coarse);
    fine = new Solver(model, last);
    fit = new Fit(model);
    best = new Fit(model);
  }

  /**
   * Whether one of the scatterers explains the spectrum but for noise and ripples, with no wavy
   * baseline.
   */
  public boolean explains(double[] measured, Answer answer) {
    load(measured);
    for (int i = 0; i < model.kinds.size(); i++) {
      pickSize(model.kinds.get(i), answer);
      if (!isWithin(START_SLACK)) {
        continue;
      }
      approach();
      if (isWithin(COARSE_SLACK * slack(answer))) {
        finish();
        if (isExact(answer)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fits one of the model's scatterers, however well it does. */
  public void fit(Model.Kind kind, double[] measured, Answer answer) {
    load(measured);
    pickSize(kind, answer);
    approach();
    finish();
  }

  /** Fits again from each variant of the last start, and keeps the best. */
  public void vary(Answer answer) {
    best.copy(fit);
    start(fit.kind, answer, logFactor);
    for (int number = 1; fit.scatterer().vary(number, fit.parameters); number++) {
      descend(model.mostSteps);
      finish();
      if (fit.cost < best.cost) {
        best.copy(fit);
      }
      start(fit.kind, answer, logFactor);
    }
    fit.copy(best);
    finish();
  }

  /** Whether the network sees a fair chance that the sample has an exact shape. */
  public static boolean mayHold(Answer answer) {
    return answer.get(Answer.Fact.EXACT_ODDS) > LEAST_EXACT_ODDS;
  }

  /**
   * The variance of a weighted sum of the last fit's parameters and scores. Either may be empty.
   */
  public double variance(float[] ofParameters, float[] ofScores) {
    return fine.variance(ofParameters, ofScores);
  }

  /** Whether the last fit, which started from this answer, explains its spectrum so. */
  public boolean isExact(Answer answer) {
    return isWithin(slack(answer)) && !fit.scatterer().isAtEdge(fit.parameters);
  }

  private static double slack(Answer answer) {
    return mayHold(answer) ? 1 : DOUBTED_SLACK;
  }

  /** Whether a ball explains the spectrum with next to no baseline, as diffraction never allows. */
  public boolean isWholeParticle() {
    return model.basis.seesSilence
        && fit.scatterer().isRound()
        && fit.bumpDeviation < PLAIN_BUMPS
        && fit.polynomialDeviation < 2 * PLAIN_BUMPS;
  }

  private boolean isWithin(double slack) {
    return Double.isFinite(fit.cost)
        && fit.mismatch < slack * EXACT_MISMATCH
        && Math.max(fit.bumpDeviation, fit.polynomialDeviation) < slack * EXACT_BASELINE;
  }

  private void load(double[] measured) {
    observation.load(measured);
    coarse.posterior.load(observation);
  }

  /** A fit keeps to the fringe that it starts on, so it starts at the best size of those likely. */
  private void pickSize(Model.Kind kind, Answer answer) {
    double reach = SIZE_SPREADS * answer.get(Answer.Fact.ALPHA0_SPREAD);
    int sizes = (int) Math.min(reach / SIZE_STEP, MOST_SIZE_STEPS);
    for (int size = -sizes; size <= sizes; size++) {
      start(kind, answer, size * SIZE_STEP);
      descend(Math.min(2, model.mostSteps));
      if (size == -sizes || fit.cost < best.cost) {
        best.copy(fit);
        logFactor = size * SIZE_STEP;
      }
    }
    fit.copy(best);
  }

  private void approach() {
    steps = coarse.improve(fit, model.mostSteps);
  }

  private void start(Model.Kind kind, Answer answer, float factor) {
    fit.start(kind);
    fit.scatterer().start(answer, factor, fit.parameters);
  }

  private void descend(int mostSteps) {
    List<Parameter> parameters = fit.kind.parameters();
    fit.parameters[0] = (float) parameters.get(0).mean();
    clamp(parameters);
    // A factor that the prior knows well is not to take up what else the start misses.
    double reach = 3 * parameters.get(0).deviation();
    fit.parameters[0] += (float) Vectors.clamp(Math.log(gain()), -reach, reach);
    clamp(parameters);
    coarse.improve(fit, mostSteps);
  }

  private void finish() {
    fine.posterior.load(observation);
    steps += fine.improve(fit, Math.min(FINAL_STEPS, model.mostSteps));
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
