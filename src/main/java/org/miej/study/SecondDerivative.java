package org.miej.study;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * The second derivative of a parabola that is fitted to each band and its neighbours: Savitzky and
 * Golay's filter, for steps of any size. A window never spans a gap in the axis, and is moved
 * inward at the ends. Immutable.
 */
public final class SecondDerivative {
  /** A Gaussian is cut off so many standard deviations to either side. */
  private static final double REACH = 3.5;

  private final int[][] sources;
  private final double[][] weights;

  private SecondDerivative(Axis axis, int window, double sigmaPerCm) {
    int[] order = axis.ascendingOrder();
    sources = new int[order.length][0];
    weights = new double[order.length][0];
    for (Range stretch : axis.stretches().parts()) {
      int[] run = Arrays.stream(order).filter(band -> stretch.contains(axis.at(band))).toArray();
      for (int i = 0; i < run.length && run.length >= window; i++) {
        int first = Math.max(0, Math.min(run.length - window, i - window / 2));
        double centre = axis.at(run[i]);
        sources[run[i]] = Arrays.copyOfRange(run, first, first + window);
        weights[run[i]] =
            weights(
                Arrays.stream(sources[run[i]])
                    .mapToDouble(band -> axis.at(band) - centre)
                    .toArray(),
                sigmaPerCm);
      }
    }
  }

  /** The window is an odd number of bands, which all count alike. */
  static SecondDerivative over(Axis axis, int window) {
    SecondDerivative derivative = new SecondDerivative(axis, window, Double.POSITIVE_INFINITY);
    if (Arrays.stream(derivative.sources).allMatch(bands -> bands.length == 0)) {
      throw new BadInputException(
          "The spectra's %s have no %s neighbours in a row for a derivative. Make the option 'window' smaller, or take no derivative."
              .formatted(axis, window));
    }
    return derivative;
  }

  /**
   * Neighbours count by a Gaussian of their distance. A band of any width then has side lobes of
   * under half its depth, whereas an even window can make them deeper than the band.
   */
  public static SecondDerivative gaussian(Axis axis, double sigmaPerCm) {
    double step = Numbers.median(axis.steps());
    double sigma = Math.max(sigmaPerCm, step / 2);
    return new SecondDerivative(axis, 2 * (int) Math.round(REACH * sigma / step) + 1, sigma);
  }

  /** The parabola's leading coefficient comes from the part of x squared that no line explains. */
  private static double[] weights(double[] distances, double sigma) {
    double[] counts =
        Doubles.map(distances, distance -> Math.exp(-Math.pow(distance / sigma, 2) / 2));
    double total = Arrays.stream(counts).sum();
    double mean = Doubles.dot(counts, distances) / total;
    double[] x = Doubles.map(distances, distance -> distance - mean);
    double squares = Doubles.dot(counts, Doubles.product(x, x));
    double slope = Doubles.dot(counts, Doubles.map(x, v -> v * v * v)) / squares;
    double[] rest = Doubles.map(x, v -> v * v - slope * v - squares / total);
    double[] counted = Doubles.product(counts, rest);
    return Doubles.times(counted, 2 / Doubles.dot(counted, rest));
  }

  /** At every band. */
  public double[] of(double[] spectrum) {
    return Doubles.of(sources.length, band -> at(band, spectrum));
  }

  /** NaN where the window holds one, or does not fit between two gaps. */
  double at(int band, double[] spectrum) {
    double sum = sources[band].length == 0 ? Double.NaN : 0;
    for (int i = 0; i < sources[band].length; i++) {
      sum += weights[band][i] * spectrum[sources[band][i]];
    }
    return sum;
  }
}
