package org.miej.correct.scatter;

import java.util.Arrays;
import org.miej.optics.Hilbert;
import org.miej.spectra.Axis;

/**
 * Applies {@link Curves} to a measurement, and says what they did. It belongs to one thread, and
 * allocates nothing once it is made.
 */
public final class Unscatter {
  /** Each step leaves about {@code turn^2 / (gain^2 + turn^2)} of the broadest error. */
  private static final int BASELINE_STEPS = 12;

  private final Hilbert hilbert;
  private final Unscattered result;
  private final float[] p;
  private final float[] q;
  private final float[] baseline;

  /** The mean of each pass's input. */
  private float[] levels = new float[8];

  public Unscatter(Axis axis) {
    hilbert = new Hilbert(axis);
    result = new Unscattered(axis.size());
    p = new float[axis.size()];
    q = p.clone();
    baseline = p.clone();
  }

  /** The result holds until it is asked again. */
  public Unscattered apply(Curves curves, double[] measured) {
    if (levels.length < curves.passes()) {
      levels = new float[curves.passes()];
    }
    result.start(measured, 0, 1);
    for (int index = 0; index < curves.passes(); index++) {
      disperse(result.p, curves.pass(index));
      levels[index] = result.pass(curves.pass(index), q);
    }
    return result;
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
        baseline[i] -= (result.gain[i] * p[i] - result.turn[i] * q[i]) / result.squaredGain(i);
      }
    }
    for (int i = 0; i < p.length; i++) {
      intoBaseline[i] = baseline[i];
      intoGain[i] = result.gain[i];
      intoTurn[i] = result.turn[i];
    }
  }

  private void disperse(float[] values, Curves.Pass pass) {
    if (pass.usesDispersion()) {
      hilbert.apply(values, q);
    } else {
      Arrays.fill(q, 0);
    }
  }

  private void applyTangent(Curves.Pass pass, float level) {
    disperse(p, pass);
    for (int i = 0; i < p.length; i++) {
      p[i] =
          pass.gain()[i] * p[i]
              + pass.pp()[i] * level * (2 * p[i] - level)
              + (pass.turn()[i] + level * pass.pq()[i]) * q[i]
              + pass.offset()[i];
    }
  }
}
