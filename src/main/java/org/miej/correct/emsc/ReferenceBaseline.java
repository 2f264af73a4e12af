package org.miej.correct.emsc;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.miej.correct.Problem;
import org.miej.numerics.Doubles;
import org.miej.numerics.LanczosSvd;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

/**
 * Takes away a reference's own baseline: the ALBA notes, Eqs. 7 and 8. A constant and components of
 * non-resonant curves are fitted where nothing absorbs. Plain least squares would swing wildly
 * under the bands, so the fit is damped, each component by how rare it is among the curves.
 */
final class ReferenceBaseline {
  private static final int COMPONENTS = 12;

  /** The strongest damping wins whose misfit is within this factor of the least. */
  private static final double MISFIT_FACTOR = 2;

  /** Under the bands a baseline may grow to this many times the largest value in its regions. */
  private static final double MOST_GROWTH = 2;

  private record Trial(double[] baseline, double misfit) {}

  private ReferenceBaseline() {}

  static double[] remove(Problem problem) {
    double[] regions = BandVectors.inRegions(problem, EmscOptions.REFERENCE_BASELINE);
    double[] reference = problem.reference();
    double[] seen = Doubles.product(regions, reference);
    DMatrixRMaj shapes = shapes(problem.axis());
    List<Trial> trials = new ArrayList<>();
    for (int decades = -2; decades <= 10; decades++) {
      Trial trial = fit(shapes, regions, seen, StrictMath.pow(10, -decades));
      if (trials.isEmpty()
          || Doubles.extent(trial.baseline) <= MOST_GROWTH * Doubles.extent(seen)) {
        trials.add(trial);
      }
    }
    double least = trials.stream().mapToDouble(Trial::misfit).min().orElseThrow();
    Trial chosen =
        trials.stream()
            .filter(trial -> trial.misfit <= MISFIT_FACTOR * least)
            .findFirst()
            .orElseThrow();
    return Doubles.minus(reference, chosen.baseline);
  }

  /** A constant, then the components at lengths that follow their singular values; a row each. */
  private static DMatrixRMaj shapes(Axis axis) {
    Rows rows = new Rows(axis.size());
    RowList curves = new RowList(rows);
    float[] nothing = rows.newRow();
    HulstCurves.constant(axis, Grids.opticalSizes(Settings.DEFAULTS)).build(nothing, 1e-5, curves);
    LanczosSvd subspace = new LanczosSvd(rows, null, COMPONENTS);
    subspace.find(curves, nothing, COMPONENTS, new RowList(rows));
    RowList components = subspace.components();
    DMatrixRMaj shapes = new DMatrixRMaj(components.size() + 1, axis.size());
    shapes.fill(1);
    for (int i = 0; i < components.size(); i++) {
      double length = Math.sqrt(subspace.variance(i) / subspace.variance(0));
      for (int band = 0; band < axis.size(); band++) {
        shapes.set(i + 1, band, length * components.get(i)[band]);
      }
    }
    return shapes;
  }

  private static Trial fit(DMatrixRMaj shapes, double[] regions, double[] seen, double damping) {
    DMatrixRMaj masked = shapes.copy();
    CommonOps_DDRM.multCols(masked, regions);
    DMatrixRMaj normal = CommonOps_DDRM.multTransB(masked, masked, null);
    for (int i = 1; i < normal.numRows; i++) {
      normal.add(i, i, damping);
    }
    DMatrixRMaj amounts = new DMatrixRMaj(normal.numRows, 1);
    CommonOps_DDRM.solve(normal, CommonOps_DDRM.mult(masked, new DMatrixRMaj(seen), null), amounts);
    double[] baseline = CommonOps_DDRM.multTransA(shapes, amounts, null).data;
    double[] residual = Doubles.minus(seen, Doubles.product(regions, baseline));
    return new Trial(baseline, Math.sqrt(Doubles.dot(residual, residual, residual.length)));
  }
}
