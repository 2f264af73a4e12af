package org.miej.correct.scatter.exact;

/**
 * The tuned constants of the exact model. The priors of a scatterer's parameters stand with that
 * scatterer, and the knots, which are part of a stored format, with the splines.
 */
public final class Tuning {
  // The general prior. Heights are shares of the reference's maximum.

  /** The deviation of a band over its height: what cells of one kind differ by. */
  public static final double RELATIVE_CHANGE = 0.13;

  /** A band that the reference lacks is as free as one of this height. */
  public static final double NEW_BAND = 0.28;

  /** The same for a pure substance, which gains few. */
  public static final double NEW_BAND_OF_PURE = 0.12;

  /** Most of that variance is each spline's own, so that a lone band is kept. */
  public static final double ALONE_VARIANCE = 1.1;

  /** In 1/cm: neighbouring splines share one band, and so change together. */
  public static final double GROUP_WIDTH = 40;

  /** The share of the variance that they have in common. */
  public static final double GROUP_VARIANCE = 0.35;

  /** In 1/cm: a whole region, such as the O-H stretch, can grow against the rest. */
  public static final double REGION_WIDTH = 200;

  /** Small, since a change that broad is hard to tell from scatter. */
  public static final double REGION_VARIANCE = 0.003;

  /** The floor under crowded bands can rise with this variance, over so many 1/cm. */
  public static final double FINGERPRINT_VARIANCE = 0.0007;

  public static final double FINGERPRINT_WIDTH = 150;

  /** How far the weak bands of a region grow against its strong ones. */
  public static final double FLATTENING = 0.18;

  /** In 1/cm: what all bands shift by, as between two instruments. */
  public static final double BAND_SHIFT = 2;

  /** The share of each band that moves 16 1/cm to either side, as between two resolutions. */
  public static final double BROADENING = 0.2;

  // The evidence. Deviations are shares of the height of the spectrum's bands.

  /** Past so many variances a residual costs only its logarithm: it may be a band of its own. */
  public static final float OUTLIER = 9;

  /** What the tables and the bins miss even of an ideal sphere. */
  public static final float LEAST_MISMATCH = 0.002f;

  /** A baseline whose deviation reached 0 could never grow again. */
  public static final float LEAST_BASELINE = 0.001f;

  /** Keeps a noisy spectrum from collapsing onto the reference; in deviations of the prior. */
  public static final float LEAST_CHEMISTRY = 0.36f;

  /** Keeps the chemistry from taking up scatter that the model lacks. */
  public static final float MOST_CHEMISTRY = 5;

  // The steps. Costs are minus twice the logarithm of the evidence.

  /** The longest step, in deviations of the prior: a longer one can jump to another fringe. */
  public static final float LONGEST_MOVE = 0.6f;

  /** A step leaves about this share of what the parameters gained in it. */
  public static final double SLOWNESS = 0.1;

  /** A fit comes from the wide bins near its optimum, and a step on the fine bins is dear. */
  public static final int FINAL_STEPS = 4;

  // The exact fit.

  /** Below these odds of the network's, it is not tried unasked. */
  public static final double LEAST_EXACT_ODDS = 0.08;

  /**
   * Beside the noise, it may miss less than this: a sphere's finest ripples, which no table holds.
   */
  public static final double EXACT_MISMATCH = 0.06;

  /** Its baseline is wavy if the deviation of its bumps or its polynomial is above this. */
  public static final double EXACT_BASELINE = 0.04;

  /**
   * Below those odds it may leave only this share of both, since other shapes can mimic a sphere.
   */
  public static final double DOUBTED_SLACK = 0.15;

  /** Its result may differ from the network's by so many of the errors that the network expects. */
  public static final double MOST_DISAGREEMENT = 2;

  /** Sizes this far apart, as logarithms, may lie on different fringes. */
  public static final float SIZE_STEP = 0.25f;

  /** They are tried within so many of the network's spreads, and at most so many steps. */
  public static final double SIZE_SPREADS = 3;

  public static final int MOST_SIZE_STEPS = 4;

  /** The first steps, on wide bins, may leave so many times more of both. */
  public static final double COARSE_SLACK = 2;

  /** Those steps use so many components of the chemistry; the others count as noise. */
  public static final int COARSE_RANK = 36;

  /** The last steps use so many: finer detail is the measurement's to give. */
  public static final int FINE_RANK = 64;

  /** A fit is done when it has less than this cost left to gain. */
  public static final double TOLERANCE = 3;

  // The optics.

  /** No one spectrum counts for more than this cost in that average. */
  public static final double MOST_OPTICS_VOTE = 40;

  /** Spectra that are asked: the mean of so many is sure to a few units of cost. */
  public static final int OPTICS_SAMPLE = 32;

  /** The cost by which spectra must on average prefer other optics than the usual ones. */
  public static final double OPTICS_LEAD = 5;

  /** A whole particle needs a baseline whose bumps are below this. */
  public static final double PLAIN_BUMPS = 0.015;

  /** With more whole particles than this among its pixels, an image shows no diffraction. */
  public static final double WHOLE_PARTICLE_SHARE = 0.6;

  // Learning.

  /** About as many spectra as the chemistry has coefficients. */
  public static final int LEARNING_SAMPLE = 96;

  /** Fewer spectra say too little about their spread. */
  public static final int FEWEST_TO_LEARN = 8;

  /** What learning starts with for a group of bands anywhere, even where the reference is weak. */
  public static final double BROAD_VARIANCE = 0.001;

  /** Further rounds learn the model's errors as chemistry. */
  public static final int EM_ROUNDS = 4;

  /** Each fit starts from the last round's. */
  public static final int STEPS_A_ROUND = 2;

  /** What remains of the general prior, so that a rare spectrum can still depart from the rest. */
  public static final double GENERAL_SHARE = 0.005;

  /** The posterior covariance fades slowly under plain EM; this hastens it. */
  public static final double POSTERIOR_SHARE = 0.8;

  /** The new prior should fit, so the chemistry's deviation starts near 1. */
  public static final float RESTART_DEVIATION = 1.1f;

  /** The general prior on a scatterer's parameters counts as so many spectra. */
  public static final double PARAMETER_WEIGHT = 4;

  /** No learnt parameter is surer than this: the next image has other cells. */
  public static final double LEAST_DEVIATION = 0.3;

  // Materials.

  /** For a spectrum that has no name yet, so many of the likeliest materials may start a fit. */
  public static final int MATERIALS_TRIED = 3;

  /** A material that could bend further would imitate any other. */
  public static final double MOST_MATERIAL_CHEMISTRY = 1.3;

  // Uncertainty of the maps, as shares of their values. Set on simulated spectra.

  /** A value less sure than this says nothing, and is left out. */
  public static final double MOST_UNCERTAIN = 1;

  /** The posterior knows nothing of the model's own faults, nor of errors in a learnt prior. */
  public static final double INFLATION = 1.9;

  /** Without a silent region, the maps of all spectra can be off by this. */
  public static final double BLIND_BIAS = 0.1;

  /** A learnt prior makes that worse. */
  public static final double BLIND_LEARNT_BIAS = 0.2;

  /** Uncertain values are also those that the curvature at the best fit describes worst. */
  public static final double GROWTH = 10;

  /** Beyond this deviation it is the general prior that decides, which needs no widening. */
  public static final double PRIOR_DECIDES = 0.05;

  /** What the table's interpolation and the bins leave. */
  public static final double LEAST_UNCERTAIN = 0.006;

  /** Gamma also rests on the very tip of the strongest band. */
  public static final double PEAK_UNCERTAINTY = 0.025;

  /** Spheres of several sizes have no one size: this share of their spread counts. */
  public static final double SPREAD_UNCERTAINTY = 0.2;

  private Tuning() {}
}
