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
      overlap += cut[i] * spectrum[bands[i]];
    }
    return overlap / Doubles.dot(cut, cut);
  }

  private void pick(double[] spectrum) {
    for (int i = 0; i < bands.length; i++) {
      whole[i] = spectrum[bands[i]];
      cut[i] = whole[i];
    }
    takeOffCubic();
  }

  void load(double[] spectrum) {
    pick(spectrum);
    for (int round = 0; round < CUTS; round++) {
      double limit = 0;
      for (double value : cut) {
        limit += Math.abs(value);
      }
      limit *= CUT_SIZES / cut.length;
      for (int i = 0; i < cut.length; i++) {
        // Absolute values, unlike a least and a greatest, are quick in vector lanes.
        cut[i] = 0.5 * (Math.abs(whole[i] + limit) - Math.abs(whole[i] - limit));
      }
      takeOffCubic();
    }
    transform(cut);
    for (int bin = 1; bin < powers.length; bin++) {
      upTo[bin] = upTo[bin - 1] + powers[bin] / powers.length;
      powers[bin] *= 2 / norms[bin];
    }
    leastPower = bands.length * Math.pow(LEAST_AMPLITUDE * Doubles.span(spectrum), 2) / 2;
    mostPower = Double.POSITIVE_INFINITY;
  }

  private void takeOffCubic() {
    for (double[] cubic : cubics) {
      double share = Doubles.dot(cubic, cut, cut.length);
      Doubles.add(cut, cut.length, -share, cubic);
      Doubles.add(whole, cut.length, -share, cubic);
    }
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
