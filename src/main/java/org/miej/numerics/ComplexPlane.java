package org.miej.numerics;

import java.util.Arrays;

/**
 * A square of complex numbers and its Fourier transform. A transform is not scaled, and leaves the
 * plane transposed. It belongs to one thread at a time.
 */
public final class ComplexPlane {
  public final int size;

  /** A transform moves the rows, so do not keep them across one. */
  public final float[][] re;

  public final float[][] im;

  private final ColumnFft columns;

  /** For a size from {@link #fastSize}. */
  public ComplexPlane(int size) {
    this.size = size;
    re = new float[size][size];
    im = new float[size][size];
    columns = new ColumnFft(size);
  }

  /** The least size from this one up that is a power of two, times 1, 3 or 9. */
  public static int fastSize(int least) {
    int size = Math.max(4, least);
    while (size % 4 != 0 || 9 % (size >> Integer.numberOfTrailingZeros(size)) != 0) {
      size++;
    }
    return size;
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
    columns.transform(a, b);
    transpose(a);
    transpose(b);
    columns.transform(a, b);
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
