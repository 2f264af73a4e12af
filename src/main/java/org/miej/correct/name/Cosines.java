package org.miej.correct.name;

import java.util.Arrays;
import org.miej.numerics.Lanes;
import org.miej.numerics.Rows;

/**
 * The cosines of two patterns with every recording of the built-in materials. It belongs to one
 * thread.
 */
final class Cosines {
  private static final int FOUR = 4;

  /** A point a row, and then the two results: a copy of its own makes them all lie alike. */
  private final float[][] rows;

  private final int count;

  Cosines(float[][] byPoint) {
    count = byPoint[0].length;
    rows = Lanes.rows(padded(byPoint.length) + 2, count);
    for (int point = 0; point < byPoint.length; point++) {
      System.arraycopy(byPoint[point], 0, rows[point], 0, count);
    }
  }

  /** The length of a pattern of so many points, which ends in zeros. */
  static int padded(int points) {
    return (points + FOUR - 1) / FOUR * FOUR;
  }

  /** Those of the first pattern, or of the second. */
  float[] of(int pattern) {
    return rows[rows.length - 2 + pattern];
  }

  /** Both at once, so that each row is fetched once. */
  void fill(float[] first, float[] second) {
    Arrays.fill(of(0), 0);
    Arrays.fill(of(1), 0);
    for (int point = 0; point < first.length; point += FOUR) {
      Rows.addFour(of(0), count, rows, point, first);
      Rows.addFour(of(1), count, rows, point, second);
    }
  }
}
