package org.miej.numerics;

/**
 * Splits a curve into octaves of detail, the finest first, each as long as the curve. Octave {@code
 * k} holds the periods from {@code 2^(k+1)} to {@code 2^(k+2)} bands. This is the wavelet transform
 * "with holes", on a low pass that keeps any cubic.
 */
public final class Octaves {
  private Octaves() {}

  /** What is left of the curve without them is smooth. */
  public static double[][] of(double[] curve, int count) {
    double[][] details = new double[count][curve.length];
    double[] fine = curve;
    for (int octave = 0; octave < count; octave++) {
      int hole = 1 << octave;
      double[] coarse = new double[curve.length];
      for (int band = 0; band < curve.length; band++) {
        double near = at(fine, band - hole) + at(fine, band + hole);
        double far = at(fine, band - 3 * hole) + at(fine, band + 3 * hole);
        coarse[band] = (16 * fine[band] + 9 * near - far) / 32;
        details[octave][band] = fine[band] - coarse[band];
      }
      fine = coarse;
    }
    return details;
  }

  /** The deviation of each octave for white noise of deviation 1. */
  public static double[] ofWhiteNoise(int count) {
    double[] impulse = new double[8 << count];
    impulse[impulse.length / 2] = 1;
    double[][] details = of(impulse, count);
    return Doubles.of(count, octave -> Math.sqrt(Doubles.dot(details[octave], details[octave])));
  }

  /** Beyond its ends the curve is turned about them, which keeps its slope. */
  private static double at(double[] curve, int band) {
    int last = curve.length - 1;
    if (band < 0) {
      return 2 * curve[0] - curve[Math.min(-band, last)];
    }
    return band > last ? 2 * curve[last] - curve[Math.max(2 * last - band, 0)] : curve[band];
  }
}
