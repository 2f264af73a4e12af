package org.miej.numerics;

import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/** Cubic B-splines on even knots, sampled at ascending places. Immutable. */
public final class CubicSplines {
  /** So many splines are not zero at a place. */
  public static final int ORDER = 4;

  /** The first band of each interval between knots, and then the number of bands. */
  private final int[] starts;

  private final int[] intervalOf;

  /** The values at each band of its four splines, a spline a row. */
  private final float[][] weights;

  /** The place of each band is in intervals, from 0 to their number. */
  public CubicSplines(double[] places, int intervals) {
    starts = new int[intervals + 1];
    intervalOf = new int[places.length];
    weights = new float[ORDER][places.length];
    for (int band = 0; band < places.length; band++) {
      int interval = Math.min((int) places[band], intervals - 1);
      double t = places[band] - interval;
      double s = 1 - t;
      weights[0][band] = (float) (s * s * s / 6);
      weights[1][band] = (float) (2.0 / 3 - t * t * (1 - t / 2));
      weights[2][band] = (float) (2.0 / 3 - s * s * (1 - s / 2));
      weights[3][band] = (float) (t * t * t / 6);
      starts[interval + 1]++;
      intervalOf[band] = interval;
    }
    for (int interval = 0; interval < intervals; interval++) {
      starts[interval + 1] += starts[interval];
    }
  }

  /**
   * Coefficient j is centred {@code j - 1} spacings above the start of the range, and wavenumbers
   * are clamped to that range.
   */
  public static CubicSplines on(Axis axis, Range range, double spacingPerCm) {
    if (axis.first() > axis.last() || !(spacingPerCm > 0)) {
      throw new IllegalArgumentException(
          "Splines need an ascending axis and a positive spacing: " + axis + ", " + spacingPerCm);
    }
    return new CubicSplines(
        Doubles.map(
            axis.toArray(),
            at -> (Vectors.clamp(at, range.low(), range.high()) - range.low()) / spacingPerCm),
        Math.max(1, (int) Math.ceil((range.high() - range.low()) / spacingPerCm - 1e-9)));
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
  public double[] weights(int spline) {
    return Doubles.of(weights[spline]);
  }

  /** The interval that holds a band. */
  public int interval(int band) {
    return intervalOf[band];
  }

  /** At one band, the curves in so many {@link Lanes}, whose coefficients begin at this row. */
  public void valuesAt(int band, float[][] coefficients, int from, float[] into, int lanes) {
    int row = from + intervalOf[band];
    float[] a = coefficients[row];
    float[] b = coefficients[row + 1];
    float[] c = coefficients[row + 2];
    float[] d = coefficients[row + 3];
    float p = weights[0][band];
    float q = weights[1][band];
    float r = weights[2][band];
    float s = weights[3][band];
    for (int i = 0; i < lanes; i++) {
      into[i] = p * a[i] + q * b[i] + r * c[i] + s * d[i];
    }
  }

  /** One spline at every band. */
  public double[] spline(int index) {
    float[] coefficients = new float[count()];
    float[] curve = new float[weights[0].length];
    coefficients[index] = 1;
    curve(coefficients, 0, curve);
    return Doubles.of(curve);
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
