package org.miej.correct.scatter.image;
import org.miej.spectra.Range;

import org.miej.numerics.Planes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.correct.Block;
import org.miej.correct.Picture;
import org.miej.correct.Reason;
import org.miej.correct.fit.ExactEstimator;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.fit.LastSteps;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.correct.scatter.learnt.ScatterNetwork;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.spectra.Numbers;

/**
 * A ball in a tile. It is a lens and no thin screen, so its pixels mix the light of all its parts,
 * and share one spectrum.
 *
 * @param x the place of its centre on the tile's grid, as is y
 * @param radius of its shadow, in pixels; a spectrum alone trades the radius against the index
 * @param amount its diameter in micrometres times the k of its tallest band, were that at amide I
 * @param result of the fit of its summed light, as the only spectrum of a block
 */
record RoundCell(double x, double y, double radius, double amount, Block result) {
  /**
   * A ball is looked for where the screen misses this much, and this much of the light is shaded.
   */
  private static final double ROUND_MISFIT = 0.065;

  private static final double LEAST_SHADOW = 0.06;

  /** A thick screen can mimic a ball, with the wrong phase. Flat cells shade less than this. */
  private static final double ROUND_SHADOW = 0.6;

  /** A larger ball would not fit a tile's margin. */
  private static final double MOST_RADIUS_UM = 12;

  /**
   * The radius of a ball's shadow over that of its spectrum. A flat cell's is larger; a smaller one
   * means only that the spectrum has traded index for size.
   */
  private static final Range SHADOW_OVER_RADIUS = new Range(0.62, 1.28);

  /** {@code n0 - 1}. What is thinner for its shadow is a flat or a loose object, and no ball. */
  private static final double LEAST_BALL_CONTRAST = 0.18;

  private static final int SAMPLES = 4;
  private static final int DIRECTIONS = 12;

  /** The balls among the shadows at these {@link #centres}. */
  static List<RoundCell> find(
      Picture picture,
      TileLight data,
      List<double[]> centres,
      FitSetup setup,
      Strategy balls,
      Parallel threads) {
    RoundCell[] found = new RoundCell[centres.size()];
    threads.inParallel(
        found.length,
        i ->
            fit(picture, data.tile, centres.get(i), setup, balls)
                .ifPresent(cell -> found[i] = cell));
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  /**
   * Of the shadows where a screen fails or is too dark to be thin, at long wavelengths, which show
   * no rings.
   */
  static List<double[]> centres(TileLight data, Prediction prediction, Basis basis) {
    int size = data.tile.size();
    double pixelUm = data.tile.grid().pixelUm();
    float[] shadow = new float[size * size];
    int bins = Math.max(1, basis.bins.count * 2 / 3);
    Arrays.fill(shadow, 1);
    for (int bin = 0; bin < bins; bin++) {
      Vectors.add(shadow, shadow.length, -1f / bins, data.light[bin]);
    }
    float[] smooth = Planes.localMean(shadow, data.measured, 3 / pixelUm);
    float[] misfit = prediction.localMisfit();
    List<double[]> centres = new ArrayList<>();
    for (int place = size + 1; place < shadow.length - size - 1; place++) {
      if (data.measured[place] > 0
          && smooth[place] > LEAST_SHADOW
          && isPeak(smooth, place, size)
          && (misfit[place] > ROUND_MISFIT
              || (smooth[place] > ROUND_SHADOW
                  && standsAlone(smooth, place, size, MOST_RADIUS_UM / pixelUm)))) {
        double[] centre = centroid(smooth, size, place, 3.5 / pixelUm);
        if (centres.stream()
            .noneMatch(
                other -> Math.hypot(other[0] - centre[0], other[1] - centre[1]) * pixelUm < 4)) {
          centres.add(centre);
        }
      }
    }
    return centres;
  }

  private static boolean isPeak(float[] plane, int place, int size) {
    return IntStream.range(0, 9)
        .allMatch(i -> plane[place + (i / 3 - 1) * size + i % 3 - 1] <= plane[place]);
  }

  /** Whether, in most directions, less than half of its shadow is left so many pixels away. */
  private static boolean standsAlone(float[] plane, int place, int size, double distance) {
    double[] around =
        Doubles.of(
            DIRECTIONS,
            i -> {
              double angle = 2 * Math.PI * i / DIRECTIONS;
              int x = Math.floorMod(Math.round(place % size + distance * Math.cos(angle)), size);
              int y =
                  Math.floorMod(
                      Math.round(Math.floorDiv(place, size) + distance * Math.sin(angle)), size);
              return plane[y * size + x];
            });
    return Numbers.median(around) < plane[place] / 2;
  }

  /** By the mean shift. */
  private static double[] centroid(float[] plane, int size, int start, double reach) {
    double[] centre = {start % size, Math.floorDiv(start, size)};
    for (int step = 0; step < 12; step++) {
      double[] sums = new double[3];
      for (int y = (int) Math.max(0, centre[1] - 3 * reach);
          y < Math.min(size, centre[1] + 3 * reach + 1);
          y++) {
        for (int x = (int) Math.max(0, centre[0] - 3 * reach);
            x < Math.min(size, centre[0] + 3 * reach + 1);
            x++) {
          double weight =
              Math.max(plane[y * size + x], 0)
                  * Math.exp(-0.5 * Math.pow(Math.hypot(x - centre[0], y - centre[1]) / reach, 2));
          sums[0] += weight * x;
          sums[1] += weight * y;
          sums[2] += weight;
        }
      }
      centre = new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }
    return centre;
  }

  /**
   * The spectrum fixes a ball's radius, and the image its shadow: an object is one only if the two
   * agree.
   */
  private static Optional<RoundCell> fit(
      Picture picture, Tile tile, double[] centre, FitSetup setup, Strategy balls) {
    double[] wavenumbers = setup.model().basis.wavenumbers;
    FitSetup whole = setup.whole();
    Block block = new Block(1, wavenumbers.length, whole.maps(), true);
    ScatterNetwork network = new ScatterNetwork(setup.input());
    ExactEstimator fitter = new ExactEstimator(whole, balls);
    LastSteps lastSteps = new LastSteps(whole);
    double radiusUm = ObjectLight.USUAL_RADIUS_UM;
    double shadowUm = radiusUm;
    for (int pass = 0; pass < 2; pass++) {
      double windowUm = Vectors.clamp(shadowUm, 3, MOST_RADIUS_UM);
      double[] absorbance =
          ObjectLight.absorbance(
              picture,
              setup.instrument(),
              wavenumbers,
              tile.left() + centre[0],
              tile.top() + centre[1],
              windowUm);
      System.arraycopy(absorbance, 0, block.measured(0), 0, absorbance.length);
      lastSteps.diagnostics.missedShare = fitter.fit(absorbance, network.ask(absorbance), pass > 0);
      if (Double.isNaN(lastSteps.diagnostics.missedShare)) {
        return Optional.empty();
      }
      radiusUm = fitter.value(Scatterer.Property.RADIUS);
      shadowUm =
          Math.sqrt(
              fitter.value(Scatterer.Property.FILL) * ObjectLight.areaUm2(windowUm) / Math.PI);
    }
    block.reset(1);
    lastSteps.diagnostics.expectedError =
        fitter.undoUnlessContradicted(lastSteps, block.measured(0), network.answer(0));
    fitter.write(lastSteps, block, 0);
    boolean isBall =
        lastSteps.write(block, 0) == Reason.NONE
            && SHADOW_OVER_RADIUS.contains(shadowUm / radiusUm)
            && fitter.value(Scatterer.Property.ALPHA0) / (4 * Math.PI * shadowUm)
                > LEAST_BALL_CONTRAST
            && radiusUm < MOST_RADIUS_UM;

    return isBall
        ? Optional.of(
            new RoundCell(
                centre[0],
                centre[1],
                shadowUm / picture.pixelUm(),
                fitter.value(Scatterer.Property.ALPHA0)
                    * fitter.value(Scatterer.Property.RESONANCE)
                    * fitter.peak()
                    / (2 * Math.PI),
                block))
        : Optional.empty();
  }

  /** In pixels; negative inside it. */
  double distanceOutside(int place, int size) {
    return Math.hypot(place % size - x, Math.floorDiv(place, size) - y) - radius;
  }

  /** The mean thickness in a pixel, over the diameter. */
  double thicknessShare(int place, int size) {
    double sum = 0;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
      double across = place % size + (i % SAMPLES + 0.5) / SAMPLES - 0.5 - x;
      double down =
          Math.floorDiv(place, size) + (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES - 0.5 - y;
      sum += Math.sqrt(Math.max(0, 1 - (across * across + down * down) / (radius * radius)));
    }
    return sum / (SAMPLES * SAMPLES);
  }
}
