package org.miej.correct.network;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.miej.numerics.Doubles;
import org.miej.numerics.LevenbergMarquardt;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;

/**
 * Levenberg-Marquardt steps on the surrogate, within the unit cube of {@link CellShape#at}. Two
 * more coordinates, if a point has them, free the material's tilt and its index. Spectra are
 * compared about their means, so a constant baseline does not matter. Immutable.
 */
final class ShapeDescent {
  private static final double NUDGE = 1e-4;

  /** A step that gains less than this share of the cost is the last. */
  private static final double SETTLED = 0.003;

  private final TrainedModel model;
  private final int stride;
  private final double[] wavenumbers;

  /** What a full tilt adds to n and to k, for each unit of the largest k. */
  private final double[][] tilt;

  /**
   * Where a descent ended.
   *
   * @param cost the mean squared misfit
   * @param curvature half the cost's second derivatives, after Gauss and Newton
   */
  record Minimum(double[] unit, double cost, DMatrixRMaj curvature) {
    /** How far rx, ry, rz and k can go for so much more cost, as {@code [quantity][end]}. */
    double[][] ends(double allowance) {
      double[] floor = Doubles.map(unit, each -> allowance + 1e-15);
      double[] here = CellShape.at(unit).toArray();
      double[][] ends = new double[CellShape.DIMENSIONS][2];
      for (int quantity = 0; quantity < ends.length; quantity++) {
        int own = quantity;
        double[] slope =
            Doubles.of(unit.length, i -> CellShape.at(nudged(unit, i)).toArray()[own] - here[own]);
        double[] way =
            LevenbergMarquardt.solve(curvature, floor, slope).orElse(new double[unit.length]);
        double length = Math.sqrt(allowance / Doubles.dot(way, slope));
        ends[quantity][0] = CellShape.at(moved(unit, way, -length)).toArray()[quantity];
        ends[quantity][1] = CellShape.at(moved(unit, way, length)).toArray()[quantity];
      }
      return ends;
    }
  }

  /** Uses every so many of the model's bands. */
  ShapeDescent(TrainedModel model, int stride) {
    this.model = model;
    this.stride = stride;
    wavenumbers = thinned(model.scope().axis().toArray(), stride);
    Axis axis = model.scope().axis();
    double middle = CellShape.LARGEST_K / 2;
    double[] k = model.substance().index(middle)[1];
    Arrays.setAll(k, i -> k[i] * (ExampleGenerator.PIVOT / axis.at(i) - 1) / middle);
    tilt = new double[][] {thinned(KramersKronig.of(axis).apply(k), stride), thinned(k, stride)};
  }

  /** A spectrum on the model's axis, as this descent compares it. */
  double[] pick(double[] spectrum) {
    return centred(thinned(spectrum, stride));
  }

  double[] spectrum(double[] unit) {
    CellShape cell = CellShape.at(unit);
    double[][] index = model.substance().index(cell.k());
    double[][] thin = {thinned(index[0], stride), thinned(index[1], stride)};
    for (int i = 0; i < wavenumbers.length && unit.length > CellShape.DIMENSIONS; i++) {
      double amount = ExampleGenerator.MOST_TILT * unit[CellShape.DIMENSIONS] * cell.k();
      thin[0][i] +=
          amount * tilt[0][i]
              + ExampleGenerator.INDEX_SPREAD * (2 * unit[CellShape.DIMENSIONS + 1] - 1);
      thin[1][i] += amount * tilt[1][i];
    }
    return centred(model.surrogate().spectra(cell, wavenumbers, thin)[Surrogate.ABSORBANCE]);
  }

  static double cost(double[] spectrum, double[] measured) {
    double sum = 0;
    for (int i = 0; i < spectrum.length; i++) {
      sum += (spectrum[i] - measured[i]) * (spectrum[i] - measured[i]);
    }
    return sum / spectrum.length;
  }

  private record Point(double[] unit, double[] spectrum, double cost) {}

  private Point point(double[] unit, double[] measured) {
    double[] spectrum = spectrum(unit);
    return new Point(unit, spectrum, cost(spectrum, measured));
  }

  Minimum from(double[] start, double[] measured, int mostSteps) {
    Point point = point(start, measured);
    LevenbergMarquardt descent = new LevenbergMarquardt(10, 5, 8);
    DMatrixRMaj curvature = new DMatrixRMaj(start.length, start.length);
    for (int step = 0; step < mostSteps; step++) {
      Point old = point;
      double[] downhill = linearise(old.unit, old.spectrum, measured, curvature);
      point =
          descent
              .step(
                  curvature,
                  downhill,
                  damping -> diagonal(old.unit, curvature, downhill, damping * old.cost),
                  move ->
                      Optional.of(point(moved(old.unit, move, 1), measured))
                          .filter(trial -> trial.cost < old.cost))
              .orElse(old);
      if (!(point.cost < (1 - SETTLED) * old.cost)) {
        break;
      }
      descent.setDamping(descent.damping() / 4);
    }
    return new Minimum(point.unit, point.cost, curvature);
  }

  private double[] linearise(
      double[] unit, double[] spectrum, double[] measured, DMatrixRMaj curvature) {
    DMatrixRMaj slopes = new DMatrixRMaj(spectrum.length, unit.length);
    for (int i = 0; i < unit.length; i++) {
      double[] beside = spectrum(nudged(unit, i));
      for (int band = 0; band < beside.length; band++) {
        slopes.set(band, i, (beside[band] - spectrum[band]) / NUDGE);
      }
    }
    CommonOps_DDRM.multTransA(1.0 / spectrum.length, slopes, slopes, curvature);
    DMatrixRMaj residual = new DMatrixRMaj(spectrum.length, 1);
    Arrays.setAll(residual.data, band -> (measured[band] - spectrum[band]) / spectrum.length);
    return CommonOps_DDRM.multTransA(slopes, residual, null).data;
  }

  /** A coordinate that presses on a wall of the cube is damped so hard that it stays there. */
  private static double[] diagonal(
      double[] unit, DMatrixRMaj curvature, double[] downhill, double damping) {
    return Doubles.of(
        unit.length,
        i ->
            unit[i] == (downhill[i] < 0 ? 0 : 1) ? 1e9 * (curvature.get(i, i) + damping) : damping);
  }

  private static double[] moved(double[] unit, double[] way, double length) {
    double[] moved =
        Doubles.of(unit.length, i -> Math.max(0, Math.min(unit[i] + length * way[i], 1)));
    return Doubles.isFinite(moved) ? moved : unit;
  }

  private static double[] nudged(double[] unit, int coordinate) {
    double[] nudged = unit.clone();
    nudged[coordinate] += NUDGE;
    return nudged;
  }

  private static double[] thinned(double[] values, int stride) {
    return Doubles.of((values.length + stride - 1) / stride, i -> values[i * stride]);
  }

  private static double[] centred(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    return values;
  }
}
