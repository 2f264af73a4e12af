package org.miej.correct.scatter;

import java.util.Arrays;
import org.miej.numerics.Vectors;
import org.miej.optics.Hilbert;
import org.miej.spectra.Axis;

/**
 * Applies {@link Curves} to a measurement, and says what they did. It belongs to one thread, and
 * allocates nothing once it is made.
 *
 * <p>The linear part of a pass is its tangent at the mean of its input. Since {@code H[H[p]] = -p}
 * for a band, those of all passes multiply as the complex numbers {@code gain + i turn}.
 */
public final class Unscatter {
  /** Each step leaves about {@code turn^2 / (gain^2 + turn^2)} of the broadest error. */
  private static final int BASELINE_STEPS = 12;

  private final Hilbert hilbert;
  private final float[] p;
  private final float[] q;
  private final float[] gain;
  private final float[] turn;
  private final float[] baseline;

  /** The mean of each pass's input. */
  private float[] levels = new float[8];

  private double gainSize = 1;

  public Unscatter(Axis axis) {
    hilbert = new Hilbert(axis);
    p = new float[axis.size()];
    q = p.clone();
    gain = p.clone();
    turn = p.clone();
    baseline = p.clone();
  }

  /** Fills the corrected spectrum. The two arrays may be one. */
  public void apply(Curves curves, double[] measured, double[] corrected) {
    if (levels.length < curves.passes()) {
      levels = new float[curves.passes()];
    }
    for (int i = 0; i < p.length; i++) {
      p[i] = (float) measured[i];
    }
    Arrays.fill(gain, 1);
    Arrays.fill(turn, 0);
    for (int index = 0; index < curves.passes(); index++) {
      Curves.Pass pass = curves.pass(index);
      levels[index] = Vectors.sum(p) / p.length;
      compose(pass, levels[index]);
      disperse(pass);
      pass.apply(p, q);
    }
    double after = 0;
    double before = 0;
    for (int i = 0; i < p.length; i++) {
      corrected[i] = p[i];
      after += p[i] * p[i];
      before += p[i] * p[i] / squaredGain(i);
    }
    gainSize = before > 0 ? Math.sqrt(after / before) : Math.sqrt(squaredGain(0));
  }

  /**
   * How many times larger the bands of the last result are than they were in the measurement. The
   * map {@code scale} is its inverse.
   */
  public double gainSize() {
    return gainSize;
  }

  /** The same at one band. */
  public double gainAt(int band) {
    return Math.sqrt(squaredGain(band));
  }

  /**
   * Fills the linear part of the curves that were last applied: {@code corrected ~ gain (A -
   * baseline) + turn H[A - baseline]}. It costs about as much as 15 corrections.
   */
  public void describe(Curves curves, double[] intoBaseline, double[] intoGain, double[] intoTurn) {
    // The baseline is the measurement that the linear part takes to zero.
    Arrays.fill(baseline, 0);
    for (int step = 0; step < BASELINE_STEPS; step++) {
      System.arraycopy(baseline, 0, p, 0, p.length);
      for (int index = 0; index < curves.passes(); index++) {
        applyTangent(curves.pass(index), levels[index]);
      }
      hilbert.apply(p, q);
      for (int i = 0; i < p.length; i++) {
        baseline[i] -= (gain[i] * p[i] - turn[i] * q[i]) / squaredGain(i);
      }
    }
    for (int i = 0; i < p.length; i++) {
      intoBaseline[i] = baseline[i];
      intoGain[i] = gain[i];
      intoTurn[i] = turn[i];
    }
  }

  private void disperse(Curves.Pass pass) {
    if (pass.usesDispersion()) {
      hilbert.apply(p, q);
    } else {
      Arrays.fill(q, 0);
    }
  }

  private void compose(Curves.Pass pass, float level) {
    for (int i = 0; i < p.length; i++) {
      float ownGain = pass.gain()[i] + 2 * level * pass.pp()[i];
      float ownTurn = pass.turn()[i] + level * pass.pq()[i];
      float before = gain[i];
      gain[i] = ownGain * before - ownTurn * turn[i];
      turn[i] = ownGain * turn[i] + ownTurn * before;
    }
  }

  private void applyTangent(Curves.Pass pass, float level) {
    disperse(pass);
    for (int i = 0; i < p.length; i++) {
      p[i] =
          pass.gain()[i] * p[i]
              + pass.pp()[i] * level * (2 * p[i] - level)
              + (pass.turn()[i] + level * pass.pq()[i]) * q[i]
              + pass.offset()[i];
    }
  }

  private float squaredGain(int band) {
    return gain[band] * gain[band] + turn[band] * turn[band] + Float.MIN_NORMAL;
  }
}
