package org.miej.study.stats;

/**
 * The running mean and variance of each of many features. Values that are not finite are passed
 * over.
 */
public final class Moments {
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  public Moments(int features) {
    counts = new int[features];
    means = new double[features];
    squares = new double[features];
  }

  /** Welford's update. */
  public void add(double[] values) {
    for (int i = 0; i < counts.length; i++) {
      if (Double.isFinite(values[i])) {
        double step = values[i] - means[i];
        means[i] += step / ++counts[i];
        squares[i] += step * (values[i] - means[i]);
      }
    }
  }

  int count(int feature) {
    return counts[feature];
  }

  /** The sum of the squared distances from the mean. */
  double squares(int feature) {
    return squares[feature];
  }

  /** NaN with no value. */
  public double mean(int feature) {
    return counts[feature] > 0 ? means[feature] : Double.NaN;
  }

  /** NaN with fewer than two values. */
  public double variance(int feature) {
    return counts[feature] > 1 ? squares[feature] / (counts[feature] - 1) : Double.NaN;
  }
}
