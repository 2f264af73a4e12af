package org.miej.numerics;

import java.util.function.IntToDoubleFunction;

/**
 * Sums of vectors, in the form that the JIT of Java 17 vectorises: short loops with one index and
 * no reduction. Each element sees the same operations in a vector lane as outside one.
 */
public final class Vectors {
  private Vectors() {}

  /**
   * Adds {@code weights[j] * vectors[j]} for j below {@code count} to the first elements. Four at a
   * time: more would take the loop past the size that the JIT unrolls.
   */
  public static void addCombination(
      float[] sum, int length, float[][] vectors, float[] weights, int count) {
    int j = 0;
    for (; j + 3 < count; j += 4) {
      float[] a = vectors[j];
      float[] b = vectors[j + 1];
      float[] c = vectors[j + 2];
      float[] d = vectors[j + 3];
      float p = weights[j];
      float q = weights[j + 1];
      float r = weights[j + 2];
      float s = weights[j + 3];
      for (int i = 0; i < length; i++) {
        sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
      }
    }
    if (j + 1 < count) {
      boolean third = j + 2 < count;
      float[] a = vectors[j];
      float[] b = vectors[j + 1];
      float[] c = third ? vectors[j + 2] : b;
      float p = weights[j];
      float q = weights[j + 1];
      float r = third ? weights[j + 2] : 0;
      for (int i = 0; i < length; i++) {
        sum[i] += p * a[i] + q * b[i] + r * c[i];
      }
    } else if (j < count) {
      add(sum, length, weights[j], vectors[j]);
    }
  }

  public static void add(float[] sum, int length, float p, float[] a) {
    for (int i = 0; i < length; i++) {
      sum[i] += p * a[i];
    }
  }

  public static void scale(float[] values, float factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  public static void multiply(float[] a, float[] b, float factor, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = factor * a[i] * b[i];
    }
  }

  public static void multiply(float[] a, float factor, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = factor * a[i];
    }
  }

  public static float square(float value) {
    return value * value;
  }

  public static float dot(float[] a, float[] b, int length) {
    float even = 0;
    float odd = 0;
    int i = 0;
    for (; i + 1 < length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < length ? even + odd + a[i] * b[i] : even + odd;
  }

  public static float[][] transposed(float[][] rows) {
    float[][] columns = new float[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  public static float[] toFloats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  public static float[] toFloats(int length, IntToDoubleFunction value) {
    return toFloats(Doubles.of(length, value));
  }

  public static void copy(float[] from, float[] into) {
    System.arraycopy(from, 0, into, 0, into.length);
  }

  /** The largest value, or 0 if none is above that. */
  public static float peak(float[] values) {
    float peak = 0;
    for (float value : values) {
      peak = value > peak ? value : peak;
    }
    return peak;
  }

  public static float sum(float[] values) {
    // Four sums, none of which waits for another.
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = 0;
    for (; i + 3 < values.length; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a += values[i];
    }
    return (a + b) + (c + d);
  }

  public static float[] product(float[] a, float[] b) {
    float[] product = new float[a.length];
    multiply(a, b, 1, product);
    return product;
  }

  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }
}
