package org.miej.correct.emsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.miej.optics.KramersKronig;
import org.miej.optics.VanDeHulst;
import org.miej.spectra.Axis;

/**
 * The methods word for word, in double precision, with every curve of the grid and a full singular
 * value decomposition: the slow judge of the fast code.
 */
final class Textbook {
  record Result(double[] corrected, double scale, double rmse, int passes) {}

  private final Axis axis;
  private final double[] reference;
  private final List<double[]> fixed = new ArrayList<>();
  private final int order;
  private double[] weights;
  private int components;

  Textbook(Axis axis, double[] reference, int order) {
    this.axis = axis;
    this.reference = clipped(reference);
    this.order = order;
    fixed.addAll(powers(order));
    weights = new double[axis.size()];
    Arrays.fill(weights, 1);
  }

  Textbook components(int count) {
    components = count;
    return this;
  }

  Textbook interferent(double[] spectrum) {
    fixed.add(spectrum);
    return this;
  }

  Textbook fitWeights(double[] values) {
    weights = values;
    return this;
  }

  Result meEmsc(double[] measured, double[] taper, int mostPasses) {
    double[] alpha0 = new double[10];
    double[] gamma = new double[10];
    for (int i = 0; i < 10; i++) {
      double radius = (2 + 5.1 * i / 9) * 1e-6;
      double contrast = 0.1 + 0.3 * i / 9;
      alpha0[i] = 4 * Math.PI * radius * contrast;
      gamma[i] = 0.25 * Math.log(10) / (2 * Math.PI * Math.PI * radius * contrast);
    }
    double[] rmse = new double[mostPasses + 1];
    double[] current = reference;
    for (int pass = 1; ; pass++) {
      double[] pure = fit(current, reference, powers(2)).corrected;
      Arrays.setAll(pure, band -> Math.max(0, pure[band] * taper[band]));
      Result result = pass(measured, pure, complexCurves(pure, alpha0, gamma), pass);
      current = result.corrected;
      rmse[pass] = Math.round(result.rmse * 1e4);
      boolean rose = rmse[pass] > rmse[pass - 1];
      boolean level = pass >= 3 && rmse[pass] == rmse[pass - 1] && rmse[pass] == rmse[pass - 2];
      if (pass == mostPasses || (pass >= 3 && (rose || level))) {
        return result;
      }
    }
  }

  /** So many passes, each on the curves of the last result. */
  Result iterate(
      double[] measured, int passes, boolean updates, Function<double[], List<double[]>> curves) {
    Result result = pass(measured, reference, curves.apply(reference), 1);
    for (int pass = 2; pass <= passes; pass++) {
      double[] pure = clipped(result.corrected);
      result = pass(measured, updates ? pure : reference, curves.apply(pure), pass);
    }
    return result;
  }

  /** With alpha0 in m and gamma in 1/m. */
  List<double[]> complexCurves(double[] pure, double[] alpha0, double[] gamma) {
    double[] ks = new double[pure.length];
    Arrays.setAll(ks, band -> pure[band] / (100 * axis.at(band)));
    double[] ns = KramersKronig.padded(axis).apply(ks);
    List<double[]> curves = new ArrayList<>();
    for (double size : alpha0) {
      for (double strength : gamma) {
        double[] curve = new double[pure.length];
        for (int band = 0; band < curve.length; band++) {
          double rho = size * 100 * axis.at(band);
          curve[band] =
              VanDeHulst.extinctionOfPhase(
                  rho * (1 + strength * ns[band]), rho * strength * ks[band]);
        }
        curves.add(curve);
      }
    }
    return curves;
  }

  /** Bassan's grid of radius, mean index and, unless there is just one value of it, resonance. */
  List<double[]> realCurves(double[] pure, int steps, int resonances) {
    double[] nkk = KramersKronig.of(axis).apply(pure);
    double depth = -Arrays.stream(nkk).min().orElseThrow();
    List<double[]> curves = new ArrayList<>();
    for (double radiusUm : Grids.even(2, 8, steps)) {
      for (double a : Grids.even(1.1, 1.5, steps)) {
        for (double b : resonances == 1 ? new double[1] : Grids.even(0, a - 1, resonances)) {
          double[] curve = new double[pure.length];
          for (int band = 0; band < curve.length; band++) {
            double x = 2e-4 * Math.PI * radiusUm * axis.at(band);
            curve[band] = VanDeHulst.extinction(x, a + b * nkk[band] / depth, 0);
          }
          curves.add(curve);
        }
      }
    }
    return curves;
  }

  Result plain(double[] measured) {
    return fit(measured, reference, fixed);
  }

  private Result pass(double[] measured, double[] model, List<double[]> curves, int pass) {
    List<double[]> columns = new ArrayList<>(fixed);
    columns.addAll(components(curves, model));
    Result result = fit(measured, model, columns);
    if (order == 0) {
      return new Result(result.corrected, result.scale, result.rmse, pass);
    }
    // With a slope in the model, the scale is at least the bands' height over a smooth baseline.
    List<double[]> smooth = powers((int) Math.round((axis.max() - axis.min()) / 400));
    smooth.addAll(fixed.subList(order + 1, fixed.size()));
    double scale = Math.max(result.scale, fit(measured, model, smooth).scale);
    double[] departure = Samples.plus(result.corrected, -1, model);
    return new Result(
        Samples.plus(model, result.scale / scale, departure), scale, result.rmse, pass);
  }

  /** One pass on curves that keep their share of the reference. */
  Result kohler(double[] measured) {
    List<double[]> columns = new ArrayList<>(fixed);
    columns.addAll(components(realCurves(reference, 10, 1), new double[axis.size()]));
    return fit(measured, reference, columns);
  }

  private List<double[]> components(List<double[]> curves, double[] model) {
    for (double[] curve : curves) {
      double share = dot(curve, model) / Math.max(dot(model, model), Double.MIN_NORMAL);
      Arrays.setAll(curve, band -> curve[band] - share * model[band]);
    }
    DMatrixRMaj matrix = new DMatrixRMaj(curves.toArray(double[][]::new));
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    svd.decompose(matrix);
    DMatrixRMaj vectors = svd.getV(null, true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    SingularOps_DDRM.descendingOrder(null, false, values, values.length, vectors, true);
    if (components == 0) {
      for (double held = 0; held <= 0.9996 * dot(values, values); components++) {
        held += values[components] * values[components];
      }
    }
    return Arrays.asList(vectors.get2DData()).subList(0, components);
  }

  private Result fit(double[] values, double[] model, List<double[]> others) {
    List<double[]> columns = new ArrayList<>(others);
    columns.add(0, model);
    UnaryOperator<double[]> weighted =
        column -> {
          double[] product = new double[column.length];
          Arrays.setAll(product, band -> column[band] * weights[band]);
          return product;
        };
    DMatrixRMaj design = new DMatrixRMaj(columns.stream().map(weighted).toArray(double[][]::new));
    DMatrixRMaj solution = new DMatrixRMaj(columns.size(), 1);
    CommonOps_DDRM.solve(
        CommonOps_DDRM.transpose(design, null), new DMatrixRMaj(weighted.apply(values)), solution);
    double[] residual = values.clone();
    for (int i = 0; i < columns.size(); i++) {
      for (int band = 0; band < residual.length; band++) {
        residual[band] -= solution.get(i) * columns.get(i)[band];
      }
    }
    double[] corrected = new double[values.length];
    Arrays.setAll(corrected, band -> model[band] + residual[band] / solution.get(0));
    double[] misfit = weighted.apply(residual);
    return new Result(
        corrected, solution.get(0), Math.sqrt(dot(misfit, misfit) / dot(weights, weights)), 1);
  }

  private List<double[]> powers(int highest) {
    List<double[]> powers = new ArrayList<>();
    for (int power = 0; power <= highest; power++) {
      double exponent = power;
      powers.add(
          Arrays.stream(axis.toArray()).map(nu -> Math.pow(nu / 1000 - 2, exponent)).toArray());
    }
    return powers;
  }

  private static double[] clipped(double[] values) {
    return Arrays.stream(values).map(value -> Math.max(value, 0)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
