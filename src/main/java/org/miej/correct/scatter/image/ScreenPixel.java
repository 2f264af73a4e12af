package org.miej.correct.scatter.image;
import org.miej.spectra.Range;

import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.fit.LastSteps;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.ModelInverse;
import org.miej.correct.scatter.exact.prior.BandChemistry;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.ErrorBars;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.optics.IndexCurve;

/**
 * Corrects a pixel of a screen: fits its chemistry, and applies the smooth curves that undo that
 * model to the pixel's own measurement. It belongs to one thread.
 */
final class ScreenPixel {
  /**
   * A pixel stays near the pooled chemistry, and its screen is rougher. Its narrow bands need no
   * scores, since they come from the measurement.
   */
  private static final ChemistrySolver.Latitude PIXEL =
      new ChemistrySolver.Latitude(0.1f, new Range(0.05, 0.12), 4, 24);

  private final TileFit tile;
  private final Basis basis;
  private final ErrorBars errorBars;
  private final double[] slideBaseline;
  private final ChemistrySolver solver;
  private final LinearRecord record;
  private final BandChemistry chemistry;
  private final BinsToBands toBands;
  private final IndexCurve model;
  private final ModelInverse inverse;
  private final Curves curves;
  private final LastSteps lastSteps;

  ScreenPixel(TileFit tile, FitSetup setup, Design design, double[] slideBaseline) {
    this.tile = tile;
    this.slideBaseline = slideBaseline;
    basis = design.model.basis;
    errorBars = design.model.errorBars;
    solver = new ChemistrySolver(design, PIXEL);
    record = new LinearRecord(basis.bins.count);
    chemistry = new BandChemistry(design.model);
    toBands = new BinsToBands(basis);
    model = new IndexCurve(basis.full.logWavenumber());
    inverse = new ModelInverse(basis.axis);
    curves = new Curves(basis.wavenumbers.length);
    lastSteps = new LastSteps(setup);
  }

  void correct(int place, PooledChemistry.Node around, Block block, int spectrum) {
    fitModel(place, around);
    double shortfall = inverse.invert(chemistry.pure, model, 1, curves);
    lastSteps.undo(curves, block.measured(spectrum));
    double variance = errorBars.meanVariance(solver::variance) + around.variance();
    Diagnostics diagnostics = lastSteps.diagnostics;
    diagnostics.clear();
    diagnostics.expectedError =
        Math.hypot(Math.sqrt(variance) / errorBars.size(chemistry.pure), shortfall);
    diagnostics.missedShare = solver.mismatch;
    diagnostics.crowded = tile.isCrowded;
    if (tile.isEmpty(place)) {
      // Its bands are those of a neighbour's halo.
      diagnostics.signalOverNoise = 0;
    }
    lastSteps.writeResidual(model.value, 1, block, spectrum);
    lastSteps.write(block, spectrum);
    block.map(MapSpec.ITERATIONS)[spectrum] = ChemistrySolver.CHEMISTRY_STEPS;
    block.map(MapSpec.SCALE)[spectrum] =
        Screen.absorbanceOf(solver.amountFactor * tile.amount[place])
            * chemistry.peak()
            / basis.referenceScale;
  }

  private void fitModel(int place, PooledChemistry.Node around) {
    tile.response.load(place, tile.data.noise, 1, record);
    solver.fit(record, around.scores());
    chemistry.load(solver.scores);
    chemistry.fillIndex(model);
    toBands.interpolate(solver.mended.constant, model.value);
    toBands.interpolate(solver.mended.byK, model.byK);
    toBands.interpolate(solver.mended.byDn, model.byDn);
    for (int band = 0; band < slideBaseline.length; band++) {
      model.value[band] +=
          (float) slideBaseline[band]
              + model.byK[band] * model.k[band]
              + model.byDn[band] * model.dn[band];
    }
  }
}
