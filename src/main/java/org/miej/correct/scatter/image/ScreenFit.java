package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.miej.correct.scatter.exact.Design;
import org.miej.numerics.Lbfgs;
import org.miej.numerics.Parallel;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;
import org.miej.optics.image.ScreenImager;

/** Fits a {@link Screen} to a tile's light, by descents of its {@link ScreenMisfit}. */
public final class ScreenFit {

  /** For a spectrum, all bins share their directions, or the errors would look like bands. */
  private static final int DIRECTIONS = 24;

  /**
   * Diffraction flattens a cell's bands, so the first guess at its amount is raised by this factor.
   */
  private static final float FIRST_GAIN = 1.3f;

  /**
   * The first descent is so many times smoother, and uses bins up to this multiple of the band's
   * foot.
   */
  private static final double FIRST_STIFFNESS = 5;

  private static final double FIRST_REACH = 1.2;

  /** Evaluations of the cost in the first descent, in the main one, and in each that goes on. */
  private static final int FIRST_EVALUATIONS = 5;

  private static final int MAIN_EVALUATIONS = 12;
  private static final int FURTHER_EVALUATIONS = 14;

  /** Those of the main descent if it fits a background, since more follow once that has settled. */
  private static final int UNSETTLED_EVALUATIONS = 7;

  /** The focus is sought at these distances, to each side. */
  private static final double[] DEFOCUS_UM = {2.5, 5, 8, 12};

  final Tile tile;
  final Design design;
  final Instrument instrument;
  final Parallel threads;

  /** 1 for a pixel that is fitted, and 0 for one that is not. */
  final float[] counted;

  /** That of each bin; at first the prior's mean, everywhere. */
  IntFunction<Screen.Index> index;

  /** That which goes with the best screen so far. */
  FieldBackground background;

  private final ThicknessBins bins;
  private final float[] wavenumber;
  private final ScreenUnknowns unknowns;
  private float[] point = {};
  private final int peak;
  private final ScreenMisfit misfit;
  private boolean fitsBackground;
  private double stiffness = 1;

  /** Where each descent starts. */
  private double firstDefocusUm = Double.NaN;

  public ScreenFit(Tile tile, Design design, Instrument instrument, Parallel threads) {
    this.tile = tile;
    this.design = design;
    this.instrument = instrument;
    this.threads = threads;
    index = bin -> Screen.Index.uniform(design.meanK[bin], design.meanDn[bin], tile.area);
    bins = ThicknessBins.of(tile.basis);
    wavenumber = tile.basis.binned.wavenumber();
    counted = tile.measured.clone();
    misfit = new ScreenMisfit(tile, bins.fitted(), counted, instrument, threads);
    misfit.setIndex(index);
    background = new FieldBackground(tile, bins.fitted(), Seams.NONE);
    unknowns = new ScreenUnknowns(tile.grid, tile.basis);
    peak = tile.basis.peakBin;
  }

  /** By Beer and Lambert, from the strongest band over its foot. */
  private float[] absorbingAmount() {
    float height = index.apply(peak).k()[0] - index.apply(bins.foot()).k()[0];
    float[] amount = new float[counted.length];
    for (int i = 0; i < amount.length; i++) {
      amount[i] =
          (float)
              (Math.log(tile.light[bins.foot()][i] / tile.light[peak][i])
                  / (4e-4 * Math.PI * wavenumber[peak] * Math.max(height, 0.05)));
    }
    float[] near = Planes.localMean(amount, counted, 0.5);
    float[] far = Planes.localMean(amount, counted, tile.margin / 2.0);
    for (int i = 0; i < amount.length; i++) {
      amount[i] = FIRST_GAIN * Math.max(0, counted[i] > 0 ? near[i] : far[i]);
    }
    return amount;
  }

  /** A descent alone would make up for a wrong focus with a wrong thickness. */
  private double findFocus() {
    double best = 0;
    double inFocus = misfitAt(0);
    double least = inFocus;
    for (int side = -1; side <= 1; side += 2) {
      double nearer = inFocus;
      for (double distanceUm : DEFOCUS_UM) {
        double cost = misfitAt(side * distanceUm);
        if (cost < least) {
          least = cost;
          best = side * distanceUm;
        }
        if (cost > nearer) {
          break;
        }
        nearer = cost;
      }
    }
    return best;
  }

  private double misfitAt(double defocusUm) {
    unknowns.setDefocus(point, defocusUm);
    return misfit.of(screen(), background, fitsBackground).cost();
  }

  boolean fitsBackground() {
    return fitsBackground;
  }

  Screen screen() {
    return unknowns.screen(point);
  }

  /** Goes on with the sample's own index at each bin, in place of the reference's. */
  void refine(IntFunction<Screen.Index> own) {
    index = own;
    misfit.setIndex(index);
    improve(FURTHER_EVALUATIONS);
  }

  /** Fits from the start, with a background for each field of a mosaic. */
  public void approach() {
    fitsBackground = true;
    descend();
    Seams seams = misfit.findSeams(screen());
    if (seams.fields() > 1) {
      background = new FieldBackground(tile, bins.fitted(), seams);
      improve(FURTHER_EVALUATIONS);
    }
  }

  /** Goes on under a background that stays, given the baseline that the image has lost already. */
  void settleBackground(double[] slideBaseline) {
    background = background.anchored(tile.basis.bins.average(slideBaseline), counted);
    fitsBackground = false;
    improve(FURTHER_EVALUATIONS);
  }

  /** Whether it has found more of a background than its own error makes. */
  public boolean foundBackground() {
    return background.exceedsOwnError(counted);
  }

  /** Where balls may lie: with a background to trade against, a screen can mimic them. */
  public double approachWithoutBackground() {
    fitsBackground = false;
    return descend();
  }

  /**
   * Short waves and fine detail come last: a rough screen can scatter as much as a thick one, and
   * is a false minimum.
   */
  private double descend() {
    background = new FieldBackground(tile, bins.fitted(), Seams.NONE);
    point = unknowns.start(absorbingAmount());
    if (Double.isNaN(firstDefocusUm)) {
      firstDefocusUm = findFocus();
    }
    unknowns.setDefocus(point, firstDefocusUm);
    stiffness = FIRST_STIFFNESS;
    misfit.active =
        (int)
            Arrays.stream(bins.fitted())
                .filter(bin -> wavenumber[bin] < FIRST_REACH * wavenumber[bins.foot()])
                .count();
    improve(FIRST_EVALUATIONS);
    stiffness = 1;
    misfit.active = bins.fitted().length;
    return improve(fitsBackground ? UNSETTLED_EVALUATIONS : MAIN_EVALUATIONS);
  }

  private double improve(int evaluations) {
    double[] least = {Double.POSITIVE_INFINITY};
    Lbfgs.Cost keepingBest =
        (at, gradient) -> {
          Screen screen = unknowns.screen(at);
          ScreenMisfit.Found found = misfit.of(screen, background, fitsBackground);
          unknowns.gradient(misfit.slopes(screen), gradient);
          double cost = found.cost() + unknowns.prior(at, gradient, stiffness);
          if (cost < least[0]) {
            least[0] = cost;
            background = found.background();
          }
          return cost;
        };
    return Lbfgs.descend(
        keepingBest,
        unknowns.preconditioner(point, misfit.precision(), stiffness),
        point,
        evaluations,
        0.05);
  }

  /** For any bin, from all directions. */
  ScreenImager imager(int bin) {
    return new ScreenImager(instrument, tile.grid, wavenumber[bin], DIRECTIONS, 0);
  }

  /** How well the screen predicts the bins that it was not fitted to. */
  public Prediction predict() {
    Screen screen = screen();
    int[] heldOut = bins.heldOut();
    float[][] missed = new float[heldOut.length][counted.length];
    threads.lastFirst(
        heldOut.length,
        i -> {
          int bin = heldOut[i];
          screen.image(imager(bin), wavenumber[bin], index.apply(bin), missed[i]);
          Vectors.add(missed[i], counted.length, -1, tile.light[bin]);
          background.takeFrom(missed[i], bin);
        });
    return new Prediction(tile, heldOut, missed);
  }
}
