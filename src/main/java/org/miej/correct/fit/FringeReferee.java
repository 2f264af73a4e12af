package org.miej.correct.fit;

import org.miej.correct.clean.Referee;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.correct.scatter.learnt.ScatterNetwork;

/**
 * Tells fringes from a sphere's ripples, by the errors that the network expects of a spectrum
 * without and with its waves. It belongs to one thread.
 */
final class FringeReferee implements Referee {
  /** The ratio of those errors up to which waves go: the network hardly notices long ones. */
  private static final double OF_ANY_SHAPE = 1.1;

  /** The same for a sphere, whose ripples the exact model puts to use. */
  private static final double OF_SPHERE = 0.77;

  private final ScatterNetwork network;

  FringeReferee(NetworkInput input) {
    network = new ScatterNetwork(input);
  }

  @Override
  public void judge(double[][] pairs, int count, boolean[] betterWithout) {
    Answer[] answers = network.ask(pairs, 2 * count);
    for (int i = 0; i < count; i++) {
      Answer with = answers[2 * i + 1];
      double ratio = answers[2 * i].get(Fact.EXPECTED_ERROR) / with.get(Fact.EXPECTED_ERROR);
      double sphereOdds = with.get(Fact.EXACT_ODDS);
      betterWithout[i] = ratio < (OF_ANY_SHAPE + sphereOdds * OF_SPHERE) / (1 + sphereOdds);
    }
  }
}
