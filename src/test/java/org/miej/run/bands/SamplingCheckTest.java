package org.miej.run.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Shared;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

class SamplingCheckTest {
  @TempDir Path folder;

  private Path measuredBy(String technique) throws IOException {
    Path file = Scenes.save(Scenes.cells(1, 1), folder.resolve(technique + ".csv"));
    return Files.writeString(file, "Technique: " + technique + "\n" + Files.readString(file));
  }

  private static List<String> warnings(Path input, Settings settings) {
    try (Job job = Job.open(input, settings)) {
      return MemoryRun.correct(job, Monitor.SILENT).report().warnings();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ATR, by ATR, ATR correction",
    "photoacoustic, by photoacoustic detection, photoacoustic correction",
    "specular reflection, in reflection, 'mode'' to transflection'"
  })
  void whatIsNotModelledIsRefusedUnlessOverruled(String technique, String cause, String cure)
      throws IOException {
    Path file = measuredBy(technique);
    assertThatThrownBy(() -> warnings(file, Settings.DEFAULTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(cause, cure);
    assertThat(warnings(file, Scenes.quick("input", "absorbance")))
        .anyMatch(warning -> warning.contains(cause));
  }

  @Test
  void aReflectingSlideIsModelledButAtrOnItIsNot() throws IOException {
    Settings mirror = Scenes.quick("mode", "transflection");
    assertThat(warnings(measuredBy("reflection"), mirror))
        .noneMatch(warning -> warning.contains("does not model"));
    for (String name : List.of("field/0.2.0/atr.dx", "data/opus/ftir_ps.0")) {
      Path file = Shared.file(name);
      assertThatThrownBy(() -> warnings(file, mirror)).hasMessageContaining("by ATR");
    }
  }

  @Test
  void aReferenceByAtrIsTakenWithAWarning() throws IOException {
    assertThat(
            warnings(
                measuredBy("transmission"),
                Scenes.quick("reference", measuredBy("ATR").toString())))
        .anyMatch(warning -> warning.contains("was measured by ATR"));
  }
}
