package org.miej.result.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.correct.MapSpec;
import org.miej.io.Formats;
import org.miej.io.disk.Limits;
import org.miej.io.table.CsvRows;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** A folder lends its maps only to the spectra that they were made with. */
class ResultFolderTest {
  @TempDir Path folder;

  /** No pixel is masked, so only the values can tell one from another. */
  private ResultFolder correct(String format, Axis axis, boolean table) {
    ArrayCube cells = Scenes.spheres(4, 3, axis, 4);
    cells.spectra()[0][0] = Float.NaN;
    Path input = folder.resolve(table ? "in.csv" : "in.hdr");
    Formats.write(table ? new ArrayCube(CubeInfo.list(12, axis), cells.spectra()) : cells, input);
    try (Job job = Job.open(input, Scenes.quick("mask", "none", "format", format))) {
      return FolderRun.correct(job, folder.resolve("out"), Monitor.SILENT);
    }
  }

  private ResultFolder correct(String format) {
    return correct(format, Scenes.AXIS, false);
  }

  private static Result reopened(ResultFolder done) {
    return MapFiles.of(done.correctedFile(), Cubes.read(done.correctedFile()));
  }

  private static void rewrite(Path file, Consumer<float[][]> edit) {
    ArrayCube cube = Cubes.read(file);
    edit.accept(cube.spectra());
    Formats.write(cube, file);
  }

  private static void assertLost(ResultFolder done) {
    assertThat(reopened(done).maps()).isEmpty();
    assertThat(reopened(done).warning("It"))
        .get()
        .asString()
        .contains("poor fits cannot be left out");
    assertThatThrownBy(done::open).hasMessageContaining("no longer belong together");
  }

  @ParameterizedTest
  @ValueSource(strings = {"envi", "tiff", "csv", "mat", "quasar"})
  void anUntouchedResultHasItsMapsInEveryFormat(String format) throws IOException {
    for (Axis axis : List.of(Axis.even(1000, 1800, 101), Axis.even(1800, 1000, 101))) {
      for (boolean table : List.of(false, true)) {
        ResultFolder done = correct(format, axis, table);
        assertThat(reopened(done).maps().keySet())
            .as(axis + " " + table)
            .containsExactlyElementsOf(done.report().maps());
        OutputFolder.deleteTree(done.path());
      }
    }
  }

  @Test
  void quasarGetsEveryMapAsAColumnFromARunAndFromASave() throws IOException {
    ResultFolder done = correct("quasar");
    Result result = reopened(done);
    List<List<String>> rows = CsvRows.parse(Files.readString(done.correctedFile()), '\t');
    assertThat(result.maps())
        .containsKeys(MapSpec.STATUS, MapSpec.REASON)
        .allSatisfy(
            (map, values) -> {
              int column = rows.get(0).indexOf(map.name());
              assertThat(rows.get(1).get(column)).isEqualTo("continuous");
              for (int i = 0; i < values.length; i++) {
                assertThat(Float.valueOf(rows.get(3 + i).get(column)))
                    .isEqualByComparingTo(values[i]);
              }
            });
    Path saved = folder.resolve("saved.mat");
    MapFiles.save(result, saved, Settings.DEFAULTS, Monitor.SILENT);
    assertThat(Files.readString(saved, ISO_8859_1)).contains("status", "reason");
    Path again = folder.resolve("again.tab");
    MapFiles.save(MapFiles.of(saved, Cubes.read(saved)), again, Settings.DEFAULTS, Monitor.SILENT);
    assertThat(again).hasSameBinaryContentAs(done.correctedFile());
  }

  @Test
  void theReportReadsBackAsItWasMade() {
    ResultFolder done = correct("envi");
    Report read = ResultFolder.at(done.path()).orElseThrow().report();
    assertThat(read).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(done.report());
  }

  @ParameterizedTest
  @ValueSource(strings = {"envi", "tiff", "csv", "mat", "quasar"})
  void flippedSpectraLoseTheMaps(String format) {
    ResultFolder done = correct(format);
    rewrite(done.correctedFile(), spectra -> Collections.reverse(Arrays.asList(spectra)));
    assertLost(done);
  }

  @Test
  void oneChangedValueLosesThem() {
    ResultFolder done = correct("envi");
    rewrite(done.correctedFile(), spectra -> spectra[7][20] += 0.01f);
    assertLost(done);
  }

  @Test
  void soDoesAChangedStatus() {
    ResultFolder done = correct("envi");
    rewrite(done.path().resolve("status.tif"), status -> status[7][0] = 4 - status[7][0]);
    assertLost(done);
  }

  @Test
  void tablesSavedAgainOnWindowsKeepThem() throws IOException {
    ResultFolder done = correct("csv", Scenes.AXIS, true);
    Map<MapSpec, float[]> maps = reopened(done).maps();
    for (Path file : List.of(done.correctedFile(), done.path().resolve(ResultFolder.MAP_TABLE))) {
      Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));
    }
    assertThat(reopened(done).maps())
        .isNotEmpty()
        .hasSameSizeAs(maps)
        .allSatisfy((map, values) -> assertThat(values).isEqualTo(maps.get(map)));
  }

  @Test
  void aTableOfMapsThatWasCutIsNotBelieved() throws IOException {
    ResultFolder done = correct("csv", Scenes.AXIS, true);
    Path table = done.path().resolve(ResultFolder.MAP_TABLE);
    List<String> lines = Files.readAllLines(table);
    Files.write(table, lines.subList(0, lines.size() - 1));
    assertLost(done);
  }

  @Test
  void aTableOfMapsMayBeLargerThanAnyMetadata() throws IOException {
    ResultFolder done = correct("csv", Scenes.AXIS, true);
    Path table = done.path().resolve(ResultFolder.MAP_TABLE);
    List<String> lines = Files.readAllLines(table);
    String row = "n".repeat(4000) + lines.get(2) + "\n";
    int rows = Limits.METADATA_BYTES / row.length() + 1;
    Files.writeString(table, lines.get(0) + "\n" + row.repeat(rows));
    assertThat(done.maps(List.of(MapSpec.STATUS)).get(MapSpec.STATUS))
        .hasSize(rows)
        .containsOnly(0);
  }
}
