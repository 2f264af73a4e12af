package org.miej.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileWarningsTest {
  @Test
  void eachWarningComesOnceWithItsFilesAndTheRangeOfItsFigures() {
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    byFile.put("a", List.of("Below 950 1/cm it is noise.", "Thick."));
    byFile.put("b", List.of("Below 902 1/cm it is noise.", "Wet."));
    assertThat(FileWarnings.of(byFile))
        .containsExactly("All 2 files: Below 902 to 950 1/cm it is noise.", "a: Thick.", "b: Wet.");
  }
}
