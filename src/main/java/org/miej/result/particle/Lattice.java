package org.miej.result.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The neighbours of an image's pixels, which are numbered with x fastest. */
record Lattice(int width, int height) {
  /** The pixels of the square that reaches so far around one, itself among them. */
  IntStream around(int pixel, int reach) {
    return Arrays.stream(square(pixel, reach));
  }

  int[] square(int pixel, int reach) {
    int left = Math.max(0, pixel % width - reach);
    int top = Math.max(0, pixel / width - reach);
    int columns = Math.min(width - 1, pixel % width + reach) - left + 1;
    int rows = Math.min(height - 1, pixel / width + reach) - top + 1;
    int[] pixels = new int[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        pixels[row * columns + column] = (top + row) * width + left + column;
      }
    }
    return pixels;
  }

  boolean isNearBorder(int pixel, int reach) {
    return around(pixel, reach).count() < (2L * reach + 1) * (2 * reach + 1);
  }

  /**
   * The seed, and all that can be reached from it by sides and corners through pixels that belong
   * and are not taken. Takes them.
   */
  int[] flood(int seed, BitSet taken, IntPredicate belongs) {
    List<Integer> found = new ArrayList<>(List.of(seed));
    taken.set(seed);
    for (int next = 0; next < found.size(); next++) {
      around(found.get(next), 1)
          .filter(pixel -> !taken.get(pixel) && belongs.test(pixel))
          .forEach(
              pixel -> {
                taken.set(pixel);
                found.add(pixel);
              });
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }
}
