package org.miej.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.Shared;

class ProteinReferenceTest {
  private final Spectrum protein = ProteinReference.spectrum();

  @Test
  void peaksAtOneInAmideOne() {
    assertThat(protein.axis().range()).isEqualTo(new Range(1000, 4000));
    assertThat(protein.values()[protein.axis().nearest(1654)]).isEqualTo(1);
    assertThat(Arrays.stream(protein.values())).allMatch(value -> value >= 0 && value <= 1);
  }

  @Test
  void followsThePublishedSpectrum() throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("benchmark/matrigel.csv"));
    double squares = 0;
    for (int i = 0; i < protein.values().length; i++) {
      double published = Math.max(0, Double.parseDouble(lines.get(i + 1).split(",", -1)[1]));
      double difference = protein.values()[i] - published;
      assertThat(difference).isBetween(-0.0135, 0.0135);
      squares += difference * difference;
    }
    assertThat(Math.sqrt(squares / protein.values().length)).isLessThan(0.00115);
  }
}
