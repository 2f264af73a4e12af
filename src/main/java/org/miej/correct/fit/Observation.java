package org.miej.correct.fit;

/**
 * One measured spectrum, made ready for fitting: its bins, the height of its bands, and its noise
 * band by band. It belongs to one thread.
 *
 * <p>The noise comes from fourth differences over about 4 1/cm, which bands hardly reach and which
 * see past the correlation that zero filling leaves between neighbours.
 */
final class Observation {
  private static final double CELL_WIDTH = 4;
  private static final int CELLS_PER_WINDOW = 32;
  private static final double HEIGHT_REACH = 170;
  private static final double SMALLEST_RANGE = 0.005;
  private static final double LARGEST_RANGE = 8;

  /** The root of 70, times the mean size of a normal deviate. */
  private static final double DIFFERENCE_GAIN = 6.676;

  final float[] binned;

  /** The variance of each bin's noise. */
  final float[] binNoise;

  /** The variance of white noise that would be as strong as the noise near each band. */
  final float[] bandNoise;

  /** The range of the absorbance near the reference's strongest band. */
  float height;

  /** The largest absorbance, of either sign. */
  float extent;

  /** The absorbance that counts as 1. It is 1 unless the values can be no absorbance at all. */
  double unit;

  private final Basis basis;
  private final int bandsPerCell;
  private final float[] cells;
  private final float[] differences;
  private final float[] windows;

  Observation(Basis basis) {
    this.basis = basis;
    int bands = basis.wavenumbers.length;
    binned = new float[basis.bins.count];
    binNoise = new float[basis.bins.count];
    bandNoise = new float[bands];
    bandsPerCell = (int) Math.max(1, Math.min(Math.round(CELL_WIDTH / basis.step), bands / 16));
    cells = new float[bands / bandsPerCell];
    differences = new float[cells.length - 4];
    windows = new float[Math.max(1, differences.length / CELLS_PER_WINDOW)];
  }

  void load(double[] measured) {
    Bins bins = basis.bins;
    unit = unitOf(measured);
    bins.average(measured, 1 / unit, binned);
    measureNoise(measured);
    float[] wavenumber = basis.binned.wavenumber();
    double peak = basis.wavenumbers[basis.peakBand];
    float low = Float.MAX_VALUE;
    float high = -Float.MAX_VALUE;
    extent = 0;
    for (int bin = 0; bin < bins.count; bin++) {
      int middle = (bins.first[bin] + bins.end[bin]) / 2;
      binNoise[bin] = bandNoise[middle] / (bins.end[bin] - bins.first[bin]);
      float value = binned[bin];
      extent = Math.abs(value) > extent ? Math.abs(value) : extent;
      if (Math.abs(wavenumber[bin] - peak) < HEIGHT_REACH) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    height = Math.max(high - low, Math.max(1e-3f * extent, 1e-9f));
  }

  private static double unitOf(double[] measured) {
    double low = measured[0];
    double high = low;
    for (double value : measured) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    double range = high - low;
    return range > LARGEST_RANGE || (range > 0 && range < SMALLEST_RANGE) ? 5 * range : 1;
  }

  private void measureNoise(double[] measured) {
    for (int cell = 0; cell < cells.length; cell++) {
      double sum = 0;
      for (int i = 0; i < bandsPerCell; i++) {
        sum += measured[cell * bandsPerCell + i];
      }
      cells[cell] = (float) (sum / unit);
    }
    for (int i = 0; i < differences.length; i++) {
      differences[i] =
          Math.abs(cells[i] + cells[i + 4] - 4 * (cells[i + 1] + cells[i + 3]) + 6 * cells[i + 2]);
    }
    for (int window = 0; window < windows.length; window++) {
      int from = window * differences.length / windows.length;
      int to = (window + 1) * differences.length / windows.length;
      // Clipping keeps a sharp band or a spike from counting as noise.
      float size = clippedMean(from, to, Float.MAX_VALUE);
      size = clippedMean(from, to, 3 * clippedMean(from, to, 3 * size));
      windows[window] = (float) (size * size / (DIFFERENCE_GAIN * DIFFERENCE_GAIN * bandsPerCell));
    }
    float windowsPerBand = (float) windows.length / bandNoise.length;
    for (int band = 0; band < bandNoise.length; band++) {
      float at = (band + 0.5f) * windowsPerBand - 0.5f;
      int below = (int) at;
      int above = Math.min(below + 1, windows.length - 1);
      float share = at < 0 ? 0 : at - below;
      bandNoise[band] = windows[below] + share * (windows[above] - windows[below]);
    }
  }

  private float clippedMean(int from, int to, float limit) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += differences[i] < limit ? differences[i] : limit;
    }
    return sum / (to - from);
  }
}
