package org.miej.study.stats;

/**
 * The difference between two means, with its confidence interval.
 *
 * @param reach half the interval; NaN if a sample has fewer than two values, or neither varies
 * @param margin the part of that which allows for a bias, and not for chance
 */
public record Effect(SampleMean control, SampleMean other, double reach, double margin) {
  public double difference() {
    return other.value() - control.value();
  }

  public double low() {
    return difference() - reach;
  }

  public double high() {
    return difference() + reach;
  }

  public boolean hasInterval() {
    return Double.isFinite(difference() + reach);
  }

  /** The difference in units of the reach. */
  public double clearness() {
    return Math.abs(difference()) / reach;
  }

  /** Whether the interval leaves out zero. */
  public boolean isClear() {
    return clearness() > 1;
  }
}
