package org.miej.correct.scatter.image;

import org.jspecify.annotations.Nullable;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;

/**
 * How much of the pattern in held-out bins a model misses. Only what changes within a cell's width
 * counts, since offsets and the sample's own chemistry change the rest. Noise is taken off.
 */
public final class Prediction {
  /** Changes of the light within this distance count as its pattern. */
  private static final double PATTERN_UM = 6;

  /** What is missed is averaged over this distance. */
  static final double MISFIT_UM = 3;

  private final float[] missed;
  private final float[] pattern;
  final Tile tile;
  private final int count;
  private float noise;

  Prediction(Tile tile, int[] bins, float[][] residuals) {
    this.tile = tile;
    count = Math.max(1, bins.length);
    missed = new float[tile.area];
    pattern = new float[tile.area];
    for (int i = 0; i < bins.length; i++) {
      addDetail(residuals[i], missed);
      addDetail(tile.light[bins[i]], pattern);
      noise += tile.noise[bins[i]];
    }
  }

  private void addDetail(float[] plane, float[] squares) {
    float[] mean = Planes.localMean(plane, tile.measured, PATTERN_UM / tile.pixelUm);
    for (int i = 0; i < squares.length; i++) {
      squares[i] += tile.measured[i] * Vectors.square(plane[i] - mean[i]);
    }
  }

  /** The share of the pattern's variance that is missed, or 1 if there is none. */
  double unexplained() {
    double left = 0;
    double all = 0;
    double floor = 0;
    for (int place = 0; place < missed.length; place++) {
      if (tile.measured[place] > 0) {
        left += missed[place] - noise;
        all += pattern[place] - noise;
        floor += noise;
      }
    }
    return all > 0.5 * floor ? Math.max(0, left) / all : 1;
  }

  /** The same where the zones of balls are taken as explained. */
  double unexplainedOutside(@Nullable RoundCell[] zones) {
    double all = 0;
    double outside = 0;
    for (int place = 0; place < missed.length; place++) {
      all += missed[place];
      outside += zones[place] != null ? 0 : missed[place];
    }
    return unexplained() * (all > 0 ? outside / all : 1);
  }

  /** The root mean square of what is missed around each pixel, as a share of the light. */
  float[] localMisfit() {
    float[] local = Planes.localMean(missed, tile.measured, MISFIT_UM / tile.pixelUm);
    for (int i = 0; i < local.length; i++) {
      local[i] = (float) Math.sqrt(Math.max(0, local[i] - noise) / count);
    }
    return local;
  }
}
