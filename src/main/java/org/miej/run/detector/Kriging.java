package org.miej.run.detector;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;

/**
 * Predicts a pixel of a band-limited image from those of its 24 neighbours that are there, by
 * ordinary kriging with a Gaussian covariance. It serves one thread.
 */
final class Kriging {
  static final int REACH = 2;
  private static final int SIDE = 2 * REACH + 1;

  private static final double CORRELATION_PIXELS = 1.5;

  /** The share of the variance that is a pixel's own. */
  private static final double NUGGET = 0.003;

  /** The weights for one pattern of neighbours, and the variance of the error that they leave. */
  private record Stencil(float[] weights, double variance) {}

  private final Map<Integer, Stencil> stencils = new HashMap<>();
  private final float[][] neighbours = new float[SIDE * SIDE][];

  /** Adds the guess, and returns its variance. That is NaN if there is no neighbour. */
  double predict(Grid grid, int place, float[] guess) {
    int x = place % grid.width();
    int y = place / grid.width();
    int pattern = 0;
    int count = 0;
    for (int dy = Math.max(-REACH, -y); dy <= REACH && y + dy < grid.height(); dy++) {
      for (int dx = Math.max(-REACH, -x); dx <= REACH && x + dx < grid.width(); dx++) {
        int other = place + dy * grid.width() + dx;
        if (other != place && grid.has(other)) {
          pattern |= 1 << ((dy + REACH) * SIDE + dx + REACH);
          neighbours[count++] = grid.spectra()[other];
        }
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    Stencil stencil = stencils.computeIfAbsent(pattern, Kriging::solve);
    Vectors.addCombination(guess, guess.length, neighbours, stencil.weights, count);
    return stencil.variance;
  }

  private static Stencil solve(int pattern) {
    int[] cells = IntStream.range(0, SIDE * SIDE).filter(i -> (pattern >> i & 1) == 1).toArray();
    int count = cells.length;
    // The last row and column make the weights add up to 1.
    DMatrixRMaj system = new DMatrixRMaj(count + 1, count + 1);
    DMatrixRMaj target = new DMatrixRMaj(count + 1, 1);
    system.fill(1);
    target.fill(1);
    system.set(count, count, 0);
    for (int i = 0; i < count; i++) {
      target.set(i, covariance(cells[i], SIDE * SIDE / 2));
      for (int j = 0; j < count; j++) {
        system.set(i, j, covariance(cells[i], cells[j]));
      }
    }
    DMatrixRMaj weights = new DMatrixRMaj(count + 1, 1);
    CommonOps_DDRM.solve(system, target, weights);
    return new Stencil(
        Vectors.toFloats(Arrays.copyOf(weights.data, count)),
        covariance(0, 0) - Doubles.dot(weights.data, target.data));
  }

  private static double covariance(int cell, int other) {
    int dx = cell % SIDE - other % SIDE;
    int dy = cell / SIDE - other / SIDE;
    return cell == other
        ? 1 + NUGGET
        : Math.exp(-0.5 * (dx * dx + dy * dy) / (CORRELATION_PIXELS * CORRELATION_PIXELS));
  }
}
