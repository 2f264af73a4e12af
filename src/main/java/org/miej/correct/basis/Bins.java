package org.miej.correct.basis;

import java.util.Arrays;

/** Runs of neighbouring bands that a fit averages: about 200, whatever the resolution. */
public final class Bins {
  private static final double NARROW_WIDTH = 8;
  private static final double BROAD_WIDTH = 32;

  /** Wider ranges get wider bins outside the narrow regions. */
  private static final double USUAL_SPAN = 3600;

  /** Short ranges get narrower bins, to have about so many. */
  private static final int FEWEST = 50;

  public final int count;

  /** The first band of each bin, and the band after its last. */
  public final int[] first;

  public final int[] end;

  /** The mean weight of each bin's bands; always above 0. */
  public final float[] weight;

  /**
   * Bands of no weight belong to no bin.
   *
   * @param coarseness a factor on the usual widths
   */
  Bins(double[] wavenumbers, double[] weights, double coarseness) {
    int bands = wavenumbers.length;
    double span = wavenumbers[bands - 1] - wavenumbers[0];
    double step = span / (bands - 1);
    double broad = BROAD_WIDTH * Math.max(1, span / USUAL_SPAN);
    double finer = Math.min(coarseness, span / (FEWEST * NARROW_WIDTH));
    int[] firsts = new int[bands];
    int[] ends = new int[bands];
    int bins = 0;
    int band = 0;
    while (band < bands) {
      if (weights[band] <= 0) {
        band++;
        continue;
      }
      double width =
          finer * (SpectralRegions.narrow(wavenumbers[band]) > 0.3 ? NARROW_WIDTH : broad);
      long limit = Math.min(bands, band + Math.max(1, Math.round(width / step)));
      firsts[bins] = band;
      while (band < limit && weights[band] > 0) {
        band++;
      }
      ends[bins++] = band;
    }
    count = bins;
    first = Arrays.copyOf(firsts, bins);
    end = Arrays.copyOf(ends, bins);
    weight = average(weights);
  }

  public float[] average(double[] values) {
    float[] means = new float[count];
    for (int bin = 0; bin < count; bin++) {
      double sum = 0;
      for (int band = first[bin]; band < end[bin]; band++) {
        sum += values[band];
      }
      means[bin] = (float) (sum / (end[bin] - first[bin]));
    }
    return means;
  }
}
