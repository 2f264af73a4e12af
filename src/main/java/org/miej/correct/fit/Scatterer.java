package org.miej.correct.fit;

import java.util.List;

/** One account of how a pure spectrum becomes the recorded one. The evidence chooses among them. */
interface Scatterer {
  int MOST_PARAMETERS = 5;

  /** A parameter's normal prior, and the bounds that no step crosses. */
  record Parameter(double mean, double deviation, double low, double high) {
    /** The logarithm of a positive quantity. */
    static Parameter logOf(double typical, double deviation, double low, double high) {
      return new Parameter(Math.log(typical), deviation, Math.log(low), Math.log(high));
    }
  }

  /** As in a saved prior. */
  String name();

  /** The first is the logarithm of a factor on the whole spectrum, or nearly so. */
  List<Parameter> parameters();

  /** Values of the parameters, one of which lies near any spectrum that this prior expects. */
  List<float[]> starts(List<Parameter> expected);

  /** Fills the output of a response from its input. */
  void evaluate(float[] parameters, Response response);

  /** The logarithm of the optical size, which tells one solution from another. */
  double logSize(float[] parameters);
}
