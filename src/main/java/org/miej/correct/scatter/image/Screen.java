package org.miej.correct.scatter.image;

import java.util.Arrays;
import org.miej.correct.basis.SpectralRegions;
import org.miej.numerics.Vectors;
import org.miej.optics.image.ImageGrid;
import org.miej.optics.image.ScreenImager;

/**
 * A sample as a thin screen, whose complex optical path is {@code amount (ratio + dn + i k)}. The
 * pictures are on the cells of a grid.
 *
 * @param amount the thickness in micrometres times k for a pure absorbance of 1 at amide I
 * @param ratio {@code n0 - 1} over that k
 * @param defocusUm at amide I
 * @param driftUm what a slide adds to the defocus where the squared wavelength is twice as large
 */
public record Screen(
    ImageGrid grid, float[][] amount, float[][] ratio, double defocusUm, double driftUm) {
  /** The index at one bin, a value a pixel. */
  record Index(float[] k, float[] dn) {
    static Index uniform(float k, float dn, int pixels) {
      Index index = new Index(new float[pixels], new float[pixels]);
      Arrays.fill(index.k, k);
      Arrays.fill(index.dn, dn);
      return index;
    }
  }

  /** At amide I, by Beer and Lambert. */
  public static double absorbanceOf(double amount) {
    return amount * 4e-4 * Math.PI * SpectralRegions.AMIDE_I / Math.log(10);
  }

  static double driftShare(double wavenumber) {
    return Math.pow(SpectralRegions.AMIDE_I / wavenumber, 2) - 1;
  }

  /** Fills each pixel's share of the light. */
  void image(ScreenImager imager, double wavenumber, Index index, float[] into) {
    imager.image(load(imager, wavenumber, index), into);
  }

  /** Fills the imager's path, and returns the defocus. */
  double load(ScreenImager imager, double wavenumber, Index index) {
    float[] k = new float[grid.cells()];
    float[] dn = new float[grid.cells()];
    for (int row = 0; row < grid.cells(); row++) {
      spread(index, row, k, dn);
      float[] real = imager.path.re[row];
      float[] own = amount[row];
      float[] base = ratio[row];
      for (int i = 0; i < real.length; i++) {
        real[i] = own[i] * (base[i] + dn[i]);
      }
      Vectors.multiply(own, k, 1, imager.path.im[row]);
    }
    return defocusUm + driftUm * driftShare(wavenumber);
  }

  /** Brings the index to a row of cells, if the arrays hold the row before. */
  void spread(Index index, int row, float[] k, float[] dn) {
    int cells = grid.cellsAPixel();
    int first = row / cells * grid.pixels();
    for (int cell = 0; row % cells == 0 && cell < cells; cell++) {
      for (int x = 0, i = cell; x < grid.pixels(); x++, i += cells) {
        k[i] = index.k[first + x];
        dn[i] = index.dn[first + x];
      }
    }
  }

  /** The mean over each pixel of a picture on the cells. */
  float[] perPixel(float[][] cells) {
    int side = grid.cellsAPixel();
    float[] means = new float[grid.pixels() * grid.pixels()];
    for (int row = 0; row < cells.length; row++) {
      for (int i = 0; i < cells.length; i++) {
        means[row / side * grid.pixels() + i / side] += cells[row][i] / (side * side);
      }
    }
    return means;
  }
}
