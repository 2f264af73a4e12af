package org.miej.study.stats;

import java.util.List;
import java.util.function.Function;
import org.miej.numerics.Doubles;

/**
 * One unit of replication: a cell, a file, or the files of one culture. Each array has an entry for
 * each feature.
 *
 * @param values the mean of its files' means; NaN where it has none
 * @param shares how much of one cell's variance is left in that mean
 * @param squares of the cells' distances from their files' means
 * @param degrees of freedom, of those squares
 */
public record Replicate(double[] values, double[] shares, double[] squares, double[] degrees) {
  /** From the cells of each file, and what is measured in a cell. */
  public static <T> Replicate of(List<List<T>> files, int features, Function<T, double[]> measure) {
    Moments means = new Moments(features);
    double[] shares = new double[features];
    double[] squares = new double[features];
    double[] degrees = new double[features];
    for (List<T> file : files) {
      Moments cells = new Moments(features);
      file.forEach(cell -> cells.add(measure.apply(cell)));
      means.add(Doubles.of(features, cells::mean));
      for (int i = 0; i < features; i++) {
        if (cells.count(i) > 0) {
          shares[i] += 1.0 / cells.count(i);
          squares[i] += cells.squares(i);
          degrees[i] += cells.count(i) - 1;
        }
      }
    }
    return new Replicate(
        Doubles.of(features, means::mean),
        Doubles.of(features, i -> shares[i] / Math.pow(means.count(i), 2)),
        squares,
        degrees);
  }

  /** The difference within a pair. */
  Replicate minus(Replicate other) {
    return new Replicate(
        Doubles.minus(values, other.values),
        Doubles.plus(shares, other.shares),
        Doubles.plus(squares, other.squares),
        Doubles.plus(degrees, other.degrees));
  }
}
