package org.miej.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.correct.Status;

class TallyTest {
  @ParameterizedTest
  @CsvSource({"14, 50, 0, true", "32, 32, 0, false", "0, 64, 0, false", "14, 50, 40, false"})
  void mostlyPoorFitsCastDoubtOnTheRest(int good, int poor, int saturated, boolean doubted) {
    Tally tally = new Tally();
    repeat(good, () -> tally.add(Status.CORRECTED));
    repeat(poor, () -> tally.add(Status.POOR_FIT));
    repeat(saturated, () -> tally.add(Tally.Finding.SATURATED));
    repeat(100, () -> tally.add(Status.MASKED));
    assertThat(tally.warnings().get(0)).startsWith((poor - saturated) + " of 164 spectra");
    assertThat(tally.warnings().get(0).contains("doubt those of status 0")).isEqualTo(doubted);
  }

  private static void repeat(int times, Runnable step) {
    for (int i = 0; i < times; i++) {
      step.run();
    }
  }
}
