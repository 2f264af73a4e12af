package org.miej.correct.scatter.exact.scatterer;

import java.util.List;
import org.miej.correct.scatter.learnt.Answer;

/** A body for which it is known exactly how a pure spectrum becomes the recorded one. */
public interface Scatterer {
  int MOST_PARAMETERS = 5;

  /** Shared, so that asking allocates nothing. */
  float[] NO_SLOPES = {};

  /** A parameter's normal prior, and the bounds that no step crosses. */
  record Parameter(double mean, double deviation, double low, double high) {
    /** The logarithm of a positive quantity. */
    public static Parameter logOf(double typical, double deviation, double low, double high) {
      return new Parameter(Math.log(typical), deviation, Math.log(low), Math.log(high));
    }
  }

  /** What the maps are made from. */
  enum Property {
    ALPHA0,
    /** {@code k / (n0 - 1)} for a pure absorbance of 1 at amide I. */
    RESONANCE,
    RADIUS,
    /** {@code n0 - 1}. */
    CONTRAST,
    /** The share of the detector that it shades. */
    FILL
  }

  /** As in a saved prior. */
  String name();

  /** Its probability before anything is learnt. */
  double share();

  /** The first is the logarithm of a factor on the whole spectrum, or nearly so. */
  List<Parameter> parameters();

  /**
   * Fills the parameters, but for the first, that come nearest to what the network has found.
   *
   * @param logFactor the logarithm of a factor on its alpha0
   */
  void start(Answer answer, float logFactor, float[] parameters);

  /**
   * Changes such a start to the one of this number, from 1, that the network cannot tell from it.
   * Returns false if there are no more.
   */
  default boolean vary(int number, float[] parameters) {
    return false;
  }

  /** Fills the output of a response from its input. */
  void evaluate(float[] parameters, Response response);

  /** The logarithm of a property, or NaN if this scatterer has none such. */
  default double logOf(Property property, float[] parameters) {
    return Double.NaN;
  }

  /** The slopes of that logarithm in the parameters; empty if a spectrum cannot determine it. */
  default float[] slopesOf(Property property) {
    return NO_SLOPES;
  }

  /** The standard deviation of the logarithm of its size, if it stands for several particles. */
  default double sizeSpread(float[] parameters) {
    return 0;
  }

  /** Whether a fit lies at the edge of what it can describe, so that the truth may lie beyond. */
  default boolean isAtEdge(float[] parameters) {
    return false;
  }

  /** Whether it is a ball, whose radius and thickness at each point follow from its fit. */
  default boolean isRound() {
    return false;
  }
}
