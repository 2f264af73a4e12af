package org.miej.correct.scatter.image;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;

/**
 * A ball in a tile. It is a lens and no thin screen, so its pixels mix the light of all its parts,
 * and share one spectrum.
 *
 * @param radius of its shadow, in pixels; a spectrum alone trades the radius against the index
 * @param amount its diameter in micrometres times the k of its tallest band, were that at amide I
 * @param result of the fit of its summed light, as the only spectrum of a block
 */
public record RoundCell(Shadow centre, double radius, double amount, Block result) {
  /** So far outside a ball, its rings outshine any thin sample. */
  private static final double BALL_ZONE_UM = 6;

  private static final int SAMPLES = 4;

  /** For each pixel of a tile, the ball that it or its halo belongs to, if any. */
  static @Nullable RoundCell[] zones(List<RoundCell> cells, Tile tile) {
    int size = tile.size;
    @Nullable RoundCell[] zones = new RoundCell[size * size];
    for (int place = 0; place < zones.length; place++) {
      double nearest = BALL_ZONE_UM / tile.pixelUm;
      for (RoundCell cell : cells) {
        double outside =
            Math.hypot(place % size - cell.centre.x(), Math.floorDiv(place, size) - cell.centre.y())
                - cell.radius;
        if (outside < nearest) {
          nearest = outside;
          zones[place] = cell;
        }
      }
    }
    return zones;
  }

  /** The mean thickness in a pixel, over the diameter. */
  public double thicknessShare(int place) {
    int size = centre.tile().size;
    double sum = 0;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
      double across = place % size + (i % SAMPLES + 0.5) / SAMPLES - 0.5 - centre.x();
      double down =
          Math.floorDiv(place, size)
              + (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES
              - 0.5
              - centre.y();
      sum += Math.sqrt(Math.max(0, 1 - (across * across + down * down) / (radius * radius)));
    }
    return sum / (SAMPLES * SAMPLES);
  }
}
