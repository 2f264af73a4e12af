package org.miej.fiji.explore;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import org.miej.command.image.Regions;
import org.miej.fiji.table.TableWindow;
import org.miej.numerics.Doubles;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.study.MeanSpectrum;

/** The pixel or region being looked at. */
public record Spot(String name, int[] pixels) {
  /** A larger region is sampled, so that its mean follows the mouse. */
  private static final int MOST_AVERAGED = 1024;

  private static final double BRIGHT = 0.95;

  public static Spot pixel(ImagePlus image, int x, int y) {
    return new Spot("Pixel " + x + ", " + y, new int[] {y * image.getWidth() + x});
  }

  /**
   * The selection; with none, what is picked in a table's window, or a bright pixel of the slice in
   * view, which is likely a cell's.
   */
  public static Spot of(ImagePlus image) {
    int[] selected = Regions.selected(image);
    int[] pixels =
        TableWindow.of(image)
            .filter(any -> selected.length == 0)
            .map(TableWindow::pickedSpectra)
            .orElse(selected);
    if (pixels.length < 2) {
      int pixel = pixels.length == 1 ? pixels[0] : bright(image.getProcessor());
      return pixel(image, pixel % image.getWidth(), pixel / image.getWidth());
    }
    if (pixels.length <= MOST_AVERAGED) {
      return new Spot("Mean of " + pixels.length + " pixels", pixels);
    }
    return new Spot(
        "Mean of " + MOST_AVERAGED + " of " + pixels.length + " pixels",
        IntStream.range(0, MOST_AVERAGED)
            .map(i -> pixels[(int) ((long) i * pixels.length / MOST_AVERAGED)])
            .toArray());
  }

  /** This spot under the name of what a tiled plan shows: the mean of so many of its results. */
  public Spot asMeanOf(int results) {
    return pixels.length == 1
        ? this
        : new Spot("Mean of " + results + " of " + pixels.length + " results", pixels);
  }

  /** The pixel's own values, or the region's mean. */
  public float[] spectrum(Cube cube) {
    return MeanSpectrum.of(cube, pixels, Monitor.SILENT).toFloats();
  }

  private static int bright(ImageProcessor slice) {
    double[] values = Doubles.of(slice.getPixelCount(), slice::getf);
    double wanted = Numbers.quantile(values, BRIGHT);
    int best = 0;
    for (int pixel = 1; pixel < values.length; pixel++) {
      if (Double.isNaN(values[best])
          || Math.abs(values[pixel] - wanted) < Math.abs(values[best] - wanted)) {
        best = pixel;
      }
    }
    return best;
  }
}
