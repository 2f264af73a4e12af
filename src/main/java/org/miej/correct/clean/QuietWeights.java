package org.miej.correct.clean;

/**
 * Weighs each bin of a spectrum by how little it holds beside a wave, which silences bands wherever
 * they are. It belongs to one thread.
 */
final class QuietWeights {
  /** In 1/cm, and in periods: what a bin holds is reckoned over this width, at least. */
  private static final double SURROUND_PER_CM = 100;

  private static final double SURROUND_PERIODS = 0.45;

  /** The silent region's median power is found to within this factor. */
  private static final double MEDIAN_STEP = 1.1;

  private final FringeBins bins;
  private final double[] sums;
  private final double[] cover;

  QuietWeights(FringeBins bins) {
    this.bins = bins;
    cover = new double[bins.values.length];
    sums = new double[cover.length + 1];
  }

  /**
   * Fills the inverse of the power that the residual has near the wave's frequency, up to 1, and
   * returns the power at a weight of 1. Sums over a quarter period tell it, be the noise white or
   * not.
   */
  double fill(double[] residual, double periodPerCm, double[] weights) {
    int quarter = (int) Math.max(1, Math.round(periodPerCm / 4 / bins.widthPerCm));
    int width =
        (int) (Math.max(SURROUND_PER_CM, SURROUND_PERIODS * periodPerCm) / bins.widthPerCm) | 1;
    double[] powers = weights;
    for (int bin = 0; bin < bins.count; bin++) {
      powers[bin] = residual[bin] * bins.usable[bin];
      cover[bin] = bins.usable[bin];
    }
    average(powers, quarter);
    for (int bin = 0; bin < bins.count; bin++) {
      powers[bin] *= quarter * powers[bin];
    }
    average(powers, width);
    average(cover, width);
    for (int bin = 0; bin < bins.count; bin++) {
      powers[bin] /= Math.max(cover[bin], 0.1);
    }
    average(powers, width / 2 | 1);
    double usual = usual(residual, powers);
    for (int bin = 0; bin < bins.count; bin++) {
      weights[bin] = bins.usable[bin] * usual / Math.max(powers[bin], usual);
    }
    return usual;
  }

  /** The median of the silent region, and at least its white noise, some of which a fit absorbs. */
  private double usual(double[] residual, double[] powers) {
    double white = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i + 1 < bins.silentCount; i++) {
      double bend =
          residual[bins.silent[i - 1]]
              - 2 * residual[bins.silent[i]]
              + residual[bins.silent[i + 1]];
      white += bend * bend / (6 * bins.silentCount);
      least = Math.min(least, powers[bins.silent[i]]);
    }
    double usual = Math.max(Math.max(white, least), Double.MIN_NORMAL);
    while (2 * silentAbove(powers, MEDIAN_STEP * usual) > bins.silentCount) {
      usual *= MEDIAN_STEP;
    }
    return usual;
  }

  private int silentAbove(double[] powers, double level) {
    int count = 0;
    for (int i = 0; i < bins.silentCount; i++) {
      count += powers[bins.silent[i]] > level ? 1 : 0;
    }
    return count;
  }

  /** In place, over so many values around each, or those of them that there are. */
  private void average(double[] values, int width) {
    for (int i = 0; i < bins.count; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    for (int i = 0; i < bins.count; i++) {
      int from = Math.max(0, i - width / 2);
      int to = Math.min(bins.count, i - width / 2 + width);
      values[i] = (sums[to] - sums[from]) / (to - from);
    }
  }
}
