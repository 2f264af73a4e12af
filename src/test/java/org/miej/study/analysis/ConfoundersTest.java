package org.miej.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.miej.study.design.Group;

class ConfoundersTest {
  private static final Confounders CONTROL = group("a", 100, 0.002, 0.02);

  private static Confounders group(String name, double size, double noise, double poor) {
    return new Confounders(new Group("", name), 9, size, "pixels", noise, poor);
  }

  private static List<String> warnings(Confounders... others) {
    return Confounders.warnings(Map.of(CONTROL, List.of(others)));
  }

  @Test
  void likeGroupsAndUnknownFiguresGiveNoWarning() {
    assertThat(warnings(group("b", 110, 0.0025, 0.08), group("c", Double.NaN, Double.NaN, 0)))
        .isEmpty();
  }

  @Test
  void sizeNoiseAndPoorFitsAreEachNamedOnce() {
    assertThat(warnings(group("b", 60, 0.004, 0.3), group("c", 50, 0.002, 0)))
        .satisfiesExactly(
            size -> assertThat(size).contains("60 pixels in 'b' and 50 pixels in 'c', against 100"),
            noise -> assertThat(noise).contains("noise over signal: 0.4% in 'b', against 0.2%"),
            poor -> assertThat(poor).contains("poor fits: 30% in 'b', against 2%"));
  }
}
