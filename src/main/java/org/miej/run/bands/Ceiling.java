package org.miej.run.bands;

import java.util.Arrays;

/**
 * Tells a ceiling from rounding. Both make a spectrum's highest values equal, but below a rounded
 * top the next values follow within a few units of the last digit.
 */
final class Ceiling {
  /** From this absorbance up no light is left to tell two values apart. */
  private static final double BLACK = 3;

  /** A doublet's quartic top, the flattest, falls by 1.5^4 digits and one of rounding. */
  private static final double SMOOTH_FALL_DIGITS = 6;

  /** Equal values that rounding makes more rarely than this are a ceiling. */
  private static final double CHANCE = 5e-4;

  /** So many equal neighbours show that the last digit is coarse. */
  private static final int FEWEST_REPEATS = 8;

  private Ceiling() {}

  /** Looks only at the given bands, which are in the order of their wavenumbers. */
  static boolean isReached(float[] raw, int[] bands, InputQuantity quantity) {
    float sign = quantity == InputQuantity.ABSORBANCE ? 1 : -1;
    float top = Float.NEGATIVE_INFINITY;
    float next = top;
    int atTop = 0;
    int atNext = 0;
    for (int band : bands) {
      float value = sign * raw[band];
      if (value < next) {
        continue;
      }
      if (value > top) {
        next = top;
        atNext = atTop;
        top = value;
        atTop = 1;
      } else if (value == top) {
        atTop++;
      } else {
        atNext = value == next ? atNext + 1 : 1;
        next = value;
      }
    }
    double absorbance = quantity.absorbance(sign * top);
    if (absorbance >= BLACK) {
      // Instruments write a round number, such as 6 or 8, where no light came through.
      return atTop > 1 || absorbance == Math.rint(absorbance);
    }
    // What repeats just below the top too, as in a symmetric band, is no sign of a cut.
    int ties = atTop - atNext;
    // A level that most bands have is a baseline.
    if (ties < 1 || absorbance <= 0 || atTop > 0.6 * bands.length) {
      return false;
    }
    float[] values = new float[bands.length];
    for (int i = 0; i < bands.length; i++) {
      values[i] = sign * raw[bands[i]];
    }
    double depth = lastDigit(values, top) * (SMOOTH_FALL_DIGITS + Math.pow(CHANCE, -1.0 / ties));
    // A smooth top would hold half as many values again within that depth.
    int near = 0;
    for (float value : values) {
      near += value < top && value > top - depth ? 1 : 0;
    }
    return near < Math.max(2, atTop / 2);
  }

  /** At least the unit to which values near the top are rounded. May sort the values. */
  private static double lastDigit(float[] values, float top) {
    int repeats = 0;
    for (int i = 1; i < values.length; i++) {
      repeats += values[i] == values[i - 1] && values[i] != top ? 1 : 0;
    }
    boolean fine = repeats < FEWEST_REPEATS;
    if (fine) {
      // The digit does not show between neighbours, but may between any two values.
      Arrays.sort(values);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 2; i < values.length; i++) {
      double before = Math.abs(values[i - 1] - values[i - 2]);
      double after = Math.abs(values[i] - values[i - 1]);
      // Interpolation splits a step, so of two in a row the larger counts.
      double step = fine ? after : before * after > 0 ? Math.max(before, after) : 0;
      // Absorbance may have been rounded to significant digits, or while it was transmittance.
      double atTop = top < 0 ? step : step * Math.abs(top / values[i]);
      if (step > 0 && atTop < least) {
        double unlogged = top < 0 ? step : step * Math.pow(10, top - values[i]);
        least = Math.min(least, Math.max(atTop, unlogged));
      }
    }
    return least;
  }
}
