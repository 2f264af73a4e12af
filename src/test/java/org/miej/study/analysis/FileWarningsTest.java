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
    byFile.put("a", List.of("13 of 42 have no alpha0. Reason 9, uncertain (13): why."));
    byFile.put("b", List.of("2 of 42 have no alpha0. Reason 5, too noisy (2): cause.", "Wet."));
    assertThat(FileWarnings.of(byFile))
        .containsExactly(
            "All 2 files: 2 to 13 of 42 have no alpha0.",
            "a: Reason 9, uncertain (13): why.",
            "b: Reason 5, too noisy (2): cause.",
            "b: Wet.");
  }
}
