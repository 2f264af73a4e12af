package org.miej.optics;

import static org.miej.optics.LossTable.ABSORPTIONS;
import static org.miej.optics.LossTable.ROW;
import static org.miej.optics.LossTable.SIZES;
import static org.miej.optics.SizeSpread.TASKS;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;

/**
 * Builds the table of spheres by exact Mie theory. Its shapes are spreads of size: smoothing along
 * {@code ln x} stands for the spread, and damps the ripples that real cells do not show.
 */
public final class SphereLoss {
  /** The standard deviation of {@code ln x} that each step in shape adds. */
  public static final double SPREAD_STEP = 0.06;

  private SphereLoss() {}

  static LossTable table(Instrument instrument, Parallel host) {
    float[][] exact = new float[SIZES][ROW];
    Mie mie = new Mie(instrument);
    host.inParallel(TASKS, task -> solve(mie.copy(), task, exact));
    return SizeSpread.table(exact, SPREAD_STEP, row -> {}, host);
  }

  private static void solve(Mie mie, int task, float[][] exact) {
    double[] x = new double[ROW];
    double[] n = Doubles.of(ROW, i -> LossTable.index(i / ABSORPTIONS));
    double[] k = Doubles.of(ROW, i -> LossTable.absorption(i % ABSORPTIONS));
    Efficiencies efficiencies = new Efficiencies(ROW);
    for (int size = task; size < SIZES; size += TASKS) {
      Arrays.fill(x, LossTable.size(size));
      mie.solve(x, n, k, efficiencies);
      SizeSpread.sharpen(efficiencies.loss(), exact[size]);
    }
  }
}
