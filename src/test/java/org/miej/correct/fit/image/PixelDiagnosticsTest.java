package org.miej.correct.fit.image;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.correct.Reason;

class PixelDiagnosticsTest {
  @ParameterizedTest
  @CsvSource({
    "0.05, false, 100, false, 0.01, NONE",
    "0.5, true, 0, true, 1, SATURATED",
    "0.5, false, 0, true, 1, NOISY",
    "0.5, false, 100, true, 1, CROWDED",
    "0.5, false, 100, false, 1, POOR_FIT",
    "0.5, false, 100, false, 0.01, UNCERTAIN",
    "NaN, false, 100, false, 0.01, UNCERTAIN"
  })
  void aCauseComesBeforeItsEffects(
      double error,
      boolean saturated,
      double signal,
      boolean crowded,
      double missed,
      Reason reason) {
    assertThat(new PixelDiagnostics(error, saturated, signal, crowded, missed).reason())
        .isEqualTo(reason);
  }
}
