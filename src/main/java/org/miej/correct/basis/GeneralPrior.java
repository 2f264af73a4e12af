package org.miej.correct.basis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.miej.numerics.Doubles;

/**
 * The covariance of the coefficients of a {@link Basis} before anything is learnt. Bands may grow,
 * shrink or appear wherever cells absorb: alone, in groups, by region, as the bands of one
 * constituent, and by a change of their shapes. Heights are shares of the reference's maximum.
 */
final class GeneralPrior {
  /** The deviation of a band over its height: what cells of one kind differ by. */
  private static final double RELATIVE_CHANGE = 0.13;

  /** A band that the reference lacks is as free as one of this height. */
  private static final double NEW_BAND = 0.28;

  /** The same for a pure substance, which gains few. */
  private static final double NEW_BAND_OF_PURE = 0.12;

  /** Most of that variance is each spline's own, so that a lone band is kept. */
  private static final double ALONE_VARIANCE = 1.1;

  /** In 1/cm: neighbouring splines share one band, and so change together. */
  private static final double GROUP_WIDTH = 40;

  /** The share of the variance that they have in common. */
  private static final double GROUP_VARIANCE = 0.35;

  /** In 1/cm: a whole region, such as the O-H stretch, can grow against the rest. */
  private static final double REGION_WIDTH = 200;

  /** Small, since a change that broad is hard to tell from scatter. */
  private static final double REGION_VARIANCE = 0.003;

  /** The floor under crowded bands can rise with this variance, over so many 1/cm. */
  private static final double FINGERPRINT_VARIANCE = 0.0007;

  private static final double FINGERPRINT_WIDTH = 150;

  /** How far the weak bands of a region grow against its strong ones. */
  private static final double FLATTENING = 0.18;

  /** In 1/cm: what all bands shift by, as between two instruments. */
  private static final double BAND_SHIFT = 2;

  /** The share of each band that moves 16 1/cm to either side, as between two resolutions. */
  private static final double BROADENING = 0.2;

  /** What learning starts with for a group of bands anywhere, even where the reference is weak. */
  private static final double BROAD_VARIANCE = 0.001;

  private GeneralPrior() {}

  static double[][] covariance(Basis basis) {
    boolean pure = basis.isPure();
    double[] centres = basis.knots.centres;
    double[] level = Doubles.map(centres, basis::referenceAt);
    double[] deviation = new double[centres.length];
    for (int i = 0; i < centres.length; i++) {
      double free = Math.max(SpectralRegions.absorbing(centres[i]), 0.02);
      deviation[i] = RELATIVE_CHANGE * (level[i] + (pure ? NEW_BAND_OF_PURE : NEW_BAND) * free);
    }
    double[][] covariance = new double[basis.coefficients()][basis.coefficients()];
    for (int i = 0; i < centres.length; i++) {
      for (int j = 0; j < centres.length; j++) {
        double gap = centres[i] - centres[j];
        double nearby = (i == j ? ALONE_VARIANCE : 0) + GROUP_VARIANCE * bell(gap / GROUP_WIDTH);
        covariance[i][j] =
            deviation[i] * deviation[j] * nearby
                + (pure
                    ? 0
                    : FINGERPRINT_VARIANCE
                        * SpectralRegions.narrow(centres[i])
                        * SpectralRegions.narrow(centres[j])
                        * bell(gap / FINGERPRINT_WIDTH))
                + REGION_VARIANCE * level[i] * level[j] * bell(gap / REGION_WIDTH);
      }
    }
    Constituents.around(basis).forEach(change -> addChange(change, basis, covariance));
    changesOfShape(basis).forEach(change -> addChange(change, basis, covariance));
    for (int edge = 0; edge < Basis.EDGES; edge++) {
      double outside = 0.03 + level[edge == 0 ? 0 : centres.length - 1];
      covariance[centres.length + edge][centres.length + edge] = outside * outside;
    }
    return covariance;
  }

  static double[][] withBroadBands(Basis basis) {
    double[] centres = basis.knots.centres;
    double[][] wider = covariance(basis);
    for (int i = 0; i < centres.length; i++) {
      for (int j = 0; j < centres.length; j++) {
        wider[i][j] +=
            BROAD_VARIANCE
                * SpectralRegions.absorbing(centres[i])
                * SpectralRegions.absorbing(centres[j])
                * bell((centres[i] - centres[j]) / GROUP_WIDTH);
      }
    }
    return wider;
  }

  /** The weak bands grow against the strong, each region by itself, and all shift or broaden. */
  private static List<DoubleUnaryOperator> changesOfShape(Basis basis) {
    DoubleUnaryOperator flatter =
        at -> FLATTENING * basis.referenceAt(at) * (1 - basis.referenceAt(at));
    return List.of(
        at -> at >= 0 && at <= 2300 ? flatter.applyAsDouble(at) : 0,
        at -> at >= 2300 ? flatter.applyAsDouble(at) : 0,
        at -> BAND_SHIFT * (basis.referenceAt(at + 5) - basis.referenceAt(at - 5)) / 10,
        at ->
            BROADENING
                * ((basis.referenceAt(at + 16) + basis.referenceAt(at - 16)) / 2
                    - basis.referenceAt(at)));
  }

  /** Lets a curve be added, in an amount whose deviation is 1. */
  private static void addChange(DoubleUnaryOperator curve, Basis basis, double[][] covariance) {
    double[] change = basis.knots.through(curve);
    for (int i = 0; i < change.length; i++) {
      Doubles.add(covariance[i], change.length, change[i], change);
    }
  }

  private static double bell(double deviations) {
    return Math.exp(-deviations * deviations / 2);
  }
}
