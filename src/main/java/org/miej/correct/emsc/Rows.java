package org.miej.correct.emsc;

import java.util.Arrays;

/**
 * Arithmetic on rows: single-precision spectra, padded with zeros. An instance serves one thread.
 *
 * <p>The loops are shaped for Java 17's vectoriser, which needs no flag but takes only a short body
 * with constant offsets, and no floating-point sum. So a dot product first folds four or eight
 * stretches of a row onto one, in vector lanes, and adds up only that. Every sum has a fixed order,
 * so the bits do not depend on the vector width.
 */
final class Rows {
  private static final int STRETCH = 192;

  /** Fewer bands than this are cheaper one by one than folded. */
  private static final int SHORT_TAIL = 128;

  private final int bands;
  private final float[] folded;

  Rows(int bands) {
    this.bands = bands;
    folded = newRow(bands);
  }

  /** A row of zeros, with the padding that a fold reads. The padding must stay zero. */
  static float[] newRow(int bands) {
    return new float[bands + 4 * STRETCH];
  }

  /** The values times a factor, as a row. */
  static float[] of(double[] values, double factor) {
    float[] row = newRow(values.length);
    for (int i = 0; i < values.length; i++) {
      row[i] = (float) (values[i] * factor);
    }
    return row;
  }

  float[] newRow() {
    return newRow(bands);
  }

  int bands() {
    return bands;
  }

  void copy(float[] from, float[] into) {
    System.arraycopy(from, 0, into, 0, bands);
  }

  void clear(float[] row) {
    Arrays.fill(row, 0, bands, 0);
  }

  double dot(float[] a, float[] b) {
    double sum = 0;
    int from = 0;
    while (bands - from >= SHORT_TAIL) {
      if (bands - from >= 4 * STRETCH + SHORT_TAIL) {
        foldEight(a, b, folded, from);
        sum += sumOfStretch(folded, from);
        from += 8 * STRETCH;
      } else {
        foldFour(a, b, folded, from);
        sum += sumOfStretch(folded, from);
        from += 4 * STRETCH;
      }
    }
    for (int i = from; i < bands; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void foldEight(float[] a, float[] b, float[] into, int from) {
    for (int i = from; i < from + STRETCH; i++) {
      float first = a[i] * b[i] + a[i + STRETCH] * b[i + STRETCH];
      float second =
          a[i + 2 * STRETCH] * b[i + 2 * STRETCH] + a[i + 3 * STRETCH] * b[i + 3 * STRETCH];
      float third =
          a[i + 4 * STRETCH] * b[i + 4 * STRETCH] + a[i + 5 * STRETCH] * b[i + 5 * STRETCH];
      float fourth =
          a[i + 6 * STRETCH] * b[i + 6 * STRETCH] + a[i + 7 * STRETCH] * b[i + 7 * STRETCH];
      into[i] = (first + second) + (third + fourth);
    }
  }

  private static void foldFour(float[] a, float[] b, float[] into, int from) {
    for (int i = from; i < from + STRETCH; i++) {
      float first = a[i] * b[i] + a[i + STRETCH] * b[i + STRETCH];
      float second =
          a[i + 2 * STRETCH] * b[i + 2 * STRETCH] + a[i + 3 * STRETCH] * b[i + 3 * STRETCH];
      into[i] = first + second;
    }
  }

  private static double sumOfStretch(float[] values, int from) {
    double sum = 0;
    for (int i = from; i < from + STRETCH; i += 8) {
      float low = (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
      float high = (values[i + 4] + values[i + 5]) + (values[i + 6] + values[i + 7]);
      sum += low + high;
    }
    return sum;
  }

  /** Sets a row to the weighted sum of the first so many rows. */
  void combine(float[][] rows, double[] weights, int count, float[] into) {
    clear(into);
    int row = 0;
    for (; row + 4 <= count; row += 4) {
      addFour(rows, weights, row, into);
    }
    for (; row < count; row++) {
      add((float) weights[row], rows[row], into);
    }
  }

  private void addFour(float[][] rows, double[] weights, int first, float[] into) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float ofA = (float) weights[first];
    float ofB = (float) weights[first + 1];
    float ofC = (float) weights[first + 2];
    float ofD = (float) weights[first + 3];
    for (int i = 0; i < bands; i++) {
      into[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
    }
  }

  /** Adds a multiple of one row to another. */
  void add(float factor, float[] row, float[] into) {
    for (int i = 0; i < bands; i++) {
      into[i] += factor * row[i];
    }
  }

  void multiply(float[] a, float[] b, float[] into) {
    for (int i = 0; i < bands; i++) {
      into[i] = a[i] * b[i];
    }
  }

  void clipAtZero(float[] row) {
    for (int i = 0; i < bands; i++) {
      row[i] = Math.max(row[i], 0f);
    }
  }
}
