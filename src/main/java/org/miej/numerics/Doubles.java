package org.miej.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Vectors in double precision. Every sum has a fixed order, so results are the same anywhere. */
public final class Doubles {
  private Doubles() {}

  public static double[] of(int length, IntToDoubleFunction value) {
    double[] values = new double[length];
    Arrays.setAll(values, value);
    return values;
  }

  public static double[] of(float[] values) {
    return of(values.length, i -> values[i]);
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return of(values.length, i -> function.applyAsDouble(values[i]));
  }

  public static double[] pick(double[] values, int[] places) {
    return of(places.length, i -> values[places[i]]);
  }

  public static double[] plus(double[] a, double[] b) {
    return of(a.length, i -> a[i] + b[i]);
  }

  public static double[] minus(double[] a, double[] b) {
    return of(a.length, i -> a[i] - b[i]);
  }

  public static double[] times(double[] values, double factor) {
    return map(values, value -> factor * value);
  }

  public static double[] product(double[] a, double[] b) {
    return of(b.length, i -> a[i] * b[i]);
  }

  /** The largest size, of either sign. */
  public static double extent(double[] values) {
    return max(map(values, Math::abs));
  }

  /** From the lowest value to the highest. */
  public static double span(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return high - low;
  }

  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  public static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  public static double rms(double[] values) {
    return Math.sqrt(dot(values, values) / values.length);
  }

  /** The mean of the absolute values. */
  public static double meanSize(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value);
    }
    return sum / values.length;
  }

  /** Adds {@code p a} to the first so many entries. */
  public static void add(double[] sum, int length, double p, double[] a) {
    for (int i = 0; i < length; i++) {
      sum[i] += p * a[i];
    }
  }

  /** Adds {@code p a + q b + r c}, which loads and stores the sum a third as often. */
  public static void addThree(
      double[] sum, int length, double p, double[] a, double q, double[] b, double r, double[] c) {
    for (int i = 0; i < length; i++) {
      sum[i] += p * a[i] + q * b[i] + r * c[i];
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Over the first so many entries, in two chains that the processor overlaps. */
  public static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < length ? a[i] * b[i] : 0);
  }

  /**
   * Makes a vector orthogonal to the first so many of an orthonormal basis, and of length 1.
   * Returns the length that was left of it.
   */
  public static double orthonormalise(double[] vector, double[][] basis, int count, int length) {
    // The last two hold nearly all of a three-term recurrence, so they are taken out twice.
    for (int index = Math.max(0, count - 2); index < count; index++) {
      add(vector, length, -dot(vector, basis[index], length), basis[index]);
    }
    for (int index = 0; index < count; index++) {
      add(vector, length, -dot(vector, basis[index], length), basis[index]);
    }
    double norm = Math.sqrt(dot(vector, vector, length));
    double factor = norm > 0 ? 1 / norm : 0;
    for (int i = 0; i < length; i++) {
      vector[i] *= factor;
    }
    return norm;
  }

  /** The power of two at or just below a magnitude: dividing by it changes no digit. */
  public static double powerOfTwo(double magnitude) {
    return Math.scalb(1.0, Math.getExponent(magnitude));
  }
}
