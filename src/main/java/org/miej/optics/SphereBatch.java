package org.miej.optics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.miej.numerics.Vectors;

/**
 * Exact {@code Qsca} in single precision, for spheres whose sizes stay while their indices change:
 * Bassan (2010), J Biophotonics, Eqs. A1 to A3. All that depends on size alone is tabulated, which
 * makes a database far faster than the general solver does. Immutable.
 *
 * <p>A coefficient is {@code (u psi - psi') / (u xi - xi')}, where {@code u} is {@code F = m D(mx)}
 * for {@code b} and {@code F / m^2} for {@code a}. {@code F} is stable downward, so the series is
 * summed downward too. Each array holds several quantities at constant offsets, a lane a sphere,
 * because Java 17 vectorises only such short loops.
 */
public final class SphereBatch {
  public static final int LANES = 512;

  /**
   * Offsets in an order's table: psi and psi' over {@code |xi|}, weighted, and {@code xi' / xi}.
   */
  private static final int PSI_SLOPE = LANES;

  private static final int XI_RE = 2 * LANES;
  private static final int XI_IM = 3 * LANES;

  /** The offset of the imaginary parts in a complex array. */
  private static final int IM = LANES;

  /** Keeps the recurrence of a clear sphere off its poles. */
  private static final float LEAST_LOSS = 1e-12f;

  private static final float[] ONES = Vectors.toFloats(LANES, lane -> 1);

  /** One thread's buffers. */
  public static final class Work {
    /** The index of each sphere, for the caller to fill. */
    public final float[] n = new float[LANES];

    public final float[] k = new float[LANES];
    public final float[] scattering = new float[LANES];
    private final float[] square = new float[2 * LANES];
    private final float[] inverseSquare = new float[2 * LANES];
    private final float[] magnetic = new float[2 * LANES];
    private final float[] electric = new float[2 * LANES];
  }

  private final double largestSize;
  private final float[] inverseSizes = new float[LANES];
  private final float[][] tables;

  /** For {@link #LANES} size parameters, which should be close and must ascend. */
  public SphereBatch(double[] sizes) {
    largestSize = sizes[LANES - 1];
    tables = new float[orders(largestSize) + 1][4 * LANES];
    for (int lane = 0; lane < LANES; lane++) {
      inverseSizes[lane] = (float) (1 / sizes[lane]);
      tabulate(lane, sizes[lane]);
    }
  }

  /**
   * 1 over each size parameter, and then the table of each order from 1 up. Nobody changes them.
   */
  public List<float[]> constants() {
    return Stream.concat(Stream.of(inverseSizes), Arrays.stream(tables).skip(1)).toList();
  }

  private static int orders(double size) {
    return (int) (size + 3 * StrictMath.cbrt(size) + 2);
  }

  private void tabulate(int lane, double x) {
    double psiBefore = StrictMath.cos(x);
    double psi = StrictMath.sin(x);
    double chiBefore = psi;
    double chi = -psiBefore;
    int own = orders(x);
    for (int order = 1; order < tables.length; order++) {
      float[] table = tables[order];
      if (order > own) {
        table[XI_IM + lane] = 1;
        continue;
      }
      double psiNext = (2 * order - 1) / x * psi - psiBefore;
      double chiNext = (2 * order - 1) / x * chi - chiBefore;
      psiBefore = psi;
      chiBefore = chi;
      psi = psiNext;
      chi = chiNext;
      double psiSlope = psiBefore - order / x * psi;
      double chiSlope = chiBefore - order / x * chi;
      double norm = psi * psi + chi * chi;
      double weight = Math.sqrt(2 * (2 * order + 1) / norm) / x;
      table[lane] = (float) (weight * psi);
      table[PSI_SLOPE + lane] = (float) (weight * psiSlope);
      table[XI_RE + lane] = (float) ((psi * psiSlope + chi * chiSlope) / norm);
      table[XI_IM + lane] = (float) (1 / norm);
    }
  }

  /** Fills {@code work.scattering}, given a bound on {@code |m|}. */
  public void solve(Work work, double largestIndex) {
    squares(work.n, work.k, work.square);
    invert(work.square, work.inverseSquare);
    for (int order = start(work, largestIndex); order >= 1; order--) {
      stepDown(order + 1, inverseSizes, work.square, work.magnetic);
      if (order < tables.length) {
        addTerm(tables[order], work.magnetic, work.scattering);
        multiply(work.magnetic, work.inverseSquare, work.electric);
        addTerm(tables[order], work.electric, work.scattering);
      }
    }
  }

  /** The same for spheres that do not absorb, in real arithmetic. It ignores {@code work.k}. */
  public void solveClear(Work work, double largestIndex) {
    clearSquares(work.n, work.square, work.inverseSquare);
    for (int order = start(work, largestIndex); order >= 1; order--) {
      stepDownClear(order + 1, inverseSizes, work.square, work.magnetic);
      if (order < tables.length) {
        addClearTerm(tables[order], work.magnetic, ONES, work.scattering);
        addClearTerm(tables[order], work.magnetic, work.inverseSquare, work.scattering);
      }
    }
  }

  /** Clears the sums, and returns the order from which the recurrence forgets its start. */
  private int start(Work work, double largestIndex) {
    Arrays.fill(work.magnetic, 0);
    Arrays.fill(work.scattering, 0);
    double inside = Math.max(1, largestIndex) * largestSize;
    return (int) (inside + 4 * StrictMath.cbrt(inside) + 4);
  }

  private static void clearSquares(float[] n, float[] square, float[] inverse) {
    for (int i = 0; i < LANES; i++) {
      square[i] = n[i] * n[i];
      inverse[i] = 1 / square[i];
    }
  }

  private static void stepDownClear(float order, float[] inverseSizes, float[] square, float[] f) {
    for (int i = 0; i < LANES; i++) {
      float ratio = order * inverseSizes[i];
      // A sum that rounds to 0 is the only one that the small term changes.
      f[i] = ratio - square[i] / (f[i] + ratio + LEAST_LOSS);
    }
  }

  private static void addClearTerm(float[] table, float[] f, float[] factor, float[] sum) {
    for (int i = 0; i < LANES; i++) {
      float u = f[i] * factor[i];
      float top = u * table[i] - table[PSI_SLOPE + i];
      float bottom = u - table[XI_RE + i];
      sum[i] += top * top / (bottom * bottom + table[XI_IM + i] * table[XI_IM + i]);
    }
  }

  private static void squares(float[] n, float[] k, float[] into) {
    for (int i = 0; i < LANES; i++) {
      float re = n[i];
      float im = k[i];
      into[i] = re * re - im * im;
      into[IM + i] = 2 * re * im + LEAST_LOSS;
    }
  }

  private static void invert(float[] values, float[] into) {
    for (int i = 0; i < LANES; i++) {
      float re = values[i];
      float im = values[IM + i];
      float inverse = 1 / (re * re + im * im);
      into[i] = re * inverse;
      into[IM + i] = -im * inverse;
    }
  }

  /** {@code F(n - 1) = n / x - m^2 / (F(n) + n / x)}. */
  private static void stepDown(float order, float[] inverseSizes, float[] square, float[] f) {
    for (int i = 0; i < LANES; i++) {
      float ratio = order * inverseSizes[i];
      float re = f[i] + ratio;
      float im = f[IM + i];
      float squareRe = square[i];
      float squareIm = square[IM + i];
      float inverse = 1 / (re * re + im * im);
      f[i] = ratio - (squareRe * re + squareIm * im) * inverse;
      f[IM + i] = (squareRe * im - squareIm * re) * inverse;
    }
  }

  private static void multiply(float[] a, float[] b, float[] into) {
    for (int i = 0; i < LANES; i++) {
      float re = a[i] * b[i] - a[IM + i] * b[IM + i];
      float im = a[i] * b[IM + i] + a[IM + i] * b[i];
      into[i] = re;
      into[IM + i] = im;
    }
  }

  private static void addTerm(float[] table, float[] u, float[] sum) {
    for (int i = 0; i < LANES; i++) {
      float topRe = u[i] * table[i] - table[PSI_SLOPE + i];
      float topIm = u[IM + i] * table[i];
      float bottomRe = u[i] - table[XI_RE + i];
      float bottomIm = u[IM + i] - table[XI_IM + i];
      sum[i] += (topRe * topRe + topIm * topIm) / (bottomRe * bottomRe + bottomIm * bottomIm);
    }
  }
}
