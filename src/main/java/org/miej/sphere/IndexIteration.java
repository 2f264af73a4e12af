package org.miej.sphere;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.spectra.Axis;
import org.miej.sphere.SphereModel.ComplexIndex;

/**
 * Van Dijk's iteration for a sphere of known size, as Lukacs (2015) gives it in Eqs. 19 to 22: from
 * {@code k = 0}, move k by the residual, clip it at zero, and renew n by Kramers-Kronig.
 */
final class IndexIteration {
  /** The share of the linear step that is taken, and the most that k may move at once. */
  private static final double RELAXATION = 0.4;

  private static final double LONGEST_STEP = 0.02;

  /** It has converged when k moves by less than this share of its peak, as an RMS. */
  private static final double SETTLED = 1e-4;

  private static final double HIGHEST_K = 2;

  private final Measurement measurement;
  private final ScatteringTheory theory;
  private final Geometry geometry;
  private final KramersKronig kramersKronig;
  private final double[] x;

  IndexIteration(Measurement measurement, ScatteringTheory theory, Geometry geometry) {
    this.measurement = measurement;
    this.theory = theory;
    this.geometry = geometry;
    Axis axis = measurement.axis();
    kramersKronig = KramersKronig.of(axis);
    x = Mie.sizeParameters(geometry.radiusUm(), axis.toArray());
  }

  SphereEstimate run(boolean asPrinted, int mostSteps, SphereRetrieval.StageListener progress) {
    double[] k = new double[x.length];
    int[] free = measurement.bands(w -> measurement.isSilent(w) ? Double.NaN : 0);
    int steps = 0;
    boolean converged = false;
    while (!converged && steps < mostSteps) {
      progress.at("Iterating", steps++, mostSteps);
      double[] n = realIndex(k);
      double[] loss = theory.loss(x, n, k);
      double[] residual = new double[k.length];
      for (int band : free) {
        residual[band] = measurement.absorbance()[band] - geometry.absorbance(loss[band]);
      }
      double[] change = asPrinted ? printedStep(residual) : slopeStep(n, k, loss, residual);
      double squares = 0;
      for (int band : free) {
        double next = Math.max(0, Math.min(HIGHEST_K, k[band] + change[band]));
        squares += (next - k[band]) * (next - k[band]);
        k[band] = next;
      }
      double peak = Doubles.max(k);
      converged = Math.sqrt(squares / Math.max(1, free.length)) <= SETTLED * peak;
    }
    return new SphereEstimate(geometry, new ComplexIndex(realIndex(k), k), steps, converged);
  }

  private double[] realIndex(double[] k) {
    return Doubles.map(kramersKronig.apply(k), value -> value + geometry.n0());
  }

  /** Eq. 20: Beer's law for a film as thick as the sphere's mean chord. */
  private double[] printedStep(double[] residual) {
    return Doubles.of(residual.length, band -> residual[band] * Math.log(10) * 3 / (8 * x[band]));
  }

  /**
   * With u and v the slopes in k and n, and H the transform, the residual is {@code (u + v H) dk}.
   * As {@code H H = -1}, locally {@code dk = (u r - v H r) / (u^2 + v^2)}.
   */
  private double[] slopeStep(double[] n, double[] k, double[] loss, double[] residual) {
    double[] byK = theory.loss(x, n, ScatteringTheory.nudged(k));
    double[] byN = theory.loss(x, ScatteringTheory.nudged(n), k);
    double[] inPhase = new double[k.length];
    double[] crossed = new double[k.length];
    for (int band = 0; band < k.length; band++) {
      double u = (byK[band] - loss[band]) / ScatteringTheory.NUDGE;
      double v = (byN[band] - loss[band]) / ScatteringTheory.NUDGE;
      // The floor brakes the step where the sphere is opaque and both slopes vanish.
      double scaled =
          residual[band] / ScatteringTheory.gain(loss[band], geometry.fill()) / (u * u + v * v + 1);
      inPhase[band] = u * scaled;
      crossed[band] = v * scaled;
    }
    double[] change = kramersKronig.apply(crossed);
    Arrays.setAll(
        change,
        band ->
            Math.max(
                -LONGEST_STEP,
                Math.min(LONGEST_STEP, RELAXATION * (inPhase[band] - change[band]))));
    return change;
  }
}
