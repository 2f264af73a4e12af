package org.miej.correct.judge;

import java.util.function.Predicate;
import org.miej.correct.Reason;

/** The rules that a result must pass. The first that it fails is the reason for its status. */
public final class Judge {
  /** A result that is off by more than a quarter counts as wrong, and errors scatter. */
  public static final double MOST_ERROR = 0.2;

  /** Of the bands' height. */
  public static final double MOST_MISSED = 0.075;

  /** Below it, the noise alone makes about the largest error allowed. */
  private static final double LEAST_SIGNAL = 8;

  private record Rule(Reason otherwise, Predicate<Diagnostics> passes) {}

  /** Each is written so that NaN fails it. */
  private static final Rule[] RULES = {
    new Rule(Reason.UNLIKE_EXAMPLES, it -> it.unlikeOdds < 1),
    new Rule(Reason.SATURATED, it -> it.saturatedOdds < 1 && !it.clipped),
    new Rule(Reason.WATER, it -> it.wetOdds < 1),
    new Rule(Reason.NOISY, it -> it.signalOverNoise > LEAST_SIGNAL),
    new Rule(Reason.CROWDED, it -> !it.crowded),
    new Rule(Reason.POOR_FIT, it -> it.missedShare < MOST_MISSED),
    new Rule(Reason.UNCERTAIN, it -> it.expectedError < MOST_ERROR)
  };

  private Judge() {}

  /** The maps have uncertainties of their own, so they outlast a slight doubt of the spectrum. */
  public static boolean trustsMaps(Reason reason, double expectedError) {
    return reason == Reason.NONE
        || (reason == Reason.UNCERTAIN && expectedError < 1.5 * MOST_ERROR);
  }

  public static Reason of(Diagnostics diagnostics) {
    for (Rule rule : RULES) {
      if (!rule.passes.test(diagnostics)) {
        return rule.otherwise;
      }
    }
    return Reason.NONE;
  }
}
