package org.miej.correct.scatter.exact;

import org.miej.numerics.Vectors;

/** A step of Fisher scoring on the variance that all bins share. It belongs to one thread. */
public final class MismatchStep {
  /** Past so many variances a residual costs only its logarithm: it may be a band of its own. */
  public static final float OUTLIER = 9;

  /** What the tables and the bins miss even of an ideal sphere, over the bands' height. */
  private static final float LEAST_MISMATCH = 0.002f;

  /** How many bins determined the last step. */
  double informative;

  /** The next mismatch, for a fit of whose unknowns the data determine so many. */
  public double next(
      float mismatch, float height, float[] residual, float[] precision, double determined) {
    int bins = residual.length;
    float inflation = (float) (bins / Math.max(bins - determined, 0.2 * bins));
    float floor = Vectors.square(mismatch * height);
    float excess = 0;
    float information = 0;
    for (int bin = 0; bin < bins; bin++) {
      float squared = precision[bin] * Vectors.square(residual[bin]);
      float share = floor * precision[bin];
      excess += share * (inflation * Math.min(squared, OUTLIER) - 1);
      information += share * share;
    }
    informative = information / inflation;
    return Vectors.clamp(
        mismatch * Math.sqrt(Math.max(1 + excess / information, 0.04)), LEAST_MISMATCH, 2);
  }
}
