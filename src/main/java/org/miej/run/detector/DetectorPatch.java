package org.miej.run.detector;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.miej.correct.Picture;
import org.miej.run.bands.WorkingAxis;

/** A part of an image, read to be examined once. */
final class DetectorPatch {
  private static final int MOST_BINS = 32;

  /** With fewer, a gain and an offset can mimic another substance. */
  private static final int FEWEST_BINS = 12;

  /** In absorbance, as an RMS: twice what a fit allows a pixel to drift by. */
  private static final double LEAST_MISS = 0.02;

  private final Grid grid;
  private final NoisyPixels noisy;
  private final int bins;

  /** In larger pixels a thicker spot looks just like a higher gain. */
  private final boolean mayBeBlurred;

  DetectorPatch(Picture picture, WorkingAxis axis, int left, int top, int width, int height) {
    boolean[] observed = axis.observed();
    int[] bands = IntStream.range(0, observed.length).filter(band -> observed[band]).toArray();
    bins = Math.min(MOST_BINS, bands.length);
    mayBeBlurred = !(picture.pixelUm() > Picture.PIXEL_UM.high());
    grid = new Grid(width, height, new float[width * height][bins], new BitSet());
    noisy =
        new NoisyPixels(grid.size(), bands, axis.axis().step() * observed.length / bands.length);
    double[][] row = new double[width][observed.length];
    boolean[] valid = new boolean[width];
    for (int y = 0; y < height; y++) {
      picture.read(left, top + y, width, row, valid);
      for (int x = 0; x < width; x++) {
        int place = y * width + x;
        if (valid[x]) {
          average(row[x], bands, grid.spectra()[place]);
          noisy.measure(place, row[x]);
        } else {
          grid.missing().set(place);
        }
      }
    }
  }

  private static void average(double[] spectrum, int[] bands, float[] bins) {
    for (int bin = 0; bin < bins.length; bin++) {
      int first = bin * bands.length / bins.length;
      int end = (bin + 1) * bands.length / bins.length;
      double sum = 0;
      for (int i = first; i < end; i++) {
        sum += spectrum[bands[i]];
      }
      bins[bin] = (float) (sum / (end - first));
    }
  }

  /** Without those that hold no valid spectrum. */
  int[] badPlaces() {
    BitSet invalid = (BitSet) grid.missing().clone();
    StuckLines.drop(grid, grid.columns());
    StuckLines.drop(grid, grid.rows());
    noisy.drop(grid);
    if (bins >= FEWEST_BINS) {
      dropMiscalibrated();
    }
    grid.missing().andNot(invalid);
    return grid.missing().stream().toArray();
  }

  private void dropMiscalibrated() {
    Miscalibration test =
        new Miscalibration(new Misses(grid), mayBeBlurred, LEAST_MISS, Kriging.REACH);
    // A hot pixel would shift the mean of its lines, and a bad line hides the pixels beside it.
    BitSet pixels = test.in(grid);
    Grid others = grid.without(pixels);
    BitSet lines = MiscalibratedLines.in(others, grid.columns(), test);
    lines.or(MiscalibratedLines.in(others, grid.rows(), test));
    grid.missing().or(lines);
    grid.missing().or(lines.isEmpty() ? pixels : test.in(grid));
  }
}
