package org.miej.correct.basis;

import java.util.Arrays;

/**
 * One measured spectrum, made ready for fitting: its running sums, the height of its bands, and its
 * noise along the axis. It belongs to one thread.
 *
 * <p>The noise comes from fourth differences over about 4 1/cm, which bands hardly reach and which
 * see past the correlation that zero filling leaves between neighbours.
 */
public final class Observation {
  private static final double CELL_WIDTH = 4;
  private static final int CELLS_PER_WINDOW = 32;
  private static final double HEIGHT_REACH = 170;
  private static final double SMALLEST_RANGE = 0.005;
  private static final double LARGEST_RANGE = 8;

  /** In 1/cm: a band's height is taken above the spectrum this far to either side. */
  private static final double BAND_REACH = 60;

  /** In a spectrum that is lower than this, the ripples of a background pass for corners. */
  private static final double LEAST_HEIGHT = 0.07;

  /** The root of 70, times the mean size of a normal deviate. */
  private static final double DIFFERENCE_GAIN = 6.676;

  /** The range of the absorbance near the reference's strongest band. */
  public float height;

  /** The largest absorbance, of either sign. */
  public float extent;

  /**
   * The value that counts as an absorbance of 1. It is 1 unless the values can be no absorbance.
   */
  public double unit;

  /** From here up the record is cut off and says nothing; infinite if it is not cut off. */
  private double ceiling;

  private final Basis basis;
  private final FlatTop flatTop;
  private final double[] sums;
  private final int bandsPerCell;
  private final float[] cells;
  private final float[] differences;

  /** 0 for a difference that touches a band of no weight, else 1. */
  private final float[] usable;

  private final float[] windows;
  private final float windowsPerBand;

  public Observation(Basis basis) {
    this.basis = basis;
    flatTop = new FlatTop(basis);
    int bands = basis.wavenumbers.length;
    sums = new double[bands + 1];
    bandsPerCell =
        (int) Math.max(1, Math.min(Math.round(CELL_WIDTH / basis.axis.step()), bands / 16));
    cells = new float[bands / bandsPerCell];
    differences = new float[cells.length - 4];
    usable = new float[differences.length];
    for (int i = 0; i < usable.length; i++) {
      boolean weighted =
          Arrays.stream(basis.weights, i * bandsPerCell, (i + 5) * bandsPerCell)
              .allMatch(w -> w > 0);
      usable[i] = weighted ? 1 : 0;
    }
    windows = new float[Math.max(1, differences.length / CELLS_PER_WINDOW)];
    windowsPerBand = (float) windows.length / bands;
  }

  public void load(double[] measured) {
    double sum = 0;
    for (int band = 0; band < measured.length; band++) {
      sum += measured[band];
      sums[band + 1] = sum;
    }
    measureScale();
    measureNoise();
    findCeiling(measured);
  }

  /** The mean of each bin, and the variance of its noise. */
  public void bin(Bins bins, float[] means, float[] noise) {
    for (int bin = 0; bin < bins.count; bin++) {
      int first = bins.first[bin];
      int end = bins.end[bin];
      means[bin] = (float) ((sums[end] - sums[first]) / (unit * (end - first)));
      noise[bin] = noiseAt(0.5f * (first + end)) / (end - first);
      if (isClipped() && reachesCeiling(first, end)) {
        noise[bin] += 100 * height * height;
      }
    }
  }

  /** The variance of white noise that would be as strong as the noise so many bands along. */
  private float noiseAt(float bands) {
    float at = bands * windowsPerBand - 0.5f;
    int below = (int) at;
    int above = Math.min(below + 1, windows.length - 1);
    return windows[below] + (at < 0 ? 0 : at - below) * (windows[above] - windows[below]);
  }

  /** The deviation of the noise in one band, over the whole axis and in the measured unit. */
  public double noise() {
    float sum = 0;
    for (float variance : windows) {
      sum += (float) Math.sqrt(variance);
    }
    return unit * sum / windows.length;
  }

  private void measureScale() {
    Bins bins = basis.bins;
    float[] wavenumber = basis.binned.wavenumber();
    double peak = basis.wavenumbers[basis.peakBand];
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double low = lowest;
    double high = highest;
    for (int bin = 0; bin < bins.count; bin++) {
      double value =
          (sums[bins.end[bin]] - sums[bins.first[bin]]) / (bins.end[bin] - bins.first[bin]);
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      if (Math.abs(wavenumber[bin] - peak) < HEIGHT_REACH) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    double range = highest - lowest;
    unit = range > LARGEST_RANGE || (range > 0 && range < SMALLEST_RANGE) ? 5 * range : 1;
    extent = (float) (Math.max(highest, -lowest) / unit);
    height = (float) Math.max((high - low) / unit, 1e-4 * Math.max(extent, SMALLEST_RANGE));
  }

  private void measureNoise() {
    double perUnit = 1 / unit;
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] =
          (float) (perUnit * (sums[(cell + 1) * bandsPerCell] - sums[cell * bandsPerCell]));
    }
    for (int i = 0; i < differences.length; i++) {
      float fourth = cells[i] + cells[i + 4] - 4 * (cells[i + 1] + cells[i + 3]) + 6 * cells[i + 2];
      differences[i] = usable[i] * Math.abs(fourth);
    }
    float size = 0;
    for (int window = 0; window < windows.length; window++) {
      int from = window * differences.length / windows.length;
      int to = (window + 1) * differences.length / windows.length;
      float count = clippedSum(usable, from, to, 1);
      if (count > 0) {
        // Clipping keeps a sharp band or a spike from counting as noise.
        size = Float.POSITIVE_INFINITY;
        for (int pass = 0; pass < 3; pass++) {
          size = clippedSum(differences, from, to, 3 * size) / count;
        }
      }
      windows[window] = (float) (size * size / (DIFFERENCE_GAIN * DIFFERENCE_GAIN * bandsPerCell));
    }
  }

  private static float clippedSum(float[] values, int from, int to, float limit) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i] < limit ? values[i] : limit;
    }
    return sum;
  }

  /**
   * A cut is at the highest value, or, if a baseline was changed after it, on the band that stands
   * out most.
   */
  private void findCeiling(double[] measured) {
    int reach = (int) Math.ceil(BAND_REACH / (basis.axis.step() * bandsPerCell));
    int highest = 0;
    int tallest = 0;
    float level = Float.NEGATIVE_INFINITY;
    float rise = level;
    for (int cell = 2; cell < cells.length - 2; cell++) {
      if (usable[cell - 2] == 0) {
        continue;
      }
      if (cells[cell] > level) {
        level = cells[cell];
        highest = cell;
      }
      int left = Math.max(2, cell - reach);
      int right = Math.min(cells.length - 3, cell + reach);
      float above = 2 * cells[cell] - cells[left] - cells[right];
      if (above > rise && usable[left - 2] * usable[right - 2] > 0) {
        rise = above;
        tallest = cell;
      }
    }
    ceiling = ceilingAt(measured, highest);
    if (!isClipped() && tallest != highest) {
      ceiling = ceilingAt(measured, tallest);
    }
  }

  private double ceilingAt(double[] measured, int cell) {
    int top = cell * bandsPerCell;
    for (int band = top + 1; band < (cell + 1) * bandsPerCell; band++) {
      top = measured[band] > measured[top] ? band : top;
    }
    // The corners of the cut pass for noise, so the quietest window nearby is taken.
    int window = (int) (top * windowsPerBand);
    float variance = windows[window];
    for (int near = Math.max(0, window - 2); near < Math.min(windows.length, window + 3); near++) {
      variance = Math.min(variance, windows[near]);
    }
    return flatTop.ceiling(
        measured, top, unit * Math.sqrt(variance), unit * Math.max(extent, LEAST_HEIGHT));
  }

  public boolean isClipped() {
    return ceiling < Double.POSITIVE_INFINITY;
  }

  private boolean reachesCeiling(int first, int end) {
    for (int band = first; band < end; band++) {
      if (sums[band + 1] - sums[band] > ceiling) {
        return true;
      }
    }
    return false;
  }
}
