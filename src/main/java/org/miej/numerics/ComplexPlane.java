package org.miej.numerics;

import java.util.Arrays;

/**
 * A square of complex numbers and its Fourier transform. Whole rows go through each butterfly side
 * by side, which the JIT vectorises: see {@code PlaneBenchmark} for the gain over JTransforms. A
 * transform is not scaled, and leaves the plane transposed. It belongs to one thread at a time.
 */
public final class ComplexPlane {
  private static final float ROOT_THREE_HALVES = (float) (Math.sqrt(3) / 2);

  public final int size;

  /** A transform moves the rows, so do not keep them across one. */
  public final float[][] re;

  public final float[][] im;

  private final float[] cosine;
  private final float[] sine;

  /** The frequency that ends up in each row. */
  private final int[] frequency;

  private final float[][] moved;

  /** For a size from {@link #fastSize}. */
  public ComplexPlane(int size) {
    this.size = size;
    re = new float[size][size];
    im = new float[size][size];
    moved = new float[size][];
    cosine = Vectors.toFloats(size, i -> StrictMath.cos(2 * Math.PI * i / size));
    sine = Vectors.toFloats(size, i -> StrictMath.sin(2 * Math.PI * i / size));
    frequency = new int[size];
    for (int row = 0; row < size; row++) {
      for (int length = size, rest = row, weight = 1; length > 1; ) {
        int radix = radix(length);
        length /= radix;
        frequency[row] += weight * (rest / length);
        rest %= length;
        weight *= radix;
      }
    }
  }

  /** The least size from this one up that is a power of two, times 1, 3 or 9. */
  public static int fastSize(int least) {
    int size = Math.max(4, least);
    while (size % 4 != 0 || 9 % (size >> Integer.numberOfTrailingZeros(size)) != 0) {
      size++;
    }
    return size;
  }

  private static int radix(int length) {
    return length % 3 == 0 ? 3 : length % 4 == 0 ? 4 : 2;
  }

  public void clear() {
    for (int row = 0; row < size; row++) {
      Arrays.fill(re[row], 0);
      Arrays.fill(im[row], 0);
    }
  }

  /** Sums with {@code exp(-2 pi i f x / size)}. */
  public void forward() {
    transform(re, im);
  }

  /**
   * Sums with {@code exp(2 pi i f x / size)}, as the forward sum does once the parts are swapped.
   */
  public void backward() {
    transform(im, re);
  }

  private void transform(float[][] a, float[][] b) {
    alongColumns(a, b);
    transpose(a);
    transpose(b);
    alongColumns(a, b);
  }

  private void alongColumns(float[][] a, float[][] b) {
    decimate(a, b, 0, size);
    unscramble(a);
    unscramble(b);
  }

  /**
   * Decimation in frequency, depth first, so that the shorter stages find their rows in the cache.
   */
  private void decimate(float[][] a, float[][] b, int start, int length) {
    int radix = radix(length);
    int gap = length / radix;
    for (int j = 0; j < gap; j++) {
      int turn = j * (size / length);
      switch (radix) {
        case 4 -> four(a, b, start + j, gap, turn);
        case 3 -> three(a, b, start + j, gap, turn);
        default -> two(a, b, start + j);
      }
    }
    for (int part = 0; gap > 1 && part < radix; part++) {
      decimate(a, b, start + part * gap, gap);
    }
  }

  /** Each butterfly goes in steps that are short enough for the JIT to vectorise. */
  private void four(float[][] a, float[][] b, int row, int gap, int turn) {
    int second = row + gap;
    int third = second + gap;
    int fourth = third + gap;
    sumsAndDifferences(a[row], a[second], a[third], a[fourth]);
    sumsAndDifferences(b[row], b[second], b[third], b[fourth]);
    crossOver(a[second], b[second], a[fourth], b[fourth]);
    for (int part = 1; turn > 0 && part < 4; part++) {
      rotate(a[row + part * gap], b[row + part * gap], cosine[part * turn], sine[part * turn]);
    }
  }

  private static void sumsAndDifferences(float[] w, float[] x, float[] y, float[] z) {
    for (int i = 0; i < w.length; i++) {
      float p = w[i];
      float q = x[i];
      float u = y[i];
      float v = z[i];
      w[i] = (p + u) + (q + v);
      y[i] = (p + u) - (q + v);
      x[i] = p - u;
      z[i] = q - v;
    }
  }

  /** Only ever the last stage, which turns nothing. */
  private static void two(float[][] a, float[][] b, int row) {
    sumAndDifference(a[row], a[row + 1]);
    sumAndDifference(b[row], b[row + 1]);
  }

  private static void sumAndDifference(float[] x, float[] y) {
    for (int i = 0; i < x.length; i++) {
      float p = x[i];
      float u = y[i];
      x[i] = p + u;
      y[i] = p - u;
    }
  }

  private void three(float[][] a, float[][] b, int row, int gap, int turn) {
    int second = row + gap;
    int third = second + gap;
    sumAndRest(a[row], a[second], a[third]);
    sumAndRest(b[row], b[second], b[third]);
    crossOver(a[second], b[second], a[third], b[third]);
    if (turn > 0) {
      rotate(a[second], b[second], cosine[turn], sine[turn]);
      rotate(a[third], b[third], cosine[2 * turn], sine[2 * turn]);
    }
  }

  private static void sumAndRest(float[] x, float[] y, float[] z) {
    for (int i = 0; i < x.length; i++) {
      float first = x[i];
      float sum = y[i] + z[i];
      z[i] = ROOT_THREE_HALVES * (y[i] - z[i]);
      y[i] = first - 0.5f * sum;
      x[i] = first + sum;
    }
  }

  /** Turns y and z into {@code y - i z} and {@code y + i z}. */
  private static void crossOver(float[] yr, float[] yi, float[] zr, float[] zi) {
    for (int i = 0; i < yr.length; i++) {
      float p = yr[i];
      float q = yi[i];
      float u = zr[i];
      float v = zi[i];
      yr[i] = p + v;
      yi[i] = q - u;
      zr[i] = p - v;
      zi[i] = q + u;
    }
  }

  private static void rotate(float[] r, float[] j, float c, float s) {
    for (int i = 0; i < r.length; i++) {
      float p = r[i];
      float q = j[i];
      r[i] = c * p + s * q;
      j[i] = c * q - s * p;
    }
  }

  private void unscramble(float[][] rows) {
    for (int row = 0; row < size; row++) {
      moved[frequency[row]] = rows[row];
    }
    System.arraycopy(moved, 0, rows, 0, size);
  }

  private void transpose(float[][] rows) {
    for (int i = 1; i < size; i++) {
      float[] row = rows[i];
      for (int j = 0; j < i; j++) {
        float swap = row[j];
        row[j] = rows[j][i];
        rows[j][i] = swap;
      }
    }
  }
}
