package org.miej.correct.fit;

import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.judge.Judge;
import org.miej.correct.scatter.image.RoundCell;
import org.miej.correct.scatter.image.Screen;
import org.miej.correct.scatter.image.ScreenPixel;
import org.miej.correct.scatter.image.TileFit;

/**
 * Corrects the pixels of a fitted tile, each by the model that describes it. It belongs to one
 * thread.
 */
final class TileWorker implements Corrector.Worker {
  static final MapSpec IMAGE_MODEL =
      new MapSpec(
          "image_model",
          "",
          "0 fitted alone, 1 as part of a thin sample, 2 as part of a round cell");

  private final TileFit fit;
  private final FitSetup setup;
  private final FitWorker alone;
  private final LastSteps lastSteps;
  private final Diagnostics diagnostics;
  private final ScreenPixel screen;

  TileWorker(TileFit fit, FitSetup setup, double[] slideBaseline) {
    this.fit = fit;
    this.setup = setup;
    alone = new FitWorker(setup);
    lastSteps = alone.lastSteps;
    diagnostics = lastSteps.diagnostics;
    screen = new ScreenPixel(fit, slideBaseline);
  }

  @Override
  public void correct(Block block) {
    for (int spectrum = 0; spectrum < block.count(); spectrum++) {
      diagnostics.clear();
      block.map(IMAGE_MODEL)[spectrum] = correct(block, spectrum);
    }
  }

  /** Returns the number of its model. */
  private int correct(Block block, int spectrum) {
    if (block.pixel(spectrum) < 0) {
      diagnostics.screenMisfit = Double.NaN;
      return writeAlone(block, spectrum);
    }
    int place = fit.tile.place(block.pixel(spectrum));
    RoundCell ball = fit.ball[place];
    if (ball != null) {
      return writeBall(ball, place, block, spectrum);
    }
    screen.diagnose(place, diagnostics);
    return Judge.of(diagnostics) == Reason.NONE
        ? writeScreen(place, block, spectrum)
        : writeAlone(block, spectrum);
  }

  /** The pixel holds its neighbours' light too, so the screen's faults still speak against it. */
  private int writeAlone(Block block, int spectrum) {
    diagnostics.crowded = fit.isCrowded;
    alone.correct(block, spectrum, block.pixel(spectrum) >= 0);
    return 0;
  }

  private int writeScreen(int place, Block block, int spectrum) {
    if (setup.withMaps() && !fit.isCrowded) {
      Estimates.write(fit, place, screen.chemistry.peak(), setup, block, spectrum);
    }
    if (setup.withSpectra()) {
      diagnostics.crowded = fit.isCrowded;
      diagnostics.empty = fit.isEmpty(place);
      lastSteps.undo(screen.fit(place, diagnostics), block.measured(spectrum));
      lastSteps.writeResidual(screen.model.value, 1, block, spectrum);
      lastSteps.write(block, spectrum);
      block.map(MapSpec.ITERATIONS)[spectrum] = ScreenPixel.STEPS;
      block.map(MapSpec.SCALE)[spectrum] =
          screen.absorbance(place) / setup.model().basis.referenceScale;
    }
    return 1;
  }

  private int writeBall(RoundCell ball, int place, Block block, int spectrum) {
    double share = ball.thicknessShare(place);
    setup.maps().forEach(map -> block.map(map)[spectrum] = ball.result().map(map)[0]);
    if (setup.withMaps()) {
      Estimates.narrowToPixel(ball.radius() * fit.tile.pixelUm, share, block, spectrum);
    }
    if (setup.withSpectra()) {
      block.copyCurves(ball.result(), spectrum);
      block.map(MapSpec.SCALE)[spectrum] =
          Screen.absorbanceOf(share * ball.amount()) / setup.model().basis.referenceScale;
      // Its summed light has passed the judge, but a pixel may hold none of it.
      diagnostics.empty = fit.isEmpty(place);
      block.setReason(spectrum, Judge.of(diagnostics));
    }
    return 2;
  }
}
