package org.miej.correct.clean;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.miej.numerics.Doubles;
import org.miej.optics.Fft;

/**
 * A quick look for waves in the silent region: the peaks of its periodogram, once a cubic is taken
 * off and any band is cut down. It belongs to one thread.
 */
final class FringeSearch {
  private static final int DEGREE = 3;

  /** Bins for each cycle more in the region, at least. A parabola finds a peak between them. */
  private static final int OVERSAMPLING = 2;

  /** Huber's estimate of the cubic: so many times, what exceeds so many mean sizes is cut off. */
  private static final int CUTS = 4;

  private static final double CUT_SIZES = 1.4;

  /** A peak counts if it holds this share of the power, up to its own frequency or that below. */
  private static final double LEAST_SHARE = 0.2;

  /** In cycles per 1/cm: faster noise than this hardly harms a band, and hides no slower wave. */
  private static final double NOISE_FREQUENCY = 1.0 / 16;

  /** Of the spectrum's span. A lower wave changes no result. */
  private static final double LEAST_AMPLITUDE = 0.002;

  private final SilentRegion region;
  private final int[] bands;
  private final double[][] cubics = new double[DEGREE + 1][];
  private final DoubleFFT_1D fft;
  private final double binFrequency;

  /** For each bin: the squared length that the cubics leave of its sine and cosine together. */
  private final double[] norms;

  private final double[] whole;
  private final double[] cut;
  private final double[] cubic;
  private final double[] padded;

  /** For each bin: its power, and the sum up to it. */
  private final double[] powers;

  private final double[] upTo;

  /** Peaks between these are still to be given. */
  private double leastPower;

  private double mostPower;

  FringeSearch(SilentRegion region) {
    this.region = region;
    bands = region.bands;
    norms = Doubles.of(Integer.highestOneBit(OVERSAMPLING * region.steps), bin -> bands.length);
    powers = new double[norms.length];
    upTo = new double[norms.length];
    padded = new double[2 * norms.length];
    whole = new double[bands.length];
    cut = new double[bands.length];
    cubic = new double[bands.length];
    fft = Fft.ofLength(padded.length);
    binFrequency = 1 / (padded.length * region.axis.step());
    double[] places = Doubles.of(bands.length, i -> 2.0 * (bands[i] - bands[0]) / region.steps - 1);
    for (int degree = 0; degree <= DEGREE; degree++) {
      int power = degree;
      cubics[degree] = Doubles.map(places, place -> Math.pow(place, power));
      Doubles.orthonormalise(cubics[degree], cubics, degree, bands.length);
      transform(cubics[degree]);
      Doubles.add(norms, norms.length, -1, powers);
    }
  }

  /** How many times a spectrum holds a known wave. */
  double shareOf(double[] wave, double[] spectrum) {
    pick(wave);
    double overlap = 0;
    for (int i = 0; i < bands.length; i++) {
      overlap += whole[i] * spectrum[bands[i]];
    }
    return overlap / Doubles.dot(whole, whole);
  }

  private void pick(double[] spectrum) {
    for (int i = 0; i < bands.length; i++) {
      whole[i] = spectrum[bands[i]];
    }
    System.arraycopy(whole, 0, cut, 0, cut.length);
    takeOffCubic();
  }

  void load(double[] spectrum) {
    pick(spectrum);
    for (int round = 0; round < CUTS; round++) {
      cutAt(CUT_SIZES * Doubles.meanSize(cut));
      takeOffCubic();
    }
    transform(cut);
    double sum = 0;
    for (int bin = 1; bin < powers.length; bin++) {
      sum += powers[bin];
      upTo[bin] = sum * (1.0 / powers.length);
    }
    for (int bin = 1; bin < powers.length; bin++) {
      powers[bin] *= 2 / norms[bin];
    }
    leastPower = bands.length * Math.pow(LEAST_AMPLITUDE * Doubles.span(spectrum), 2) / 2;
    mostPower = Double.POSITIVE_INFINITY;
  }

  private void cutAt(double limit) {
    for (int i = 0; i < cut.length; i++) {
      // Absolute values, unlike a least and a greatest, are quick in vector lanes.
      cut[i] = 0.5 * (Math.abs(whole[i] + limit) - Math.abs(whole[i] - limit));
    }
  }

  /** That of the cut values, from both. Its four sums share a loop, and none waits for another. */
  private void takeOffCubic() {
    double constant = 0;
    double linear = 0;
    double square = 0;
    double cube = 0;
    for (int i = 0; i < cut.length; i++) {
      constant += cubics[0][i] * cut[i];
      linear += cubics[1][i] * cut[i];
      square += cubics[2][i] * cut[i];
      cube += cubics[3][i] * cut[i];
    }
    Arrays.fill(cubic, constant * cubics[0][0]);
    Doubles.addThree(cubic, cubic.length, linear, cubics[1], square, cubics[2], cube, cubics[3]);
    Doubles.add(cut, cut.length, -1, cubic);
    Doubles.add(whole, cut.length, -1, cubic);
  }

  private void transform(double[] values) {
    Arrays.fill(padded, 0);
    for (int i = 0; i < bands.length; i++) {
      padded[bands[i] - bands[0]] = values[i];
    }
    fft.realForward(padded);
    for (int bin = 1; bin < powers.length; bin++) {
      powers[bin] = padded[2 * bin] * padded[2 * bin] + padded[2 * bin + 1] * padded[2 * bin + 1];
    }
  }

  /**
   * The frequency, in cycles per 1/cm, of the highest peak that is worth a fit and has not been
   * given yet; else NaN, as for most spectra.
   */
  double nextFrequency() {
    int best = 0;
    // A peak is only good to a part of a cycle, so the search starts lower than a fit may end.
    int first = (int) Math.round(0.9 * region.lowestFrequency / binFrequency);
    for (int bin = first; bin < 0.9 * powers.length; bin++) {
      double power = powers[bin];
      if (power > leastPower
          && power < mostPower
          && power > powers[best]
          && power > powers[bin - 1]
          && power >= powers[bin + 1]) {
        double end = Math.max(NOISE_FREQUENCY / binFrequency, 1.25 * bin);
        best = power > LEAST_SHARE * upTo[(int) Math.min(end, upTo.length - 1)] ? bin : best;
      }
    }
    mostPower = powers[best];
    if (best == 0) {
      return Double.NaN;
    }
    double fall = 2 * powers[best] - powers[best - 1] - powers[best + 1];
    return (best + (powers[best + 1] - powers[best - 1]) / (2 * fall)) * binFrequency;
  }
}
