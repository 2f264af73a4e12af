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

  public BandedSystem(int size, int width) {
    values = new double[size];
    rows = new double[size][width];
  }

  public void clear() {
    Arrays.fill(values, 0);
    for (double[] row : rows) {
      Arrays.fill(row, 0);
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

  /** Uses the matrix up. */
  public void solve() {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      int width = Math.min(row.length, size - i);
      double perPivot = 1 / row[0];
      for (int j = 1; j < width; j++) {
        double[] below = rows[i + j];
        double factor = row[j] * perPivot;
        for (int k = 0; k < width - j; k++) {
          below[k] -= factor * row[j + k];
        }
        values[i + j] -= factor * values[i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = values[i];
      for (int j = Math.min(row.length, size - i) - 1; j > 0; j--) {
        sum -= row[j] * values[i + j];
      }
      values[i] = sum / row[0];
    }
  }
}
