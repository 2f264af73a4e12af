package org.miej.numerics;

import java.util.Arrays;

/**
 * Symmetric positive equations that are zero far from the diagonal, solved by Cholesky's method.
 */
public final class BandedSystem {
  /** The right-hand side, and after {@link #solve} the unknowns. */
  public final double[] values;

  /** Each row from its diagonal to the right. */
  private final double[][] rows;

  private final double[] perPivots;
  private int size;

  public BandedSystem(int size, int width) {
    this.size = size;
    values = new double[size];
    rows = new double[size][width];
    perPivots = new double[size];
  }

  public void clear() {
    clear(rows.length);
  }

  /** Starts on so many equations, at most those that it was made for. */
  public void clear(int newSize) {
    size = newSize;
    Arrays.fill(values, 0);
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], 0);
    }
  }

  /** Adds to an element, and so to its mirror image. */
  public void add(int i, int j, double value) {
    rows[Math.min(i, j)][Math.abs(i - j)] += value;
  }

  /** Adds so many times the squared difference of two unknowns to the cost. */
  public void tie(int i, int j, double weight) {
    add(i, i, weight);
    add(j, j, weight);
    add(i, j, -weight);
  }

  /** Uses the matrix up, and turns the {@link #values} into the unknowns. */
  public void solve() {
    factor();
    substitute(values);
  }

  /** Uses the matrix up. Any number of right-hand sides can then be substituted. */
  public void factor() {
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      int width = Math.min(row.length, size - i);
      perPivots[i] = 1 / row[0];
      for (int j = 1; j < width; j++) {
        double[] below = rows[i + j];
        double factor = row[j] * perPivots[i];
        for (int k = 0; k < width - j; k++) {
          below[k] -= factor * row[j + k];
        }
      }
    }
  }

  /** Turns a right-hand side into the unknowns. */
  public void substitute(double[] side) {
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      double share = side[i] * perPivots[i];
      for (int j = Math.min(row.length, size - i) - 1; j > 0; j--) {
        side[i + j] -= row[j] * share;
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = side[i];
      for (int j = Math.min(row.length, size - i) - 1; j > 0; j--) {
        sum -= row[j] * side[i + j];
      }
      side[i] = sum * perPivots[i];
    }
  }
}
