package org.miej.correct.basis;

import java.util.function.DoubleUnaryOperator;
import org.miej.numerics.CubicSplines;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * The knots of the splines that describe how a pure spectrum departs from the reference. They lie
 * close where bands are narrow, and depend on the range alone, so that a saved prior suits any
 * resolution.
 */
public final class Knots {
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
  public final double[] centres;

  final CubicSplines splines;

  Knots(Range range, Axis axis) {
    this.range = range;
    double low = range.low();
    double high = range.high();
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
    double[] places = axis.toArray();
    for (int band = 0; band < places.length; band++) {
      double at = Vectors.clamp((places[band] - low) / pitch, 0, WARP_POINTS);
      int i = Math.min((int) at, WARP_POINTS - 1);
      places[band] = stretch * (warp[i] + (at - i) * (warp[i + 1] - warp[i]));
    }
    splines = new CubicSplines(places, intervals);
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
    double[] at = Doubles.map(centres, curve);
    double[] coefficients = at.clone();
    for (int i = 1; i < count - 1; i++) {
      coefficients[i] -= (at[i - 1] - 2 * at[i] + at[i + 1]) / 6;
    }
    return coefficients;
  }
}
