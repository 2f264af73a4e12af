package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.GridMaps.MARGIN;
import static org.miej.correct.scatter.learnt.GridMaps.PATCHES_A_KNOT;
import static org.miej.correct.scatter.learnt.GridMaps.PATCH_STRIDE;
import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;
import static org.miej.correct.scatter.learnt.Weights.CHANNELS;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.miej.numerics.Lanes;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;

/**
 * The network's two convolutions, for spectra in {@link Lanes}: patches of 8 points every 4, and
 * groups of 6 patches every 3. It goes along the axis knot by knot, so that little leaves the
 * cache. It belongs to one thread.
 */
final class Features {
  /** The sharp part reaches so many points beyond the range. */
  private static final int SHARP_REACH = 2;

  /** A row for each point of the grid: the spectra, and their dispersion. */
  final float[][] p;

  final float[][] q;

  private final Weights weights = Weights.BUILT_IN;
  private final GridMaps grid;

  /** The rows of every patch, point by point. Those beyond the range are one row of zeros. */
  private final float[][] channels = new float[CHANNELS * (NetworkInput.POINTS + 2 * MARGIN)][];

  private final int firstSharp;
  private final int endSharp;

  /** Those of a knot and of the next. */
  private final float[][] patches;

  private final float[][] patch;

  private final float[][] features;
  private final float[][] local = new float[2][];
  private final float[] scratch;

  /** What the knots that reach no point add to the state. */
  private final float[] fromOutside;

  /** It takes {@link #rows so many} rows of zeros from the stock. */
  Features(GridMaps grid, IntFunction<float[][]> stock, float[] scratch) {
    this.grid = grid;
    this.scratch = scratch;
    features = stock.apply(weights.local.map().inputs);
    patches = stock.apply(weights.features[0].map().inputs);
    p = stock.apply(grid.points);
    q = stock.apply(grid.points);
    firstSharp = Math.max(MARGIN, grid.start - SHARP_REACH);
    endSharp = Math.min(MARGIN + NetworkInput.POINTS, grid.start + grid.points + SHARP_REACH);
    float[][] sharp = stock.apply(endSharp - firstSharp + 1);
    patch = new float[weights.patches.bias().length][];

    Arrays.fill(channels, sharp[sharp.length - 1]);
    for (int point = 0; point < grid.points; point++) {
      channels[CHANNELS * (grid.start + point)] = p[point];
      channels[CHANNELS * (grid.start + point) + 1] = q[point];
    }
    for (int point = firstSharp; point < endSharp; point++) {
      channels[CHANNELS * point + 2] = sharp[point - firstSharp];
    }
    float[][] sums = new float[weights.stage[0].length][1];
    float[][] unused = new float[2 * LOOSE_KNOTS][1];
    gather(0, grid.firstKnot, sums, unused, 1);
    gather(grid.endKnot, LOOSE_KNOTS, sums, unused, 1);
    fromOutside = Vectors.transposed(sums)[0];
  }

  /** How many it takes at most. */
  static int rows(GridMaps grid) {
    LinearMap convolution = Weights.BUILT_IN.features[0].map();
    return convolution.inputs + convolution.outputs + CHANNELS * grid.points + 2 * SHARP_REACH + 1;
  }

  /**
   * Adds the features to the state, and fills each knot's own share of its offset and then of its
   * drain.
   */
  void find(int stage, float[][] state, float[][] locals, int lanes) {
    for (int point = firstSharp; point < endSharp; point++) {
      sharpen(CHANNELS * point, lanes);
    }
    for (int i = 0; i < state.length; i++) {
      Lanes.scaleAndShift(state[i], 1, weights.stage[stage][i] + fromOutside[i], lanes);
    }
    gather(grid.firstKnot, grid.endKnot, state, locals, lanes);
  }

  private void sharpen(int row, int lanes) {
    float[] a = channels[row - 2 * CHANNELS];
    float[] b = channels[row - CHANNELS];
    float[] own = channels[row];
    float[] c = channels[row + CHANNELS];
    float[] d = channels[row + 2 * CHANNELS];
    float[] into = channels[row + 2];
    for (int i = 0; i < lanes; i++) {
      into[i] = 3.2f * own[i] - 0.8f * (a[i] + b[i] + c[i] + d[i]);
    }
  }

  private void gather(int firstKnot, int endKnot, float[][] state, float[][] locals, int lanes) {
    findPatches(firstKnot, lanes);
    for (int knot = firstKnot; knot < endKnot; knot++) {
      findPatches(knot + 1, lanes);
      weights.features[knot].apply(patches, 0, features, lanes, scratch);
      Layer.bend(features, lanes);
      weights.gather[knot].add(features, 0, state, lanes, scratch);
      local[0] = locals[knot];
      local[1] = locals[LOOSE_KNOTS + knot];
      weights.local.apply(features, 0, local, lanes, scratch);
    }
  }

  /** Moves the later half of the patches to the front, and puts this knot's own behind them. */
  private void findPatches(int knot, int lanes) {
    int half = patches.length / 2;
    for (int i = 0; i < PATCHES_A_KNOT; i++) {
      int number = PATCHES_A_KNOT * knot + i;
      int row = i * patch.length;
      System.arraycopy(patches, row, patch, 0, patch.length);
      System.arraycopy(patches, half + row, patches, row, patch.length);
      System.arraycopy(patch, 0, patches, half + row, patch.length);
      grid.patches[number].apply(channels, CHANNELS * PATCH_STRIDE * number, patch, lanes, scratch);
      Layer.bend(patch, lanes);
    }
  }
}
