package org.miej.run.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A rectangle of pixels, whose places count with x fastest.
 *
 * @param spectra the absorbance in a few broad bins
 * @param missing the places that are not to be believed; it grows as faults are found
 */
record Grid(int width, int height, float[][] spectra, BitSet missing) {
  /** A copy in which these are missing too. */
  Grid without(BitSet places) {
    BitSet all = (BitSet) missing.clone();
    all.or(places);
    return new Grid(width, height, spectra, all);
  }

  int size() {
    return width * height;
  }

  /** The place so far from another; -1 past the border. */
  int beside(int place, int dx, int dy) {
    int x = place % width + dx;
    int y = place / width + dy;
    return x < 0 || x >= width || y < 0 || y >= height ? -1 : y * width + x;
  }

  boolean has(int place) {
    return place >= 0 && !missing.get(place);
  }

  /** The places in a square around one that reaches so far each way, missing or not. */
  int[] around(int place, int reach) {
    int[] places = new int[(2 * reach + 1) * (2 * reach + 1)];
    int count = 0;
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        int other = beside(place, dx, dy);
        if (other >= 0) {
          places[count++] = other;
        }
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** The places of each column. */
  int[][] columns() {
    return lines(width, 1, height, width);
  }

  /** The places of each row. */
  int[][] rows() {
    return lines(height, width, width, 1);
  }

  private static int[][] lines(int count, int across, int length, int along) {
    return IntStream.range(0, count)
        .mapToObj(line -> IntStream.range(0, length).map(i -> line * across + i * along).toArray())
        .toArray(int[][]::new);
  }
}
