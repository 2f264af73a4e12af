package org.miej.io.layout;

import java.util.Arrays;
import org.miej.io.reading.Reading;
import org.miej.io.reading.RepeatedBands;

/** How much some numbers look like a spectral axis, from least to most. */
public enum AxisLikeness {
  NONE,
  /** They only run in one direction, as a time does, or any numbers by chance. */
  ORDERED,
  /** They count the bands. */
  COUNT,
  /** Wavelengths in micrometres, or wavenumbers out of order. */
  PLAUSIBLE,
  /** Wavenumbers or nanometres in order. */
  STRONG;

  /** Between this and percent transmittance there is a safe distance. */
  private static final double LEAST_WAVENUMBER = 200;

  private static final double WIDEST_RATIO = 2.5;

  public static AxisLikeness of(double[] values) {
    int steps = values.length - 1;
    int rising = 0;
    int falling = 0;
    int jumps = 0;
    for (int i = 0; i < steps; i++) {
      rising += values[i + 1] > values[i] ? 1 : 0;
      falling += values[i + 1] < values[i] ? 1 : 0;
      double ratio = values[i + 1] / values[i];
      jumps += ratio < WIDEST_RATIO && ratio > 1 / WIDEST_RATIO ? 0 : 1;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    if (steps < 0 || !Double.isFinite(sorted[0] + sorted[steps])) {
      return NONE;
    }
    // Steps may repeat, and a few turn back, where the ranges of two lasers meet.
    int stray = steps - Math.max(rising, falling);
    boolean ordered =
        stray <= (steps + 6) / 10
            || (Math.min(rising, falling) <= steps / 10
                && RepeatedBands.areFew(rising + falling + 1L, values.length));
    boolean smooth = jumps <= steps / 10;
    if (Reading.countsBands(values)) {
      return COUNT;
    } else if (ordered && smooth && sorted[steps / 2] >= LEAST_WAVENUMBER) {
      return STRONG;
    } else if (steps > 1 && stray == 0 && smooth && sorted[0] >= 0.7 && sorted[steps] < 50) {
      return PLAUSIBLE;
    }
    boolean distinct = Arrays.stream(sorted).distinct().count() == sorted.length;
    if (distinct && sorted[0] >= 2 * LEAST_WAVENUMBER && sorted[steps] <= 8000) {
      return PLAUSIBLE;
    }
    return stray == 0 || (ordered && steps >= 10) ? ORDERED : NONE;
  }

  public boolean isAxis() {
    return this == PLAUSIBLE || this == STRONG;
  }
}
