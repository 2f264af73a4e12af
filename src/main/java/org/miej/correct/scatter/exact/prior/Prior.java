package org.miej.correct.scatter.exact.prior;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.spectra.Range;

/**
 * What is expected of a spectrum before it is seen. The arrays are shared, and never changed.
 *
 * @param mean of the coefficients of {@link Basis}, which are normally distributed
 * @param kinds what is expected of each scatterer, in the order of {@link Model#scatterers}
 * @param typical the median hyperparameters of the fits that it was learnt from
 * @param high those that nine in ten stayed below
 * @param spectra how many it was learnt from; 0 for the general prior
 */
public record Prior(
    double[] mean,
    double[][] covariance,
    List<Occurrence> kinds,
    Hyperparameters typical,
    Hyperparameters high,
    int spectra) {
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

  /** How often a scatterer occurs, and with what parameters. */
  public record Occurrence(double share, List<Parameter> parameters) {}

  /**
   * Bands may grow, shrink or appear wherever cells absorb: alone, in groups, by region, as the
   * bands of one constituent, and by a change of their shapes.
   */
  static Prior general(Basis basis, List<Occurrence> kinds) {
    boolean pure = basis.isPure();
    double[] centres = basis.knots.centres;
    double[] level = new double[centres.length];
    double[] deviation = new double[centres.length];
    for (int i = 0; i < centres.length; i++) {
      level[i] = basis.referenceAt(centres[i]);
      double free = Math.max(SpectralRegions.absorbing(centres[i]), 0.02);
      deviation[i] =
          RELATIVE_CHANGE
              * (level[i] + (pure ? NEW_BAND_OF_PURE : NEW_BAND) * free);
    }
    double[][] covariance = new double[basis.coefficients()][basis.coefficients()];
    for (int i = 0; i < centres.length; i++) {
      for (int j = 0; j < centres.length; j++) {
        double gap = centres[i] - centres[j];
        double nearby =
            (i == j ? ALONE_VARIANCE : 0)
                + GROUP_VARIANCE * bell(gap / GROUP_WIDTH);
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
    for (Constituents.Constituent constituent :
        basis.material == null
            ? Constituents.OF_CELLS
            : pure ? Constituents.OF_PLASTICS : Constituents.OF_MIXTURES) {
      addChange(constituent::at, basis, covariance);
    }
    addShapes(basis, covariance);
    for (int edge = 0; edge < Basis.EDGES; edge++) {
      double outside = 0.03 + level[edge == 0 ? 0 : centres.length - 1];
      covariance[centres.length + edge][centres.length + edge] = outside * outside;
    }
    return new Prior(
        new double[covariance.length],
        covariance,
        kinds,
        Hyperparameters.STIFF,
        Hyperparameters.FREE,
        0);
  }

  /**
   * Many spectra together can tell broad bands from scatter, so learning starts with them freer.
   */
  public Prior withBroadBands(Basis basis) {
    double[] centres = basis.knots.centres;
    double[][] wider = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < centres.length; i++) {
      for (int j = 0; j < centres.length; j++) {
        wider[i][j] +=
            BROAD_VARIANCE
                * SpectralRegions.absorbing(centres[i])
                * SpectralRegions.absorbing(centres[j])
                * bell((centres[i] - centres[j]) / GROUP_WIDTH);
      }
    }
    return new Prior(mean, wider, kinds, typical, high, spectra);
  }

  /** The weak bands grow against the strong, and all shift or broaden, each region by itself. */
  private static void addShapes(Basis basis, double[][] covariance) {
    for (Range region : List.of(new Range(0, 2300), new Range(2300, Double.MAX_VALUE))) {
      addChange(
          at ->
              region.contains(at)
                  ? FLATTENING * basis.referenceAt(at) * (1 - basis.referenceAt(at))
                  : 0,
          basis,
          covariance);
    }
    addChange(
        at -> BAND_SHIFT * (basis.referenceAt(at + 5) - basis.referenceAt(at - 5)) / 10,
        basis,
        covariance);
    addChange(
        at ->
            BROADENING
                * ((basis.referenceAt(at + 16) + basis.referenceAt(at - 16)) / 2
                    - basis.referenceAt(at)),
        basis,
        covariance);
  }

  /** Lets a curve be added, in an amount whose deviation is 1. */
  private static void addChange(DoubleUnaryOperator curve, Basis basis, double[][] covariance) {
    double[] change = basis.knots.through(curve);
    for (int i = 0; i < change.length; i++) {
      for (int j = 0; j < change.length; j++) {
        covariance[i][j] += change[i] * change[j];
      }
    }
  }

  private static double bell(double deviations) {
    return Math.exp(-deviations * deviations / 2);
  }
}
