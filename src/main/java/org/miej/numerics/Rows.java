package org.miej.numerics;

import java.util.Arrays;

/**
 * Arithmetic on rows: single-precision spectra, padded with zeros. An instance serves one thread.
 *
 * <p>The loops are shaped for Java 17's vectoriser, which needs no flag but takes only a short body
 * with constant bounds and offsets, and no floating-point sum. So a dot product first folds four or
 * six stretches of a row onto one, in vector lanes, and adds up only that. Every sum has a fixed
 * order, so the bits do not depend on the vector width.
 */
public final class Rows {
  /** The lengths of the stretches that are folded. */
  private static final int LONG = 256;

  private static final int SHORT = 192;

  private static final int SIX_FOLDS = 6 * LONG;
  private static final int FOUR_FOLDS = 4 * SHORT;

  /** Up to so many bands are cheaper one by one than folded. */
  private static final int LONGEST_TAIL = 200;

  private final int bands;
  private final float[][] spare;
  private final float[] folded;
  private int spareLeft;

  /**
   * Not a constant, so that it lengthens the folds of four. Without it, and with no flags, Java 17
   * may leave them out of the vector lanes, at a quarter of the speed.
   */
  private final float one;

  /** A fold starts at 0, so the later parts of long rows are copied to here. */
  private final float[] laterA = new float[SIX_FOLDS];

  private final float[] laterB = new float[SIX_FOLDS];

  public Rows(int bands) {
    this(bands, 0);
  }

  /**
   * Makes so many rows in advance. Rows made one after another tend to lie alike within cache
   * lines, and then no vector of theirs straddles two lines. Only the speed depends on that.
   */
  public Rows(int bands, int rowsInAdvance) {
    this.bands = bands;
    one = 1;
    spare = new float[rowsInAdvance][];
    for (; spareLeft < rowsInAdvance; spareLeft++) {
      spare[spareLeft] = newRow(bands);
    }
    folded = newRow(bands);
  }

  /** A row of zeros, with the padding that a fold reads. The padding must stay zero. */
  public static float[] newRow(int bands) {
    return new float[Lanes.padded(bands + FOUR_FOLDS + 1)];
  }

  /** The values times a factor, as a row. */
  public static float[] of(double[] values, double factor) {
    float[] row = newRow(values.length);
    for (int i = 0; i < values.length; i++) {
      row[i] = (float) (values[i] * factor);
    }
    return row;
  }

  public float[] newRow() {
    return spareLeft > 0 ? spare[--spareLeft] : newRow(bands);
  }

  public int bands() {
    return bands;
  }

  public void copy(float[] from, float[] into) {
    System.arraycopy(from, 0, into, 0, bands);
  }

  public void clear(float[] row) {
    Arrays.fill(row, 0, bands, 0);
  }

  public double dot(float[] a, float[] b) {
    double sum = 0;
    int from = 0;
    for (; bands - from > LONGEST_TAIL; from += SIX_FOLDS) {
      if (from > 0) {
        int length = Math.min(SIX_FOLDS, a.length - from);
        System.arraycopy(a, from, laterA, 0, length);
        System.arraycopy(b, from, laterB, 0, length);
      }
      if (bands - from <= FOUR_FOLDS + LONGEST_TAIL) {
        foldFour(from > 0 ? laterA : a, from > 0 ? laterB : b, folded);
        return sum + sumOfFolded(SHORT) + tail(a, b, from + FOUR_FOLDS);
      }
      if (bands - from <= 4 * LONG) {
        foldFourLong(from > 0 ? laterA : a, from > 0 ? laterB : b, folded);
      } else {
        foldSix(from > 0 ? laterA : a, from > 0 ? laterB : b, folded);
      }
      foldAgain(folded);
      sum += sumOfFolded(LONG / 4);
    }
    return sum + tail(a, b, from);
  }

  private static void foldSix(float[] a, float[] b, float[] into) {
    for (int i = 0; i < LONG; i++) {
      float first = a[i] * b[i] + a[i + LONG] * b[i + LONG];
      float second = a[i + 2 * LONG] * b[i + 2 * LONG] + a[i + 3 * LONG] * b[i + 3 * LONG];
      float third = a[i + 4 * LONG] * b[i + 4 * LONG] + a[i + 5 * LONG] * b[i + 5 * LONG];
      into[i] = first + second + third;
    }
  }

  /** The same bits where the last two stretches are padding. */
  private void foldFourLong(float[] a, float[] b, float[] into) {
    for (int i = 0; i < LONG; i++) {
      float first = a[i] * b[i] + a[i + LONG] * b[i + LONG];
      float second = a[i + 2 * LONG] * b[i + 2 * LONG] + a[i + 3 * LONG] * b[i + 3 * LONG];
      into[i] = (first + second) * one;
    }
  }

  private static void foldAgain(float[] values) {
    for (int i = 0; i < LONG / 4; i++) {
      values[i] =
          (values[i] + values[i + LONG / 4]) + (values[i + LONG / 2] + values[i + 3 * LONG / 4]);
    }
  }

  private void foldFour(float[] a, float[] b, float[] into) {
    for (int i = 0; i < SHORT; i++) {
      float first = a[i] * b[i] + a[i + SHORT] * b[i + SHORT];
      float second = a[i + 2 * SHORT] * b[i + 2 * SHORT] + a[i + 3 * SHORT] * b[i + 3 * SHORT];
      into[i] = (first + second) * one;
    }
  }

  private double sumOfFolded(int length) {
    float[] values = folded;
    double sum = 0;
    for (int i = 0; i < length; i += 8) {
      float low = (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
      float high = (values[i + 4] + values[i + 5]) + (values[i + 6] + values[i + 7]);
      sum += low + high;
    }
    return sum;
  }

  private double tail(float[] a, float[] b, int from) {
    double sum = 0;
    for (int i = from; i < bands; i += 4) {
      sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
    }
    return sum;
  }

  /** Sets a row to the weighted sum of the first so many rows. */
  public void combine(float[][] rows, double[] weights, int count, float[] into) {
    clear(into);
    int row = 0;
    for (; row + 4 <= count; row += 4) {
      addFour(
          into,
          bands,
          rows,
          row,
          (float) weights[row],
          (float) weights[row + 1],
          (float) weights[row + 2],
          (float) weights[row + 3]);
    }
    for (; row < count; row++) {
      add((float) weights[row], rows[row], into);
    }
  }

  /** Adds four rows, from {@code first} on, each times its factor, to so many entries. */
  public static void addFour(float[] into, int length, float[][] rows, int first, float[] by) {
    addFour(into, length, rows, first, by[first], by[first + 1], by[first + 2], by[first + 3]);
  }

  private static void addFour(
      float[] into, int length, float[][] rows, int first, float p, float q, float r, float s) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    for (int i = 0; i < length; i++) {
      into[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
    }
  }

  /** Adds a multiple of one row to another. */
  public void add(float factor, float[] row, float[] into) {
    for (int i = 0; i < bands; i++) {
      into[i] += factor * row[i];
    }
  }

  public void multiply(float[] a, float[] b, float[] into) {
    for (int i = 0; i < bands; i++) {
      into[i] = a[i] * b[i];
    }
  }

  public void clipAtZero(float[] row) {
    for (int i = 0; i < bands; i++) {
      row[i] = Math.max(row[i], 0f);
    }
  }
}
