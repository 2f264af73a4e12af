package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;
import static org.miej.correct.scatter.learnt.NetworkInput.STIFF_KNOTS;

import java.util.Arrays;
import org.miej.correct.scatter.Curves;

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
  static final int FIRST_OFFSET = FACTORS * STIFF_KNOTS;
  static final int SIZES = 2;

  /** A pass a row: the coefficients of the five factors, and then of the offset. */
  final float[][] coefficients = new float[PASSES][FIRST_OFFSET + LOOSE_KNOTS];

  final float[] facts = new float[Fact.values().length];

  /** The measurement less its mean, over its deviation, is where the passes start. */
  double mean;

  double deviation;

  /** That start on the network's grid, and what the network is told of the two. */
  final float[] record;

  final float[] sizes = new float[SIZES];

  private final NetworkInput input;

  Answer(NetworkInput input) {
    this.input = input;
    record = new float[input.grid.size()];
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
    for (int pass = 0; pass < PASSES; pass++) {
      sample(pass, curves.add());
    }
  }

  void sample(int pass, Curves.Pass into) {
    for (int factor = 0; factor < FACTORS; factor++) {
      input.stiffOnAxis.curve(coefficients[pass], factor * STIFF_KNOTS, into.factor(factor));
    }
    input.looseOnAxis.curve(coefficients[pass], FIRST_OFFSET, into.offset());
  }
}
