package org.miej.command.image;

import ij.ImagePlus;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.report.Palette;
import org.miej.result.Result;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Range;

/** Chooses the band and the display range in which a stack of spectra shows its structure. */
public final class StackDisplay {
  private static final String PROPERTY = "miej.contrast";
  private static final int MOST_PAIRS = 4096;

  /** The range that was last chosen, and for which slice. */
  private record Chosen(int slice, double low, double high) {}

  private StackDisplay() {}

  /**
   * Spreads the slice's values from dark grey to white, so that black is left for the background
   * and for pixels with no value. No stray pixel dims the others.
   */
  public static void stretch(ImagePlus image) {
    Range range =
        Palette.range(
            (float[]) image.getProcessor().toFloat(0, null).getPixels(), Palette.TAIL / 2);
    double below = range.low() - (range.high() - range.low()) / 3;
    image.setDisplayRange(Math.max(below, Math.min(0, range.low())), range.high());
    image.setProperty(PROPERTY, now(image, image.getCurrentSlice()));
  }

  /** Whether it is a stack whose display range was chosen here. */
  public static boolean isStretched(ImagePlus image) {
    return image.getStackSize() > 1 && image.getProperty(PROPERTY) != null;
  }

  /** Stretches a slice that has just come into view, unless the user has set the contrast. */
  public static void follow(ImagePlus image) {
    if (image.getProperty(PROPERTY) instanceof Chosen last
        && image.isProcessor()
        && last.slice != image.getCurrentSlice()
        && last.equals(now(image, last.slice))) {
      stretch(image);
      image.updateAndDraw();
    }
  }

  /**
   * Shows the band in which a result's pixels differ most. At their tallest band, all are alike.
   */
  public static void showStructure(ImagePlus image) {
    try (Result result = CarriedMaps.of(image, warning -> {})) {
      double[] shared = sharedVariance(result.usable());
      IntStream.range(0, shared.length)
          .filter(band -> shared[band] > 0)
          .boxed()
          .max(Comparator.comparingDouble(band -> shared[band]))
          .ifPresent(band -> image.setSliceWithoutUpdate(band + 1));
    }
    stretch(image);
  }

  /** The covariance of neighbours in a row, to which noise adds nothing. */
  private static double[] sharedVariance(Cube cube) {
    CubeInfo info = cube.info();
    double[] products = new double[info.bands()];
    double[] sums = new double[info.bands()];
    int[] counts = new int[info.bands()];
    float[][] pair = new float[2][info.bands()];
    for (int pixel = 0; pixel < info.pixels() - 1; pixel += info.pixels() / MOST_PAIRS | 1) {
      cube.read(pixel, 2, pair);
      for (int band = 0; band < sums.length; band++) {
        if (Float.isFinite(pair[0][band] + pair[1][band])) {
          products[band] += (double) pair[0][band] * pair[1][band];
          sums[band] += (pair[0][band] + pair[1][band]) / 2;
          counts[band]++;
        }
      }
    }
    return Doubles.of(
        sums.length,
        band -> products[band] / counts[band] - Math.pow(sums[band] / counts[band], 2));
  }

  private static Chosen now(ImagePlus image, int slice) {
    return new Chosen(slice, image.getDisplayRangeMin(), image.getDisplayRangeMax());
  }
}
