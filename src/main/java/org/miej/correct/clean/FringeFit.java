package org.miej.correct.clean;

import static org.miej.correct.clean.DriftingWave.TERMS;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.miej.numerics.Doubles;
import org.miej.numerics.Whittaker;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * Fits one {@link DriftingWave} to a whole spectrum, beside a smooth baseline. It assumes no
 * chemistry, since {@link QuietWeights} leave out the bands. It belongs to one thread.
 */
final class FringeFit {
  private static final int UNKNOWNS = 2 * TERMS;

  /** Their deviations beforehand. Amplitude, phase and frequency are free, the drifts small. */
  private static final double[] DRIFTS = {0, 0.5, 0.1, 0, 0, 0.08};

  /** The baseline follows what is slower than this share of the frequency, or than scatter. */
  private static final double BASELINE_SHARE = 0.3;

  private static final double SCATTER_FREQUENCY = 1.0 / 1200;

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

  private final SilentRegion region;
  private final FringeBins bins;
  private final QuietWeights quiet;
  private final Whittaker baseline;
  private final DriftingWave wave;
  private final double[] residual;

  /** The wave's slopes by its amplitude and its phase; and by each unknown, less the baseline. */
  private final double[][] slopes;

  private final double[][] rough;
  private final DMatrixRMaj curvature = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
  private final DMatrixRMaj covariance = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
  private final DMatrixRMaj downhill = new DMatrixRMaj(UNKNOWNS, 1);
  private final DMatrixRMaj move = new DMatrixRMaj(UNKNOWNS, 1);
  private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(UNKNOWNS);

  /** That which the fit started from. */
  private double periodPerCm;

  FringeFit(SilentRegion region) {
    this.region = region;
    int bands = region.axis.size();
    bins = new FringeBins(region);
    quiet = new QuietWeights(bins);
    baseline = new Whittaker(bands);
    wave = new DriftingWave(region.centrePerCm);
    residual = new double[bands];
    slopes = new double[2][bands];
    rough = new double[UNKNOWNS][bands];
  }

  /** Whether the spectrum holds a wave of about so many cycles per 1/cm, beyond doubt. */
  boolean finds(double[] spectrum, double frequency) {
    periodPerCm = 1 / frequency;
    bins.load(spectrum, periodPerCm);
    wave.reset(frequency);
    start();
    double least =
        Math.min(
            LEAST_SIGNIFICANCE.high(),
            LEAST_SIGNIFICANCE.low() * Math.sqrt(frequency / region.lowestFrequency));
    for (int step = 0; step < STEPS; step++) {
      if (!improve() || !(significance() > HOPELESS_SHARE * least)) {
        return false;
      }
    }
    return significance() > least && wave.frequency() > region.lowestFrequency;
  }

  private double significance() {
    return 1 / Math.sqrt(covariance.get(0, 0));
  }

  /** Finds amplitude and phase from the silent region. */
  private void start() {
    for (int bin = 0; bin < bins.count; bin++) {
      baseline.weights[bin] = FIRST_WEIGHT * bins.usable[bin];
    }
    for (int i = 0; i < bins.silentCount; i++) {
      baseline.weights[bins.silent[i]] = 1;
    }
    prepare();
    baseline.rough(bins.values, residual);
    baseline.rough(slopes[0], rough[0], slopes[1], rough[1]);
    double cc = baseline.overlap(slopes[0], rough[0]);
    double cs = baseline.overlap(slopes[0], rough[1]);
    double ss = baseline.overlap(slopes[1], rough[1]);
    double c = baseline.overlap(slopes[0], residual);
    double s = baseline.overlap(slopes[1], residual);
    double ofCosine = (c * ss - s * cs) / (cc * ss - cs * cs);
    double ofSine = (s * cc - c * cs) / (cc * ss - cs * cs);
    wave.coefficients[0] = Math.log(ofCosine * ofCosine + ofSine * ofSine) / 2;
    wave.coefficients[TERMS] = Math.atan2(ofSine, ofCosine);
    Doubles.add(residual, bins.count, -ofCosine, rough[0]);
    Doubles.add(residual, bins.count, -ofSine, rough[1]);
  }

  private void prepare() {
    double cutoff = Math.max(BASELINE_SHARE / periodPerCm, SCATTER_FREQUENCY);
    baseline.prepare(bins.count, cutoff * bins.widthPerCm);
    wave.sample(bins.firstPerCm, bins.widthPerCm, bins.count, slopes[0], slopes[1]);
  }

  /** One step of Gauss and Newton under new weights; false if it has no solution. */
  private boolean improve() {
    double variance = quiet.fill(residual, periodPerCm, baseline.weights);
    prepare();
    for (int bin = 0; bin < bins.count; bin++) {
      residual[bin] = bins.values[bin] - slopes[0][bin];
    }
    baseline.rough(residual, residual);
    double first = wave.distanceOf(bins.firstPerCm);
    double step = wave.distanceOf(bins.at(1)) - first;
    for (int term = 0; term < TERMS; term++) {
      baseline.rough(slopes[0], rough[term], slopes[1], rough[TERMS + term]);
      for (int j = term; j < UNKNOWNS; j += TERMS) {
        fillEquation(j, variance);
      }
      for (int bin = 0; bin < bins.count; bin++) {
        slopes[0][bin] *= first + bin * step;
        slopes[1][bin] *= first + bin * step;
      }
    }
    if (!solver.setA(curvature)) {
      return false;
    }
    solver.invert(covariance);
    CommonOps_DDRM.mult(covariance, downhill, move);
    double share = Math.min(1, LONGEST_STEP / CommonOps_DDRM.elementMaxAbs(move));
    for (int j = 0; j < UNKNOWNS; j++) {
      wave.coefficients[j] += share * move.get(j);
      Doubles.add(residual, bins.count, -share * move.get(j), rough[j]);
    }
    return Doubles.isFinite(wave.coefficients);
  }

  /** Of the unknown whose slope is at hand, with those up to its own term. */
  private void fillEquation(int j, double variance) {
    double[] slope = slopes[j / TERMS];
    double prior = DRIFTS[j] > 0 ? 1 / (DRIFTS[j] * DRIFTS[j]) : 0;
    downhill.set(j, baseline.overlap(slope, residual) / variance - prior * wave.coefficients[j]);
    for (int k = 0; k < UNKNOWNS; k++) {
      if (k % TERMS <= j % TERMS) {
        double overlap = baseline.overlap(slope, rough[k]) / variance + (j == k ? prior : 0);
        curvature.set(j, k, overlap);
        curvature.set(k, j, overlap);
      }
    }
  }

  /** Adds the wave that was found. It fades where its phase is in doubt. */
  void addTo(FoundFringes fringes) {
    Axis axis = region.axis;
    double[] values = slopes[0];
    wave.sample(axis.first(), axis.step(), axis.size(), values, slopes[1]);
    double unbinned = 1 / bins.kept(wave.frequency());
    for (int band = 0; band < values.length; band++) {
      values[band] *= unbinned * Math.exp(-phaseVariance(wave.distanceOf(axis.at(band))) / 2);
    }
    fringes.add(values, unbinned * wave.amplitude(), 1 / wave.frequency());
  }

  private double phaseVariance(double distance) {
    double variance = 0;
    for (int j = UNKNOWNS - 1; j >= TERMS; j--) {
      double row = 0;
      for (int k = UNKNOWNS - 1; k >= TERMS; k--) {
        row = row * distance + covariance.unsafe_get(j, k);
      }
      variance = variance * distance + row;
    }
    return variance;
  }
}
