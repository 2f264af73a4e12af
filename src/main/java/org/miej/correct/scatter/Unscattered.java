package org.miej.correct.scatter;

import java.util.Arrays;
import org.miej.numerics.Vectors;

/**
 * A measurement under the passes so far, and what they did to a band. It belongs to one thread.
 *
 * <p>The linear part of a pass is its tangent at the mean of its input. Since {@code H[H[p]] = -p}
 * for a band, those of all passes multiply as the complex numbers {@code gain + i turn}.
 */
public final class Unscattered {
  /** The values. Only a pass changes them. */
  public final float[] p;

  final float[] gain;
  final float[] turn;
  private final float[] scratch;

  public Unscattered(int bands) {
    p = new float[bands];
    gain = new float[bands];
    turn = new float[bands];
    scratch = new float[bands];
  }

  /** Starts from the measurement less a level, times a factor. */
  public void start(double[] measured, double level, double factor) {
    for (int i = 0; i < p.length; i++) {
      p[i] = (float) ((measured[i] - level) * factor);
    }
    Arrays.fill(gain, (float) factor);
    Arrays.fill(turn, 0);
  }

  /** Makes a pass, given the dispersion of the values. Returns the mean that they had. */
  public float pass(Curves.Pass pass, float[] q) {
    float level = Vectors.sum(p) / p.length;
    // In steps that are short enough for the JIT to vectorise.
    Vectors.copy(gain, scratch);
    compose(gain, -1, turn, pass, level);
    compose(turn, 1, scratch, pass, level);
    pass.apply(p, q);
    return level;
  }

  private static void compose(
      float[] own, float sign, float[] other, Curves.Pass pass, float level) {
    float[] gain = pass.gain();
    float[] pp = pass.pp();
    float[] turn = pass.turn();
    float[] pq = pass.pq();
    for (int i = 0; i < own.length; i++) {
      own[i] *= gain[i] + 2 * level * pp[i];
    }
    for (int i = 0; i < own.length; i++) {
      own[i] += sign * other[i] * (turn[i] + level * pq[i]);
    }
  }

  /**
   * How many times larger the bands are than they were in the measurement. The map {@code scale} is
   * its inverse.
   */
  public double gainSize() {
    for (int i = 0; i < p.length; i++) {
      scratch[i] = p[i] / (gain[i] * gain[i] + turn[i] * turn[i] + Float.MIN_NORMAL);
    }
    double after = 0;
    double before = 0;
    for (int i = 0; i < p.length; i++) {
      after += p[i] * p[i];
      before += p[i] * scratch[i];
    }
    return before > 0 ? Math.sqrt(after / before) : gainAt(0);
  }

  /** The same at one band. */
  public double gainAt(int band) {
    return Math.sqrt(squaredGain(band));
  }

  float squaredGain(int band) {
    return gain[band] * gain[band] + turn[band] * turn[band] + Float.MIN_NORMAL;
  }
}
