package org.miej.optics;

/**
 * Van de Hulst's anomalous-diffraction approximation to the extinction efficiency of a sphere.
 *
 * <p>With {@code w = -2ix(m - 1)}, {@code Qext = 2 + 4 Re[e^-w / w + (e^-w - 1) / w^2]}. This is
 * Konevskikh (2016), Eq. 11, in a form that needs no arctangent and also holds where {@code n < 1}.
 */
public final class VanDeHulst {
  /** Below this {@code |w|} the closed form cancels, and the series takes over. */
  private static final double SERIES_RADIUS = 0.5;

  private static final int SERIES_TERMS = 15;

  private VanDeHulst() {}

  /** {@code Qext} for the size parameter {@code x = 2 pi a nu} and the index {@code n + ik}. */
  public static double extinction(double x, double n, double k) {
    return extinctionOfPhase(2 * x * (n - 1), 2 * x * k);
  }

  /**
   * {@code Qext} for {@code w = damping - i phase}.
   *
   * @param phase the lag of the central ray, {@code rho = 2x(n - 1)}
   * @param damping the fall in the logarithm of its amplitude, {@code 2xk}
   */
  public static double extinctionOfPhase(double phase, double damping) {
    double normSquared = phase * phase + damping * damping;
    if (normSquared < SERIES_RADIUS * SERIES_RADIUS) {
      return series(phase, damping);
    }
    double decay = Math.exp(-damping);
    double waveRe = decay * Math.cos(phase);
    double waveIm = decay * Math.sin(phase);
    double inverseRe = damping / normSquared;
    double inverseIm = phase / normSquared;
    double sumRe = waveRe + (waveRe - 1) * inverseRe - waveIm * inverseIm;
    double sumIm = waveIm + (waveRe - 1) * inverseIm + waveIm * inverseRe;
    return 2 + 4 * (sumRe * inverseRe - sumIm * inverseIm);
  }

  /** {@code Qext = -4 Re} of the sum over {@code j >= 1} of {@code (-w)^j / (j! (j + 2))}. */
  private static double series(double phase, double damping) {
    double termRe = 1;
    double termIm = 0;
    double sum = 0;
    for (int j = 1; j <= SERIES_TERMS; j++) {
      double nextRe = (-damping * termRe - phase * termIm) / j;
      termIm = (phase * termRe - damping * termIm) / j;
      termRe = nextRe;
      sum -= termRe / (j + 2);
    }
    return 4 * sum;
  }
}
