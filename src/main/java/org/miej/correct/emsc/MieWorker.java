package org.miej.correct.emsc;

import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.numerics.LinearFit;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.numerics.Subspace;

/** The passes of a method with Mie curves, one spectrum at a time: Konevskikh (2016), Fig. 2. */
final class MieWorker implements Corrector.Worker {
  /** Solheim (2019) compares residuals at four decimals of absorbance. */
  private static final double RMSE_STEP = 1e-4;

  /** Outside these spans, the data are not absorbance as we know it, and the step follows them. */
  private static final double LEAST_USUAL_SPAN = 0.01;

  private static final double MOST_USUAL_SPAN = 10;

  /**
   * The reference and its curves must leave less than this share of what a smooth baseline leaves.
   * Else a scale that the scatter has inflated would pass noise off as the reference.
   */
  private static final double MOST_UNEXPLAINED = 0.9;

  private static final int USUAL_ROWS = 160;

  private final MieModel model;
  private final PixelFit pixel;
  private final PureEstimate estimate;
  private final ScatterCurves curves;
  private final RowList grid;
  private final Subspace subspace;
  private final LinearFit firstFit;
  private final LinearFit fit;
  private final LinearFit smoothFit;
  private final int smoothColumns;
  private final LinearFit widestFit;

  MieWorker(MieModel model) {
    this.model = model;
    Rows rows = new Rows(model.axis.size(), USUAL_ROWS);
    int components = model.firstComponents.size();
    pixel = new PixelFit(model.linear, rows);
    estimate = new PureEstimate(model, rows);
    curves = model.curves.copy(rows);
    grid = new RowList(rows);
    subspace = curves.newSubspace(rows, model.observed, components);
    fit = model.linear.newFit(rows, components + 1);
    smoothFit = model.newSmoothFit(rows, 1);
    widestFit = model.newSmoothFit(rows, components + 1);
    append(widestFit, model.firstComponents, model.firstReference);
    smoothColumns = smoothFit.size();
    firstFit = model.linear.newFit(rows, components + 1);
    complete(firstFit, model.firstComponents, model.firstReference);
  }

  @Override
  public void correct(Block block) {
    for (int spectrum = 0; spectrum < block.count(); spectrum++) {
      correct(block, spectrum);
    }
  }

  private void correct(Block block, int spectrum) {
    IterationScheme scheme = model.scheme;
    pixel.load(block.measured(spectrum));
    pixel.solve(firstFit, model.firstReference, scaleFit(model.firstReference));
    boolean usual = pixel.span() >= LEAST_USUAL_SPAN && pixel.span() <= MOST_USUAL_SPAN;
    double step = usual ? RMSE_STEP : RMSE_STEP * pixel.span();
    double last = Math.rint(pixel.rmse() / step);
    double beforeLast = Double.NaN;
    Status status = scheme.settles() ? Status.NOT_CONVERGED : Status.CORRECTED;
    int passes = 1;
    while (passes < scheme.passes()) {
      if (!estimate.update(pixel.corrected())) {
        status = Status.POOR_FIT;
        break;
      }
      pass(passes == 1 ? model.firstComponents : subspace.components());
      passes++;
      double now = Math.rint(pixel.rmse() / step);
      if (scheme.settles() && passes >= 3 && (now > last || (now == last && now == beforeLast))) {
        status = Status.CORRECTED;
        break;
      }
      beforeLast = last;
      last = now;
    }
    smoothFit.truncate(smoothColumns);
    boolean explained = pixel.rmseOf(widestFit) < MOST_UNEXPLAINED * pixel.rmseOf(smoothFit);
    pixel.store(block, spectrum, explained ? status : Status.POOR_FIT);
    block.map(MapSpec.ITERATIONS)[spectrum] = passes;
  }

  private void pass(RowList lastComponents) {
    float[] reference = model.scheme.updatesReference() ? estimate.pure() : model.firstReference;
    grid.truncate(0);
    curves.build(estimate.pure(), model.tolerance, grid);
    subspace.find(grid, reference, model.firstComponents.size(), lastComponents);
    complete(fit, subspace.components(), reference);
    pixel.solve(fit, reference, scaleFit(reference));
  }

  private @Nullable LinearFit scaleFit(float[] reference) {
    if (!model.boundsScale()) {
      return null;
    }
    smoothFit.truncate(smoothColumns);
    smoothFit.add(reference);
    return smoothFit;
  }

  private void complete(LinearFit target, RowList components, float[] reference) {
    target.truncate(model.linear.fixedColumns());
    append(target, components, reference);
  }

  private static void append(LinearFit target, RowList components, float[] reference) {
    target.add(reference);
    for (int i = 0; i < components.size(); i++) {
      target.add(components.get(i));
    }
  }
}
