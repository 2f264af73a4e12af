package org.miej.correct.fit;

import static org.miej.correct.fit.LossTable.ABSORPTIONS;
import static org.miej.correct.fit.LossTable.ROW;
import static org.miej.correct.fit.LossTable.SIZES;

import org.miej.correct.Problem;
import org.miej.optics.Efficiencies;
import org.miej.optics.Mie;

/**
 * Builds the table of spheres by exact Mie theory. Its shapes are spreads of size: smoothing along
 * {@code ln x} stands for the spread, and damps the ripples that real cells do not show.
 */
final class SphereLoss {
  /** The standard deviation of {@code ln x} that each step in shape adds. */
  static final double SPREAD_STEP = 0.06;

  /** Linear interpolation adds a twelfth of the second difference on average; the nodes lack it. */
  private static final float SHARPENING = 1f / 12;

  private static final int TASKS = 8;

  private SphereLoss() {}

  static LossTable table(double numericalAperture, Problem.Host host) {
    float[][] exact = new float[SIZES][ROW];
    host.inParallel(TASKS, task -> solve(new Mie(numericalAperture), task, exact));
    LossTable table = new LossTable();
    host.inParallel(LossTable.SHAPES, shape -> smooth(exact, kernel(shape), table.loss[shape]));
    return table;
  }

  private static void solve(Mie mie, int task, float[][] exact) {
    double[] n = new double[ROW];
    double[] k = new double[ROW];
    for (int i = 0; i < ROW; i++) {
      n[i] = LossTable.index(i / ABSORPTIONS);
      k[i] = LossTable.absorption(i % ABSORPTIONS);
    }
    Efficiencies efficiencies = new Efficiencies(ROW);
    for (int size = task; size < SIZES; size += TASKS) {
      mie.solve(LossTable.size(size), n, k, efficiencies);
      sharpenAlongIndex(efficiencies, exact[size]);
    }
  }

  private static void sharpenAlongIndex(Efficiencies efficiencies, float[] row) {
    for (int i = 0; i < ROW; i++) {
      double loss = efficiencies.loss(i);
      double bend =
          i < ABSORPTIONS || i >= ROW - ABSORPTIONS
              ? 0
              : efficiencies.loss(i - ABSORPTIONS) + efficiencies.loss(i + ABSORPTIONS) - 2 * loss;
      row[i] = (float) (loss - SHARPENING * bend);
    }
  }

  private static float[] kernel(int shape) {
    if (shape == 0) {
      return new float[] {-SHARPENING, 1 + 2 * SHARPENING, -SHARPENING};
    }
    double deviation = shape * SPREAD_STEP / LossTable.LOG_SIZE_STEP;
    int reach = (int) Math.ceil(2.8 * deviation);
    float[] kernel = new float[2 * reach + 1];
    float total = 0;
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = (float) Math.exp(-0.5 * Math.pow((i - reach) / deviation, 2));
      total += kernel[i];
    }
    Vectors.scale(kernel, 1 / total);
    return kernel;
  }

  private static void smooth(float[][] exact, float[] kernel, float[][] into) {
    float[][] neighbours = new float[kernel.length][];
    for (int size = 0; size < SIZES; size++) {
      for (int i = 0; i < kernel.length; i++) {
        neighbours[i] = exact[Math.max(0, Math.min(SIZES - 1, size + i - kernel.length / 2))];
      }
      Vectors.addCombination(into[size], ROW, neighbours, kernel, kernel.length);
    }
  }
}
