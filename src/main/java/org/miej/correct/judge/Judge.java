package org.miej.correct.judge;

import java.util.function.Predicate;
import org.miej.correct.Reason;

/** The rules that a result must pass. The first that it fails is the reason for its status. */
public final class Judge {
  /** A result that is off by more than a quarter counts as wrong, and errors scatter. */
  public static final double MOST_ERROR = 0.2;

  /** In the order in which they are tried, a cause before its effects. NaN fails each. */
  enum Rule {
    LIT_THROUGH_WATER(Reason.WATER, it -> !it.drowned),
    LIKE_EXAMPLES(Reason.UNLIKE_EXAMPLES, it -> it.unlikeOdds < 1),
    UNSATURATED(Reason.SATURATED, it -> it.saturatedOdds < 1),
    UNCLIPPED(Reason.SATURATED, it -> !it.clipped),
    DRY(Reason.WATER, it -> it.wetOdds < 1),
    /** Dried cells, liver and fungi stay below 0.75. */
    MORE_THAN_WATER(Reason.WATER, it -> it.waterShare < 0.82),
    /** Below this, the noise alone makes about the largest error allowed. */
    ABOVE_NOISE(Reason.NOISY, it -> it.signalOverNoise > 8),
    HOLDS_SAMPLE(Reason.NOISY, it -> !it.empty),
    UNCROWDED(Reason.CROWDED, it -> !it.crowded),
    SCREEN_EXPLAINS_LIGHT(Reason.POOR_FIT, it -> it.screenMisfit < 0.08),
    /** Chemistry that strays further is of another substance. */
    SCREEN_KNOWS_SUBSTANCE(Reason.POOR_FIT, it -> it.screenStrain < 2.2),
    /** The thickness rests on that band, and means nothing in matter that lacks it. */
    SCREEN_HAS_ITS_BAND(Reason.POOR_FIT, it -> it.screenPeak >= 0.3),
    MODEL_EXPLAINS_SPECTRUM(Reason.POOR_FIT, it -> it.missedShare < 0.075),
    SMALL_ERROR(Reason.UNCERTAIN, it -> it.expectedError < MOST_ERROR);

    final Reason otherwise;

    @SuppressWarnings("ImmutableEnumChecker") // None of these lambdas has a state.
    private final Predicate<Diagnostics> passes;

    Rule(Reason otherwise, Predicate<Diagnostics> passes) {
      this.otherwise = otherwise;
      this.passes = passes;
    }
  }

  /** Kept, since {@code values()} would make a copy for each pixel. */
  private static final Rule[] RULES = Rule.values();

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
