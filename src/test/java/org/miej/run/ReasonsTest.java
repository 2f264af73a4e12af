package org.miej.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Cubes;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.report.HtmlReport;
import org.miej.result.Tally;
import org.miej.result.store.ReportJson;
import org.miej.run.batch.Summaries;
import org.miej.run.folder.Checkpoint;
import org.miej.run.folder.ResultFiles;
import org.miej.run.folder.WorkStore;
import org.miej.run.plan.CurveMethod;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.run.plan.Previews;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;

class ReasonsTest {
  private static final Reason[] GIVEN = {
    Reason.NONE,
    Reason.NOISY,
    Reason.NOISY,
    Reason.WATER,
    Reason.NOT_CONVERGED,
    Reason.POOR_FIT,
    Reason.NONE,
    Reason.NOISY,
    Reason.UNLIKE_EXAMPLES
  };

  private static final CubeInfo TABLE =
      new CubeInfo(
          64,
          1,
          Scenes.AXIS.size(),
          Scenes.AXIS,
          Quantity.ABSORBANCE,
          Double.NaN,
          Double.NaN,
          true,
          List.of(),
          "memory",
          List.of());

  @TempDir Path folder;

  /** Pixel 6 is invalid, and the two after it are blacked out. */
  private static ArrayCube cells() {
    ArrayCube cells = Scenes.cells(8, 8);
    cells.spectra()[6][3] = Float.NaN;
    cells.spectra()[7][80] = 6;
    cells.spectra()[8][80] = 6;
    return cells;
  }

  private static Plan plan(ArrayCube cube, int tileSide) {
    return new CurveMethod(
            pixel -> pixel >= 0 && pixel < GIVEN.length ? GIVEN[pixel] : Reason.NONE, -1, tileSide)
        .plan(cube);
  }

  private Tally write(Plan plan) throws IOException {
    try (WorkStore store = new WorkStore(folder, plan, new Checkpoint("", new Tally(), 0))) {
      plan.run(0, 64, store, Monitor.SILENT);
      new ResultFiles(plan, ResultFiles.Format.ENVI)
          .stage(store, new Checkpoint("", new Tally(), 0), folder, Monitor.SILENT);
      // A run would now put the spectra in place.
      Files.copy(folder.resolve("spectra.f32"), folder.resolve("corrected.dat"));
      return store.tally();
    }
  }

  @Test
  void theCodesNeverChange() {
    assertThat(Arrays.stream(Reason.values()).map(one -> one.code() + " " + one.key()))
        .containsExactly(
            "0 none",
            "1 masked",
            "2 invalid_input",
            "3 not_converged",
            "4 poor_fit",
            "5 unlike_examples",
            "6 saturated",
            "7 noisy",
            "8 water",
            "9 uncertain",
            "10 crowded",
            "11 bad_pixel");
    for (Reason reason : Reason.values()) {
      assertThat(Reason.ofCode(reason.code())).isEqualTo(reason);
      assertThat(reason.status().code())
          .isEqualTo(reason == Reason.BAD_PIXEL ? 2 : Math.min(reason.code(), 4));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 0, reason.tif", "false, 4, reason.tif", "true, 0, maps.csv"})
  void eachPixelKeepsItsReasonBesideItsStatus(boolean table, int tileSide, String file)
      throws IOException {
    ArrayCube cube = cells();
    CubeInfo info = table ? TABLE : cube.info();
    write(plan(new ArrayCube(info, cube.spectra()), tileSide));
    assertThat(folder.resolve(file)).exists();
    assertThat(Cubes.map(folder, "reason").orElseThrow()).startsWith(0, 7, 7, 8, 3, 4, 2, 6, 5, 0);
    assertThat(Cubes.map(folder, "status").orElseThrow()).startsWith(0, 4, 4, 4, 3, 4, 2, 4, 4, 0);
  }

  @Test
  void theReportsAndTheSummaryPutThemInWords() throws IOException {
    Tally tally = write(plan(cells(), 0));
    JsonObject reasons =
        JsonParser.parseString(Files.readString(folder.resolve(ReportJson.NAME)))
            .getAsJsonObject()
            .getAsJsonObject("reasons");
    assertThat(reasons.keySet()).hasSize(7).doesNotContain("none", "crowded");
    JsonObject noisy = reasons.getAsJsonObject("noisy");
    assertThat(noisy.get("code").getAsInt()).isEqualTo(7);
    assertThat(noisy.get("pixels").getAsInt()).isEqualTo(2);
    assertThat(noisy.get("cure").getAsString()).isEqualTo(Reason.NOISY.cure());
    assertThat(ReportJson.read(folder).orElseThrow().tally().toArray()).isEqualTo(tally.toArray());
    assertThat(folder.resolve(HtmlReport.NAME))
        .content()
        .contains("7 too noisy<td>2<td>", Reason.NOISY.cure(), "Map of reason")
        .as("no model was fitted")
        .doesNotContain("<h3>rmse");
    assertThat(Summaries.of(tally, 1))
        .contains(
            "6 poor fit (2 too noisy, 1 unlike any example, 1 saturated band, 1 liquid water)");
  }

  @Test
  void aCheckpointKeepsTheirCounts() throws IOException {
    Tally tally = write(plan(cells(), 0));
    new Checkpoint("a", tally, 1).write(folder);
    assertThat(Checkpoint.read(folder).orElseThrow().tally().count(Reason.NOISY)).isEqualTo(2);
  }

  @Test
  void aSelectionHasTheCommonestReasonOfItsWorstStatus() {
    Preview mean =
        new Previews(plan(cells(), 4))
            .of(new int[] {1, 2, 3, 4}, () -> new float[0], Monitor.SILENT);
    assertThat(mean.reason()).isEqualTo(Reason.NOISY);
    assertThat(mean.status()).isEqualTo(Status.POOR_FIT);
    assertThat(mean.values()).containsEntry(MapSpec.REASON, 7.0).containsEntry(MapSpec.STATUS, 4.0);
  }
}
