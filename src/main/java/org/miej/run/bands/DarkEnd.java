package org.miej.run.bands;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.miej.numerics.Doubles;
import org.miej.run.Probe;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;
import org.miej.spectra.Numbers;

/**
 * Finds where the light begins. Many files go on below the cut-off of their detector, slide or
 * filter, and the noise there would spoil the correction of all other bands.
 */
public final class DarkEnd {
  /** Alumina filters, the darkest in use, pass light from 1250 1/cm. */
  private static final int HIGHEST_PER_CM = 1300;

  /** Coarse, so that the files of one instrument mostly agree. */
  private static final int STEP_PER_CM = 50;

  /** Wide enough that no band fills most of it. */
  private static final int WINDOW_PER_CM = 100;

  private static final int FEWEST_BANDS = 8;
  private static final int MOST_SPECTRA = 64;

  /**
   * A window is dark if it is so many times rougher than the bands above, and by this share of
   * their height.
   */
  private static final double ROUGHER = 8;

  private static final double SHARE_OF_HEIGHT = 0.04;

  /** One spectrum's second differences, and how large they may be in the light. */
  private record Roughness(double[] values, double limit) {}

  private DarkEnd() {}

  /**
   * The wavenumber, in 1/cm, below which most of these raw spectra are noise; 0 if they are not.
   */
  public static double of(Axis axis, InputQuantity quantity, List<float[]> probe) {
    int[] order = axis.ascendingOrder();
    double[] at = Doubles.pick(axis.toArray(), order);
    int firstLit = firstFrom(at, HIGHEST_PER_CM);
    if (at.length - firstLit < FEWEST_BANDS) {
      return 0;
    }
    List<Roughness> spectra =
        Probe.thin(probe, MOST_SPECTRA).stream()
            .map(
                raw ->
                    roughness(
                        Doubles.of(at.length, i -> quantity.absorbance(raw[order[i]])), firstLit))
            .toList();
    double end = 0;
    double start = Math.max(at[0], BandTable.RANGE.low());
    for (int top = STEP_PER_CM * (int) Math.round((start + WINDOW_PER_CM) / STEP_PER_CM);
        top <= HIGHEST_PER_CM;
        top += STEP_PER_CM) {
      int from = firstFrom(at, top - WINDOW_PER_CM);
      int to = firstFrom(at, top);
      long dark =
          spectra.stream()
              .filter(
                  one ->
                      2
                              * Arrays.stream(one.values, from, to)
                                  .filter(value -> value > one.limit)
                                  .count()
                          > to - from)
              .count();
      if (to - from < FEWEST_BANDS || 2 * dark <= spectra.size()) {
        break;
      }
      end = top;
    }
    return end;
  }

  private static int firstFrom(double[] at, double wavenumber) {
    return (int) Arrays.stream(at).filter(one -> one < wavenumber).count();
  }

  private static DoubleSummaryStatistics extremes(double[] values, int from) {
    return Arrays.stream(values, from, values.length).filter(Double::isFinite).summaryStatistics();
  }

  /** A value that is no number, or lies at the spectrum's ceiling, is as rough as can be. */
  private static Roughness roughness(double[] absorbance, int firstLit) {
    double ceiling = extremes(absorbance, 0).getMax();
    double[] values = new double[absorbance.length];
    for (int i = 1; i < values.length - 1; i++) {
      double bend = Math.abs(absorbance[i - 1] - 2 * absorbance[i] + absorbance[i + 1]);
      values[i] = absorbance[i] < ceiling && !Double.isNaN(bend) ? bend : Double.POSITIVE_INFINITY;
    }
    DoubleSummaryStatistics lit = extremes(absorbance, firstLit);
    double height = lit.getCount() == 0 ? Double.NaN : lit.getMax() - lit.getMin();
    double usual = Numbers.median(Arrays.copyOfRange(values, firstLit, values.length));
    return new Roughness(values, Math.max(ROUGHER * usual, SHARE_OF_HEIGHT * height));
  }
}
