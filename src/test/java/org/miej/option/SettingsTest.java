package org.miej.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.spectra.BadInputException;

class SettingsTest {
  private static final Option<Optional<Integer>> PASSES =
      Option.integer("most-passes", "Passes", "", 1, 1, 50).or("auto");

  @Test
  void takesAMacroKeyAndFallsBackOnTheDefault() {
    assertThat(Settings.of("most_passes", "7").get(PASSES)).contains(7);
    assertThat(Settings.DEFAULTS.get(PASSES)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "abc", "NaN", "3d", "0x3", "2.5", "0", "51", "1e999"})
  void refusesAllButAWholeNumberInRange(String text) {
    assertThatThrownBy(() -> Settings.of("most-passes", text).check(List.of(PASSES)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("auto, or a whole number from 1 to 50");
  }

  @Test
  void refusesAKeyThatOnlyEndsLikeAKnownOne() {
    assertThatThrownBy(() -> Settings.of("passes", "3").check(List.of(PASSES)))
        .hasMessageContaining("no option 'passes'");
  }
}
