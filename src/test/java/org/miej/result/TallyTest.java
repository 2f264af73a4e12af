package org.miej.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.correct.Reason;

class TallyTest {
  @ParameterizedTest
  @CsvSource({"14, 50, 0, true", "32, 32, 0, false", "0, 64, 0, false", "14, 50, 40, false"})
  void mostlyPoorFitsCastDoubtOnTheRest(int good, int poor, int saturated, boolean doubted) {
    Tally tally = new Tally();
    repeat(good, () -> tally.add(Reason.NONE));
    repeat(poor - saturated, () -> tally.add(Reason.POOR_FIT));
    repeat(saturated, () -> tally.add(Reason.SATURATED));
    repeat(100, () -> tally.add(Reason.MASKED));
    assertThat(tally.warnings().get(0)).startsWith(poor + " of 164 spectra");
    assertThat(tally.warnings().get(0).contains("doubt those of status 0")).isEqualTo(doubted);
  }

  @Test
  void theWarningExplainsTheCommonestReasons() {
    Tally tally = new Tally();
    repeat(1, () -> tally.add(Reason.POOR_FIT));
    repeat(5, () -> tally.add(Reason.SATURATED));
    repeat(9, () -> tally.add(Reason.NOISY));
    repeat(3, () -> tally.add(Reason.WATER));
    assertThat(tally.warnings())
        .singleElement(InstanceOfAssertFactories.STRING)
        .startsWith("18 of 18 spectra have a poor fit")
        .containsSubsequence(
            "too noisy (9)", Reason.NOISY.cure(), "saturated band (5)", "liquid water (3)")
        .doesNotContain(Reason.POOR_FIT.cause());
  }

  private static void repeat(int times, Runnable step) {
    for (int i = 0; i < times; i++) {
      step.run();
    }
  }
}
