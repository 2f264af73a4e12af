package org.miej.numerics;

import java.util.Arrays;

/**
 * Several complex planes that are transformed together, a plane a lane. Their values lie side by
 * side, which makes the rows long enough for the vector unit. A transform is not scaled, and spoils
 * its input. It belongs to one thread at a time.
 */
public final class ComplexStack {
  /** The two parts, a row each for the first index. A transform moves the rows. */
  public record Parts(float[][] re, float[][] im) {
    /** All zero, and made in one go so that they {@link Lanes#rows lie alike}. */
    public static Parts of(int rows, int length) {
      float[][] both = Lanes.rows(2 * rows, length);
      return new Parts(Arrays.copyOf(both, rows), Arrays.copyOfRange(both, rows, 2 * rows));
    }

    /** Multiplies one row by another. */
    public void multiply(int row, float[] c, float[] d) {
      float[] a = re[row];
      float[] b = im[row];

      for (int i = 0; i < a.length; i++) {
        float p = a[i];
        float q = b[i];
        float r = c[i];
        float s = d[i];
        a[i] = p * r - q * s;
        b[i] = p * s + q * r;
      }
    }

    /** The rows from this one on. */
    public void clearFrom(int first) {
      for (int row = first; row < re.length; row++) {
        Lanes.fill(re[row], 0, re[row].length);
        Lanes.fill(im[row], 0, im[row].length);
      }
    }
  }

  /**
   * The frequency along x is the row, and {@code lanes} times that along y, plus the lane, the
   * place.
   */
  public final Parts spectra;

  private final int width;
  private final int height;
  private final int lanes;
  private final int frequencies;
  private final ColumnFft alongX;
  private final ColumnFft alongY;

  /**
   * The sides have no prime factor but 2 and 3.
   *
   * @param frequencies so many along y are kept, from 0 up; the others count as zero
   */
  public ComplexStack(int width, int height, int lanes, int frequencies) {
    this.width = width;
    this.height = height;
    this.lanes = lanes;
    this.frequencies = frequencies;
    spectra = Parts.of(width, frequencies * lanes);
    alongX = new ColumnFft(width);
    alongY = new ColumnFft(height);
  }

  /** The least side from this one up that a stack can have. */
  public static int fastSize(int least) {
    int size = Math.max(2, least);
    while (size % 2 != 0 || 81 % (size >> Integer.numberOfTrailingZeros(size)) != 0) {
      size++;
    }
    return size;
  }

  /** Room for the planes: y is the row, and {@code lanes} times x, plus the lane, the place. */
  public Parts newPlanes() {
    return Parts.of(height, width * lanes);
  }

  /** Fills the spectra. */
  public void forward(Parts planes) {
    alongY.transform(planes.re, planes.im);
    transpose(planes.re, frequencies, spectra.re, width);
    transpose(planes.im, frequencies, spectra.im, width);
    alongX.transform(spectra.re, spectra.im);
  }

  /** Fills the planes from the spectra. */
  public void backward(Parts planes) {
    alongX.transform(spectra.im, spectra.re);
    transpose(spectra.re, width, planes.re, frequencies);
    transpose(spectra.im, width, planes.im, frequencies);
    planes.clearFrom(frequencies);
    alongY.transform(planes.im, planes.re);
  }

  private void transpose(float[][] from, int rows, float[][] into, int columns) {
    for (int row = 0; row < rows; row++) {
      float[] values = from[row];
      if (lanes == 1) {
        for (int column = 0; column < columns; column++) {
          into[column][row] = values[column];
        }
      } else {
        for (int column = 0; column < columns; column++) {
          System.arraycopy(values, column * lanes, into[column], row * lanes, lanes);
        }
      }
    }
  }
}
