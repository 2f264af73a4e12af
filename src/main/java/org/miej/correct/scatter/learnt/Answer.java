package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;
import static org.miej.correct.scatter.learnt.NetworkInput.STIFF_KNOTS;

import java.util.Arrays;
import org.miej.correct.scatter.Curves;
import org.miej.numerics.CubicSplines;

/** What the network makes of one spectrum. It holds until the network is asked again. */
public final class Answer {
  /** What the network says beside the curves. */
  public enum Fact {
    /** The RMS error of the result, over its own RMS. */
    EXPECTED_ERROR(0, -2.3),
    ALPHA0_UM(1, 2.5),
    /** {@code k / (n0 - 1)} for the tallest band, were it at amide I. */
    RESONANCE(2, -0.7),
    /** {@code n0 - 1}. */
    CONTRAST(3, -1),
    /** The mean by which the logarithm of alpha0 is off. */
    ALPHA0_SPREAD(4, -1),
    RESONANCE_SPREAD(5, -1),
    /** The odds that it is no absorbance spectrum at all. */
    UNLIKE_ODDS(6, -3),
    /** The odds that it is a sphere's, or a layer's on a mirror, with no baseline. */
    EXACT_ODDS(7, -2),
    /** The odds that it holds too much or too little liquid water. */
    WET_ODDS(8, -3),
    /** The odds that a band is cut off or blacked out. */
    SATURATED_ODDS(9, -3);

    private final int output;
    private final double typicalLog;

    Fact(int output, double typicalLog) {
      this.output = output;
      this.typicalLog = typicalLog;
    }
  }

  static final int PASSES = 4;
  static final int FACTORS = 5;

  /** A pass a row: the coefficients of the five factors, and then of the offset. */
  final float[][] coefficients = new float[PASSES][FACTORS * STIFF_KNOTS + LOOSE_KNOTS];

  final float[] facts = new float[Fact.values().length];

  /** The measurement less its mean, over its deviation, is where the passes start. */
  double mean;

  double deviation;

  private final NetworkInput input;

  Answer(NetworkInput input) {
    this.input = input;
  }

  public double get(Fact fact) {
    return Math.exp(facts[fact.output] + fact.typicalLog);
  }

  /** Fills the curves on the measurement's own axis. */
  public void sample(Curves curves) {
    curves.clear();
    Curves.Pass first = curves.add();
    Arrays.fill(first.gain(), (float) (1 / deviation));
    Arrays.fill(first.offset(), (float) (-mean / deviation));
    for (float[] pass : coefficients) {
      sample(pass, input.stiffOnAxis, input.looseOnAxis, curves.add());
    }
  }

  static void sample(float[] pass, CubicSplines stiff, CubicSplines loose, Curves.Pass into) {
    stiff.curve(pass, 0, into.gain());
    stiff.curve(pass, STIFF_KNOTS, into.turn());
    stiff.curve(pass, 2 * STIFF_KNOTS, into.pp());
    stiff.curve(pass, 3 * STIFF_KNOTS, into.pq());
    stiff.curve(pass, 4 * STIFF_KNOTS, into.qq());
    loose.curve(pass, FACTORS * STIFF_KNOTS, into.offset());
  }
}
