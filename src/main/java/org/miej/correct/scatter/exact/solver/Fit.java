package org.miej.correct.scatter.exact.solver;

import java.util.Arrays;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Hyperparameters;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.scatterer.Scatterer;

/** An explanation of a spectrum, as far as it has been fitted. */
public final class Fit {
  /** Its place in {@link Model#scatterers}. */
  public int scatterer;

  public final float[] parameters = new float[Scatterer.MOST_PARAMETERS];
  public final float[] baseline;

  /** On the prior's components. */
  public final float[] scores;

  /** What the model misses beside the noise, as a share of the height of the bands. */
  public float mismatch;

  /** How free the polynomials and the bumps of the baseline are, likewise. */
  float polynomialDeviation;

  float bumpDeviation;

  /** How far the chemistry strays, in deviations of the prior. */
  float chemistryDeviation;

  /** Minus twice the logarithm of the evidence. */
  public double cost;

  /** About how much further steps would lower the cost. */
  double remaining;

  Fit(Basis basis) {
    baseline = new float[basis.binned.baseline().length];
    scores = new float[basis.coefficients()];
  }

  void start(int newScatterer, Hyperparameters hyperparameters) {
    scatterer = newScatterer;
    Arrays.fill(parameters, 0);
    Arrays.fill(baseline, 0);
    Arrays.fill(scores, 0);
    mismatch = (float) hyperparameters.mismatch();
    polynomialDeviation = (float) hyperparameters.slope();
    bumpDeviation = (float) hyperparameters.bump();
    chemistryDeviation = (float) hyperparameters.chemistry();
    cost = Double.POSITIVE_INFINITY;
    remaining = Double.POSITIVE_INFINITY;
  }

  void copy(Fit other) {
    scatterer = other.scatterer;
    System.arraycopy(other.parameters, 0, parameters, 0, parameters.length);
    System.arraycopy(other.baseline, 0, baseline, 0, baseline.length);
    System.arraycopy(other.scores, 0, scores, 0, scores.length);
    mismatch = other.mismatch;
    polynomialDeviation = other.polynomialDeviation;
    bumpDeviation = other.bumpDeviation;
    chemistryDeviation = other.chemistryDeviation;
    cost = other.cost;
    remaining = other.remaining;
  }
}
