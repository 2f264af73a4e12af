package org.miej.correct.scatter.exact.prior;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * Cubic B-splines that describe how a pure spectrum departs from the reference. Their knots lie
 * close where bands are narrow, and depend on the range alone, so that a saved prior suits any
 * resolution.
 */
public final class Splines {
  // In 1/cm.
  private static final double FINGERPRINT_SPACING = 16;
  private static final double AMIDE_SPACING = 7;
  private static final double AMIDE_REACH = 60;
  private static final double STRETCH_SPACING = 12;
  private static final double BROAD_SPACING = 55;
  private static final double SILENT_SPACING = 300;
  private static final int FEWEST_INTERVALS = 12;
  private static final int WARP_POINTS = 1024;

  public final Range range;
  public final int count;

  /** The wavenumber at which each spline peaks. */
  final double[] centres;

  /** The first of the four splines that reach each band, and their four values there. */
  private final int[] firstSpline;

  private final float[] values;

  public Splines(Range range, Axis axis) {
    this.range = range;
    double low = range.low();
    double high = range.high();
    double[] wavenumbers = axis.toArray();
    double pitch = (high - low) / WARP_POINTS;
    double[] warp = new double[WARP_POINTS + 1];
    for (int i = 0; i < WARP_POINTS; i++) {
      warp[i + 1] = warp[i] + pitch * knotsPerWavenumber(low + (i + 0.5) * pitch);
    }
    int intervals = (int) Math.max(FEWEST_INTERVALS, Math.round(warp[WARP_POINTS]));
    double stretch = intervals / warp[WARP_POINTS];
    count = intervals + 3;
    centres = new double[count];
    for (int knot = 0, i = 0; knot <= intervals; knot++) {
      while (i < WARP_POINTS - 1 && warp[i + 1] * stretch < knot) {
        i++;
      }
      centres[knot + 1] = low + pitch * (i + (knot / stretch - warp[i]) / (warp[i + 1] - warp[i]));
    }
    centres[0] = 2 * centres[1] - centres[2];
    centres[count - 1] = 2 * centres[count - 2] - centres[count - 3];
    firstSpline = new int[wavenumbers.length];
    values = new float[4 * wavenumbers.length];
    for (int band = 0; band < wavenumbers.length; band++) {
      double at = Vectors.clamp((wavenumbers[band] - low) / pitch, 0, WARP_POINTS);
      int i = Math.min((int) at, WARP_POINTS - 1);
      double position = stretch * (warp[i] + (at - i) * (warp[i + 1] - warp[i]));
      firstSpline[band] = Math.min((int) position, intervals - 1);
      double t = position - firstSpline[band];
      double s = 1 - t;
      values[4 * band] = (float) (s * s * s / 6);
      values[4 * band + 1] = (float) (2.0 / 3 - t * t * (1 - t / 2));
      values[4 * band + 2] = (float) (2.0 / 3 - s * s * (1 - s / 2));
      values[4 * band + 3] = (float) (t * t * t / 6);
    }
  }

  /** Most lie at amide I, whose tip sets gamma and whose shape tells of protein structure. */
  private static double knotsPerWavenumber(double wavenumber) {
    double narrow = SpectralRegions.narrow(wavenumber);
    double nearAmide = Math.exp(-Math.pow((wavenumber - SpectralRegions.AMIDE_I) / AMIDE_REACH, 2));
    double fingerprint = FINGERPRINT_SPACING + nearAmide * (AMIDE_SPACING - FINGERPRINT_SPACING);
    double absorbing = Math.max(narrow, SpectralRegions.absorbing(wavenumber));
    return narrow / (wavenumber < 2300 ? fingerprint : STRETCH_SPACING)
        + (absorbing - narrow) / BROAD_SPACING
        + (1 - absorbing) / SILENT_SPACING;
  }

  /** The coefficients of a curve that passes near this one at the knots. */
  double[] through(DoubleUnaryOperator curve) {
    double[] at = Arrays.stream(centres).map(curve).toArray();
    double[] coefficients = at.clone();
    for (int i = 1; i < count - 1; i++) {
      coefficients[i] -= (at[i - 1] - 2 * at[i] + at[i + 1]) / 6;
    }
    return coefficients;
  }

  /** One spline at every band. */
  double[] spline(int index) {
    double[] spline = new double[firstSpline.length];
    for (int band = 0; band < spline.length; band++) {
      int place = index - firstSpline[band];
      spline[band] = place >= 0 && place < 4 ? values[4 * band + place] : 0;
    }
    return spline;
  }

  /** The curve with these coefficients, at every band. */
  public void curve(float[] coefficients, float[] into) {
    for (int band = 0; band < firstSpline.length; band++) {
      int j = firstSpline[band];
      int at = 4 * band;
      into[band] =
          coefficients[j] * values[at]
              + coefficients[j + 1] * values[at + 1]
              + coefficients[j + 2] * values[at + 2]
              + coefficients[j + 3] * values[at + 3];
    }
  }
}
