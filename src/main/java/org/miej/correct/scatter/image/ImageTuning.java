package org.miej.correct.scatter.image;

import org.miej.correct.scatter.exact.Tuning;
import org.miej.spectra.Range;

/** The tuned constants of the fit of a whole image. Light is a share of the background's. */
final class ImageTuning {

  // Tiles.

  /** Larger tiles waste less on margins, but leave the processor's cache. */
  static final double TILE_UM = 200;

  /** Bounds a tile's memory where pixels are small. */
  static final int MOST_TILE_PIXELS = 128;

  /** Two or three rings of the point spread function at amide I. */
  static final double MARGIN_UM = 17;

  /** The outer share of a margin, which is not compared with the image. */
  static final double FREE_SHARE = 0.3;

  /** Half the shortest wavelength. */
  static final double CELL_UM = 1.3;

  // The screen.

  /** Bins across amide I and II, which show the amount and its dispersion. */
  static final int BAND_BINS = 9;

  /** Bins that show the phase alone. */
  static final int SILENT_BINS = 6;

  /** Each of those bins has other directions of the condenser, so that few will do. */
  static final int FIT_DIRECTIONS = 16;

  /** For a spectrum, all bins share their directions, or the errors would look like bands. */
  static final int DIRECTIONS = 24;

  /** What a thin screen misses of a cell's light at amide I. */
  static final double LIGHT_MISMATCH = 0.008;

  /** It grows with this power of the wavenumber, as the phase does and faster. */
  static final double MISMATCH_GROWTH = 1.5;

  /** Past so many variances a bin, a pixel counts less and less. */
  static final float PIXEL_OUTLIER = 100f;

  /** What a detector's pixel drifts by. */
  static final double PIXEL_OFFSET = 0.01;

  /** The deviation of the amount's Laplacian in 1/um, over a square micrometre. */
  static final double CURVATURE = 0.05;

  /** How far below zero the amount may go over a square micrometre. */
  static final double NEGATIVE_AMOUNT = 0.01;

  /** Dried protein has an index near 1.4 and k near 0.2 at amide I. */
  static final double TYPICAL_RATIO = 2;

  /** The ratio is a property of the matter, and changes from cell to cell. */
  static final double RATIO_SPACING_UM = 10;

  /** Of its logarithm, for each node alone, and between neighbouring nodes. */
  static final double RATIO_DEVIATION = 0.12;

  static final double RATIO_STEP = 0.06;

  /** The deviations of the defocus and of its drift. */
  static final double DEFOCUS_UM = 5;

  static final double DRIFT_UM = 3;

  /**
   * Diffraction flattens a cell's bands, so the first guess at its amount is raised by this factor.
   */
  static final float FIRST_GAIN = 1.3f;

  /** The first guess is blurred by this much. */
  static final double FIRST_BLUR_UM = 1.5;

  /**
   * The first descent is so many times smoother, and uses bins up to this multiple of the band's
   * foot.
   */
  static final double FIRST_STIFFNESS = 5;

  static final double FIRST_REACH = 1.2;

  /**
   * Evaluations of the cost in the first descent and in each refinement, and in the main descent.
   */
  static final int FEW_EVALUATIONS = 15;

  static final int MAIN_EVALUATIONS = 20;

  /**
   * The screen is fitted again if the sample's k departs from the reference's by this share, and a
   * second time at twice that.
   */
  static final double FAR_CHEMISTRY = 0.15;

  static final int MOST_REFINEMENTS = 2;

  // The first pass.

  /** Room for some ten cells. */
  static final double TRIAL_UM = 135;

  /** Other optics than the usual ones must bring the cost down to this share. */
  static final double CLEARLY_BETTER = 0.65;

  /** A model that misses more of the pattern's variance is no better than pixel by pixel. */
  static final double MOST_UNEXPLAINED = 0.35;

  /** Beyond this, simulated images had crowded round cells or chemistry far from the reference. */
  static final double DOUBTFUL_UNEXPLAINED = 0.2;

  // Checking it.

  /** Changes of the light within this distance count as its pattern. */
  static final double PATTERN_UM = 6;

  /** What is missed is averaged over this distance. */
  static final double MISFIT_UM = 3;

  // Chemistry.

  /** The errors of the screen cancel within about a wavelength. */
  static final double POOL_UM = 4;

  /** Pooled light with less amount than this is left with the prior's mean. */
  static final double LEAST_POOLED_AMOUNT = 0.015;

  /**
   * Pooled light leaves the chemistry as free as one spectrum does, and its screen is nearly right.
   */
  static final ChemistrySolver.Latitude POOLED =
      new ChemistrySolver.Latitude(
          1, new Range(Tuning.LEAST_CHEMISTRY, Tuning.MOST_CHEMISTRY), 1, Integer.MAX_VALUE);

  /**
   * A pixel stays near the pooled chemistry, and its screen is rougher. Its narrow bands need no
   * scores, since they come from the measurement.
   */
  static final ChemistrySolver.Latitude PIXEL =
      new ChemistrySolver.Latitude(0.1f, new Range(0.05, 0.12), 4, 24);

  /**
   * The second step has the deviations that the first one found; more steps fit the screen's
   * errors.
   */
  static final int CHEMISTRY_STEPS = 2;

  /** In 1/cm: the errors of a screen's slopes change over about this much. */
  static final double STRETCH_WIDTH = 700;

  /**
   * The deviations of those errors, over Beer and Lambert's slope, and how far the evidence may
   * lower them.
   */
  static final float K_SLOPE_ERROR = 0.02f;

  static final float DN_SLOPE_ERROR = 0.06f;

  static final float LEAST_SLOPE_ERROR = 0.3f;

  /** The first and the least deviation of the baseline's bumps, over the height of the bands. */
  static final float FIRST_BUMPS = 0.005f;

  static final float LEAST_BUMPS = 0.001f;

  /** In absorbance: an offset is small unless the first step finds it large. */
  static final float FIRST_OFFSET = 0.001f;

  /** Without a silent region that step cannot, and a detector's drift would pass for chemistry. */
  static final float BLIND_OFFSET = 0.01f;

  /** Of alpha0 and gamma: the ratio rests partly on its prior. Set on simulated images. */
  static final double MAP_UNCERTAINTY = 0.15;

  /** The amount's own error where the screen fits well. */
  static final double AMOUNT_ERROR = 0.015;

  /** About 0.15 um of protein. Less is background. */
  static final double LEAST_AMOUNT = 0.05;

  /** So is less than this share of what lies around a pixel. */
  static final double HALO_SHARE = 0.25;

  /** A screen that misses more of the light than this does not describe the sample there. */
  static final double MOST_MISFIT = 0.08;

  /** Of the reference's strongest band. */
  static final double LEAST_PEAK = 0.3;

  /** Chemistry that needs more than so many deviations of the prior is of another substance. */
  static final double MOST_STRAIN = 2.2;

  /** A value of a map that is less sure than this says nothing, and is left out. */
  static final double MOST_UNCERTAIN = 0.5;

  // Round cells.

  /**
   * A ball is looked for where the screen misses this much, and this much of the light is shaded.
   */
  static final double ROUND_MISFIT = 0.065;

  static final double LEAST_SHADOW = 0.06;

  /** A thick screen can mimic a ball, with the wrong phase. Flat cells shade less than this. */
  static final double ROUND_SHADOW = 0.6;

  /** The first window is for a ball of this radius. */
  static final double USUAL_RADIUS_UM = 5;

  /** A larger ball would not fit a tile's margin. */
  static final double MOST_RADIUS_UM = 12;

  /** The window is flat to so far outside the ball, and then falls to zero over the taper. */
  static final double WINDOW_UM = 2;

  static final double TAPER_UM = 9;

  /** With the blur taken out, it reaches about so far. */
  static final double HALO_UM = 24;

  /** Detail that the optics pass less of is not restored. */
  static final double LEAST_TRANSFER = 0.04;

  /**
   * The radius of a ball's shadow over that of its spectrum. A flat cell's is larger; a smaller one
   * means only that the spectrum has traded index for size.
   */
  static final Range SHADOW_OVER_RADIUS = new Range(0.62, 1.28);

  /** {@code n0 - 1}. What is thinner for its shadow is a flat or a loose object, and no ball. */
  static final double LEAST_BALL_CONTRAST = 0.18;

  /** So far outside a ball, its rings outshine any thin sample. */
  static final double BALL_ZONE_UM = 6;

  /** With less room for each round shadow, those zones would cover half of the image. */
  static final double CROWDED_AREA_UM2 = 760;

  /** Pixels that hold less of its diameter are its rim. */
  static final double LEAST_BALL_SHARE = 0.15;

  // The slide.

  /** The straightest spectra of an image, this share of them, may be those of the empty slide. */
  static final double EMPTY_SHARE = 0.08;

  /** They are if they depart from a line by less than this share of what the least straight do. */
  static final double EMPTY_REST = 0.12;

  /** The far halos of cells give empty pixels up to this absorbance, which is not the slide's. */
  static final double HALO_BASELINE = 0.022;

  private ImageTuning() {}
}
