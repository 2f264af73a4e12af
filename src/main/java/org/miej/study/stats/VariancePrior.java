package org.miej.study.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.miej.spectra.Numbers;

/**
 * A few files say little of their variance, so the features share what they know of it: the
 * empirical Bayes moderation of Smyth (2004), sections 3 and 6.2.
 *
 * <p>What is shared is the excess: how many times more the files vary than their cells explain. A
 * feature with far more of it than most does not count in the usual one, and keeps its own
 * variance.
 *
 * @param excess the usual one
 * @param degrees how much that counts, in degrees of freedom; less the more the features differ
 */
record VariancePrior(double excess, double degrees) {
  /** Fewer features have too little to share. */
  private static final int FEWEST_FEATURES = 4;

  /** The chance that a feature like the others is kept out. */
  private static final double OUTLIER_RISK = 0.01;

  /** More would gain little power, and lean hard on features that are seldom independent. */
  private static final double MOST_DEGREES = 9;

  /**
   * One feature's mean.
   *
   * @param fromCells its variance if files differed only by which cells they happen to hold
   * @param mostLent the degrees of freedom that it may borrow
   */
  record Feature(SampleMean own, double fromCells, double mostLent) {
    double excess() {
      return own.variance() / fromCells;
    }
  }

  /** No feature is drawn toward less excess than it has in other groups. */
  static List<SampleMean> moderate(List<Feature> all, double[] inOtherGroups) {
    List<Feature> known =
        all.stream().filter(one -> one.excess() > 0 && Double.isFinite(one.excess())).toList();
    if (known.size() < FEWEST_FEATURES) {
      return all.stream().map(Feature::own).toList();
    }
    ToDoubleFunction<Feature> limit = limitAmong(known);
    VariancePrior prior = fit(known, limit);
    List<SampleMean> means = new ArrayList<>();
    for (Feature one : all) {
      boolean shares = one.excess() > 0 && one.excess() < limit.applyAsDouble(one);
      means.add(shares ? prior.posterior(one, inOtherGroups[means.size()]) : one.own);
    }
    return means;
  }

  /** The excess beyond which a feature is unlike most. */
  private static ToDoubleFunction<Feature> limitAmong(List<Feature> features) {
    ToDoubleFunction<Feature> median = chiSquarePerDegree(0.5);
    ToDoubleFunction<Feature> rare = chiSquarePerDegree(1 - OUTLIER_RISK);
    double[] excess =
        features.stream().mapToDouble(one -> one.excess() / median.applyAsDouble(one)).toArray();
    double typical = Math.max(1, Numbers.median(excess));
    return one -> typical * rare.applyAsDouble(one);
  }

  private static ToDoubleFunction<Feature> chiSquarePerDegree(double share) {
    Map<Double, Double> known = new HashMap<>();
    return one ->
        known.computeIfAbsent(
            one.own.degrees(),
            degrees ->
                new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(share)
                    / degrees);
  }

  /**
   * The spread of the logarithms, beyond what chance gives, sets the degrees of freedom. Outliers
   * count in it as if at the limit: the more there are, the likelier is one that does not show.
   */
  private static VariancePrior fit(List<Feature> features, ToDoubleFunction<Feature> limit) {
    SummaryStatistics logs = new SummaryStatistics();
    double chance = 0;
    for (Feature one : features) {
      double half = one.own.degrees() / 2;
      logs.addValue(
          Math.log(Math.min(one.excess(), limit.applyAsDouble(one)) * half) - Gamma.digamma(half));
      chance += Gamma.trigamma(half) / features.size();
    }
    double spread = logs.getVariance() - chance;
    double degrees =
        spread <= Gamma.trigamma(MOST_DEGREES / 2)
            ? MOST_DEGREES
            : UnivariateSolverUtils.solve(d -> Gamma.trigamma(d / 2) - spread, 1e-6, MOST_DEGREES);
    double excess =
        features.stream()
            .filter(one -> one.excess() < limit.applyAsDouble(one))
            .mapToDouble(Feature::excess)
            .average()
            .orElse(1);
    return new VariancePrior(Math.max(1, excess), degrees);
  }

  private SampleMean posterior(Feature feature, double inOtherGroups) {
    SampleMean own = feature.own;
    double lent = Math.min(degrees, feature.mostLent);
    double total = own.degrees() + lent;
    return new SampleMean(
        own.value(),
        (own.degrees() * own.variance()
                + lent * (inOtherGroups > excess ? inOtherGroups : excess) * feature.fromCells)
            / total,
        total);
  }
}
