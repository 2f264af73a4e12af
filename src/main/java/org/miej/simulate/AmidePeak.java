package org.miej.simulate;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;

/** Finds amide I: the vertex of a parabola through the 24 1/cm around the smoothed maximum. */
public final class AmidePeak {
  private static final double HALF_WINDOW = 12;
  private static final double BLUR = 6;

  private final Axis axis;
  private final int[] candidates;
  private final int[] nearby;
  private final double[][] blur;

  public AmidePeak(Axis axis) {
    this.axis = axis;
    candidates = within(1610, 1700);
    nearby = within(1610 - 6 * BLUR, 1700 + 6 * BLUR);
    blur = new double[candidates.length][nearby.length];
    for (int i = 0; i < candidates.length; i++) {
      for (int j = 0; j < nearby.length; j++) {
        blur[i][j] = Math.exp(-Math.pow((axis.at(candidates[i]) - axis.at(nearby[j])) / BLUR, 2));
      }
    }
  }

  /** In 1/cm; NaN if the axis lacks the band or is too coarse, or the spectrum has no number. */
  public double in(double[] spectrum) {
    double top = smoothedMaximum(spectrum);
    DMatrixRMaj normal = new DMatrixRMaj(3, 3);
    DMatrixRMaj moments = new DMatrixRMaj(3, 1);
    int points = 0;
    for (int band : nearby) {
      double offset = axis.at(band) - top;
      if (Math.abs(offset) <= HALF_WINDOW) {
        points++;
        double[] powers = {1, offset, offset * offset};
        for (int row = 0; row < 3; row++) {
          moments.add(row, 0, powers[row] * spectrum[band]);
          for (int column = 0; column < 3; column++) {
            normal.add(row, column, powers[row] * powers[column]);
          }
        }
      }
    }
    DMatrixRMaj parabola = new DMatrixRMaj(3, 1);
    if (points < 3 || !CommonOps_DDRM.solve(normal, moments, parabola)) {
      return Double.NaN;
    }
    double vertex = -parabola.get(1) / (2 * parabola.get(2));
    return top + Math.max(-HALF_WINDOW, Math.min(HALF_WINDOW, vertex));
  }

  private double smoothedMaximum(double[] spectrum) {
    double top = Double.NaN;
    double highest = Double.NEGATIVE_INFINITY;
    double[] near = Doubles.pick(spectrum, nearby);
    for (int i = 0; i < candidates.length; i++) {
      double smoothed = Doubles.dot(blur[i], near);
      if (smoothed > highest) {
        highest = smoothed;
        top = axis.at(candidates[i]);
      }
    }
    return top;
  }

  private int[] within(double low, double high) {
    return IntStream.range(0, axis.size())
        .filter(band -> axis.at(band) > low && axis.at(band) < high)
        .toArray();
  }
}
