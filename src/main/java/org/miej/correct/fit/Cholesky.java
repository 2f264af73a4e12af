package org.miej.correct.fit;

import java.util.Arrays;

/**
 * A symmetric positive matrix, built up as a sum of squares and then factored in place as {@code U
 * U'} with U upper triangular.
 *
 * <p>Row i of the storage holds column i of U, from element 0 to the diagonal. Eliminating from the
 * last unknown to the first makes every inner loop start at element 0 of its arrays, which is the
 * only kind that Java 17 vectorises. The leading block of U alone gives the covariance of the
 * leading unknowns.
 */
final class Cholesky {
  /** Single precision needs the diagonal raised by this share to stay positive. */
  private static final float JITTER = 2e-6f;

  final float[][] rows;
  private int size;

  Cholesky(int capacity) {
    rows = new float[capacity][capacity];
  }

  void clear(int newSize) {
    size = newSize;
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], 0, i + 1, 0);
    }
  }

  /** Adds {@code v v'} for each of the first so many vectors. */
  void addSquares(float[][] vectors, int count) {
    int m = 0;
    for (; m + 3 < count; m += 4) {
      addFour(vectors[m], vectors[m + 1], vectors[m + 2], vectors[m + 3], size, 1);
    }
    for (; m < count; m++) {
      for (int i = 0; i < size; i++) {
        Vectors.add(rows[i], i + 1, vectors[m][i], vectors[m]);
      }
    }
  }

  private void addFour(float[] a, float[] b, float[] c, float[] d, int leading, float sign) {
    for (int i = 0; i < leading; i++) {
      Vectors.add(rows[i], i + 1, sign * a[i], a, sign * b[i], b, sign * c[i], c, sign * d[i], d);
    }
  }

  /**
   * Adds a diagonal and factors the sum.
   *
   * @return the logarithm of the sum's determinant over the diagonal's
   */
  double factor(float[] diagonal) {
    for (int i = 0; i < size; i++) {
      rows[i][i] += JITTER * rows[i][i] + diagonal[i];
    }
    double logRatio = 0;
    for (int end = size; end > 0; end -= 4) {
      int start = Math.max(0, end - 4);
      double ratio = 1;
      for (int i = end - 1; i >= start; i--) {
        float[] row = rows[i];
        // No exact pivot is below what was added to the diagonal.
        float pivot = row[i] > diagonal[i] ? row[i] : diagonal[i];
        ratio *= pivot / diagonal[i];
        row[i] = (float) Math.sqrt(pivot);
        float inverse = 1 / row[i];
        for (int j = 0; j < i; j++) {
          row[j] *= inverse;
        }
        for (int j = start; j < i; j++) {
          Vectors.add(rows[j], j + 1, -row[j], row);
        }
      }
      logRatio += Math.log(ratio);
      if (start > 0) {
        addFour(rows[start], rows[start + 1], rows[start + 2], rows[start + 3], start, -1);
      }
    }
    return logRatio;
  }

  /** Applies the inverse of U to a vector that is zero from {@code length} on. */
  void whiten(float[] vector, int length) {
    for (int i = length - 1; i >= 0; i--) {
      vector[i] /= rows[i][i];
      Vectors.add(vector, i, -vector[i], rows[i]);
    }
  }

  /** Applies the inverse of U'; after {@link #whiten}, that solves the system. */
  void unwhiten(float[] vector) {
    for (int i = 0; i < size; i++) {
      vector[i] = (vector[i] - Vectors.dot(rows[i], vector, i)) / rows[i][i];
    }
  }

  /** {@code v' A^-1 v} for a vector that is zero from {@code length} on, and is overwritten. */
  double variance(float[] vector, int length) {
    whiten(vector, length);
    return Vectors.dot(vector, vector, length);
  }
}
