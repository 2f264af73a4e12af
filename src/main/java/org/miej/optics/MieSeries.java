package org.miej.optics;

import java.util.Arrays;

/**
 * The Mie coefficients of up to {@value #LANES} spheres, as {@code a + b} and {@code a - b}.
 *
 * <p>Arrays are {@code [order][lane]}, and each step is one short loop over the lanes with no
 * branch or offset: the JIT of Java 17 vectorises only such loops.
 */
final class MieSeries {
  static final int LANES = 256;

  final double[] size = new double[LANES];
  final double[] indexRe = new double[LANES];
  final double[] indexIm = new double[LANES];

  /** The sum of {@code (2n + 1) Re(a + b)}. */
  final double[] extinction = new double[LANES];

  /** The sum of {@code 2 (2n + 1) (|a|^2 + |b|^2)}. */
  final double[] scattering = new double[LANES];

  double[][] sumRe = {};
  double[][] sumIm = {};
  double[][] differenceRe = {};
  double[][] differenceIm = {};

  private final int[] lastOrder = new int[LANES];
  private final double[] perSize = new double[LANES];
  private final double[] perIndexRe = new double[LANES];
  private final double[] perIndexIm = new double[LANES];
  private final double[] perArgumentRe = new double[LANES];
  private final double[] perArgumentIm = new double[LANES];
  private final double[] shiftRe = new double[LANES];
  private final double[] shiftIm = new double[LANES];
  private final double[] electricRe = new double[LANES];
  private final double[] electricIm = new double[LANES];
  private final double[] magneticRe = new double[LANES];
  private final double[] magneticIm = new double[LANES];
  private final double[] belowRe = new double[LANES];
  private final double[] belowIm = new double[LANES];
  private final double[] scale = new double[LANES];
  private double[] psi = new double[LANES];
  private double[] psiBefore = new double[LANES];
  private double[] chi = new double[LANES];
  private double[] chiBefore = new double[LANES];

  /** Finds the coefficients of the first so many lanes, and returns the highest order. */
  int expand(int count) {
    double largestArgument = 0;
    int fewest = Integer.MAX_VALUE;
    int orders = 0;
    for (int lane = 0; lane < count; lane++) {
      startSize(lane);
      largestArgument = Math.max(largestArgument, startIndex(lane));
      fewest = Math.min(fewest, lastOrder[lane]);
      orders = Math.max(orders, lastOrder[lane]);
    }
    reserve(orders);
    descend(orders, largestArgument, count);
    Arrays.fill(extinction, 0);
    Arrays.fill(scattering, 0);
    for (int order = 1; order <= orders; order++) {
      ascend(order, count);
      if (order > fewest) {
        retire(order, count);
      }
      coefficients(order, count);
    }
    return orders;
  }

  private void startSize(int lane) {
    double x = size[lane];
    if (lane > 0 && x == size[lane - 1]) {
      lastOrder[lane] = lastOrder[lane - 1];
      psi[lane] = psi[lane - 1];
      chi[lane] = chi[lane - 1];
    } else if (x >= Mie.MIN_SIZE && x <= Mie.MAX_SIZE) {
      // Wiscombe's (1980) number of terms.
      lastOrder[lane] = (int) Math.ceil(x + 4 * Math.cbrt(x) + 2);
      psi[lane] = Math.sin(x);
      chi[lane] = Math.cos(x);
    } else {
      throw new IllegalArgumentException("No Mie series for the size parameter " + x);
    }
    psiBefore[lane] = chi[lane];
    chiBefore[lane] = -psi[lane];
    perSize[lane] = 1 / x;
  }

  /** Returns {@code |m x|}; 0 for an index that is no number, whose results will be NaN. */
  private double startIndex(int lane) {
    double norm = indexRe[lane] * indexRe[lane] + indexIm[lane] * indexIm[lane];
    double re = indexRe[lane] / norm;
    double im = -indexIm[lane] / norm;
    perIndexRe[lane] = re;
    perIndexIm[lane] = im;
    perArgumentRe[lane] = re * perSize[lane];
    perArgumentIm[lane] = im * perSize[lane];
    shiftRe[lane] = (1 - re * re + im * im) * perSize[lane];
    shiftIm[lane] = -2 * re * im * perSize[lane];
    return Double.isFinite(norm) ? Math.sqrt(norm) * size[lane] : 0;
  }

  private void reserve(int orders) {
    if (orders >= sumRe.length) {
      int rows = orders + 16;
      sumRe = new double[rows][LANES];
      sumIm = new double[rows][LANES];
      differenceRe = new double[rows][LANES];
      differenceIm = new double[rows][LANES];
    }
  }

  /**
   * Leaves {@code r(n) = psi(n-1, mx) / psi(n, mx)} in the rows of the sum, by the recurrence
   * {@code r(n) = (2n + 1) / mx - 1 / r(n + 1)}, which is stable downward.
   */
  private void descend(int orders, double argument, int count) {
    int start = Math.max(orders + 2, (int) (argument + 7 * Math.cbrt(argument)) + 4);
    Arrays.fill(scale, 0);
    Arrays.fill(sumRe[orders], 0);
    Arrays.fill(sumIm[orders], 0);
    for (int order = start; order >= 1; order--) {
      int from = Math.min(order + 1, orders);
      int to = Math.min(order, orders);
      addProduct(2 * order + 1, perArgumentRe, -1, sumRe[from], scale, sumRe[to], count);
      addProduct(2 * order + 1, perArgumentIm, 1, sumIm[from], scale, sumIm[to], count);
      inverseNorm(sumRe[to], sumIm[to], scale, count);
    }
  }

  /** Steps the Riccati-Bessel functions of {@code x} up to this order. */
  private void ascend(int order, int count) {
    addProduct(-1, psiBefore, 2 * order - 1, perSize, psi, psiBefore, count);
    addProduct(-1, chiBefore, 2 * order - 1, perSize, chi, chiBefore, count);
    double[] swap = psi;
    psi = psiBefore;
    psiBefore = swap;
    swap = chi;
    chi = chiBefore;
    chiBefore = swap;
  }

  /** Past a lane's last order its coefficients become 0, and its functions cannot overflow. */
  private void retire(int order, int count) {
    for (int lane = 0; lane < count; lane++) {
      if (order > lastOrder[lane]) {
        psi[lane] = 0;
        psiBefore[lane] = 0;
        chi[lane] = 0;
        chiBefore[lane] = 1;
      }
    }
  }

  private void coefficients(int order, int count) {
    double[] re = sumRe[order];
    double[] im = sumIm[order];
    // With D the logarithmic derivative: D / m + n / x, and m D + n / x.
    cross(re, perIndexRe, im, perIndexIm, electricRe, count);
    dot(re, perIndexIm, im, perIndexRe, electricIm, count);
    combine(electricRe, order, shiftRe, electricRe, count);
    combine(electricIm, order, shiftIm, electricIm, count);
    cross(re, indexRe, im, indexIm, magneticRe, count);
    dot(re, indexIm, im, indexRe, magneticIm, count);
    toCoefficient(electricRe, electricIm, count);
    toCoefficient(magneticRe, magneticIm, count);
    combine(electricRe, 1, magneticRe, re, count);
    combine(electricIm, 1, magneticIm, im, count);
    combine(electricRe, -1, magneticRe, differenceRe[order], count);
    combine(electricIm, -1, magneticIm, differenceIm[order], count);
    combine(extinction, 2 * order + 1, re, extinction, count);
    addNorm(2 * order + 1, re, im, scattering, count);
    addNorm(2 * order + 1, differenceRe[order], differenceIm[order], scattering, count);
  }

  /** Replaces t by {@code (t psi - psiBefore) / (t xi - xiBefore)}, where xi = psi - i chi. */
  private void toCoefficient(double[] re, double[] im, int count) {
    addProduct(1, chiBefore, -1, re, chi, belowIm, count);
    addProduct(-1, psiBefore, 1, re, psi, re, count);
    addProduct(1, re, 1, im, chi, belowRe, count);
    addProduct(0, psi, 1, im, psi, im, count);
    combine(belowIm, 1, im, belowIm, count);
    inverseNorm(belowRe, belowIm, scale, count);
    addProduct(0, scale, 1, belowRe, scale, belowRe, count);
    addProduct(0, scale, 1, belowIm, scale, belowIm, count);
    cross(im, belowRe, re, belowIm, scale, count);
    dot(re, belowRe, im, belowIm, re, count);
    System.arraycopy(scale, 0, im, 0, count);
  }

  private static void addProduct(
      double p, double[] a, double q, double[] b, double[] c, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = p * a[i] + q * b[i] * c[i];
    }
  }

  private static void combine(double[] a, double q, double[] b, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = a[i] + q * b[i];
    }
  }

  private static void dot(
      double[] a, double[] b, double[] c, double[] d, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = a[i] * b[i] + c[i] * d[i];
    }
  }

  private static void cross(
      double[] a, double[] b, double[] c, double[] d, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = a[i] * b[i] - c[i] * d[i];
    }
  }

  private static void inverseNorm(double[] re, double[] im, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = 1 / (re[i] * re[i] + im[i] * im[i]);
    }
  }

  private static void addNorm(double weight, double[] re, double[] im, double[] sum, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += weight * (re[i] * re[i] + im[i] * im[i]);
    }
  }
}
