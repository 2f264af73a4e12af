package org.miej.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.correct.Reason;
import org.miej.run.batch.Summaries;

class TallyTest {
  @ParameterizedTest
  @CsvSource({"14, 50, 0, true", "32, 32, 0, false", "0, 64, 0, false", "14, 50, 40, false"})
  void mostlyPoorFitsCastDoubtOnTheRest(int good, int poor, int saturated, boolean doubted) {
    Tally tally = new Tally();
    repeat(good, () -> tally.add(Reason.NONE));
    repeat(poor - saturated, () -> tally.add(Reason.POOR_FIT));
    repeat(saturated, () -> tally.add(Reason.SATURATED));
    repeat(100, () -> tally.add(Reason.MASKED));
    assertThat(tally.warnings().get(0)).startsWith("Do not use the spectra marked");
    assertThat(tally.warnings().stream().anyMatch(text -> text.contains("may be wrong too")))
        .isEqualTo(doubted);
  }

  @Test
  void eachCommonReasonIsToldOnceWithItsCureAndARareOneIsOnlyCounted() {
    Tally tally = new Tally();
    repeat(82, () -> tally.add(Reason.NONE));
    repeat(30, tally::addWithoutAlpha0);
    repeat(4, () -> tally.add(Reason.POOR_FIT));
    repeat(5, () -> tally.add(Reason.SATURATED));
    repeat(9, () -> tally.add(Reason.NOISY));
    repeat(40, () -> tally.add(Reason.BAD_PIXEL));
    repeat(1000, () -> tally.add(Reason.MASKED));
    assertThat(tally.warnings())
        .containsExactly(Reason.NOISY.warning(), Reason.SATURATED.warning());
    assertThat(Reason.NOISY.warning()).contains("too noisy", Reason.NOISY.cure());
    assertThat(Summaries.of(tally, 1))
        .isEqualTo(
            "82 corrected (30 without alpha0), 1000 masked, 40 invalid input (40 bad pixel), 18 poor fit (9 too noisy, 5 saturated band) in 1 s");
  }

  private static void repeat(int times, Runnable step) {
    for (int i = 0; i < times; i++) {
      step.run();
    }
  }
}
