package org.miej.correct.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.correct.Reason;
import org.miej.correct.judge.Judge.Rule;

class JudgeTest {
  /**
   * What a rule must do.
   *
   * @param within diagnostics that just pass it
   * @param beyond those that just fail it, and then any that could not be reckoned
   */
  private record Limit(
      Reason reason, Consumer<Diagnostics> within, List<Consumer<Diagnostics>> beyond) {}

  /** It has no default, so a rule that lacks a limit here does not compile. */
  private static Limit limitOf(Rule rule) {
    return switch (rule) {
      case LIT_THROUGH_WATER -> unless(Reason.WATER, it -> it.drowned = true);
      case LIKE_EXAMPLES -> below(1, Reason.UNLIKE_EXAMPLES, (it, odds) -> it.unlikeOdds = odds);
      case UNSATURATED -> below(1, Reason.SATURATED, (it, odds) -> it.saturatedOdds = odds);
      case UNCLIPPED -> unless(Reason.SATURATED, it -> it.clipped = true);
      case DRY -> below(1, Reason.WATER, (it, odds) -> it.wetOdds = odds);
      case MORE_THAN_WATER -> below(0.82, Reason.WATER, (it, share) -> it.waterShare = share);
      case ABOVE_NOISE ->
          between(Math.nextUp(8.0), 8, Reason.NOISY, (it, ratio) -> it.signalOverNoise = ratio);
      case HOLDS_SAMPLE -> unless(Reason.NOISY, it -> it.empty = true);
      case UNCROWDED -> unless(Reason.CROWDED, it -> it.crowded = true);
      case SCREEN_EXPLAINS_LIGHT ->
          below(0.08, Reason.POOR_FIT, (it, share) -> it.screenMisfit = share);
      case SCREEN_KNOWS_SUBSTANCE ->
          below(2.2, Reason.POOR_FIT, (it, strain) -> it.screenStrain = strain);
      case SCREEN_HAS_ITS_BAND ->
          between(0.3, Math.nextDown(0.3), Reason.POOR_FIT, (it, peak) -> it.screenPeak = peak);
      case MODEL_EXPLAINS_SPECTRUM ->
          below(0.075, Reason.POOR_FIT, (it, share) -> it.missedShare = share);
      case SMALL_ERROR -> below(0.2, Reason.UNCERTAIN, (it, error) -> it.expectedError = error);
    };
  }

  private static Limit below(double limit, Reason reason, ObjDoubleConsumer<Diagnostics> set) {
    return between(Math.nextDown(limit), limit, reason, set);
  }

  private static Limit between(
      double within, double beyond, Reason reason, ObjDoubleConsumer<Diagnostics> set) {
    return new Limit(
        reason,
        it -> set.accept(it, within),
        List.of(it -> set.accept(it, beyond), it -> set.accept(it, Double.NaN)));
  }

  private static Limit unless(Reason reason, Consumer<Diagnostics> fault) {
    return new Limit(reason, it -> {}, List.of(fault));
  }

  private static Reason of(Consumer<Diagnostics> change) {
    Diagnostics diagnostics = new Diagnostics();
    change.accept(diagnostics);
    return Judge.of(diagnostics);
  }

  static Stream<Arguments> rules() {
    return Arrays.stream(Rule.values())
        .map(rule -> Arguments.of(limitOf(rule).reason.label(), rule));
  }

  @ParameterizedTest(name = "''{0}'' unless {1}")
  @MethodSource("rules")
  void aRuleGivesItsReasonBeyondItsLimitAndNotWithin(String label, Rule rule) {
    Limit limit = limitOf(rule);
    assertThat(of(limit.within)).isEqualTo(Reason.NONE);
    for (Consumer<Diagnostics> fault : limit.beyond) {
      assertThat(of(fault)).as(label).isEqualTo(limit.reason);
      assertThat(of(fault.andThen(Diagnostics::clear))).isEqualTo(Reason.NONE);
    }
  }

  @Test
  void aCauseComesBeforeTheErrorThatItMakes() {
    List<Reason> order =
        List.of(
            Reason.UNLIKE_EXAMPLES,
            Reason.SATURATED,
            Reason.WATER,
            Reason.NOISY,
            Reason.CROWDED,
            Reason.POOR_FIT,
            Reason.UNCERTAIN);
    List<Limit> limits =
        Arrays.stream(Rule.values())
            .filter(rule -> rule != Rule.LIT_THROUGH_WATER)
            .map(JudgeTest::limitOf)
            .toList();
    assertThat(limits).extracting(Limit::reason).hasSameElementsAs(order);
    for (Limit one : limits) {
      for (Limit other : limits) {
        Reason first = order.get(Math.min(order.indexOf(one.reason), order.indexOf(other.reason)));
        assertThat(of(one.beyond.get(0).andThen(other.beyond.get(0))))
            .as("%s with %s", one.reason, other.reason)
            .isEqualTo(first);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBandDrownedInWaterExplainsAnyOtherFault(Rule rule) {
    assertThat(of(limitOf(rule).beyond.get(0).andThen(it -> it.drowned = true)))
        .isEqualTo(Reason.WATER);
  }

  @Test
  void mapsOutlastOnlyASlightDoubt() {
    assertThat(Judge.trustsMaps(Reason.NONE, 0.1)).isTrue();
    assertThat(Judge.trustsMaps(Reason.UNCERTAIN, 0.29)).isTrue();
    assertThat(Judge.trustsMaps(Reason.UNCERTAIN, 0.31)).isFalse();
    assertThat(Judge.trustsMaps(Reason.NOISY, 0.1)).isFalse();
  }
}
