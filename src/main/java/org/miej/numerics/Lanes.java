package org.miej.numerics;

/**
 * Arithmetic on many vectors at once: a row holds one component of each, a vector a lane. So every
 * step is a long, plain loop, which the JIT vectorises, and no lane's bits depend on the others.
 */
public final class Lanes {
  /** A cache line and an array's header, in floats. */
  private static final int LINE_FLOATS = 16;

  private static final int HEADER_FLOATS = 4;

  private Lanes() {}

  /**
   * Rows of zeros, of at least this length. They fill whole cache lines, and so tend to lie alike
   * within them: then no load straddles two, and a product runs half as fast again. Only the speed
   * depends on that.
   */
  public static float[][] rows(int count, int length) {
    return new float[count][padded(length)];
  }

  static int padded(int length) {
    return (length + HEADER_FLOATS - 1) / LINE_FLOATS * LINE_FLOATS + LINE_FLOATS - HEADER_FLOATS;
  }

  public static void fill(float[] row, float value, int lanes) {
    for (int i = 0; i < lanes; i++) {
      row[i] = value;
    }
  }

  public static void clear(float[][] rows, int lanes) {
    for (float[] row : rows) {
      fill(row, 0, lanes);
    }
  }

  /** Sets {@code row} to {@code factor row + term}. */
  public static void scaleAndShift(float[] row, float factor, float term, int lanes) {
    for (int i = 0; i < lanes; i++) {
      row[i] = factor * row[i] + term;
    }
  }

  /** Into a row that may be one of the two. */
  public static void multiply(float[] a, float[] b, float[] into, int lanes) {
    for (int i = 0; i < lanes; i++) {
      into[i] = a[i] * b[i];
    }
  }

  /** Into a row that may be one of the two. */
  public static void subtract(float[] a, float[] b, float[] into, int lanes) {
    for (int i = 0; i < lanes; i++) {
      into[i] = a[i] - b[i];
    }
  }

  /** Adds {@code factor a b}. */
  public static void addProduct(float[] sum, float factor, float[] a, float[] b, int lanes) {
    for (int i = 0; i < lanes; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }

  /** Adds to each sum the next so many values. */
  public static void addGroups(float[] values, int lanes, float[] sums) {
    int lane = 0;
    for (; lane + 8 <= lanes; lane += 8) {
      for (int i = 0, at = lane; i < sums.length; i++, at += lanes) {
        float low = (values[at] + values[at + 1]) + (values[at + 2] + values[at + 3]);
        sums[i] += low + (values[at + 4] + values[at + 5]) + (values[at + 6] + values[at + 7]);
      }
    }
    for (; lane < lanes; lane++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += values[i * lanes + lane];
      }
    }
  }

  /** The adjoint: repeats each value so many times, times a factor. */
  public static void spread(float[] values, float factor, int lanes, float[] into) {
    int lane = 0;
    for (; lane + 4 <= lanes; lane += 4) {
      for (int i = 0, at = lane; i < values.length; i++, at += lanes) {
        into[at] = into[at + 1] = into[at + 2] = into[at + 3] = factor * values[i];
      }
    }
    for (; lane < lanes; lane++) {
      for (int i = 0; i < values.length; i++) {
        into[i * lanes + lane] = factor * values[i];
      }
    }
  }

  /** Sets each value to 1 over its root. */
  public static void inverseRoots(float[] row, int lanes) {
    for (int i = 0; i < lanes; i++) {
      row[i] = 1 / (float) Math.sqrt(row[i]);
    }
  }
}
