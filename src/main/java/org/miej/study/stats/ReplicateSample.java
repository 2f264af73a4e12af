package org.miej.study.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;

/** The mean of each feature over a group's replicates, or over the differences within pairs. */
public final class ReplicateSample {
  /** Fewer samples have no median that is better than each one's own figure. */
  private static final int FEWEST_SAMPLES = 3;

  private final List<VariancePrior.Feature> all = new ArrayList<>();

  /**
   * Among two or three files a variable feature can pass for a usual one, so they borrow less.
   *
   * @param mostLent from the sample's own degrees of freedom, how many it may borrow
   */
  private ReplicateSample(
      Stream<Replicate> replicates, int features, DoubleUnaryOperator mostLent) {
    Moments means = new Moments(features);
    double[] shares = new double[features];
    double[] squares = new double[features];
    double[] degrees = new double[features];
    replicates.forEachOrdered(
        one -> {
          means.add(one.values());
          for (int i = 0; i < features; i++) {
            if (Double.isFinite(one.values()[i])) {
              shares[i] += one.shares()[i];
              squares[i] += one.squares()[i];
              degrees[i] += one.degrees()[i];
            }
          }
        });
    for (int i = 0; i < features; i++) {
      double count = means.count(i);
      all.add(
          new VariancePrior.Feature(
              new SampleMean(means.mean(i), means.variance(i) / count, count - 1),
              squares[i] / degrees[i] * shares[i] / (count * count),
              Math.min(degrees[i], mostLent.applyAsDouble(count - 1))));
    }
  }

  /** A group's. */
  public static ReplicateSample of(Stream<Replicate> replicates, int features) {
    return new ReplicateSample(replicates, features, degrees -> degrees * degrees);
  }

  /** With no second sample to keep the interval open, these borrow less than a group. */
  public static ReplicateSample ofPairs(
      List<Replicate> before, List<Replicate> after, int features) {
    return new ReplicateSample(
        IntStream.range(0, before.size()).mapToObj(i -> after.get(i).minus(before.get(i))),
        features,
        degrees -> degrees * (degrees + 1) / 2);
  }

  /**
   * How many times more each feature varies between files than cells explain, in the median sample.
   * Among many groups, one is bound to have files that agree by chance in a band that varies.
   */
  public static <T> double[] usualExcess(
      List<T> groups, Function<T, ReplicateSample> sample, int features) {
    if (groups.size() < FEWEST_SAMPLES) {
      return new double[features];
    }
    List<double[]> excess =
        groups.stream()
            .map(sample)
            .map(one -> Doubles.of(features, i -> one.all.get(i).excess()))
            .toList();
    return Doubles.of(
        features, i -> Numbers.median(Doubles.of(excess.size(), group -> excess.get(group)[i])));
  }

  public double[] values() {
    return all.stream().mapToDouble(feature -> feature.own().value()).toArray();
  }

  /** With variances that draw on the cells, on the other features, and on {@link #usualExcess}. */
  public List<SampleMean> means(double[] usualExcess) {
    return VariancePrior.moderate(all, usualExcess);
  }
}
