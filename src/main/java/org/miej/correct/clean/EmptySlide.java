package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.miej.correct.Picture;
import org.miej.correct.basis.Basis;
import org.miej.numerics.Doubles;

/**
 * The empty slide in an image, found as the spectra that are by far the straightest. Their straight
 * baseline comes from the slide or from a drift since the background was taken, and a screen would
 * take it for scatter.
 *
 * @param baseline an absorbance for each band; zero where a picture has no empty part
 * @param levelled the picture less that baseline
 */
public record EmptySlide(double[] baseline, Picture levelled) {
  /** The far halos of cells give empty pixels up to this absorbance, which is not the slide's. */
  private static final double HALO_BASELINE = 0.022;

  /** The straightest spectra of an image, this share of them, may be those of the empty slide. */
  private static final double EMPTY_SHARE = 0.08;

  /** They are if they depart from a line by less than this share of what the least straight do. */
  private static final double EMPTY_REST = 0.12;

  private static final int SCOUTED_SIDE = 32;

  /** A pixel, and the RMS that a straight line leaves of its spectrum. */
  private record Scouted(int x, int y, double rest) {}

  public static EmptySlide in(Picture raw, Basis basis) {
    double[] baseline =
        meanOf(raw, basis)
            .map(mean -> Doubles.map(basis.wavenumbers, line(mean, basis)::predict))
            .filter(line -> Doubles.extent(line) > HALO_BASELINE)
            .orElse(new double[basis.wavenumbers.length]);
    return new EmptySlide(
        baseline, raw.edited(spectrum -> Doubles.add(spectrum, baseline.length, -1, baseline)));
  }

  /** The mean of the empty pixels; nothing if the sample fills the image. */
  static Optional<double[]> meanOf(Picture picture, Basis basis) {
    double[][] spectrum = new double[1][basis.wavenumbers.length];
    boolean[] valid = new boolean[1];
    List<Scouted> pixels = new ArrayList<>();
    for (int y = 0; y < picture.height(); y += 1 + picture.height() / SCOUTED_SIDE) {
      for (int x = 0; x < picture.width(); x += 1 + picture.width() / SCOUTED_SIDE) {
        picture.read(x, y, 1, spectrum, valid);
        if (valid[0]) {
          pixels.add(new Scouted(x, y, Math.sqrt(line(spectrum[0], basis).getMeanSquareError())));
        }
      }
    }
    pixels.sort(Comparator.comparingDouble(Scouted::rest));
    int count = (int) (EMPTY_SHARE * pixels.size());
    if (count == 0
        || !(pixels.get(count - 1).rest < EMPTY_REST * pixels.get(pixels.size() - count).rest)) {
      return Optional.empty();
    }
    double[] mean = new double[basis.wavenumbers.length];
    for (Scouted pixel : pixels.subList(0, count)) {
      picture.read(pixel.x, pixel.y, 1, spectrum, valid);
      Doubles.add(mean, mean.length, 1.0 / count, spectrum[0]);
    }
    return Optional.of(mean);
  }

  /**
   * Through the wide bins, which hardly show the lines of a gas, but for those of little weight.
   */
  private static SimpleRegression line(double[] spectrum, Basis basis) {
    float[] absorbance = basis.coarseBins.average(spectrum);
    SimpleRegression line = new SimpleRegression();
    for (int bin = 0; bin < absorbance.length; bin++) {
      if (basis.coarseBins.weight[bin] > 0.9) {
        line.addData(basis.coarse.wavenumber()[bin], absorbance[bin]);
      }
    }
    return line;
  }
}
