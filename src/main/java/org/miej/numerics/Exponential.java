package org.miej.numerics;

/** The complex exponential of many numbers at once, in loops that the JIT vectorises. */
public final class Exponential {
  private Exponential() {}

  /**
   * By a short series for a small part of the argument, which is then squared. Good to 6e-4 up to
   * 40.
   */
  public static void inPlace(float[] re, float[] im, int count) {
    float[] sumRe = new float[count];
    float[] sumIm = new float[count];
    for (int order = 6; order >= 1; order--) {
      horner(re, im, 1f / (64 * order), sumRe, sumIm);
    }
    for (int i = 0; i < 6; i++) {
      square(sumRe, sumIm);
    }
    for (int i = 0; i < count; i++) {
      re[i] = 1 + sumRe[i];
      im[i] = sumIm[i];
    }
  }

  /** Fills {@code exp(i factor phase)}, likewise. */
  public static void ofPhases(float[] phases, float factor, float[] re, float[] im) {
    float part = factor / 32;
    for (int i = 0; i < re.length; i++) {
      float x = part * phases[i];
      float xx = x * x;
      re[i] = xx * (-1f / 2 + xx * (1f / 24 - xx * (1f / 720)));
      im[i] = x * (1 + xx * (-1f / 6 + xx * (1f / 120 - xx * (1f / 5040))));
    }
    for (int i = 0; i < 5; i++) {
      square(re, im);
    }
    Lanes.scaleAndShift(re, 1, 1, re.length);
  }

  /** The sums stand for the exponential less 1, which keeps its digits. */
  private static void horner(float[] re, float[] im, float factor, float[] sumRe, float[] sumIm) {
    for (int i = 0; i < sumRe.length; i++) {
      float p = 1 + sumRe[i];
      float q = sumIm[i];
      sumRe[i] = factor * (re[i] * p - im[i] * q);
      sumIm[i] = factor * (re[i] * q + im[i] * p);
    }
  }

  private static void square(float[] re, float[] im) {
    for (int i = 0; i < re.length; i++) {
      float p = re[i];
      float q = im[i];
      re[i] = p * (2 + p) - q * q;
      im[i] = 2 * q * (1 + p);
    }
  }
}
