package org.miej.numerics;

/**
 * The Fourier transform of every column of a complex matrix. Whole rows go through each butterfly
 * side by side, which the JIT vectorises: see {@code PlaneBenchmark} for the gain over JTransforms.
 * It belongs to one thread at a time.
 */
final class ColumnFft {
  private static final float ROOT_THREE_HALVES = (float) (Math.sqrt(3) / 2);

  private final int size;
  private final float[] cosine;
  private final float[] sine;

  /** The frequency that ends up in each row. */
  private final int[] frequency;

  private final float[][] moved;

  /** For a number of rows that has no prime factor but 2 and 3. */
  ColumnFft(int size) {
    this.size = size;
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

  private static int radix(int length) {
    return length % 3 == 0 ? 3 : length % 4 == 0 ? 4 : 2;
  }

  /**
   * Sums with {@code exp(-2 pi i f x / size)}, or with its inverse if the parts are swapped. The
   * rows change places.
   */
  void transform(float[][] re, float[][] im) {
    decimate(re, im, 0, size);
    unscramble(re);
    unscramble(im);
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
}
