package org.miej.correct.scatter.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;
import org.miej.spectra.Numbers;

/**
 * A place where a screen fails or is too dark to be thin, so that a ball may lie there.
 *
 * @param x the place of its centre on the tile's grid, as is y
 */
public record Shadow(Tile tile, double x, double y) {
  /** A larger ball would not fit a tile's margin. */
  public static final double MOST_RADIUS_UM = 12;

  /**
   * A ball is looked for where the screen misses this much, and this much of the light is shaded.
   */
  private static final double ROUND_MISFIT = 0.065;

  private static final double LEAST_SHADOW = 0.06;

  /** A thick screen can mimic a ball, with the wrong phase. Flat cells shade less than this. */
  private static final double ROUND_SHADOW = 0.6;

  private static final int DIRECTIONS = 12;

  /** They are sought at long wavelengths, which show no rings. */
  public static List<Shadow> in(Prediction prediction) {
    Tile tile = prediction.tile;
    int size = tile.size;
    float[] shaded = new float[size * size];
    int bins = Math.max(1, tile.light.length * 2 / 3);
    Arrays.fill(shaded, 1);
    for (int bin = 0; bin < bins; bin++) {
      Vectors.add(shaded, shaded.length, -1f / bins, tile.light[bin]);
    }
    float[] smooth = Planes.localMean(shaded, tile.measured, 3 / tile.pixelUm);
    float[] misfit = prediction.localMisfit();
    List<Shadow> shadows = new ArrayList<>();
    for (int place = size + 1; place < shaded.length - size - 1; place++) {
      if (tile.covers(place)
          && smooth[place] > LEAST_SHADOW
          && isPeak(smooth, place, size)
          && (misfit[place] > ROUND_MISFIT
              || (smooth[place] > ROUND_SHADOW
                  && standsAlone(smooth, place, size, MOST_RADIUS_UM / tile.pixelUm)))) {
        Shadow found = new Shadow(tile, place % size, Math.floorDiv(place, size));
        for (int step = 0; step < 12; step++) {
          found = found.shifted(smooth, 3.5 / tile.pixelUm);
        }
        if (shadows.stream().noneMatch(found::isNear)) {
          shadows.add(found);
        }
      }
    }
    return shadows;
  }

  private boolean isNear(Shadow other) {
    return Math.hypot(other.x - x, other.y - y) * tile.pixelUm < 4;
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

  /** A step of the mean shift toward its centre. */
  private Shadow shifted(float[] plane, double reach) {
    int size = tile.size;
    double across = 0;
    double down = 0;
    double total = 0;
    for (int j = (int) Math.max(0, y - 3 * reach); j < Math.min(size, y + 3 * reach + 1); j++) {
      for (int i = (int) Math.max(0, x - 3 * reach); i < Math.min(size, x + 3 * reach + 1); i++) {
        double bell = Math.exp(-0.5 * Math.pow(Math.hypot(i - x, j - y) / reach, 2));
        double weight = Math.max(plane[j * size + i], 0) * bell;
        across += weight * i;
        down += weight * j;
        total += weight;
      }
    }
    return new Shadow(tile, across / total, down / total);
  }
}
