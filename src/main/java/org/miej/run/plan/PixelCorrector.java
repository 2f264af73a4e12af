package org.miej.run.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.numerics.Vectors;
import org.miej.run.bands.BandLayout;

/** Takes raw spectra through checks, mask and method. Owns buffers, and so serves one thread. */
final class PixelCorrector {
  private final List<Corrector> stages;
  private final List<MapSpec> maps;
  private final BandLayout.Converter converter;
  private final IntPredicate badPixels;
  private final Block block;
  private final double[][] blockMaps;
  private final int[] places;
  private final int scaleMap;
  private final int alpha0Map;
  private final boolean asMeasured;
  private List<Corrector.Worker> workers;

  /** The last two maps are the reason and the status. */
  PixelCorrector(
      List<Corrector> stages,
      List<MapSpec> maps,
      BandLayout layout,
      IntPredicate badPixels,
      int capacity,
      boolean withResiduals,
      boolean asMeasured) {
    this.asMeasured = asMeasured;
    this.stages = stages;
    this.maps = maps;
    this.badPixels = badPixels;
    converter = layout.newConverter();
    block = new Block(capacity, layout.working().axis().size(), maps, withResiduals);
    blockMaps = maps.stream().map(block::map).toArray(double[][]::new);
    places = new int[capacity];
    scaleMap = maps.indexOf(MapSpec.SCALE);
    alpha0Map = maps.indexOf(MapSpec.ALPHA0);
    workers = newWorkers(stages);
  }

  private static List<Corrector.Worker> newWorkers(List<Corrector> stages) {
    return stages.stream().map(Corrector::newWorker).toList();
  }

  /** Fills the result from as many raw spectra, and returns how many went through the method. */
  int correct(float[][] raw, IntPredicate wanted, Mask mask, ResultBlock result) {
    int count = 0;
    for (int i = 0; i < result.count(); i++) {
      if (!wanted.test(result.firstPixel() + i)) {
        result.blank(i, Reason.MASKED);
      } else if (!converter.toWorking(raw[i], block.measured(count))) {
        result.blank(i, Reason.INVALID_INPUT);
      } else if (isBad(result.firstPixel() + i)) {
        result.blank(i, Reason.BAD_PIXEL);
      } else if (mask.isEmpty(result.firstPixel() + i, block.measured(count))) {
        result.blank(i, Reason.MASKED);
      } else {
        block.setPixel(count, result.firstPixel() + i);
        places[count++] = i;
      }
    }
    if (count == 0 || solve(count)) {
      for (int spectrum = 0; spectrum < count; spectrum++) {
        collect(spectrum, raw[places[spectrum]], result, places[spectrum]);
      }
      return count;
    }
    // One bad pixel never stops a run: find it, and spare the others.
    for (int spectrum = 0; spectrum < count; spectrum++) {
      int place = places[spectrum];
      converter.toWorking(raw[place], block.measured(0));
      block.setPixel(0, result.firstPixel() + place);
      if (solve(1)) {
        collect(0, raw[place], result, place);
      } else {
        result.blank(place, Reason.POOR_FIT);
      }
    }
    return count;
  }

  private boolean isBad(int pixel) {
    return pixel >= 0 && badPixels.test(pixel);
  }

  private boolean solve(int count) {
    block.reset(count);
    try {
      for (Corrector.Worker worker : workers) {
        worker.correct(block);
      }
      return true;
    } catch (ArithmeticException e) {
      // Only the numbers can be a pixel's fault. Any other exception is MieJ's, and ends the run.
      workers = newWorkers(stages);
      return false;
    }
  }

  private void collect(int spectrum, float[] raw, ResultBlock result, int place) {
    float[] corrected = result.corrected(place);
    converter.toOutput(block.corrected(spectrum), corrected);
    converter.restoreDetail(raw, block.measured(spectrum), scale(spectrum), corrected);
    if (asMeasured) {
      Vectors.scale(corrected, (float) scale(spectrum));
    }
    float[] values = result.maps(place);
    for (int map = 0; map < values.length; map++) {
      values[map] = (float) blockMaps[map][spectrum];
    }
    Reason reason = reason(spectrum, raw);
    result.mark(place, reason);
    if (reason == Reason.NONE && alpha0Map >= 0 && Float.isNaN(values[alpha0Map])) {
      result.tally().addWithoutAlpha0();
    }
  }

  /** The worker's, unless the run sees more. */
  private Reason reason(int spectrum, float[] raw) {
    Reason given = block.reason(spectrum);
    // What is no absorbance has no band that could saturate.
    if (given != Reason.UNLIKE_EXAMPLES && converter.saturated(raw)) {
      return Reason.SATURATED;
    }
    return given.status() == Status.POOR_FIT || fitsFloat(block.corrected(spectrum))
        ? given
        : Reason.POOR_FIT;
  }

  private double scale(int spectrum) {
    return scaleMap < 0 ? 1 : blockMaps[scaleMap][spectrum];
  }

  private static boolean fitsFloat(double[] values) {
    for (double value : values) {
      if (!Float.isFinite((float) value)) {
        return false;
      }
    }
    return true;
  }

  /** Its previews then lack the smooth curves. */
  PixelCorrector withoutCurves() {
    block.leaveOutCurves();
    return this;
  }

  /** Whether the mask leaves out a pixel that holds this raw spectrum. */
  boolean isEmpty(Mask mask, int pixel, float[] raw) {
    return converter.toWorking(raw, block.measured(0))
        && !isBad(pixel)
        && mask.isEmpty(pixel, block.measured(0));
  }

  /**
   * Corrects one spectrum whatever the mask says. Needs a corrector with residuals. The pixel is -1
   * for a spectrum that is no single pixel's.
   */
  Preview preview(float[] spectrum, int pixel, BandLayout layout, double[] workingReference) {
    int bands = layout.outputAxis().size();
    ResultBlock result = new ResultBlock(1, bands, maps.size());
    result.reset(pixel, 1);
    boolean valid = correct(new float[][] {spectrum}, any -> true, Mask.NONE, result) == 1;
    Function<double[], float[]> fitted =
        curve -> valid ? onOutput(curve, bands) : Preview.unknown(bands);
    float[] raw = onOutput(block.measured(0), bands);
    converter.restoreDetail(spectrum, block.measured(0), 1, raw);
    float[] reference = onOutput(workingReference, bands);
    float[] deviation = fitted.apply(block.deviation(0));
    float[] scatter = new float[bands];
    if (asMeasured && valid) {
      Vectors.scale(reference, (float) scale(0));
      Vectors.scale(deviation, (float) scale(0));
    }
    for (int band = 0; band < bands; band++) {
      scatter[band] = (float) (raw[band] - (asMeasured ? 1 : scale(0)) * result.corrected(0)[band]);
    }
    Map<MapSpec, Double> values = new LinkedHashMap<>();
    for (int map = 0; map < maps.size(); map++) {
      values.put(maps.get(map), (double) result.maps(0)[map]);
    }
    return new Preview(
        layout.outputAxis(),
        raw,
        scatter,
        result.corrected(0),
        reference,
        fitted.apply(block.residual(0)),
        deviation,
        new Preview.Curves(
            fitted.apply(block.baseline(0)),
            fitted.apply(block.gain(0)),
            fitted.apply(block.turn(0))),
        values,
        result.reason(0),
        1);
  }

  private float[] onOutput(double[] curve, int bands) {
    float[] output = new float[bands];
    converter.toOutput(curve, output);
    return output;
  }
}
