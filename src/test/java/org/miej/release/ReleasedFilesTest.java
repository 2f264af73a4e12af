package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.fdtd.library.Library;
import org.miej.result.ReportJson;
import org.miej.result.ResultFolder;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;
import org.miej.study.MapFiles;
import org.miej.study.ResultMaps;

/** The files of an earlier release open whole, and serve today's commands. */
class ReleasedFilesTest {
  private static final int PIXELS = 16 * 12;
  private static final int BANDS = 251;

  @TempDir static Path stored;
  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    FirstRelease.unpack(stored);
  }

  /** The floats that end a file, read without MieJ. */
  private static float[] lastValues(String name, int count, ByteOrder order) throws IOException {
    byte[] bytes = Files.readAllBytes(stored.resolve(name));
    float[] values = new float[count];
    ByteBuffer.wrap(bytes)
        .position(bytes.length - count * Float.BYTES)
        .order(order)
        .asFloatBuffer()
        .get(values);
    return values;
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "result/corrected.hdr",
        "corrected.tif",
        "corrected.csv",
        "corrected.tab",
        "corrected.mat"
      })
  void spectraOpenWhole(String name) throws IOException {
    ArrayCube cube = Cubes.read(stored.resolve(name));
    CubeInfo info = cube.info();
    assertThat(List.of(info.width(), info.height())).containsExactly(16, 12);
    assertThat(List.of(info.pixelWidthUm(), info.pixelHeightUm())).containsOnly(1.1);
    assertThat(info.axis()).isEqualTo(Axis.even(1000, 4000, BANDS));
    // A CSV leaves absorbance unsaid.
    assertThat(info.quantity())
        .isEqualTo(name.endsWith(".csv") ? Quantity.UNLABELLED : Quantity.ABSORBANCE);
    float[] values = lastValues("result/corrected.dat", PIXELS * BANDS, ByteOrder.LITTLE_ENDIAN);
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      assertThat(cube.spectra()[pixel])
          .isEqualTo(Arrays.copyOfRange(values, pixel * BANDS, (pixel + 1) * BANDS));
    }
  }

  @Test
  void theResultFolderOpensWhole() throws IOException {
    Path folder = stored.resolve("result");
    assertThat(ResultFolder.isFinished(folder)).isTrue();
    assertThat(ResultFolder.correctedFile(folder)).hasFileName("corrected.hdr");
    ReportJson.StoredRun report = ReportJson.read(folder).orElseThrow();
    assertThat(report.files()).containsExactlyInAnyOrder(folder.toFile().list());
    assertThat(report.tally().pixels()).isEqualTo(PIXELS);
    assertThat(report.tally().byStatus())
        .containsEntry("corrected", 107L)
        .containsEntry("masked", 85L);
    Set<String> maps = json(folder.resolve("report.json")).getAsJsonObject("maps").keySet();
    assertThat(maps).hasSize(10);
    for (String map : maps) {
      assertThat(ResultFolder.map(folder, map).orElseThrow())
          .as(map)
          .isEqualTo(lastValues("result/" + map + ".tif", PIXELS, ByteOrder.BIG_ENDIAN));
    }
  }

  @Test
  void aResultWithNoMapOfReasonsHasTheGeneralOnes() {
    Path file = stored.resolve("result/corrected.hdr");
    ResultMaps maps = MapFiles.of(file, Cubes.read(file));
    assertThat(maps.maps()).containsKey(MapSpec.STATUS).doesNotContainKey(MapSpec.REASON);
    assertThat(maps.whyPoor(0)).isEqualTo(Reason.POOR_FIT);
    assertThat(ReportJson.read(file.getParent()).orElseThrow().tally().count(Reason.MASKED))
        .isEqualTo(85);
  }

  @Test
  void thePriorStillGuidesAFit() throws IOException {
    Path prior = stored.resolve("result/prior.json");
    JsonObject report = correct("--prior=" + prior, "--reference=protein", "--na=0.65");
    assertThat(report.getAsJsonObject("settings").get("prior").getAsString())
        .endsWith("prior.json");
    assertThat(report.getAsJsonObject("pixels").get("corrected").getAsInt())
        .isGreaterThan(PIXELS / 3);
  }

  @Test
  void theModelStillCorrects() throws IOException {
    JsonObject report =
        correct("--method=network", "--model=" + stored.resolve("model.json"), "--na=0.6");
    assertThat(report.getAsJsonObject("pixels").get("corrected").getAsInt())
        .isGreaterThan(PIXELS / 6);
  }

  @Test
  void anImageWithoutDiffractionIsStillFittedPixelByPixel() throws IOException {
    JsonObject settled = correct().getAsJsonObject("settled");
    assertThat(settled.get("neighbours_reason").getAsString()).contains("whole particle");
    assertThat(settled.get("illumination").getAsString()).isEqualTo("axial");
  }

  private JsonObject correct(String... flags) throws IOException {
    FirstRelease.miej(
        Stream.concat(
                Stream.of("correct", stored.resolve("cells.hdr"), "--out", work), Stream.of(flags))
            .toArray());
    return json(work.resolve("report.json"));
  }

  @Test
  void theLibraryOpensWhole() throws IOException {
    Path file = Files.copy(stored.resolve("library.jsonl"), work.resolve("library.jsonl"));
    List<String> lines = Files.readAllLines(file);
    Library library = Library.read(file);
    assertThat(library.recipe().axis()).isEqualTo(Axis.even(1000, 4000, BANDS));
    assertThat(library.entries()).hasSize(3);
    for (int i = 0; i < 3; i++) {
      JsonObject entry = JsonParser.parseString(lines.get(i + 1)).getAsJsonObject();
      assertThat(library.entries().get(i).absorbance())
          .isEqualTo(new Gson().fromJson(entry.get("absorbance"), double[].class));
      assertThat(library.entries().get(i).absorption())
          .isEqualTo(new Gson().fromJson(entry.get("absorption"), double[].class));
    }
    FirstRelease.miej("library", file, "--count=3");
    assertThat(Files.readAllLines(file)).isEqualTo(lines);
  }

  @Test
  @Tag("long")
  void theLibraryGoesOn() throws IOException {
    Path file = Files.copy(stored.resolve("library.jsonl"), work.resolve("library.jsonl"));
    FirstRelease.miej("library", file, "--count=4");
    assertThat(file).content().startsWith(Files.readString(stored.resolve("library.jsonl")));
    assertThat(Library.read(file).entries()).hasSize(4);
  }
}
