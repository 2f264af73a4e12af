package org.miej.correct.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.miej.correct.Reason;

class JudgeTest {
  private static Reason of(Consumer<Diagnostics> fault) {
    Diagnostics diagnostics = new Diagnostics();
    fault.accept(diagnostics);
    return Judge.of(diagnostics);
  }

  @Test
  void eachFaultHasItsReason() {
    assertThat(of(it -> it.expectedError = 0.1)).isEqualTo(Reason.NONE);
    assertThat(of(it -> it.unlikeOdds = 2)).isEqualTo(Reason.UNLIKE_EXAMPLES);
    assertThat(of(it -> it.saturatedOdds = 2)).isEqualTo(Reason.SATURATED);
    assertThat(of(it -> it.clipped = true)).isEqualTo(Reason.SATURATED);
    assertThat(of(it -> it.wetOdds = 2)).isEqualTo(Reason.WATER);
    assertThat(of(it -> it.signalOverNoise = 2)).isEqualTo(Reason.NOISY);
    assertThat(of(it -> it.crowded = true)).isEqualTo(Reason.CROWDED);
    assertThat(of(it -> it.missedShare = 0.2)).isEqualTo(Reason.POOR_FIT);
    assertThat(of(it -> it.expectedError = 0.3)).isEqualTo(Reason.UNCERTAIN);
  }

  @Test
  void aCauseComesBeforeTheErrorThatItMakes() {
    Consumer<Diagnostics> uncertain = it -> it.expectedError = 0.5;

    assertThat(of(uncertain.andThen(it -> it.wetOdds = 9))).isEqualTo(Reason.WATER);
  }

  @Test
  void whatCouldNotBeReckonedIsNotTrusted() {
    assertThat(of(it -> it.expectedError = Double.NaN)).isNotEqualTo(Reason.NONE);
    assertThat(of(it -> it.signalOverNoise = Double.NaN)).isNotEqualTo(Reason.NONE);
  }
}
