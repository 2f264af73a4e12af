package org.miej.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Property(seed = "1")
  void resamplingKeepsALineInAnyBandOrder(
      @ForAll @Size(min = 2, max = 30) Set<@DoubleRange(min = 400, max = 5000) Double> from,
      @ForAll @DoubleRange(min = 0, max = 6000) double at) {
    Axis axis = Axis.of(from.stream().mapToDouble(value -> value).toArray());
    Spectrum line =
        new Spectrum(
            "line", axis, Arrays.stream(axis.toArray()).map(value -> 3 - 2 * value).toArray());
    double inside = Math.max(axis.min(), Math.min(axis.max(), at));
    assertThat(line.on(Axis.of(at))[0]).isCloseTo(3 - 2 * inside, within(1e-9));
  }

  @Test
  void roundingByAHundredthOfAStepIsStillEven() {
    assertThat(Axis.of(1006, 1004.01, 1001.99, 1000).isEven()).isTrue();
    assertThat(Axis.of(1006, 1004.03, 1002, 1000).isEven()).isFalse();
  }

  @Test
  void refusesARepeatedOrMissingWavenumber() {
    assertThatThrownBy(() -> Axis.of(1000, 1002, 1000)).hasMessageContaining("1000 occurs twice");
    assertThatThrownBy(() -> Axis.of(1000, Double.NaN)).isInstanceOf(BadInputException.class);
  }
}
