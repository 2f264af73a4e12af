package org.miej.correct.scatter.learnt;

import java.util.Arrays;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.Unscattered;
import org.miej.optics.HilbertStack;

/**
 * Applies the network's curves to a few measurements in step, so that they share their transforms.
 * It belongs to one thread.
 */
public final class AnswerStack {
  /** So many measurements at most. */
  public static final int SIZE = HilbertStack.LANES;

  private final NetworkInput input;
  private final HilbertStack hilbert;
  private final Curves.Pass pass;
  private final Unscattered[] results = new Unscattered[SIZE];
  private final float[][] p = new float[SIZE][];
  private final float[][] q;
  private final double[] bridged;

  public AnswerStack(NetworkInput input) {
    this.input = input;
    int bands = input.axis.size();
    hilbert = new HilbertStack(input.axis);
    pass = new Curves(bands).add();
    Arrays.setAll(results, i -> new Unscattered(bands));
    Arrays.setAll(p, i -> results[i].p);
    q = new float[SIZE][bands];
    bridged = new double[bands];
  }

  /**
   * The results for so many answers and measurements, from this place of both on. Bands that do not
   * count are {@link NetworkInput#bridge bridged}. They hold until it is asked again.
   */
  public Unscattered[] apply(Answer[] answers, double[][] measured, int from, int count) {
    for (int i = 0; i < count; i++) {
      input.bridge(measured[from + i], bridged);
      results[i].start(bridged, answers[from + i].mean, 1 / answers[from + i].deviation);
    }
    for (int stage = 0; stage < Answer.PASSES; stage++) {
      hilbert.apply(p, q, count);
      for (int i = 0; i < count; i++) {
        answers[from + i].sample(stage, pass);
        results[i].pass(pass, q[i]);
      }
    }
    return results;
  }
}
