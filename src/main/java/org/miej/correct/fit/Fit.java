package org.miej.correct.fit;

import java.util.Arrays;

/** One candidate explanation of a spectrum, as far as it has been fitted. */
final class Fit {
  /** Its place in {@link Model#scatterers}. */
  int scatterer;

  final float[] parameters = new float[Scatterer.MOST_PARAMETERS];
  final float[] baseline;

  /** On the prior's components. */
  final float[] scores;

  /** What the model misses beside the noise, as a share of the height of the bands. */
  float mismatch;

  /** How free the polynomials and the bumps of the baseline are, likewise. */
  float slopeFreedom;

  float bumpFreedom;

  /** How far the chemistry strays, in deviations of the prior. */
  float chemistryFreedom;

  /** Minus twice the logarithm of the evidence. */
  double cost;

  /** About how much further steps would lower the cost. */
  double remaining;

  Fit(Basis basis) {
    baseline = new float[basis.binned.baseline().length];
    scores = new float[basis.coefficients()];
  }

  void start(int newScatterer, float[] values, Freedom freedom) {
    scatterer = newScatterer;
    System.arraycopy(values, 0, parameters, 0, values.length);
    Arrays.fill(baseline, 0);
    Arrays.fill(scores, 0);
    mismatch = (float) freedom.mismatch();
    slopeFreedom = (float) freedom.slope();
    bumpFreedom = (float) freedom.bump();
    chemistryFreedom = (float) freedom.chemistry();
    cost = Double.POSITIVE_INFINITY;
    remaining = Double.POSITIVE_INFINITY;
  }

  void copy(Fit other) {
    scatterer = other.scatterer;
    System.arraycopy(other.parameters, 0, parameters, 0, parameters.length);
    System.arraycopy(other.baseline, 0, baseline, 0, baseline.length);
    System.arraycopy(other.scores, 0, scores, 0, scores.length);
    mismatch = other.mismatch;
    slopeFreedom = other.slopeFreedom;
    bumpFreedom = other.bumpFreedom;
    chemistryFreedom = other.chemistryFreedom;
    cost = other.cost;
    remaining = other.remaining;
  }
}
