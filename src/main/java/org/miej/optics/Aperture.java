package org.miej.optics;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.spectra.Range;

/**
 * The scattered light that an objective collects: the integral of {@code (i1 + i2) sin(theta)} in
 * Konevskikh 2016, Eq. 3, weighted by the {@link Acceptance}.
 *
 * <p>{@code S1 + S2} is a series in {@code a + b} alone, and {@code S1 - S2} in {@code a - b}. So
 * the integral is two real quadratic forms, whose matrices depend on the instrument and on nothing
 * else. Threads may share it.
 */
final class Aperture {
  /** Rows are made so many at a time, so that none depends on what was asked for before. */
  private static final int TIER = 16;

  private final Instrument instrument;

  /** Lower triangles as {@code [order][order]}, with the off-diagonal terms doubled. */
  private double[][] ofSum = {{}};

  private double[][] ofDifference = {{}};

  Aperture(Instrument instrument) {
    this.instrument = instrument;
  }

  /** Adds each lane's integral to {@code into}; the row is scratch. */
  void collect(MieSeries series, int orders, int count, double[] into, double[] row) {
    if (instrument.na() == 0) {
      return;
    }
    double[][][] forms = upTo(orders);
    addForm(forms[0], series.sumRe, orders, count, into, row);
    addForm(forms[0], series.sumIm, orders, count, into, row);
    addForm(forms[1], series.differenceRe, orders, count, into, row);
    addForm(forms[1], series.differenceIm, orders, count, into, row);
  }

  private synchronized double[][][] upTo(int orders) {
    while (ofSum.length <= orders) {
      addTier();
    }
    return new double[][][] {ofSum, ofDifference};
  }

  private static void addForm(
      double[][] matrix, double[][] terms, int orders, int count, double[] into, double[] row) {
    for (int order = 1; order <= orders; order++) {
      Arrays.fill(row, 0, count, 0);
      double[] weights = matrix[order];
      int other = 1;
      for (; other + 2 <= order; other += 3) {
        Doubles.addThree(
            row,
            count,
            weights[other],
            terms[other],
            weights[other + 1],
            terms[other + 1],
            weights[other + 2],
            terms[other + 2]);
      }
      for (; other <= order; other++) {
        Doubles.add(row, count, weights[other], terms[other]);
      }
      addProduct(row, terms[order], into, count);
    }
  }

  private static void addProduct(double[] a, double[] b, double[] sum, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  /**
   * The integrands are polynomials in the cosine, so Gauss's rule is exact. A cone's acceptance is
   * none, and takes more nodes.
   */
  private void addTier() {
    int first = ofSum.length;
    int rows = first + TIER;
    int nodes = instrument.isAxial() ? rows : 3 * rows + 32;
    Range cosines = Acceptance.cosines(instrument);
    double half = (cosines.high() - cosines.low()) / 2;
    double[][] plus = new double[rows][nodes];
    double[][] minus = new double[rows][nodes];
    for (int node = 0; node < nodes; node++) {
      double[] gauss = gaussLegendre(nodes, node);
      double cosine = cosines.low() + (gauss[0] + 1) * half;
      double rootWeight = Math.sqrt(gauss[1] * half * Acceptance.ofDeflection(instrument, cosine));
      double before = 0;
      double pi = 1;
      for (int n = 1; n < rows; n++) {
        // Bohren and Huffman 1983, Eqs. 4.47 and 4.74.
        double tau = n * cosine * pi - (n + 1) * before;
        double factor = rootWeight * (2 * n + 1) / (n * (n + 1.0));
        plus[n][node] = factor * (pi + tau);
        minus[n][node] = factor * (pi - tau);
        double next = ((2 * n + 1) * cosine * pi - (n + 1) * before) / n;
        before = pi;
        pi = next;
      }
    }
    ofSum = Arrays.copyOf(ofSum, rows);
    ofDifference = Arrays.copyOf(ofDifference, rows);
    for (int order = first; order < rows; order++) {
      ofSum[order] = overlaps(plus, order);
      ofDifference[order] = overlaps(minus, order);
    }
  }

  private static double[] overlaps(double[][] functions, int order) {
    double[] result = new double[order + 1];
    for (int other = 1; other <= order; other++) {
      result[other] = Doubles.dot(functions[order], functions[other]);
    }
    result[order] /= 2;
    return result;
  }

  /** One node on (-1, 1) and its weight. Commons Math would build every lower rule first. */
  static double[] gaussLegendre(int points, int node) {
    double x = Math.cos(Math.PI * (node + 0.75) / (points + 0.5));
    double slope = 1;
    for (int step = 0; step < 5; step++) {
      double before = 1;
      double value = x;
      for (int n = 2; n <= points; n++) {
        double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
        before = value;
        value = next;
      }
      slope = points * (x * value - before) / (x * x - 1);
      x -= value / slope;
    }
    return new double[] {x, 2 / ((1 - x * x) * slope * slope)};
  }
}
