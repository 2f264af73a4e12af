package org.miej.correct.fit.image;

import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.correct.fit.Estimates;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.fit.FitWorker;
import org.miej.correct.fit.Restorer;
import org.miej.correct.fit.Tuning;
import org.miej.correct.fit.prior.Basis;
import org.miej.correct.fit.prior.ErrorBars;
import org.miej.correct.fit.prior.SpectralRegions;
import org.miej.correct.fit.scatterer.Response;
import org.miej.correct.fit.solver.Design;
import org.miej.correct.fit.solver.Observation;
import org.miej.optics.Instrument;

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

  private static final double TYPICAL_INDEX = 1.38;

  private final TileFit tile;
  private final FitSetup setup;
  private final LevelPicture level;
  private final Basis basis;
  private final FitWorker alone;
  private final ChemistrySolver solver;
  private final LinearRecord record;
  private final Observation observation;
  private final Restorer restorer;
  private final BinsToBands toBands;
  private final float[] constant;
  private final float[] byK;
  private final float[] byDn;

  TileWorker(TileFit tile, FitSetup setup, Design design, LevelPicture level) {
    this.tile = tile;
    this.setup = setup;
    this.level = level;
    basis = design.model.basis;
    alone = new FitWorker(setup);
    solver = new ChemistrySolver(design, ImageTuning.PIXEL);
    record = new LinearRecord(basis.bins.count);
    observation = new Observation(basis);
    restorer = new Restorer(design.model, setup.denoise());
    toBands = new BinsToBands(basis);
    constant = new float[basis.wavenumbers.length];
    byK = constant.clone();
    byDn = constant.clone();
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
        writeAlone(block, spectrum);
        model = 0;
      }
      block.map(IMAGE_MODEL)[spectrum] = model;
      if (model > 0) {
        setup.name(block, spectrum, block.status(spectrum) == Status.CORRECTED);
      }
    }
  }

  /**
   * Diffraction reaches this pixel and nothing describes it, so no fit of it alone can be trusted.
   */
  private void writeAlone(Block block, int spectrum) {
    alone.correct(block, spectrum);
    setup.dropMaps(block, spectrum);
    if (setup.withSpectra()) {
      block.setStatus(spectrum, Status.POOR_FIT);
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
      int bands = constant.length;
      System.arraycopy(result.corrected(0), 0, block.corrected(spectrum), 0, bands);
      if (block.wantsResiduals()) {
        System.arraycopy(result.residual(0), 0, block.residual(spectrum), 0, bands);
        System.arraycopy(result.deviation(0), 0, block.deviation(spectrum), 0, bands);
      }
      block.map(MapSpec.SCALE)[spectrum] = scaleOf(share * ball.amount());
      block.setStatus(
          spectrum, share < ImageTuning.LEAST_BALL_SHARE ? Status.POOR_FIT : result.status(0));
    }
  }

  /** False if the screen does not describe the pixel. */
  private boolean writeScreen(int place, Block block, int spectrum) {
    PooledChemistry.Node around = tile.pooled.at(place);
    if (tile.data.measured[place] == 0
        || !(tile.misfit[place] < ImageTuning.MOST_MISFIT
            && around.mismatch() < Tuning.MOST_MISMATCH
            && around.deviation() < Tuning.MOST_STRAIN)) {
      return false;
    }
    restorer.estimate(around.scores());
    // The thickness rests on the reference's strongest band, and means nothing in matter that lacks
    // it.
    if (restorer.pure[basis.peakBand] < ImageTuning.LEAST_PEAK) {
      return false;
    }
    if (setup.withMaps() && !tile.isCrowded) {
      writeMaps(place, block, spectrum);
    }
    if (setup.withSpectra()) {
      writeSpectrum(place, around, block, spectrum);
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
            ImageTuning.MAP_UNCERTAINTY * (basis.hasAmide() ? 1 : 3),
            (ImageTuning.AMOUNT_ERROR + tile.misfit[place]) / Math.max(amount, 1e-6));
    if (uncertainty <= Tuning.MOST_UNCERTAIN) {
      block.map(MapSpec.ALPHA0)[spectrum] = 2 * Math.PI * tile.phase[place] / lag;
      block.map(Estimates.ALPHA0_UNCERTAINTY)[spectrum] = uncertainty;
      block.map(MapSpec.GAMMA)[spectrum] =
          100
              * SpectralRegions.AMIDE_I
              * restorer.peak()
              * (amount / slant)
              / (tile.phase[place] / lag);
      block.map(Estimates.GAMMA_UNCERTAINTY)[spectrum] = uncertainty;
    }
  }

  private void writeSpectrum(int place, PooledChemistry.Node around, Block block, int spectrum) {
    tile.response.load(place, tile.data.noise, 1, record);
    // Axial light passes coarse detail unchanged.
    if (!setup.instrument().isAxial()) {
      tile.response.sharpen(place, tile.data, basis.binned.wavenumber(), record);
    }
    solver.fit(record, around.scores());
    restorer.estimate(solver.scores);
    observation.load(block.measured(spectrum));
    float perUnit = (float) (1 / observation.unit);
    toBands.interpolate(solver.mended.constant, perUnit, constant);
    for (int band = 0; band < constant.length; band++) {
      constant[band] += perUnit * (float) level.baseline()[band];
    }
    toBands.interpolate(solver.mended.byK, perUnit, byK);
    toBands.interpolate(solver.mended.byDn, perUnit, byDn);
    restorer.addDetail(
        this::evaluate, true, solver.mismatch, block.measured(spectrum), observation);
    restorer.write(block, spectrum, basis.referenceScale, observation.unit);
    ErrorBars bars = setup.model().errorBars;
    double own = bars.meanVariance(solver::variance);
    double error = Math.sqrt(own + around.variance()) / bars.size(restorer.pure);
    block.map(ErrorBars.EXPECTED_ERROR)[spectrum] = error;
    block.map(MapSpec.SCALE)[spectrum] = scaleOf(solver.amountFactor * tile.amount[place]);
    block.map(MapSpec.ITERATIONS)[spectrum] = ImageTuning.CHEMISTRY_STEPS;
    if (block.wantsResiduals()) {
      bars.deviations(
          solver::variance,
          basis.referenceScale * Math.sqrt(1 + around.variance() / own),
          block.deviation(spectrum));
    }
    boolean sound =
        error < Tuning.MOST_ERROR
            && solver.mismatch < Tuning.MOST_MISMATCH
            && !observation.isClipped()
            && !tile.isCrowded
            && !tile.isEmpty(place);
    block.setStatus(spectrum, sound ? Status.CORRECTED : Status.POOR_FIT);
    if (!sound) {
      setup.dropMaps(block, spectrum);
    }
  }

  /** By Beer and Lambert, for this thickness in micrometres times k at amide I. */
  private double scaleOf(double amount) {
    return amount * 4e-4 * Math.PI * SpectralRegions.AMIDE_I / Math.log(10) / basis.referenceScale;
  }

  private void evaluate(Response response) {
    System.arraycopy(byK, 0, response.byK, 0, byK.length);
    System.arraycopy(byDn, 0, response.byDn, 0, byDn.length);
    for (int band = 0; band < constant.length; band++) {
      response.value[band] =
          constant[band] + byK[band] * response.k[band] + byDn[band] * response.dn[band];
    }
  }
}
