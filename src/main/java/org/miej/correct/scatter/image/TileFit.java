package org.miej.correct.scatter.image;

import org.miej.numerics.Planes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;

/**
 * A tile fitted as a whole: a screen with its chemistry, and the balls that no screen describes.
 * Immutable.
 */
final class TileFit {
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

  /** So far outside a ball, its rings outshine any thin sample. */
  private static final double BALL_ZONE_UM = 6;

  /** With less room for each round shadow, those zones would cover half of the image. */
  private static final double CROWDED_AREA_UM2 = 760;

  /** Pixels that hold less of its diameter are its rim. */
  private static final double LEAST_BALL_SHARE = 0.15;

  final TileLight data;
  final Screen screen;
  final ScreenResponse response;
  final PooledChemistry pooled;

  // A value a pixel.
  final float[] amount;
  final float[] phase;
  final float[] misfit;

  /** The ball that a pixel or its halo belongs to, if any. */
  final @Nullable RoundCell[] ball;

  /** Whether round shadows crowd here, so that the screen mimics the balls that were not found. */
  final boolean isCrowded;

  private final float[] surroundings;

  TileFit(Picture picture, Tile tile, FitSetup setup, Strategy balls, Parallel threads) {
    Design design = setup.strategy().finish().complete();
    Instrument instrument = setup.instrument();
    float[] wavenumber = design.model.basis.binned.wavenumber();

    data = new TileLight(picture, tile, design.model.basis);
    IntFunction<Screen.Index> usual = usualIndex(design, tile);
    ScreenFit fit = new ScreenFit(data, design, instrument, threads);
    fit.approach();

    List<double[]> centres = RoundCell.centres(data, fit.predict(), design.model.basis);
    ball = zones(RoundCell.find(picture, data, centres, setup, balls, threads), tile);
    double areaUm2 =
        Vectors.dot(data.measured, data.measured, tile.area()) * Math.pow(tile.grid().pixelUm(), 2);
    float[] counted = data.measured.clone();
    for (int place = 0; place < ball.length; place++) {
      if (ball[place] != null) {
        counted[place] = 0;
        fit.leaveOut(place);
      }
    }

    boolean hasBalls = Arrays.stream(ball).anyMatch(Objects::nonNull);
    if (hasBalls) {
      fit.approach();
    }
    // Light from one direction is cheap to image, so the descent can afford to go on.
    if (instrument.isAxial()) {
      fit.refine(usual);
    }
    ScreenResponse found =
        ScreenResponse.of(data, fit.screen(), instrument, wavenumber, usual, threads);
    PooledChemistry chemistry =
        new PooledChemistry(data, counted, fit.screen(), found, design, threads);

    for (int round = 1;
        round <= MOST_REFINEMENTS
            && chemistry.departure() > round * FAR_CHEMISTRY;
        round++) {
      fit.refine(chemistry::index);
      found =
          ScreenResponse.of(data, fit.screen(), instrument, wavenumber, chemistry::index, threads);
      chemistry = new PooledChemistry(data, counted, fit.screen(), found, design, threads);
    }
    screen = fit.screen();
    response = found;
    pooled = chemistry;
    Prediction last = fit.predict();
    misfit = last.localMisfit();
    // Flat cells of other chemistry fail the first screen too. With no ball in sight, only those
    // shadows count that fail the screen which knows their chemistry.
    int shadows =
        hasBalls
            ? centres.size()
            : Math.min(centres.size(), RoundCell.centres(data, last, design.model.basis).size());
    isCrowded = shadows * CROWDED_AREA_UM2 > areaUm2;
    amount = screen.perPixel(screen.amount());
    phase = screen.perPixel(screen.ratio());
    Vectors.multiply(phase, amount, 1, phase);
    surroundings = Planes.blurred(amount, Prediction.MISFIT_UM / tile.grid().pixelUm());
  }

  /** That of the prior's mean, everywhere. */
  static IntFunction<Screen.Index> usualIndex(Design design, Tile tile) {
    return bin -> Screen.Index.uniform(design.meanK[bin], design.meanDn[bin], tile.area());
  }

  static @Nullable RoundCell[] zones(List<RoundCell> cells, Tile tile) {
    @Nullable RoundCell[] zones = new RoundCell[tile.area()];
    for (int place = 0; place < zones.length; place++) {
      double nearest = BALL_ZONE_UM / tile.grid().pixelUm();
      for (RoundCell cell : cells) {
        double distance = cell.distanceOutside(place, tile.size());
        if (distance < nearest) {
          nearest = distance;
          zones[place] = cell;
        }
      }
    }
    return zones;
  }

  boolean isEmpty(int place) {
    RoundCell cell = ball[place];
    return cell != null
        ? cell.thicknessShare(place, data.tile.size()) < LEAST_BALL_SHARE
        : data.measured[place] > 0
            && amount[place]
                < Math.max(LEAST_AMOUNT, HALO_SHARE * surroundings[place]);
  }
}
