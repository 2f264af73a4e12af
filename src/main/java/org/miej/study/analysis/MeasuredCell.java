package org.miej.study.analysis;

import java.util.List;
import java.util.Map;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.spectra.Spectrum;
import org.miej.study.design.CellOrigin;

/**
 * A cell or particle of an image, or one spectrum of a table.
 *
 * @param number as in {@code objects.tif}, or the spectrum's place in its table, from 1
 * @param name a table's own name for the spectrum; else empty
 * @param x of the centre, in pixels, where the first pixel's centre is 0
 * @param used how many of its pixels have status 0
 * @param areaUm2 NaN where the pixel size is unknown
 * @param thickness the measured absorption over the spectrum
 * @param maps the medians over the used pixels, by name
 * @param spectrum the mean of the used pixels
 */
public record MeasuredCell(
    CellOrigin origin,
    int number,
    String name,
    double x,
    double y,
    int pixels,
    int used,
    double areaUm2,
    double thickness,
    Map<String, Double> maps,
    Spectrum spectrum) {
  boolean isUsable() {
    return used > 0;
  }

  /** The median of the fit's residual; NaN if a method has none. */
  public double noise() {
    return maps.getOrDefault(MapSpec.RMSE.name(), Double.NaN);
  }

  /** Of the cells' pixels, those that do not have status 0. */
  public static double poorShare(List<MeasuredCell> cells) {
    return 1
        - cells.stream().mapToDouble(MeasuredCell::used).sum()
            / cells.stream().mapToDouble(MeasuredCell::pixels).sum();
  }

  /** The noise over the cell's own absorbance, by which a thin cell is noisier than a thick one. */
  double relativeNoise() {
    return noise() / (thickness * Doubles.span(spectrum.values()));
  }
}
