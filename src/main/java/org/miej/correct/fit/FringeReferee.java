package org.miej.correct.fit;

import java.util.function.BiPredicate;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.correct.scatter.learnt.ScatterNetwork;

/**
 * Tells fringes from a sphere's ripples, by the errors that the network expects of a spectrum
 * without and with its waves. It belongs to one thread.
 */
final class FringeReferee implements BiPredicate<double[], double[]> {
  /** The ratio of those errors up to which waves go: the network hardly notices long ones. */
  private static final double OF_ANY_SHAPE = 1.1;

  /** The same for a sphere, whose ripples the exact model puts to use. */
  private static final double OF_SPHERE = 0.77;

  private final ScatterNetwork network;
  private final double[][] pair = new double[2][];

  FringeReferee(NetworkInput input) {
    network = new ScatterNetwork(input);
  }

  @Override
  public boolean test(double[] without, double[] with) {
    pair[0] = without;
    pair[1] = with;
    Answer[] answers = network.ask(pair, 2);
    double ratio = answers[0].get(Fact.EXPECTED_ERROR) / answers[1].get(Fact.EXPECTED_ERROR);
    double sphereOdds = answers[1].get(Fact.EXACT_ODDS);

    return ratio < (OF_ANY_SHAPE + sphereOdds * OF_SPHERE) / (1 + sphereOdds);
  }
}
