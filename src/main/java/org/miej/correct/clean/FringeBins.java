package org.miej.correct.clean;

/** A spectrum in the widest bins that still show a wave. It belongs to one thread. */
final class FringeBins {
  /** In 1/cm, and in periods. */
  private static final double WIDEST_PER_CM = 8;

  private static final double WIDEST_PERIODS = 0.2;

  final double[] values;

  /** 1 if all its bands are usable, else 0. */
  final double[] usable;

  /** The places of those that are also silent. */
  final int[] silent;

  int count;
  int silentCount;
  double firstPerCm;
  double widthPerCm;
  private final SilentRegion region;

  FringeBins(SilentRegion region) {
    this.region = region;
    values = new double[region.axis.size()];
    usable = new double[values.length];
    silent = new int[values.length];
  }

  void load(double[] spectrum, double periodPerCm) {
    double step = region.axis.step();
    int bands =
        (int) Math.max(1, Math.min(WIDEST_PER_CM, WIDEST_PERIODS * periodPerCm) / step + 0.1);
    count = spectrum.length / bands;
    widthPerCm = bands * step;
    firstPerCm = region.axis.first() + (widthPerCm - step) / 2;
    silentCount = 0;
    for (int bin = 0; bin < count; bin++) {
      double sum = 0;
      boolean whole = true;
      for (int band = bin * bands; band < (bin + 1) * bands; band++) {
        sum += spectrum[band];
        whole &= region.usable[band];
      }
      values[bin] = sum / bands;
      usable[bin] = whole ? 1 : 0;
      if (whole && SilentRegion.RANGE.contains(at(bin))) {
        silent[silentCount++] = bin;
      }
    }
  }

  double at(int bin) {
    return firstPerCm + bin * widthPerCm;
  }

  /** The share of a wave's amplitude that the bins keep. */
  double kept(double frequency) {
    double step = region.axis.step();
    return Math.sin(Math.PI * frequency * widthPerCm)
        * step
        / (Math.sin(Math.PI * frequency * step) * widthPerCm);
  }
}
