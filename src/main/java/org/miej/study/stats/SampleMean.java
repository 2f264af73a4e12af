package org.miej.study.stats;

/**
 * The mean of a sample.
 *
 * @param variance that of the mean; NaN for fewer than two values
 * @param degrees of freedom, of that variance
 */
public record SampleMean(double value, double variance, double degrees) {

  /** A value with no uncertainty. */
  public static SampleMean exactly(double value) {
    return new SampleMean(value, 0, Double.POSITIVE_INFINITY);
  }

  public SampleMean plus(double amount) {
    return new SampleMean(value + amount, variance, degrees);
  }
}
