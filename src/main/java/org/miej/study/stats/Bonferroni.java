package org.miej.study.stats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Intervals and p-values that hold for many comparisons together. Serves one thread.
 *
 * <p>The test is that of Cochran and Cox: the critical value is the mean of the two samples' own,
 * weighted by their variances. At the small risks that many comparisons leave to each, Student's
 * and Welch's tests find too much if a few files of one group vary more than those of the other.
 */
public final class Bonferroni {
  /** The chance that any interval misses the truth. */
  public static final double RISK = 0.05;

  /** Quantiles are not exact below this, so a smaller p-value is given by its upper bound. */
  private static final double LEAST_SOLVED = 1e-12;

  private final double comparisons;
  private final Map<Double, Double> quantiles = new HashMap<>();

  public Bonferroni(double comparisons) {
    this.comparisons = comparisons;
  }

  /** The interval is wider by the margin on each side. */
  public Effect effect(SampleMean control, SampleMean other, double margin) {
    double reach =
        reach(
            control,
            other,
            degrees -> quantiles.computeIfAbsent(degrees, d -> quantile(d, RISK / comparisons)));
    return new Effect(control, other, reach + margin, margin);
  }

  /** The least risk at which the effect would be clear; NaN if it has no interval. */
  public double pValue(Effect effect) {
    if (!effect.hasInterval()) {
      return Double.NaN;
    }
    SampleMean control = effect.control();
    SampleMean other = effect.other();
    double distance = Math.max(0, Math.abs(effect.difference()) - effect.margin());
    double t = distance / Math.sqrt(control.variance() + other.variance());
    double fewest = Math.min(control.degrees(), other.degrees());
    double most = 2 * new TDistribution(null, fewest).cumulativeProbability(-t);
    double low = Math.log(Math.min(most, LEAST_SOLVED));
    double high = Math.log(most);
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (reach(control, other, degrees -> quantile(degrees, Math.exp(middle))) < distance) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.min(1, Math.exp(high) * comparisons);
  }

  private static double reach(SampleMean one, SampleMean other, DoubleUnaryOperator quantile) {
    double variance = one.variance() + other.variance();
    if (!(variance > 0)) {
      return Double.NaN;
    }
    double weighted = 0;
    for (SampleMean mean : List.of(one, other)) {
      weighted +=
          mean.variance() > 0 ? mean.variance() * quantile.applyAsDouble(mean.degrees()) : 0;
    }
    return weighted / Math.sqrt(variance);
  }

  private static double quantile(double degrees, double risk) {
    return -new TDistribution(null, degrees).inverseCumulativeProbability(risk / 2);
  }
}
