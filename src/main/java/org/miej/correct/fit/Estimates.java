package org.miej.correct.fit;

import java.util.List;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.prior.SpectralRegions;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Property;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.correct.scatter.exact.solver.ExactFit;
import org.miej.correct.scatter.exact.solver.Fit;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;

/**
 * The physical maps, with their uncertainties, from the network or from an exact fit. A value that
 * is uncertain by more than itself is left as NaN. Immutable.
 */
public final class Estimates {
  /** A value less sure than this says nothing, and is left out. */
  private static final double MOST_UNCERTAIN = 1;

  /** The posterior knows nothing of the model's own faults, nor of errors in a learnt prior. */
  private static final double INFLATION = 1.9;

  /** Without a silent region, the maps of all spectra can be off by this. */
  private static final double BLIND_BIAS = 0.1;

  /** A learnt prior makes that worse. */
  private static final double BLIND_LEARNT_BIAS = 0.2;

  /** Uncertain values are also those that the curvature at the best fit describes worst. */
  private static final double GROWTH = 10;

  /** Beyond this deviation it is the general prior that decides, which needs no widening. */
  private static final double PRIOR_DECIDES = 0.05;

  /** What the table's interpolation and the bins leave. */
  private static final double LEAST_UNCERTAIN = 0.006;

  /** Gamma also rests on the very tip of the strongest band. */
  private static final double PEAK_UNCERTAINTY = 0.025;

  /** Spheres of several sizes have no one size: this share of their spread counts. */
  private static final double SPREAD_UNCERTAINTY = 0.2;

  public static final MapSpec ALPHA0_UNCERTAINTY =
      new MapSpec("alpha0_uncertainty", "", "Standard deviation of alpha0 over its value");
  public static final MapSpec GAMMA_UNCERTAINTY =
      new MapSpec("gamma_uncertainty", "", "Standard deviation of gamma over its value");
  public static final List<MapSpec> MAPS =
      List.of(
          MapSpec.ALPHA0,
          MapSpec.GAMMA,
          MapSpec.RADIUS,
          MapSpec.INDEX,
          ALPHA0_UNCERTAINTY,
          GAMMA_UNCERTAINTY);

  private static final float[] NO_SCORES = {};

  private final Model model;

  /** The slope of the logarithm of the pure spectrum's peak in each score. */
  private final float[] peakByScore;

  Estimates(Design design) {
    model = design.model;
    int bin = model.basis.peakBin;
    peakByScore = new float[model.components.count];
    for (int c = 0; c < peakByScore.length; c++) {
      peakByScore[c] = design.k[c][bin] / design.meanK[bin];
    }
  }

  /** Fills one spectrum's maps from the network, which knows no radius or index. */
  static void write(Answer answer, Block block, int spectrum) {
    // The network's errors follow Laplace's distribution, whose deviation is this many spreads.
    double alpha0 = Math.sqrt(2) * answer.get(Fact.ALPHA0_SPREAD);
    if (alpha0 <= MOST_UNCERTAIN) {
      block.map(MapSpec.ALPHA0)[spectrum] = answer.get(Fact.ALPHA0_UM);
      block.map(ALPHA0_UNCERTAINTY)[spectrum] = alpha0;
    }
    double gamma = Math.sqrt(2) * answer.get(Fact.RESONANCE_SPREAD);
    if (gamma <= MOST_UNCERTAIN) {
      block.map(MapSpec.GAMMA)[spectrum] =
          100 * SpectralRegions.AMIDE_I * answer.get(Fact.RESONANCE);
      block.map(GAMMA_UNCERTAINTY)[spectrum] = gamma;
    }
  }

  /**
   * Fills them from the last fit.
   *
   * @param peak the maximum of the fitted pure spectrum
   */
  void write(ExactFit exact, double peak, Block block, int spectrum) {
    Fit fit = exact.fit;
    double alpha0 = uncertainty(exact, Property.ALPHA0, NO_SCORES);
    if (alpha0 <= MOST_UNCERTAIN) {
      block.map(MapSpec.ALPHA0)[spectrum] = Math.exp(logOf(Property.ALPHA0, fit));
      block.map(ALPHA0_UNCERTAINTY)[spectrum] = alpha0;
    }
    double gamma =
        Math.hypot(uncertainty(exact, Property.RESONANCE, peakByScore), PEAK_UNCERTAINTY);
    if (gamma <= MOST_UNCERTAIN) {
      block.map(MapSpec.GAMMA)[spectrum] =
          100 * SpectralRegions.AMIDE_I * Math.exp(logOf(Property.RESONANCE, fit)) * peak;
      block.map(GAMMA_UNCERTAINTY)[spectrum] = gamma;
    }
    if (uncertainty(exact, Property.RADIUS, NO_SCORES) <= MOST_UNCERTAIN) {
      block.map(MapSpec.RADIUS)[spectrum] = Math.exp(logOf(Property.RADIUS, fit));
    }
    if (uncertainty(exact, Property.CONTRAST, NO_SCORES) <= MOST_UNCERTAIN) {
      block.map(MapSpec.INDEX)[spectrum] = 1 + Math.exp(logOf(Property.CONTRAST, fit));
    }
  }

  /** Infinite for a property that the fit's scatterer does not determine. */
  private double uncertainty(ExactFit exact, Property property, float[] ofScores) {
    Scatterer scatterer = exact.scatterer();
    float[] slopes = scatterer.slopesOf(property);
    if (slopes.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double deviation = Math.sqrt(exact.fine.variance(slopes, ofScores));
    double local =
        deviation
            + (model.prior.spectra() > 0 ? deviation : Math.min(deviation, PRIOR_DECIDES))
                * (INFLATION - 1 + GROWTH * Math.min(deviation, 0.1));
    double spread = SPREAD_UNCERTAINTY * scatterer.sizeSpread(exact.fit.parameters);
    double blind = model.prior.spectra() > 0 ? BLIND_LEARNT_BIAS : BLIND_BIAS;
    double bias = model.basis.seesSilence ? 0 : blind;
    double variance =
        local * local
            + spread * spread
            + bias * bias
            + LEAST_UNCERTAIN * LEAST_UNCERTAIN;
    // That is the variance of the logarithm, whose error reaches further up than down.
    return Math.expm1(2 * Math.sqrt(variance)) / 2;
  }

  private double logOf(Property property, Fit fit) {
    return model.scatterers.get(fit.scatterer).logOf(property, fit.parameters);
  }
}
