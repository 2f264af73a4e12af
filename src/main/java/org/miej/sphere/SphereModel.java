package org.miej.sphere;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.optics.Instrument;
import org.miej.optics.Mie;

/**
 * The absorbance of a sphere at chosen bands, and its slopes in the unknowns. Serves one thread.
 */
final class SphereModel {
  static final int LOG_RADIUS = 0;
  static final int LOG_FILL = 1;
  static final int OFFSET = 2;
  static final int N0 = 3;

  /** Raises all of {@code ln k} at once, so that the prior holds k's shape and hardly its size. */
  static final int LEVEL = 4;

  /** Slow changes of n that bands outside the range cause: those below it, and those above. */
  static final int DRIFT = 5;

  private static final double[] DRIFT_DEVIATIONS = {0.01, 0.01};
  static final int MATERIAL = DRIFT + DRIFT_DEVIATIONS.length;

  static final int ZONES = 3;

  /** No model of a real material is closer than this share of the signal. */
  private static final double LEAST_NOISE = 0.002;

  /** The deviation of an unknown that the user has fixed. */
  private static final double FIXED = 1e-7;

  /** The middle of the silent region, where the drift is zero. */
  private static final double PIVOT = 2400;

  /** n and k for every band of the measurement's axis. */
  record ComplexIndex(double[] n, double[] k) {}

  private final Measurement measurement;
  private final IndexModel material;
  private final SphereConstraints constraints;
  private final ScatteringTheory theory;
  private final int[] bands;
  private final double[] wavenumbers;
  private final int[] zones;
  private final double[][] drift;
  private final SpherePrior prior;
  private final double halfLogDeterminant;
  private final double leastNoise;

  SphereModel(Measurement measurement, IndexModel material, SphereConstraints constraints) {
    this.measurement = measurement;
    this.material = material;
    this.constraints = constraints;
    bands = material.bands();
    wavenumbers = Doubles.pick(measurement.axis().toArray(), bands);
    zones =
        Arrays.stream(wavenumbers)
            .mapToInt(w -> w > 3700 ? 2 : measurement.isSilent(w) ? 1 : 0)
            .toArray();
    theory = ScatteringTheory.exact(constraints.instrument());
    drift = new double[DRIFT_DEVIATIONS.length][measurement.axis().size()];
    double lowest = measurement.axis().min();
    for (int band = 0; band < measurement.axis().size(); band++) {
      double wavenumber = measurement.axis().at(band);
      drift[0][band] = Math.pow(lowest / PIVOT, 2) - Math.pow(lowest / wavenumber, 2);
      drift[1][band] = (wavenumber * wavenumber - PIVOT * PIVOT) / (6000 * 6000);
    }
    prior = new SpherePrior(MATERIAL + material.unknowns());
    setPrior(LOG_RADIUS, Math.log(constraints.radiusUm()), Math.log(5), 3, 0.05);
    setPrior(LOG_FILL, Math.log(constraints.fill()), Math.log(0.2), 0.8, 0.3);
    setPrior(N0, constraints.n0(), 1.48, 0.15, 0.03);
    prior.set(LEVEL, 0, 0.7, 0.5);
    prior.set(OFFSET, 0, 0.007, 0.05);
    for (int j = 0; j < drift.length; j++) {
      prior.set(DRIFT + j, 0, DRIFT_DEVIATIONS[j], 0.03);
    }
    material.describe(prior);
    halfLogDeterminant =
        new SpherePosterior(NormalMatrix.symmetric(prior.precision())).halfLogDeterminant();
    leastNoise = Math.max(measurement.noise(), LEAST_NOISE * measurement.signal());
  }

  private void setPrior(int unknown, double given, double usual, double deviation, double step) {
    boolean free = Double.isNaN(given);
    prior.set(unknown, free ? usual : given, free ? deviation : FIXED, step);
  }

  Instrument instrument() {
    return constraints.instrument();
  }

  /** This model in other light. */
  SphereModel in(Instrument other) {
    return new SphereModel(measurement, material, constraints.in(other));
  }

  SpherePrior prior() {
    return prior;
  }

  /** The prior's. */
  double halfLogDeterminant() {
    return halfLogDeterminant;
  }

  double leastNoise() {
    return leastNoise;
  }

  /** The band of each row. */
  int[] bands() {
    return bands;
  }

  /** The rows of a zone share a level of noise, which stands for the model's faults too. */
  int zone(int row) {
    return zones[row];
  }

  /** The central ray's optical depth at an unknown that is {@code ln k}. */
  double depth(int unknown, double[] unknowns) {
    double k = Math.exp(unknowns[LEVEL] + unknowns[unknown]);
    return BandProposals.depth(Math.exp(unknowns[LOG_RADIUS]), material.wavenumber(unknown), k);
  }

  ComplexIndex index(double[] unknowns) {
    double[] n = new double[measurement.axis().size()];
    double[] k = new double[n.length];
    material.index(unknowns, n, k);
    for (int j = 0; j < drift.length; j++) {
      Doubles.add(n, n.length, unknowns[DRIFT + j], drift[j]);
    }
    return new ComplexIndex(n, k);
  }

  /** Measured less modelled; NaN for unknowns that have run out of bounds. */
  double[] residuals(double[] unknowns) {
    double[] residuals = new double[bands.length];
    double[] x = sizes(unknowns[LOG_RADIUS]);
    ComplexIndex index = index(unknowns);
    if (!(x[0] > 2 * Mie.MIN_SIZE && x[x.length - 1] < SphereConstraints.LARGEST_SIZE * 1.2)
        || !Arrays.stream(index.k()).allMatch(k -> k < 5)) {
      Arrays.fill(residuals, Double.NaN);
      return residuals;
    }
    double[] loss = theory.loss(x, Doubles.pick(index.n(), bands), Doubles.pick(index.k(), bands));
    double fill = Math.exp(unknowns[LOG_FILL]);
    Arrays.setAll(
        residuals,
        row ->
            measurement.absorbance()[bands[row]]
                - ScatteringTheory.absorbance(loss[row], fill)
                - unknowns[OFFSET]);
    return residuals;
  }

  /** Fills {@code slopes[unknown][row]} of the modelled absorbance. */
  void slopes(double[] unknowns, double[][] slopes) {
    ComplexIndex index = index(unknowns);
    double[] x = sizes(unknowns[LOG_RADIUS]);
    double[] n = Doubles.pick(index.n(), bands);
    double[] k = Doubles.pick(index.k(), bands);
    double[] loss = theory.loss(x, n, k);
    double[] byN = theory.loss(x, ScatteringTheory.nudged(n), k);
    double[] byK = theory.loss(x, n, ScatteringTheory.nudged(k));
    double[] bySize = theory.loss(sizes(unknowns[LOG_RADIUS] + ScatteringTheory.NUDGE), n, k);
    double fill = Math.exp(unknowns[LOG_FILL]);
    for (int row = 0; row < bands.length; row++) {
      double gain = ScatteringTheory.gain(loss[row], fill);
      byN[row] = gain * (byN[row] - loss[row]) / ScatteringTheory.NUDGE;
      byK[row] = gain * (byK[row] - loss[row]) / ScatteringTheory.NUDGE;
      slopes[LOG_RADIUS][row] = gain * (bySize[row] - loss[row]) / ScatteringTheory.NUDGE;
      slopes[LOG_FILL][row] = gain * loss[row];
      slopes[OFFSET][row] = 1;
      for (int j = 0; j < drift.length; j++) {
        slopes[DRIFT + j][row] = byN[row] * drift[j][bands[row]];
      }
    }
    material.slopes(unknowns, byN, byK, slopes);
  }

  private double[] sizes(double logRadius) {
    return Mie.sizeParameters(Math.exp(logRadius), wavenumbers);
  }
}
