package org.miej.correct.fit.image;

import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.fit.prior.Basis;
import org.miej.correct.fit.prior.ErrorBars;
import org.miej.correct.fit.solver.Design;
import org.miej.correct.fit.solver.Observation;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.ModelInverse;
import org.miej.correct.scatter.Unscatter;
import org.miej.optics.IndexCurve;

/**
 * Corrects a pixel of a screen: fits its chemistry, and applies the smooth curves that undo that
 * model to the pixel's own measurement. It belongs to one thread.
 */
final class ScreenPixel {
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
  private final Unscatter unscatter;
  private final Observation observation;

  ScreenPixel(TileFit tile, Design design, double[] slideBaseline) {
    this.tile = tile;
    this.slideBaseline = slideBaseline;
    basis = design.model.basis;
    errorBars = design.model.errorBars;
    solver = new ChemistrySolver(design, ImageTuning.PIXEL);
    record = new LinearRecord(basis.bins.count);
    chemistry = new BandChemistry(design.model);
    toBands = new BinsToBands(basis);
    model = new IndexCurve(basis.full.logWavenumber());
    inverse = new ModelInverse(basis.axis);
    curves = new Curves(basis.wavenumbers.length);
    unscatter = new Unscatter(basis.axis);
    observation = new Observation(basis);
  }

  /** Writes the result and the maps that go with it, but no status. */
  PixelDiagnostics correct(int place, PooledChemistry.Node around, Block block, int spectrum) {
    fitModel(place, around);
    double shortfall = inverse.invert(chemistry.pure, model, 1, curves);
    curves.add().scale((float) basis.referenceScale);
    double[] measured = block.measured(spectrum);
    unscatter.apply(curves, measured, block.corrected(spectrum));

    double own = errorBars.meanVariance(solver::variance);
    double error =
        Math.hypot(Math.sqrt(own + around.variance()) / errorBars.size(chemistry.pure), shortfall);
    block.map(ErrorBars.EXPECTED_ERROR)[spectrum] = error;
    block.map(MapSpec.RMSE)[spectrum] = residualRms(measured);
    block.map(MapSpec.SCALE)[spectrum] =
        Screen.absorbanceOf(solver.amountFactor * tile.amount[place]) / basis.referenceScale;
    block.map(MapSpec.ITERATIONS)[spectrum] = ImageTuning.CHEMISTRY_STEPS;
    observation.load(measured);
    if (block.wantsResiduals()) {
      explain(Math.sqrt(1 + around.variance() / own), block, spectrum);
    }
    return new PixelDiagnostics(
        error,
        observation.isClipped(),
        tile.isEmpty(place) ? 0 : solver.height / noiseAt(basis.peakBand),
        tile.isCrowded,
        solver.mismatch);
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

  private double residualRms(double[] measured) {
    double squares = 0;
    int fitted = 0;
    for (int band = 0; band < measured.length; band++) {
      if (basis.weights[band] > 0) {
        double residual = measured[band] - model.value[band];
        squares += residual * residual;
        fitted++;
      }
    }
    return Math.sqrt(squares / fitted);
  }

  private double noiseAt(int band) {
    return observation.unit * Math.sqrt(observation.noiseAt(band));
  }

  /** Fills what a preview shows. The pooled chemistry widens the pixel's own deviations. */
  private void explain(double widening, Block block, int spectrum) {
    double[] gain = block.gain(spectrum);
    double[] turn = block.turn(spectrum);
    double[] deviation = block.deviation(spectrum);
    unscatter.describe(curves, block.baseline(spectrum), gain, turn);
    errorBars.deviations(solver::variance, basis.referenceScale * widening, deviation);
    for (int band = 0; band < gain.length; band++) {
      block.residual(spectrum)[band] = block.measured(spectrum)[band] - model.value[band];
      deviation[band] =
          Math.hypot(deviation[band], noiseAt(band) * Math.hypot(gain[band], turn[band]));
      gain[band] /= unscatter.gainSize();
      turn[band] /= unscatter.gainSize();
    }
  }
}
