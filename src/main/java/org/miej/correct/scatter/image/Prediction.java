package org.miej.correct.scatter.image;

import org.miej.numerics.Planes;

import java.util.function.IntPredicate;
import org.miej.numerics.Vectors;

/**
 * How much of the pattern in held-out bins a model misses. Only what changes within a cell's width
 * counts, since offsets and the sample's own chemistry change the rest. Noise is taken off.
 */
final class Prediction {
  /** Changes of the light within this distance count as its pattern. */
  private static final double PATTERN_UM = 6;

  /** What is missed is averaged over this distance. */
  static final double MISFIT_UM = 3;

  private final float[] missed;
  private final float[] pattern;
  private final TileLight data;
  private final int count;
  private float noise;

  Prediction(TileLight data, int[] bins, float[][] residuals) {
    this.data = data;
    count = Math.max(1, bins.length);
    missed = new float[data.tile.area()];
    pattern = new float[data.tile.area()];
    for (int i = 0; i < bins.length; i++) {
      addDetail(residuals[i], missed);
      addDetail(data.light[bins[i]], pattern);
      noise += data.noise[bins[i]];
    }
  }

  private void addDetail(float[] plane, float[] squares) {
    float[] mean =
        Planes.localMean(plane, data.measured, PATTERN_UM / data.tile.grid().pixelUm());
    for (int i = 0; i < squares.length; i++) {
      squares[i] += data.measured[i] * Vectors.square(plane[i] - mean[i]);
    }
  }

  /** The share of the pattern's variance that is missed, or 1 if there is none. */
  double unexplained() {
    double left = 0;
    double all = 0;
    double floor = 0;
    for (int place = 0; place < missed.length; place++) {
      if (data.measured[place] > 0) {
        left += missed[place] - noise;
        all += pattern[place] - noise;
        floor += noise;
      }
    }
    return all > 0.5 * floor ? Math.max(0, left) / all : 1;
  }

  /** The same where some pixels are taken as explained. */
  double unexplainedOutside(IntPredicate explained) {
    double all = 0;
    double outside = 0;
    for (int place = 0; place < missed.length; place++) {
      all += missed[place];
      outside += explained.test(place) ? 0 : missed[place];
    }
    return unexplained() * (all > 0 ? outside / all : 1);
  }

  /** The root mean square of what is missed around each pixel, as a share of the light. */
  float[] localMisfit() {
    float[] local =
        Planes.localMean(missed, data.measured, MISFIT_UM / data.tile.grid().pixelUm());
    for (int i = 0; i < local.length; i++) {
      local[i] = (float) Math.sqrt(Math.max(0, local[i] - noise) / count);
    }
    return local;
  }
}
