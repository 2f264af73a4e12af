package org.miej.spectra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Small helpers for numbers that many packages need. */
public final class Numbers {
  private Numbers() {}

  /** A short text that reads back as the same number, in any locale and with no exponent. */
  public static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** The number to so many significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** The quantile, from 0 to 1, of the finite values, interpolated linearly; NaN if none is. */
  public static double quantile(double[] values, double share) {
    double[] sorted = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        sorted[count++] = value;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    Arrays.sort(sorted, 0, count);
    double position = share * (count - 1);
    int below = (int) position;
    int above = Math.min(below + 1, count - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** The median of the finite values. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }
}
