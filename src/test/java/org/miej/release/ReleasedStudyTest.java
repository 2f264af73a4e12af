package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.io.table.CsvRows;
import org.miej.result.Result;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.Version;

/** The study that 0.2.0 stored opens whole, and today's has all of its columns. */
class ReleasedStudyTest {
  private static final List<String> RESULTS =
      List.of("control/a", "control/b", "treated/a", "treated/b");

  @TempDir Path stored;

  @BeforeEach
  void unpack() throws IOException {
    Release.SECOND.unpack(stored);
  }

  private List<List<String>> rows(String table) throws IOException {
    return CsvRows.parse(Files.readString(stored.resolve(table)));
  }

  @Test
  void eachFilesResultHasItsSpectraAndMaps() throws IOException {
    for (String name : RESULTS) {
      List<List<String>> table = rows("study/" + name + "/maps.csv");
      try (Result result = ResultFolder.at(stored.resolve("study/" + name)).orElseThrow().open()) {
        assertThat(result.info().names())
            .containsExactlyElementsOf(table.stream().skip(1).map(row -> row.get(0)).toList());
        assertThat(result.maps()).hasSize(table.get(0).size() - 1);
        result
            .maps()
            .forEach(
                (map, values) ->
                    assertThat(values[2])
                        .isEqualTo(
                            Float.valueOf(table.get(3).get(table.get(0).indexOf(map.name())))));
      }
    }
  }

  @Test
  void itsMeanSpectraOpen() {
    assertThat(Cubes.read(stored.resolve("study/spectra.csv")).info().names())
        .hasSize(16)
        .startsWith("control/a.csv/1");
  }

  @Test
  void todaysTablesHaveItsColumns() throws IOException {
    Release.miej("study", stored.resolve("groups"), "--out", stored.resolve("today"));
    for (String table :
        List.of(
            "effects.csv",
            "objects.csv",
            "spectra.csv",
            "control/summary.csv",
            "control/a/maps.csv")) {
      assertThat(rows("today/" + table).get(0))
          .as(table)
          .containsAll(rows("study/" + table).get(0));
    }
  }

  @Test
  void itCanBeRunAgainInItsFolderAndIsKeptWhole() throws IOException {
    List<List<String>> effects = rows("study/effects.csv");
    Release.miej("study", stored.resolve("groups"), "--out", stored.resolve("study"));
    assertThat(rows("study/earlier/effects.csv")).isEqualTo(effects);
    assertThat(ResultFolder.at(stored.resolve("study/earlier/control/a"))).isPresent();
    assertThat(rows("study/effects.csv").get(0)).startsWith(effects.get(0).toArray(String[]::new));
    assertThat(rows("study/objects.csv")).hasSize(1 + 16);
  }

  @Test
  void itCanBeRenewedInItsFolder() throws IOException {
    Release.miej(
        "study", stored.resolve("groups"), "--out", stored.resolve("study"), "--overwrite");
    assertThat(rows("study/objects.csv")).hasSize(1 + 16);
    assertThat(Release.json(stored.resolve("study/study.json")).get("miej_version").getAsString())
        .isEqualTo(Version.TEXT);
  }
}
