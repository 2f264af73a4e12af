package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.Fft;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * A quick look for waves in the silent region: the peaks of its periodogram, once a cubic is taken
 * off and any band is cut down. Immutable.
 */
final class FringeSearch {
  /** In 1/cm: between the feet of the carbonyl and the C-H bands. */
  static final Range SILENT = new Range(1830, 2730);

  private static final double LEAST_SPAN_PER_CM = 300;
  private static final int FEWEST_BANDS = 24;

  /** With less of the region measured, as by a laser's few bands, a wave has many aliases. */
  private static final double LEAST_COVER = 0.6;

  /** Fewer cycles in the region cannot be told from a broad band or from scatter. */
  private static final double FEWEST_CYCLES = 1.95;

  private static final int DEGREE = 3;
  private static final int OVERSAMPLING = 4;

  /** Huber's estimate of the cubic: so many times, what exceeds so many mean sizes is cut off. */
  private static final int CUTS = 5;

  private static final double CUT_SIZES = 1.4;

  /** A peak counts if it holds this share of the power, up to its own frequency or that below. */
  private static final double LEAST_SHARE = 0.2;

  /** In cycles per 1/cm: faster noise than this hardly harms a band, and hides no slower wave. */
  private static final double NOISE_FREQUENCY = 1.0 / 16;

  /** Of the spectrum's span. A lower wave changes no result. */
  private static final double LEAST_AMPLITUDE = 0.002;

  private static final int MOST_PEAKS = 2;

  /** The usable bands of the region. */
  private final int[] bands;

  private final double[][] cubics = new double[DEGREE + 1][];
  private final DoubleFFT_1D fft;
  private final double binFrequency;

  /** For each bin: the squared length that the cubics leave of its sine and cosine together. */
  private final double[] norms;

  /** In cycles per 1/cm. */
  final double lowestFrequency;

  final double centrePerCm;

  private FringeSearch(Axis axis, int[] bands) {
    this.bands = bands;
    int length = bands[bands.length - 1] - bands[0];
    centrePerCm = axis.at(bands[0] + length / 2);
    lowestFrequency = FEWEST_CYCLES / (length * axis.step());
    norms = Doubles.of(OVERSAMPLING * Integer.highestOneBit(length), bin -> bands.length);
    fft = Fft.ofLength(2 * norms.length);
    binFrequency = 1 / (2 * norms.length * axis.step());
    double[] places = Doubles.of(bands.length, i -> 2.0 * (bands[i] - bands[0]) / length - 1);
    for (int degree = 0; degree <= DEGREE; degree++) {
      int power = degree;
      cubics[degree] = Doubles.map(places, place -> Math.pow(place, power));
      Doubles.orthonormalise(cubics[degree], cubics, degree, bands.length);
      Doubles.add(norms, norms.length, -1, periodogram(cubics[degree]));
    }
  }

  /** Nothing if too little of the region is measured. */
  static Optional<FringeSearch> on(Axis axis, boolean[] usable) {
    int[] bands =
        IntStream.range(0, axis.size())
            .filter(band -> usable[band] && SILENT.contains(axis.at(band)))
            .toArray();
    int length = bands.length == 0 ? 0 : bands[bands.length - 1] - bands[0];
    return length * axis.step() < LEAST_SPAN_PER_CM
            || bands.length < Math.max(FEWEST_BANDS, LEAST_COVER * length)
        ? Optional.empty()
        : Optional.of(new FringeSearch(axis, bands));
  }

  /** The frequencies, in cycles per 1/cm, that are worth a fit. Most spectra have none. */
  double[] frequencies(double[] spectrum) {
    double[] powers = periodogram(rest(spectrum));
    double[] upTo = new double[powers.length];
    for (int bin = 1; bin < powers.length; bin++) {
      upTo[bin] = upTo[bin - 1] + powers[bin] / powers.length;
      powers[bin] *= 2 / norms[bin];
    }
    double least = bands.length * Math.pow(LEAST_AMPLITUDE * Doubles.span(spectrum), 2) / 2;
    List<Integer> peaks = new ArrayList<>();
    // A peak is only good to a part of a cycle, so the search starts lower than a fit may end.
    for (int bin = (int) (0.88 * lowestFrequency / binFrequency);
        bin < 0.9 * powers.length;
        bin++) {
      if (powers[bin] > least && powers[bin] > powers[bin - 1] && powers[bin] >= powers[bin + 1]) {
        double end = Math.max(NOISE_FREQUENCY / binFrequency, 1.25 * bin);
        if (powers[bin] > LEAST_SHARE * upTo[(int) Math.min(end, upTo.length - 1)]) {
          peaks.add(bin);
        }
      }
    }
    peaks.sort(Comparator.comparingDouble(bin -> -powers[bin]));
    return Doubles.of(Math.min(MOST_PEAKS, peaks.size()), i -> peaks.get(i) * binFrequency);
  }

  private double[] rest(double[] spectrum) {
    double[] whole = Doubles.pick(spectrum, bands);
    double[] cut = whole.clone();
    for (int round = 0; round <= CUTS; round++) {
      if (round > 0) {
        double limit = 0;
        for (double value : cut) {
          limit += Math.abs(value);
        }
        limit *= CUT_SIZES / cut.length;
        for (int i = 0; i < cut.length; i++) {
          cut[i] = Vectors.clamp(whole[i], -limit, limit);
        }
      }
      for (double[] cubic : cubics) {
        double share = Doubles.dot(cubic, cut, cut.length);
        Doubles.add(cut, cut.length, -share, cubic);
        Doubles.add(whole, cut.length, -share, cubic);
      }
    }
    return cut;
  }

  private double[] periodogram(double[] values) {
    double[] padded = new double[2 * norms.length];
    for (int i = 0; i < bands.length; i++) {
      padded[bands[i] - bands[0]] = values[i];
    }
    fft.realForward(padded);
    double[] powers = new double[norms.length];
    for (int bin = 1; bin < powers.length; bin++) {
      powers[bin] = padded[2 * bin] * padded[2 * bin] + padded[2 * bin + 1] * padded[2 * bin + 1];
    }
    return powers;
  }
}
