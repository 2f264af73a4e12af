package org.miej.correct.basis;

import java.util.Arrays;
import org.miej.numerics.Vectors;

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

  /** No detector saturates below this absorbance. */
  private static final float LOWEST_CEILING = 0.5f;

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
  private float ceiling;

  private final Basis basis;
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
    findCeiling();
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

  /** The top of a band that was cut off is flat, and its flanks are steeper than any parabola's. */
  private void findCeiling() {
    int top = 0;
    for (int cell = 1; cell < cells.length; cell++) {
      if (cells[cell] > cells[top]) {
        top = cell;
      }
    }
    // The corners of the cut pass for noise, so the quietest window nearby is taken.
    int window = (int) (top * bandsPerCell * windowsPerBand);
    float variance = windows[window];
    for (int near = Math.max(0, window - 2); near < Math.min(windows.length, window + 3); near++) {
      variance = Math.min(variance, windows[near]);
    }
    float tolerance =
        5 * (float) Math.sqrt(variance * bandsPerCell) + 1e-3f * height * bandsPerCell;
    float flat = cells[top] - tolerance;
    int first = top;
    while (first > 2 && cells[first - 1] > flat) {
      first--;
    }
    int last = top;
    while (last < cells.length - 3 && cells[last + 1] > flat) {
      last++;
    }
    float parabola = Vectors.square(1 + 5f / (last - first));
    boolean clipped =
        flat > LOWEST_CEILING * bandsPerCell
            && last - first >= 2
            && first >= 2
            && last + 2 < cells.length
            && Math.max(cells[first - 2], cells[last + 2]) < flat - (3 + parabola) * tolerance;
    ceiling = clipped ? (flat - tolerance) / bandsPerCell : Float.POSITIVE_INFINITY;
  }

  public boolean isClipped() {
    return ceiling < Float.POSITIVE_INFINITY;
  }

  private boolean reachesCeiling(int first, int end) {
    for (int band = first; band < end; band++) {
      if (sums[band + 1] - sums[band] > ceiling * unit) {
        return true;
      }
    }
    return false;
  }
}
