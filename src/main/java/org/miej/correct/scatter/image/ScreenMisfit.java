package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.miej.correct.basis.SpectralRegions;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Doubles;
import org.miej.numerics.Lanes;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;
import org.miej.optics.image.ScreenImager;

/**
 * How far the light through a {@link Screen} is from a tile's in the fitted bins, and the slopes of
 * that. Light is a share of the background's.
 */
final class ScreenMisfit {
  /** Each fitted bin has other directions of the condenser, so that few will do. */
  private static final int DIRECTIONS = 16;

  /** What a thin screen misses of a cell's light at amide I. */
  private static final double LIGHT_MISMATCH = 0.008;

  /** It grows with this power of the wavenumber, as the phase does and faster. */
  private static final double MISMATCH_GROWTH = 1.5;

  /** Past so many variances a bin, a pixel counts less and less. */
  private static final float PIXEL_OUTLIER = 100f;

  /** A detector's pixel drifts by a hundredth. */
  private static final float OFFSET_PRECISION = 1e4f;

  /** The cost, and the background that it is under. */
  record Found(double cost, FieldBackground background) {}

  /** So many of the fitted bins, from the longest wave on, take part. */
  int active;

  private final Tile tile;
  private final int[] fitted;
  private final float[] counted;
  private final Parallel threads;
  private final float[] wavenumber;
  private final ScreenImager[] imagers;
  private final Screen.Index[] indices;
  private final float[] precision;

  /** The model less the measurement, and then the cost's slope in the model. */
  private final float[][] residual;

  /** A pixel takes part while it is counted as 1, and not 0. */
  ScreenMisfit(Tile tile, int[] fitted, float[] counted, Instrument instrument, Parallel threads) {
    this.tile = tile;
    this.fitted = fitted;
    this.counted = counted;
    this.threads = threads;
    wavenumber = tile.basis.binned.wavenumber();
    imagers = new ScreenImager[fitted.length];
    threads.inParallel(
        fitted.length,
        i ->
            imagers[i] =
                new ScreenImager(instrument, tile.grid, wavenumber[fitted[i]], DIRECTIONS, i));
    indices = new Screen.Index[fitted.length];
    precision = Vectors.toFloats(fitted.length, i -> 1 / variance(fitted[i]));
    active = fitted.length;
    residual = new float[fitted.length][tile.area];
  }

  private double variance(int bin) {
    // What the model misses is shared by the pixels within a wavelength, however many they are.
    double mismatch = LIGHT_MISMATCH * Math.max(1, 2 * Tile.CELL_UM / tile.pixelUm);
    double growth =
        Math.pow(Math.max(1, wavenumber[bin] / SpectralRegions.AMIDE_I), MISMATCH_GROWTH);
    return tile.noise[bin] + Math.pow(mismatch * growth, 2);
  }

  /** Gives each bin its index. */
  void setIndex(IntFunction<Screen.Index> index) {
    Arrays.setAll(indices, i -> index.apply(fitted[i]));
  }

  /** That of a pixel's light, summed over the bins. */
  double precision() {
    return Vectors.sum(Arrays.copyOf(precision, active));
  }

  /** A step that is tilted along the axis may show at long or at short waves alone. */
  Seams findSeams(Screen screen) {
    compare(screen);
    float[][] halves = new float[2][tile.area];
    for (int i = 0; i < active; i++) {
      Vectors.add(halves[2 * i / active], tile.area, 2f / active, residual[i]);
    }
    return Seams.in(tile, List.of(halves));
  }

  private void compare(Screen screen) {
    threads.lastFirst(
        active,
        i -> {
          int bin = fitted[i];
          screen.image(imagers[i], wavenumber[bin], indices[i], residual[i]);
          Vectors.add(residual[i], counted.length, -1, tile.light[bin]);
        });
  }

  /** Under the given background, or if that is free under the one of its kind that suits best. */
  Found of(Screen screen, FieldBackground background, boolean free) {
    compare(screen);
    float[] offset = new float[tile.area];
    float[] weight = new float[tile.area];
    FieldBackground tried = background;
    if (free) {
      weigh(offset, weight);
      tried = background.fittedTo(residual, precision, active, OFFSET_PRECISION, weight);
    }
    for (int i = 0; i < active; i++) {
      tried.takeFrom(residual[i], fitted[i]);
    }
    weigh(offset, weight);
    double cost = 0;
    for (int place = 0; place < counted.length; place++) {
      cost -= counted[place] > 0 ? PIXEL_OUTLIER * active * Math.log(weight[place]) : 0;
    }
    for (int i = 0; i < active; i++) {
      Lanes.subtract(residual[i], offset, residual[i], tile.area);
      Vectors.multiply(residual[i], weight, 2 * precision[i], residual[i]);
    }
    return new Found(cost, tried);
  }

  /** Each pixel has an offset of its own, and one that fits badly costs only a logarithm. */
  private void weigh(float[] offset, float[] weight) {
    float[] sums = new float[tile.area];
    float[] squares = new float[tile.area];
    float total = OFFSET_PRECISION;
    for (int i = 0; i < active; i++) {
      Vectors.add(sums, tile.area, precision[i], residual[i]);
      Lanes.addProduct(squares, precision[i], residual[i], residual[i], tile.area);
      total += precision[i];
    }
    for (int place = 0; place < counted.length; place++) {
      offset[place] = sums[place] / total;
      float left = squares[place] - sums[place] * sums[place] / total;
      weight[place] = counted[place] / (1 + left / (PIXEL_OUTLIER * active));
    }
  }

  /** Those of the last cost, which was this screen's. That in the ratio is by its logarithm. */
  Screen slopes(Screen screen) {
    double[] byDefocus = new double[imagers.length];
    threads.lastFirst(active, i -> byDefocus[i] = pullBack(screen, i));
    int cells = screen.grid().cells();
    float[][] byAmount = new float[cells][cells];
    float[][] byRatio = new float[cells][cells];
    threads.inParallel(
        cells,
        row -> {
          for (ScreenImager imager : Arrays.copyOf(imagers, active)) {
            Vectors.add(byAmount[row], cells, 1, imager.path.im[row]);
            Vectors.add(byRatio[row], cells, 1, imager.path.re[row]);
          }
          Vectors.multiply(byRatio[row], screen.ratio()[row], 1, byRatio[row]);
          Vectors.add(byAmount[row], cells, 1, byRatio[row]);
          Vectors.multiply(byRatio[row], screen.amount()[row], 1, byRatio[row]);
        });
    double[] drift = Doubles.of(imagers.length, i -> Screen.driftShare(wavenumber[fitted[i]]));
    return new Screen(
        screen.grid(),
        byAmount,
        byRatio,
        Arrays.stream(byDefocus).sum(),
        Doubles.dot(byDefocus, drift));
  }

  /** Leaves in the imaginary path the slope in the amount that comes by way of the index. */
  private double pullBack(Screen screen, int i) {
    double byDefocus = imagers[i].pullBack(residual[i]);
    ComplexPlane slopes = imagers[i].path;
    float[] k = new float[slopes.size];
    float[] dn = new float[slopes.size];
    for (int row = 0; row < slopes.size; row++) {
      screen.spread(indices[i], row, k, dn);
      float[] re = slopes.re[row];
      float[] im = slopes.im[row];
      for (int x = 0; x < im.length; x++) {
        im[x] = im[x] * k[x] + re[x] * dn[x];
      }
    }
    return byDefocus;
  }
}
