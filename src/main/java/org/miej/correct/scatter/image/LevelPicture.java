package org.miej.correct.scatter.image;

import org.miej.correct.Picture;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.numerics.Doubles;

/**
 * A picture less the straight baseline of its empty pixels. That baseline comes from the slide or
 * from a drift since the background was taken, and a screen would take it for scatter.
 *
 * @param baseline an absorbance for each band; zero where a picture has no empty part
 */
public record LevelPicture(Picture picture, double[] baseline) {
  /** The far halos of cells give empty pixels up to this absorbance, which is not the slide's. */
  private static final double HALO_BASELINE = 0.022;

  public static LevelPicture of(Picture raw, Basis basis) {
    double[] baseline =
        EmptyPixels.meanOf(raw, basis)
            .map(mean -> Doubles.map(basis.wavenumbers, EmptyPixels.line(mean, basis)::predict))
            .filter(line -> Doubles.max(Doubles.map(line, Math::abs)) > HALO_BASELINE)
            .orElse(new double[basis.wavenumbers.length]);
    return new LevelPicture(
        raw.edited(spectrum -> Doubles.add(spectrum, baseline.length, -1, baseline)), baseline);
  }
}
