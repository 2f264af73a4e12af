package org.miej.correct.scatter;

import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * Uniform cubic B-splines, sampled on an ascending axis. Coefficient j is centred {@code j - 1}
 * spacings above the start of a range, and wavenumbers are clamped to that range. Immutable.
 */
public final class UniformSplines {
  /** So many splines are not zero at a wavenumber. */
  static final int ORDER = 4;

  /** That of the network's curves, in 1/cm. */
  private static final Range MID_INFRARED = new Range(600, 4056);

  /** The first band of each interval between knots, and then the number of bands. */
  private final int[] starts;

  /** The values at each band of its four splines, a spline a row. */
  private final float[][] weights;

  /** Over 600 to 4056 1/cm: a spacing of 192 has 21 coefficients, and one of 96 has 39. */
  public UniformSplines(Axis axis, double spacingPerCm) {
    this(axis, MID_INFRARED, spacingPerCm);
  }

  UniformSplines(Axis axis, Range range, double spacingPerCm) {
    if (axis.first() > axis.last() || !(spacingPerCm > 0)) {
      throw new IllegalArgumentException(
          "Splines need an ascending axis and a positive spacing: " + axis + ", " + spacingPerCm);
    }
    int intervals =
        Math.max(1, (int) Math.ceil((range.high() - range.low()) / spacingPerCm - 1e-9));
    starts = new int[intervals + 1];
    weights = new float[ORDER][axis.size()];
    for (int band = 0; band < axis.size(); band++) {
      double at =
          (Vectors.clamp(axis.at(band), range.low(), range.high()) - range.low()) / spacingPerCm;
      int interval = Math.min((int) at, intervals - 1);
      double t = at - interval;
      double s = 1 - t;
      weights[0][band] = (float) (s * s * s / 6);
      weights[1][band] = (float) (2.0 / 3 - t * t * (1 - t / 2));
      weights[2][band] = (float) (2.0 / 3 - s * s * (1 - s / 2));
      weights[3][band] = (float) (t * t * t / 6);
      starts[interval + 1]++;
    }
    for (int interval = 0; interval < intervals; interval++) {
      starts[interval + 1] += starts[interval];
    }
  }

  /** The number of coefficients. */
  public int count() {
    return starts.length + ORDER - 2;
  }

  int intervals() {
    return starts.length - 1;
  }

  /** The first band of an interval, whose first spline has the interval's number. */
  int start(int interval) {
    return starts[interval];
  }

  /** The value at each band of the first, second, third or fourth of its interval's splines. */
  double[] weights(int spline) {
    return Doubles.of(weights[spline].length, band -> weights[spline][band]);
  }

  /** Fills the curve whose coefficients begin at this place of an array. */
  public void curve(float[] coefficients, int from, float[] into) {
    float[] first = weights[0];
    float[] second = weights[1];
    float[] third = weights[2];
    float[] fourth = weights[3];
    for (int interval = 0; interval + 1 < starts.length; interval++) {
      float a = coefficients[from + interval];
      float b = coefficients[from + interval + 1];
      float c = coefficients[from + interval + 2];
      float d = coefficients[from + interval + 3];
      int end = starts[interval + 1];
      for (int i = starts[interval]; i < end; i++) {
        into[i] = a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
      }
    }
  }
}
