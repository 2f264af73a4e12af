package org.miej.optics.image;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.ComplexStack.Parts;
import org.miej.numerics.Exponential;
import org.miej.numerics.Lanes;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;

/**
 * The light that each pixel gets through a thin screen, at one wavenumber. The screen passes {@code
 * exp(2 pi i nu path)} of the field, and the images from the directions of the condenser add as
 * intensities (Abbe's sum; Born and Wolf, section 10.6). Pictures are rows of pixels, end to end.
 * It belongs to one thread at a time.
 */
public final class ScreenImager {
  /** More directions than this are taken in turns of half as many, which bounds the memory. */
  private static final int MOST_AT_ONCE = 16;

  private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

  /** For the caller to fill with the complex optical path in micrometres, less that in air. */
  public final ComplexPlane path;

  private final ImageGrid grid;
  private final float perUm;

  /** The two sines of each direction. */
  private final double[] tiltX;

  private final double[] tiltY;
  private final Pupils pupils;
  private final Parts fields;
  private final ComplexPlane spectrum;
  private final PixelSampler sampler;

  /** A row of a picture, in every lane. */
  private final float[] wide;

  /** The first of the directions that the pupils have. */
  private int aimed = -1;

  /**
   * Lays so many directions over the condenser, in opposite pairs: up to 16, or a multiple of 8.
   *
   * @param variant another number gives other directions, so that their errors average out
   */
  public ScreenImager(
      Instrument instrument, ImageGrid grid, double wavenumber, int directions, int variant) {
    this.grid = grid;
    perUm = (float) (2e-4 * Math.PI * wavenumber);
    tiltX = new double[instrument.isAxial() ? 1 : directions];
    tiltY = new double[tiltX.length];
    int pairs = directions / 2;
    int stride = (int) Math.round(GOLDEN_SHARE * pairs);
    while (ArithmeticUtils.gcd(stride, pairs) > 1) {
      stride++;
    }
    for (int i = 0; i < tiltX.length; i++) {
      int pair = i / 2;
      // Evenly spaced azimuths, and rings in an order that keeps neighbours far apart.
      double sine =
          instrument.sourceSine(
              (pair * stride % pairs + (0.5 + variant * GOLDEN_SHARE) % 1) / pairs);
      double azimuth = Math.PI * (i + (pair + (0.25 + variant * 0.414) % 1) / pairs);
      tiltX[i] = sine * Math.cos(azimuth);
      tiltY[i] = sine * Math.sin(azimuth);
    }
    int lanes = tiltX.length <= MOST_AT_ONCE ? tiltX.length : MOST_AT_ONCE / 2;
    pupils = new Pupils(instrument, grid, wavenumber, lanes);
    fields = pupils.newFields();
    path = new ComplexPlane(grid.cells());
    spectrum = new ComplexPlane(grid.cells());
    sampler = new PixelSampler(grid, pupils.size);
    wide = new float[pupils.size * lanes];
  }

  /** Fills each pixel's share of the light. The path turns into the screen's transmission. */
  public void image(double defocusUm, float[] into) {
    transmit();
    sumLight(defocusUm, () -> {});
    copy(sampler.pixels.re, into);
  }

  /**
   * The same, with the slopes of the light when the path gains the amount times dn, or times i k.
   */
  public void image(double defocusUm, float[] into, float[][] amount, float[] byDn, float[] byK) {
    transmit();
    ComplexPlane change = new ComplexPlane(grid.cells());
    float factor = perUm / (grid.cells() * grid.cells());
    for (int row = 0; row < path.size; row++) {
      Vectors.multiply(path.im[row], amount[row], -factor, change.re[row]);
      Vectors.multiply(path.re[row], amount[row], factor, change.im[row]);
    }
    change.forward();
    Parts changes = pupils.newFields();
    PixelSampler slopes = new PixelSampler(grid, pupils.size);
    sumLight(
        defocusUm,
        () -> {
          pupils.pass(change, changes);
          for (int row = 0; row < pupils.size; row++) {
            float[] re = fields.re()[row];
            float[] im = fields.im()[row];
            addProducts(re, changes.re()[row], 1, im, changes.im()[row], 2, slopes.light.re[row]);
            addProducts(im, changes.re()[row], -1, re, changes.im()[row], 2, slopes.light.im[row]);
          }
        });
    copy(sampler.pixels.re, into);
    slopes.sample();
    copy(slopes.pixels.re, byDn);
    copy(slopes.pixels.im, byK);
  }

  /** Turns the path into the transmission, and fills the spectrum of that. */
  private void transmit() {
    float perCell = 1f / (grid.cells() * grid.cells());
    for (int row = 0; row < path.size; row++) {
      Vectors.multiply(path.re[row], perUm, spectrum.im[row]);
      Vectors.multiply(path.im[row], -perUm, path.re[row]);
      System.arraycopy(spectrum.im[row], 0, path.im[row], 0, path.size);
      Exponential.inPlace(path.re[row], path.im[row], path.size);
      Vectors.multiply(path.re[row], perCell, spectrum.re[row]);
      Vectors.multiply(path.im[row], perCell, spectrum.im[row]);
    }
    spectrum.forward();
  }

  private void sumLight(double defocusUm, Runnable withFields) {
    pupils.focus(defocusUm);
    sampler.light.clear();
    for (int first = 0; first < tiltX.length; first += pupils.lanes) {
      if (aimed != first) {
        aimed = first;
        int end = first + pupils.lanes;
        pupils.aim(Arrays.copyOfRange(tiltX, first, end), Arrays.copyOfRange(tiltY, first, end));
      }
      pupils.pass(spectrum, fields);
      for (int row = 0; row < pupils.size; row++) {
        float[] re = fields.re()[row];
        float[] im = fields.im()[row];
        addProducts(re, re, 1, im, im, 1, sampler.light.re[row]);
      }
      withFields.run();
    }
    pupils.rest();
    sampler.sample();
  }

  /**
   * For the last image, of at most 16 directions, turns a cost's slopes in its light into those in
   * the two parts of the path, which it leaves in {@link #path}. Returns the slope in the defocus.
   * It uses that image up.
   */
  public double pullBack(float[] byLight) {
    sampler.pixels.clear();
    for (int row = 0; row < grid.pixels(); row++) {
      System.arraycopy(byLight, row * grid.pixels(), sampler.pixels.re[row], 0, grid.pixels());
    }
    sampler.sampleBack();
    for (int row = 0; row < pupils.size; row++) {
      Lanes.spread(sampler.light.re[row], 2f / pupils.lanes, pupils.lanes, wide);
      Lanes.multiply(fields.re()[row], wide, fields.re()[row], wide.length);
      Lanes.multiply(fields.im()[row], wide, fields.im()[row], wide.length);
    }
    ComplexPlane by = new ComplexPlane(grid.cells());
    double byDefocus = pupils.passBack(fields, spectrum, by);
    pupils.rest();
    by.backward();
    for (int row = 0; row < path.size; row++) {
      toPathSlopes(
          path.re[row],
          path.im[row],
          by.re[row],
          by.im[row],
          perUm / (grid.cells() * grid.cells()));
    }
    return byDefocus;
  }

  private static void toPathSlopes(
      float[] re, float[] im, float[] byRe, float[] byIm, float factor) {
    for (int i = 0; i < re.length; i++) {
      float p = factor * re[i];
      float q = factor * im[i];
      re[i] = p * byIm[i] - q * byRe[i];
      im[i] = -(p * byRe[i] + q * byIm[i]);
    }
  }

  /** Adds the lanes' share of the mean of {@code factor (a b + sign c d)} over all directions. */
  private void addProducts(
      float[] a, float[] b, float sign, float[] c, float[] d, float factor, float[] sums) {
    float[] products = wide;
    float share = factor / tiltX.length;
    for (int i = 0; i < products.length; i++) {
      products[i] = share * (a[i] * b[i] + sign * c[i] * d[i]);
    }
    Lanes.addGroups(products, pupils.lanes, sums);
  }

  private static void copy(float[][] rows, float[] into) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, into, row * rows.length, rows.length);
    }
  }
}
