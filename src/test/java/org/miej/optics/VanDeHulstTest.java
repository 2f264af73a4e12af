package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.miej.Shared;

class VanDeHulstTest {
  @Test
  void matchesTheTabulatedValues() throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("benchmark/mie-values.csv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      assertThat(VanDeHulst.extinction(row[0], row[1], row[2])).isCloseTo(row[6], within(1e-10));
    }
  }

  @Test
  void keepsItsDigitsForTinySpheres() {
    assertThat(VanDeHulst.extinctionOfPhase(0, 0)).isZero();
    assertThat(VanDeHulst.extinctionOfPhase(1e-6, 0) / 0.5e-12).isCloseTo(1, within(1e-12));
    assertThat(VanDeHulst.extinctionOfPhase(0, 3e-9) / 4e-9).isCloseTo(1, within(1e-8));
  }

  /** The approximation is the sum over rays of {@code 1 - e^(-w t)}, for chords {@code t}. */
  @Property(tries = 60, seed = "1")
  void equalsTheIntegralOverRays(
      @ForAll @DoubleRange(min = -8, max = 30) double phase,
      @ForAll @DoubleRange(min = 0, max = 8) double damping) {
    int rays = 20_000;
    double sum = 0;
    for (int i = 0; i < rays; i++) {
      double chord = (i + 0.5) / rays;
      sum += 4 * chord * (1 - Math.exp(-damping * chord) * Math.cos(phase * chord)) / rays;
    }
    assertThat(VanDeHulst.extinctionOfPhase(phase, damping)).isCloseTo(sum, within(1e-7));
  }
}
