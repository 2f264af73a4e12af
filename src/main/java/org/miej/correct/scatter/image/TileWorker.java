package org.miej.correct.scatter.image;

import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.fit.Estimates;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.fit.FitWorker;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.judge.Judge;
import org.miej.correct.scatter.exact.prior.BandChemistry;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.SpectralRegions;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.optics.Instrument;

/**
 * Corrects the pixels of a fitted tile, each by the model that describes it. It belongs to one
 * thread.
 */
final class TileWorker implements Corrector.Worker {
  /** Of alpha0 and gamma: the ratio rests partly on its prior. Set on simulated images. */
  private static final double MAP_UNCERTAINTY = 0.15;

  /** The amount's own error where the screen fits well. */
  private static final double AMOUNT_ERROR = 0.015;

  /** A screen that misses more of the light than this does not describe the sample there. */
  private static final double MOST_MISFIT = 0.08;

  /** Of the reference's strongest band. */
  private static final double LEAST_PEAK = 0.3;

  /** Chemistry that needs more than so many deviations of the prior is of another substance. */
  private static final double MOST_STRAIN = 2.2;

  /** A value of a map that is less sure than this says nothing, and is left out. */
  private static final double MOST_UNCERTAIN = 0.5;

  static final MapSpec IMAGE_MODEL =
      new MapSpec(
          "image_model",
          "",
          "0 fitted alone, 1 as part of a thin sample, 2 as part of a round cell");

  private static final double TYPICAL_INDEX = 1.38;

  private final TileFit tile;
  private final FitSetup setup;
  private final LevelPicture level;
  private final Basis basis;
  private final FitWorker alone;
  private final BandChemistry chemistry;
  private final ScreenPixel screenPixel;
  private final Diagnostics diagnostics = new Diagnostics();

  TileWorker(TileFit tile, FitSetup setup, Design design, LevelPicture level) {
    this.tile = tile;
    this.setup = setup;
    this.level = level;
    basis = design.model.basis;
    alone = new FitWorker(setup);
    chemistry = new BandChemistry(design.model);
    screenPixel = new ScreenPixel(tile, setup, design, level.baseline());
  }

  @Override
  public void correct(Block block) {
    for (int spectrum = 0; spectrum < block.count(); spectrum++) {
      int place =
          block.pixel(spectrum) < 0
              ? -1
              : tile.data.tile.place(block.pixel(spectrum), level.picture().width());
      RoundCell ball = place < 0 ? null : tile.ball[place];
      int model = ball != null ? 2 : 1;
      if (ball != null) {
        writeBall(ball, place, block, spectrum);
      } else if (place < 0 || !writeScreen(place, block, spectrum)) {
        alone.correctUnexplained(block, spectrum, tile.isCrowded);
        model = 0;
      }
      block.map(IMAGE_MODEL)[spectrum] = model;
    }
  }

  private void writeBall(RoundCell ball, int place, Block block, int spectrum) {
    Block result = ball.result();
    double share = ball.thicknessShare(place, tile.data.tile.size());
    setup.maps().forEach(map -> block.map(map)[spectrum] = result.map(map)[0]);
    if (setup.withMaps()) {
      // The shadow gives a truer radius than the spectrum, which fixes only alpha0.
      double radiusUm = ball.radius() * tile.data.tile.grid().pixelUm();
      block.map(MapSpec.RADIUS)[spectrum] = radiusUm;
      block.map(MapSpec.INDEX)[spectrum] =
          1 + result.map(MapSpec.ALPHA0)[0] / (4 * Math.PI * radiusUm);
      block.map(MapSpec.ALPHA0)[spectrum] *= share;
      // Near the rim, a slight error in the centre or the radius is a large one in the thickness.
      double[] uncertainty = block.map(Estimates.ALPHA0_UNCERTAINTY);
      uncertainty[spectrum] =
          share > 0 ? Math.hypot(uncertainty[spectrum], 0.025 / (share * share)) : Double.NaN;
    }
    if (setup.withSpectra()) {
      copy(result.corrected(0), block.corrected(spectrum));
      if (block.wantsResiduals()) {
        copy(result.residual(0), block.residual(spectrum));
        copy(result.deviation(0), block.deviation(spectrum));
        copy(result.baseline(0), block.baseline(spectrum));
        copy(result.gain(0), block.gain(spectrum));
        copy(result.turn(0), block.turn(spectrum));
      }
      block.map(MapSpec.SCALE)[spectrum] =
          Screen.absorbanceOf(share * ball.amount()) / basis.referenceScale;
      // Its summed light has passed the judge, but a pixel may hold none of it.
      diagnostics.signalOverNoise = tile.isEmpty(place) ? 0 : Double.POSITIVE_INFINITY;
      block.setReason(spectrum, Judge.of(diagnostics));
    }
  }

  private static void copy(double[] from, double[] into) {
    System.arraycopy(from, 0, into, 0, into.length);
  }

  /** False if the screen does not describe the pixel. */
  private boolean writeScreen(int place, Block block, int spectrum) {
    PooledChemistry.Node around = tile.pooled.at(place);
    if (tile.data.measured[place] == 0
        || !(tile.misfit[place] < MOST_MISFIT
            && around.mismatch() < Judge.MOST_MISSED
            && around.deviation() < MOST_STRAIN)) {
      return false;
    }
    chemistry.load(around.scores());
    // The thickness rests on the reference's strongest band, and means nothing in matter that lacks
    // it.
    if (chemistry.pure[basis.peakBand] < LEAST_PEAK) {
      return false;
    }
    if (setup.withMaps() && !tile.isCrowded) {
      writeMaps(place, block, spectrum);
    }
    if (setup.withSpectra()) {
      screenPixel.correct(place, around, block, spectrum);
    }
    return true;
  }

  /** Slanted rays cross more matter, and lag more behind those in air. */
  private void writeMaps(int place, Block block, int spectrum) {
    Instrument instrument = setup.instrument();
    double slant = instrument.obliquity(TYPICAL_INDEX);
    double lag = (TYPICAL_INDEX + 1) / (TYPICAL_INDEX / slant + 1 / instrument.obliquity(1));
    double amount = tile.amount[place];
    double uncertainty =
        Math.hypot(
            MAP_UNCERTAINTY * (basis.hasAmide() ? 1 : 3),
            (AMOUNT_ERROR + tile.misfit[place]) / Math.max(amount, 1e-6));
    if (uncertainty <= MOST_UNCERTAIN) {
      block.map(MapSpec.ALPHA0)[spectrum] = 2 * Math.PI * tile.phase[place] / lag;
      block.map(Estimates.ALPHA0_UNCERTAINTY)[spectrum] = uncertainty;
      block.map(MapSpec.GAMMA)[spectrum] =
          100
              * SpectralRegions.AMIDE_I
              * chemistry.peak()
              * (amount / slant)
              / (tile.phase[place] / lag);
      block.map(Estimates.GAMMA_UNCERTAINTY)[spectrum] = uncertainty;
    }
  }
}
