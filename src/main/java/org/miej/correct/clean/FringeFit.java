package org.miej.correct.clean;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.miej.numerics.Doubles;
import org.miej.numerics.Whittaker;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * Fits one wave to a whole spectrum, beside a smooth baseline. The wave is the real part of {@code
 * exp(q)} for a complex quadratic q, so its amplitude and period may drift. No chemistry is
 * assumed: each place counts by how little else it holds, which silences bands wherever they are.
 */
final class FringeFit {
  /** In 1/cm: the unit of q's argument, which is 0 amid the silent region. */
  private static final double UNIT_PER_CM = 1300;

  /** The unknowns are q's three real coefficients, and then its imaginary ones. */
  private static final int TERMS = 3;

  private static final int FREQUENCY = TERMS + 1;

  /** Their deviations beforehand. Amplitude, phase and frequency are free, the drifts small. */
  private static final double[] DRIFTS = {0, 0.5, 0.1, 0, 0, 0.08};

  /** In 1/cm, and in periods: bands are binned this widely, at most. */
  private static final double BIN_PER_CM = 8;

  private static final double BIN_PERIODS = 0.2;

  /** The baseline follows what is slower than this share of the frequency, or than scatter. */
  private static final double BASELINE_SHARE = 0.3;

  private static final double SCATTER_FREQUENCY = 1.0 / 1200;

  /** In 1/cm, and in periods: what else a place holds is reckoned over this width, at least. */
  private static final double SURROUND_PER_CM = 100;

  private static final double SURROUND_PERIODS = 0.7;

  /** Before the first fit, the weight outside the silent region. */
  private static final double FIRST_WEIGHT = 1e-4;

  private static final int STEPS = 3;
  private static final double LONGEST_STEP = 0.7;

  /**
   * The amplitude over its deviation for a wave to count, at the longest period and at short ones.
   * In between it grows with the root of the cycles, as it does for bands that keep step by chance,
   * such as the overtones of PET.
   */
  private static final Range LEAST_SIGNIFICANCE = new Range(4.5, 8);

  /** Below this share of that, a fit does not go on. */
  private static final double HOPELESS_SHARE = 0.6;

  private final Axis axis;
  private final FringeSearch search;
  private final int bandsPerBin;
  private final double binPerCm;
  private final double periodPerCm;
  private final double[] values;

  /** For each bin: q's argument, 1 if it is usable, and whether it is also silent. */
  private final double[] places;

  private final double[] usable;
  private final int[] silent;
  private final double[] unknowns = new double[2 * TERMS];
  private final DMatrixRMaj covariance = new DMatrixRMaj(2 * TERMS, 2 * TERMS);
  private double[] residual;

  /** Of the noise in a bin of weight 1. */
  private double variance;

  /** Starts at a frequency that the search found. */
  FringeFit(
      Axis axis, boolean[] isUsable, FringeSearch search, double[] spectrum, double frequency) {
    this.axis = axis;
    this.search = search;
    periodPerCm = 1 / frequency;
    bandsPerBin =
        (int) Math.max(1, Math.min(BIN_PER_CM, BIN_PERIODS * periodPerCm) / axis.step() + 0.1);
    binPerCm = bandsPerBin * axis.step();
    values = new double[spectrum.length / bandsPerBin];
    usable = Doubles.of(values.length, bin -> 1);
    for (int band = 0; band < values.length * bandsPerBin; band++) {
      values[band / bandsPerBin] += spectrum[band] / bandsPerBin;
      usable[band / bandsPerBin] *= isUsable[band] ? 1 : 0;
    }
    double first = axis.first() + (binPerCm - axis.step()) / 2;
    places = Doubles.of(values.length, bin -> placeOf(first + bin * binPerCm));
    silent =
        IntStream.range(0, values.length)
            .filter(bin -> usable[bin] > 0 && FringeSearch.SILENT.contains(first + bin * binPerCm))
            .toArray();
    unknowns[FREQUENCY] = 2 * Math.PI * frequency * UNIT_PER_CM;
    residual = start();
  }

  private double placeOf(double wavenumber) {
    return (wavenumber - search.centrePerCm) / UNIT_PER_CM;
  }

  /** Finds amplitude and phase from the silent region, and returns what is left. */
  private double[] start() {
    double[] weights = Doubles.times(usable, FIRST_WEIGHT);
    for (int bin : silent) {
      weights[bin] = 1;
    }
    Whittaker baseline = baseline(weights);
    double[][] wave = wave(places[0], binPerCm, values.length);
    double[] rest = baseline.rough(values);
    double[] cosine = baseline.rough(wave[0]);
    double[] sine = baseline.rough(wave[1]);
    double[] byCosine = Doubles.product(wave[0], weights);
    double[] bySine = Doubles.product(wave[1], weights);
    double cc = Doubles.dot(byCosine, cosine);
    double cs = Doubles.dot(byCosine, sine);
    double ss = Doubles.dot(bySine, sine);
    double c = Doubles.dot(byCosine, rest);
    double s = Doubles.dot(bySine, rest);
    double ofCosine = (c * ss - s * cs) / (cc * ss - cs * cs);
    double ofSine = (s * cc - c * cs) / (cc * ss - cs * cs);
    unknowns[0] = Math.log(Math.hypot(ofCosine, ofSine));
    unknowns[TERMS] = Math.atan2(ofSine, ofCosine);
    Doubles.add(rest, rest.length, -ofCosine, cosine);
    Doubles.add(rest, rest.length, -ofSine, sine);
    return rest;
  }

  private Whittaker baseline(double[] weights) {
    return new Whittaker(
        weights, binPerCm * Math.max(BASELINE_SHARE / periodPerCm, SCATTER_FREQUENCY));
  }

  /** The wave, and its slope by the phase, at so many even places. */
  private double[][] wave(double first, double stepPerCm, int count) {
    double step = stepPerCm / UNIT_PER_CM;
    // A quadratic has constant second differences, so two products take exp(q) to the next place.
    double[] now = exp(1, first, first * first);
    double[] ratio = exp(0, step, step * (2 * first + step));
    double[] growth = exp(0, 0, 2 * step * step);
    double[][] wave = new double[2][count];
    for (int i = 0; i < count; i++) {
      wave[0][i] = now[0];
      wave[1][i] = -now[1];
      multiply(now, ratio);
      multiply(ratio, growth);
    }
    return wave;
  }

  /** Of q with its three powers replaced by these. */
  private double[] exp(double... powers) {
    double size = StrictMath.exp(Doubles.dot(powers, unknowns));
    double phase = Doubles.dot(powers, Arrays.copyOfRange(unknowns, TERMS, 2 * TERMS));
    return new double[] {size * StrictMath.cos(phase), size * StrictMath.sin(phase)};
  }

  private static void multiply(double[] complex, double[] by) {
    double real = complex[0] * by[0] - complex[1] * by[1];
    complex[1] = complex[0] * by[1] + complex[1] * by[0];
    complex[0] = real;
  }

  /** Whether the spectrum holds such a wave beyond doubt. */
  boolean solve() {
    double least =
        Math.min(
            LEAST_SIGNIFICANCE.high(),
            LEAST_SIGNIFICANCE.low() * Math.sqrt(frequency() / search.lowestFrequency));
    for (int step = 0; step < STEPS; step++) {
      if (!improve() || !(significance() > HOPELESS_SHARE * least)) {
        return false;
      }
    }
    return significance() > least && frequency() > search.lowestFrequency;
  }

  /** The amplitude in the silent region over its deviation. */
  double significance() {
    return 1 / Math.sqrt(covariance.get(0, 0));
  }

  private double frequency() {
    return unknowns[FREQUENCY] / (2 * Math.PI * UNIT_PER_CM);
  }

  /** One step of Gauss and Newton under new weights; false if it has no solution. */
  private boolean improve() {
    double[] weights = weights();
    Whittaker baseline = baseline(weights);
    double[][] wave = wave(places[0], binPerCm, values.length);
    residual = baseline.rough(Doubles.minus(values, wave[0]));
    double[][] rough = new double[unknowns.length][];
    double[] downhill = new double[unknowns.length];
    for (int j = 0; j < unknowns.length; j++) {
      double[] slope = wave[j / TERMS];
      rough[j] = baseline.rough(slope);
      double[] weighed = Doubles.product(slope, weights);
      double prior = DRIFTS[j] > 0 ? 1 / (DRIFTS[j] * DRIFTS[j]) : 0;
      downhill[j] = Doubles.dot(weighed, residual, slope.length) / variance - prior * unknowns[j];
      for (int k = 0; k <= j; k++) {
        double overlap = Doubles.dot(weighed, rough[k], slope.length) / variance;
        covariance.set(j, k, overlap);
        covariance.set(k, j, overlap + (j == k ? prior : 0));
      }
      wave[j / TERMS] = Doubles.product(slope, places);
    }
    if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
      return false;
    }
    double[] move = CommonOps_DDRM.mult(covariance, new DMatrixRMaj(downhill), null).data;
    double share = Math.min(1, LONGEST_STEP / Doubles.extent(move));
    for (int j = 0; j < unknowns.length; j++) {
      unknowns[j] += share * move[j];
      Doubles.add(residual, residual.length, -share * move[j], rough[j]);
    }
    return Doubles.isFinite(unknowns);
  }

  /**
   * The inverse of the power that the residual has near the wave's frequency, and at most 1. Sums
   * over a quarter period tell that power whether the noise is white or not.
   */
  private double[] weights() {
    int quarter = (int) Math.max(1, Math.round(periodPerCm / 4 / binPerCm));
    int width = (int) (Math.max(SURROUND_PER_CM, SURROUND_PERIODS * periodPerCm) / binPerCm) | 1;
    double[] slow = means(Doubles.product(residual, usable), quarter);
    double[] around = means(Doubles.product(slow, slow), width);
    double[] cover = means(usable, width);
    for (int bin = 0; bin < around.length; bin++) {
      around[bin] *= quarter / Math.max(cover[bin], 0.1);
    }
    double[] powers = means(around, width / 2 | 1);
    double white = 0;
    for (int i = 1; i + 1 < silent.length; i++) {
      double bend = residual[silent[i - 1]] - 2 * residual[silent[i]] + residual[silent[i + 1]];
      white += bend * bend / (6 * silent.length);
    }
    variance = Math.max(white, Numbers.median(Doubles.pick(powers, silent)));
    for (int bin = 0; bin < powers.length; bin++) {
      powers[bin] = usable[bin] * variance / Math.max(powers[bin], variance);
    }
    return powers;
  }

  /** Over so many values around each, or those of them that there are. */
  private static double[] means(double[] values, int width) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] means = new double[values.length];
    for (int i = 0; i < means.length; i++) {
      int from = Math.max(0, i - width / 2);
      int to = Math.min(means.length, i - width / 2 + width);
      means[i] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }

  /** The expected wave on the spectrum's axis: it fades where its phase is in doubt. */
  Fringes.Wave expected() {
    double turn = Math.PI * frequency();
    double unbinned = bandsPerBin * Math.sin(turn * axis.step()) / Math.sin(turn * binPerCm);
    double[] wave = wave(placeOf(axis.first()), axis.step(), axis.size())[0];
    for (int band = 0; band < wave.length; band++) {
      double place = placeOf(axis.at(band));
      double[] powers = {1, place, place * place};
      double doubt = 0;
      for (int j = 0; j < TERMS; j++) {
        for (int k = 0; k < TERMS; k++) {
          doubt += powers[j] * powers[k] * covariance.unsafe_get(TERMS + j, TERMS + k);
        }
      }
      wave[band] *= unbinned * Math.exp(-doubt / 2);
    }
    return new Fringes.Wave(wave, unbinned * Math.exp(unknowns[0]), 1 / frequency());
  }
}
