package org.miej.correct.fit;

import static org.miej.correct.MapSpec.ALPHA0;
import static org.miej.correct.MapSpec.ALPHA0_UNCERTAINTY;
import static org.miej.correct.MapSpec.GAMMA;
import static org.miej.correct.MapSpec.GAMMA_UNCERTAINTY;
import static org.miej.correct.scatter.exact.scatterer.Scatterer.NO_SLOPES;

import java.util.List;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.basis.SpectralRegions;
import org.miej.correct.scatter.exact.ExactFit;
import org.miej.correct.scatter.exact.Fit;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Property;
import org.miej.correct.scatter.image.TileFit;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.optics.Instrument;

/** The physical maps, with their uncertainties as shares of their values, from each estimator. */
final class Estimates {
  static final List<MapSpec> MAPS =
      List.of(ALPHA0, GAMMA, MapSpec.RADIUS, MapSpec.INDEX, ALPHA0_UNCERTAINTY, GAMMA_UNCERTAINTY);

  /** Gamma, in 1/m, for a resonance of 1. */
  private static final double GAMMA_UNIT = 100 * SpectralRegions.AMIDE_I;

  /** A value less sure than this says nothing, and is left out. */
  private static final double MOST_UNCERTAIN = 1;

  // The exact fit. Set on simulated spectra.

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

  // The screen. Set on simulated images.

  /** Of alpha0 and gamma: the ratio rests partly on its prior. */
  private static final double SCREEN_UNCERTAINTY = 0.15;

  /** The amount's own error where the screen fits well. */
  private static final double AMOUNT_ERROR = 0.015;

  private static final double MOST_UNCERTAIN_OF_SCREEN = 0.5;
  private static final double TYPICAL_INDEX = 1.38;

  private Estimates() {}

  private static void write(
      MapSpec map, double value, MapSpec doubt, double uncertainty, Block block, int spectrum) {
    if (uncertainty <= MOST_UNCERTAIN) {
      block.map(map)[spectrum] = value;
      block.map(doubt)[spectrum] = uncertainty;
    }
  }

  /** From the network, which knows no radius or index. */
  static void write(Answer answer, Block block, int spectrum) {
    // The network's errors follow Laplace's distribution, whose deviation is this many spreads.
    double ofAlpha0 = Math.sqrt(2) * answer.get(Fact.ALPHA0_SPREAD);
    double ofGamma = Math.sqrt(2) * answer.get(Fact.RESONANCE_SPREAD);
    write(ALPHA0, answer.get(Fact.ALPHA0_UM), ALPHA0_UNCERTAINTY, ofAlpha0, block, spectrum);
    write(
        GAMMA,
        GAMMA_UNIT * answer.get(Fact.RESONANCE),
        GAMMA_UNCERTAINTY,
        ofGamma,
        block,
        spectrum);
  }

  /** From the last exact fit, whose pure spectrum has this maximum. */
  static void write(ExactFit exact, double peak, Block block, int spectrum) {
    Fit fit = exact.fit;
    double ofAlpha0 = uncertainty(exact, Property.ALPHA0, NO_SLOPES);
    double ofGamma =
        Math.hypot(
            uncertainty(exact, Property.RESONANCE, exact.model.peakByScore), PEAK_UNCERTAINTY);
    double gamma = GAMMA_UNIT * fit.value(Property.RESONANCE) * peak;
    write(ALPHA0, fit.value(Property.ALPHA0), ALPHA0_UNCERTAINTY, ofAlpha0, block, spectrum);
    write(GAMMA, gamma, GAMMA_UNCERTAINTY, ofGamma, block, spectrum);
    if (uncertainty(exact, Property.RADIUS, NO_SLOPES) <= MOST_UNCERTAIN) {
      block.map(MapSpec.RADIUS)[spectrum] = fit.value(Property.RADIUS);
    }
    if (uncertainty(exact, Property.CONTRAST, NO_SLOPES) <= MOST_UNCERTAIN) {
      block.map(MapSpec.INDEX)[spectrum] = 1 + fit.value(Property.CONTRAST);
    }
  }

  /** From a screen. Slanted rays cross more matter, and lag more behind those in air. */
  static void write(
      TileFit tile, int place, double peak, FitSetup setup, Block block, int spectrum) {
    Instrument instrument = setup.instrument();
    double slant = instrument.obliquity(TYPICAL_INDEX);
    double lag = (TYPICAL_INDEX + 1) / (TYPICAL_INDEX / slant + 1 / instrument.obliquity(1));
    double amount = tile.amount[place];
    double uncertainty =
        Math.hypot(
            SCREEN_UNCERTAINTY * (setup.model().basis.hasAmide() ? 1 : 3),
            (AMOUNT_ERROR + tile.misfit[place]) / Math.max(amount, 1e-6));
    if (uncertainty <= MOST_UNCERTAIN_OF_SCREEN) {
      double alpha0 = 2 * Math.PI * tile.phase[place] / lag;
      double gamma = GAMMA_UNIT * peak * (amount / slant) / (tile.phase[place] / lag);
      write(ALPHA0, alpha0, ALPHA0_UNCERTAINTY, uncertainty, block, spectrum);
      write(GAMMA, gamma, GAMMA_UNCERTAINTY, uncertainty, block, spectrum);
    }
  }

  /** Turns the maps of a whole ball into those of a pixel that holds this share of its diameter. */
  static void narrowToPixel(double shadowRadiusUm, double share, Block block, int spectrum) {
    // The shadow gives a truer radius than the spectrum, which fixes only alpha0.
    block.map(MapSpec.RADIUS)[spectrum] = shadowRadiusUm;
    block.map(MapSpec.INDEX)[spectrum] =
        1 + block.map(ALPHA0)[spectrum] / (4 * Math.PI * shadowRadiusUm);
    block.map(ALPHA0)[spectrum] *= share;
    // Near the rim, a slight error in the centre or the radius is a large one in the thickness.
    double[] uncertainty = block.map(ALPHA0_UNCERTAINTY);
    uncertainty[spectrum] =
        share > 0 ? Math.hypot(uncertainty[spectrum], 0.025 / (share * share)) : Double.NaN;
  }

  /** Infinite for a property that the fit's scatterer does not determine. */
  private static double uncertainty(ExactFit exact, Property property, float[] ofScores) {
    Scatterer scatterer = exact.fit.scatterer();
    float[] slopes = scatterer.slopesOf(property);
    if (slopes.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    boolean learnt = exact.model.learntFrom() > 0;
    double deviation = Math.sqrt(exact.variance(slopes, ofScores));
    double widened = learnt ? deviation : Math.min(deviation, PRIOR_DECIDES);
    double local = deviation + widened * (INFLATION - 1 + GROWTH * Math.min(deviation, 0.1));
    double spread = SPREAD_UNCERTAINTY * scatterer.sizeSpread(exact.fit.parameters);
    double bias = exact.model.basis.seesSilence ? 0 : learnt ? BLIND_LEARNT_BIAS : BLIND_BIAS;
    double variance =
        local * local + spread * spread + bias * bias + LEAST_UNCERTAIN * LEAST_UNCERTAIN;
    // That is the variance of the logarithm, whose error reaches further up than down.
    return Math.expm1(2 * Math.sqrt(variance)) / 2;
  }
}
