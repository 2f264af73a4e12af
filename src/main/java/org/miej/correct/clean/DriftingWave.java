package org.miej.correct.clean;

import java.util.Arrays;

/**
 * A wave that may drift: the real part of {@code exp(q)} for a complex quadratic q of the distance
 * from the silent region's centre. It belongs to one thread.
 */
final class DriftingWave {
  /** The coefficients are q's three real ones, and then its imaginary ones. */
  static final int TERMS = 3;

  /** In 1/cm: the unit of that distance. */
  private static final double UNIT_PER_CM = 1300;

  final double[] coefficients = new double[2 * TERMS];
  private final double centrePerCm;

  // Complex numbers.
  private final double[] now = new double[2];
  private final double[] ratio = new double[2];
  private final double[] growth = new double[2];

  DriftingWave(double centrePerCm) {
    this.centrePerCm = centrePerCm;
  }

  /** Makes it a steady cosine of so many cycles per 1/cm. */
  void reset(double frequency) {
    Arrays.fill(coefficients, 0);
    coefficients[TERMS + 1] = 2 * Math.PI * frequency * UNIT_PER_CM;
  }

  /** At the centre, as is the amplitude. */
  double frequency() {
    return coefficients[TERMS + 1] / (2 * Math.PI * UNIT_PER_CM);
  }

  double amplitude() {
    return Math.exp(coefficients[0]);
  }

  double distanceOf(double wavenumber) {
    return (wavenumber - centrePerCm) / UNIT_PER_CM;
  }

  /** Fills the wave, and its slope by the phase, at so many even wavenumbers. */
  void sample(double firstPerCm, double stepPerCm, int count, double[] values, double[] slopes) {
    double first = distanceOf(firstPerCm);
    double step = stepPerCm / UNIT_PER_CM;
    // A quadratic has constant second differences, so two products take exp(q) a step further.
    exp(1, first, first * first, now);
    exp(0, step, step * (2 * first + step), ratio);
    exp(0, 0, 2 * step * step, growth);
    for (int i = 0; i < count; i++) {
      values[i] = now[0];
      slopes[i] = -now[1];
      multiply(now, ratio);
      multiply(ratio, growth);
    }
  }

  /** Of q with its three powers replaced by these. */
  private void exp(double constant, double linear, double square, double[] into) {
    double[] c = coefficients;
    double size = Math.exp(constant * c[0] + linear * c[1] + square * c[2]);
    double phase = constant * c[3] + linear * c[4] + square * c[5];
    into[0] = size * Math.cos(phase);
    into[1] = size * Math.sin(phase);
  }

  private static void multiply(double[] complex, double[] by) {
    double real = complex[0] * by[0] - complex[1] * by[1];
    complex[1] = complex[0] * by[1] + complex[1] * by[0];
    complex[0] = real;
  }
}
