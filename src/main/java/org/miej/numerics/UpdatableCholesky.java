package org.miej.numerics;

import java.util.Arrays;

/** Normal equations whose columns come and go, each at quadratic cost, as a Cholesky factor. */
public final class UpdatableCholesky {
  /** A column with less than this share of its squared length left is a sum of the others. */
  private static final double DEPENDENT = 1e-11;

  private double[][] lower = new double[0][];

  /** The right-hand side after forward substitution. */
  private double[] whitened = new double[0];

  private int size;

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /**
   * Adds a column, given its overlaps with the others, with itself and with the data, unless it
   * depends on the others.
   */
  public boolean append(double[] overlaps, double squaredLength, double withData) {
    if (size == lower.length) {
      grow();
    }
    double[] row = lower[size];
    System.arraycopy(overlaps, 0, row, 0, size);
    forward(row);
    double left = squaredLength - Doubles.dot(row, row, size);
    if (!(left > DEPENDENT * squaredLength)) {
      return false;
    }
    row[size] = Math.sqrt(left);
    whitened[size] = (withData - Doubles.dot(row, whitened, size)) / row[size];
    size++;
    return true;
  }

  /** Takes a column out; plane rotations make the later rows triangular again. */
  public void remove(int index) {
    double[] spare = lower[index];
    size--;
    System.arraycopy(lower, index + 1, lower, index, size - index);
    lower[size] = spare;
    for (int column = index; column < size; column++) {
      double diagonal = lower[column][column];
      double excess = lower[column][column + 1];
      double length = Math.sqrt(diagonal * diagonal + excess * excess);
      double cos = diagonal / length;
      double sin = excess / length;
      for (int i = column; i < size; i++) {
        rotate(lower[i], column, cos, sin);
      }
      rotate(whitened, column, cos, sin);
    }
  }

  private static void rotate(double[] row, int column, double cos, double sin) {
    double kept = row[column];
    row[column] = cos * kept + sin * row[column + 1];
    row[column + 1] = cos * row[column + 1] - sin * kept;
  }

  /** Fills the amount of each column in the least-squares solution. */
  public void solve(double[] values) {
    System.arraycopy(whitened, 0, values, 0, size);
    int i = size - 1;
    for (; i >= 2; i -= 3) {
      double[] a = lower[i];
      double[] b = lower[i - 1];
      double[] c = lower[i - 2];
      values[i] /= a[i];
      values[i - 1] = (values[i - 1] - values[i] * a[i - 1]) / b[i - 1];
      values[i - 2] = (values[i - 2] - values[i] * a[i - 2] - values[i - 1] * b[i - 2]) / c[i - 2];
      Doubles.addThree(values, i - 2, -values[i], a, -values[i - 1], b, -values[i - 2], c);
    }
    for (; i >= 0; i--) {
      values[i] /= lower[i][i];
      Doubles.add(values, i, -values[i], lower[i]);
    }
  }

  /** Four rows at a time, whose sums the processor overlaps. */
  private void forward(double[] values) {
    int i = 0;
    for (; i + 3 < size; i += 4) {
      double[] a = lower[i];
      double[] b = lower[i + 1];
      double[] c = lower[i + 2];
      double[] d = lower[i + 3];
      double p = values[i];
      double q = values[i + 1];
      double r = values[i + 2];
      double s = values[i + 3];
      for (int j = 0; j < i; j++) {
        p -= a[j] * values[j];
        q -= b[j] * values[j];
        r -= c[j] * values[j];
        s -= d[j] * values[j];
      }
      p /= a[i];
      q = (q - b[i] * p) / b[i + 1];
      r = (r - c[i] * p - c[i + 1] * q) / c[i + 2];
      values[i] = p;
      values[i + 1] = q;
      values[i + 2] = r;
      values[i + 3] = (s - d[i] * p - d[i + 1] * q - d[i + 2] * r) / d[i + 3];
    }
    for (; i < size; i++) {
      values[i] = (values[i] - Doubles.dot(lower[i], values, i)) / lower[i][i];
    }
  }

  private void grow() {
    int capacity = 2 * size + 32;
    double[][] grown = new double[capacity][capacity];
    for (int i = 0; i < size; i++) {
      grown[i] = Arrays.copyOf(lower[i], capacity);
    }
    lower = grown;
    whitened = Arrays.copyOf(whitened, capacity);
  }
}
