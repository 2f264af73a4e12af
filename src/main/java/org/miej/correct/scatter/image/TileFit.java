package org.miej.correct.scatter.image;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.scatter.exact.Design;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;

/**
 * A tile fitted as a whole: a screen with its chemistry, and the balls that no screen describes.
 * Immutable.
 */
public final class TileFit {
  /**
   * The screen is fitted again if the sample's k departs from the reference's by this share, and a
   * second time at twice that.
   */
  private static final double FAR_CHEMISTRY = 0.15;

  private static final int MOST_REFINEMENTS = 2;

  /** About 0.15 um of protein. Less is background. */
  private static final double LEAST_AMOUNT = 0.05;

  /** So is less than this share of what lies around a pixel. */
  private static final double HALO_SHARE = 0.25;

  /** With less room for each round shadow, the balls' zones would cover half of the image. */
  private static final double CROWDED_AREA_UM2 = 760;

  /** Pixels that hold less of its diameter are its rim. */
  private static final double LEAST_BALL_SHARE = 0.15;

  // A value a pixel.
  public final float[] amount;
  public final float[] phase;
  public final float[] misfit;

  /** The ball that a pixel or its halo belongs to, if any. */
  public final @Nullable RoundCell[] ball;

  /** Whether round shadows crowd here, so that the screen mimics the balls that were not found. */
  public final boolean isCrowded;

  public final Tile tile;
  final Design design;
  final ScreenResponse response;
  final PooledChemistry pooled;
  private final float[] surroundings;

  /** Goes on from a first screen, which left so many shadows, and these balls among them. */
  public TileFit(ScreenFit fit, int shadows, List<RoundCell> balls, double[] slideBaseline) {
    tile = fit.tile;
    design = fit.design;
    ball = RoundCell.zones(balls, tile);
    boolean hasBalls = false;
    for (int place = 0; place < ball.length; place++) {
      if (ball[place] != null) {
        fit.counted[place] = 0;
        hasBalls = true;
      }
    }
    // Where shadows crowd, no light is left to tell a background from the balls' scatter.
    if (hasBalls || (!fit.fitsBackground() && !crowd(shadows, tile))) {
      fit.approach();
    }
    if (fit.fitsBackground()) {
      fit.settleBackground(slideBaseline);
    }
    // Light from one direction is cheap to image, so the descent can afford to go on.
    if (fit.instrument.isAxial()) {
      fit.refine(fit.index);
    }
    ScreenResponse found = ScreenResponse.of(fit);
    PooledChemistry chemistry = new PooledChemistry(fit, found);
    for (int round = 1;
        round <= MOST_REFINEMENTS && chemistry.departure() > round * FAR_CHEMISTRY;
        round++) {
      fit.refine(chemistry::index);
      found = ScreenResponse.of(fit);
      chemistry = new PooledChemistry(fit, found);
    }
    response = found;
    pooled = chemistry;
    Prediction last = fit.predict();
    misfit = last.localMisfit();
    // Flat cells of other chemistry fail the first screen too. With no ball in sight, only those
    // shadows count that fail the screen which knows their chemistry.
    int round = hasBalls ? shadows : Math.min(shadows, Shadow.in(last).size());
    isCrowded = crowd(round, tile);
    Screen screen = fit.screen();
    amount = screen.perPixel(screen.amount());
    phase = Vectors.product(screen.perPixel(screen.ratio()), amount);
    surroundings = Planes.blurred(amount, Prediction.MISFIT_UM / tile.pixelUm);
  }

  /** Whether so many shadows crowd a tile. */
  public static boolean crowd(int shadows, Tile tile) {
    return shadows * CROWDED_AREA_UM2 > Vectors.sum(tile.measured) * Math.pow(tile.pixelUm, 2);
  }

  public boolean isEmpty(int place) {
    RoundCell cell = ball[place];
    return cell != null
        ? cell.thicknessShare(place) < LEAST_BALL_SHARE
        : tile.measured[place] > 0
            && amount[place] < Math.max(LEAST_AMOUNT, HALO_SHARE * surroundings[place]);
  }
}
