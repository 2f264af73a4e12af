package org.miej.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.miej.numerics.Vertex;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.Resampler;

/**
 * A stretch of the axis, from exactly one limit to the other: values at the limits are
 * interpolated. Owns buffers, and so serves one thread.
 */
final class BandPart {
  private final Range range;
  private final boolean linearBaseline;
  private final double[] wavenumbers;
  private final Resampler resampler;

  private final double[] values;

  BandPart(Axis axis, Range range, boolean linearBaseline) {

    if (!isMeasured(axis, range.low()) || !isMeasured(axis, range.high())) {
      throw new BadInputException(
          "The band "
              + text(range)
              + " is not within the stack's "
              + axis
              + (axis.stretches().parts().size() > 1 ? ", or ends in a gap between them" : "")
              + ". Give other limits.");
    }
    if (range.low() < range.high() && Arrays.stream(axis.toArray()).noneMatch(range::contains)) {
      throw new BadInputException(
          "The stack has no wavenumber within the band " + text(range) + ". Give wider limits.");
    }
    this.range = range;
    this.linearBaseline = linearBaseline;
    wavenumbers =
        DoubleStream.concat(
                DoubleStream.of(range.low(), range.high()),
                Arrays.stream(axis.toArray()).filter(range::contains))
            .sorted()
            .distinct()
            .toArray();
    resampler = new Resampler(axis, Axis.of(wavenumbers));

    values = new double[wavenumbers.length];
  }

  /** A limit that is typed as 1000 still counts where the axis ends at 1000.4. */
  static boolean isMeasured(Axis axis, double limit) {
    return axis.stretches().contains(limit)
        || Math.abs(axis.at(axis.nearest(limit)) - limit) <= axis.step() / 2;
  }

  double height(double[] spectrum) {
    int top = load(spectrum);
    return top < 0 ? Double.NaN : values[top];
  }

  /** By the trapezoid rule. */
  double area(double[] spectrum) {
    if (load(spectrum) < 0) {
      return Double.NaN;
    }
    double area = 0;
    for (int i = 1; i < values.length; i++) {
      area += (values[i] + values[i - 1]) / 2 * (wavenumbers[i] - wavenumbers[i - 1]);
    }
    return area;
  }

  /** The vertex of the parabola through the highest point and its neighbours. */
  double position(double[] spectrum) {
    int top = load(spectrum);
    if (top < 1 || top == values.length - 1) {
      return Double.NaN;
    }
    return Vertex.at(wavenumbers, values, top);
  }

  /** Fills the band's values, and returns where the highest is; -1 if any is not finite. */
  private int load(double[] spectrum) {
    resampler.apply(spectrum, values);
    double start = values[0];
    double slope = (values[values.length - 1] - start) / (range.high() - range.low());
    int top = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return -1;
      }
      values[i] -= linearBaseline ? start + slope * (wavenumbers[i] - range.low()) : 0;
      top = values[i] > values[top] ? i : top;
    }
    return top;
  }

  private static String text(Range range) {
    return range.low() == range.high() ? Numbers.exact(range.low()) : range.toString();
  }

  @Override
  public String toString() {
    return text(range);
  }
}
