package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.miej.Cubes;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.result.ObjectMap;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.ResultFolder;
import org.miej.run.Scenes;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Quantity;

/** The files of an earlier release open whole, and serve today's commands. */
@ParameterizedClass
@EnumSource(Release.class)
class ReleasedFilesTest {
  @Parameter Release release;

  @TempDir Path stored;
  @TempDir Path work;

  @BeforeEach
  void unpack() throws IOException {
    release.unpack(stored);
  }

  /** The floats that end a file, read without MieJ. */
  private float[] lastValues(String name, int count, ByteOrder order) throws IOException {
    byte[] bytes = Files.readAllBytes(stored.resolve(name));
    float[] values = new float[count];
    ByteBuffer.wrap(bytes)
        .position(bytes.length - count * Float.BYTES)
        .order(order)
        .asFloatBuffer()
        .get(values);
    return values;
  }

  private int pixels() {
    return release.image.pixels();
  }

  private List<String> savedSpectra() {
    return Stream.of(
            "result/corrected.hdr",
            "corrected.tif",
            "corrected.csv",
            "corrected.tab",
            "corrected.mat")
        .filter(name -> Files.exists(stored.resolve(name)))
        .toList();
  }

  private Result open(String name) {
    return MapFiles.of(stored.resolve(name), Cubes.read(stored.resolve(name)));
  }

  @Test
  void spectraOpenWhole() throws IOException {
    int bands = release.image.bands();
    float[] values = lastValues("result/corrected.dat", pixels() * bands, ByteOrder.LITTLE_ENDIAN);
    assertThat(savedSpectra())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            name -> {
              ArrayCube cube = Cubes.read(stored.resolve(name));
              assertThat(cube.info())
                  .usingRecursiveComparison()
                  .comparingOnlyFields("width", "height", "pixelWidthUm", "pixelHeightUm")
                  .isEqualTo(release.image);
              assertThat(cube.info().axis()).isEqualTo(release.image.axis());
              // A CSV leaves absorbance unsaid.
              assertThat(cube.info().quantity())
                  .isEqualTo(name.endsWith(".csv") ? Quantity.UNLABELLED : Quantity.ABSORBANCE);
              for (int pixel = 0; pixel < pixels(); pixel++) {
                assertThat(cube.spectra()[pixel])
                    .isEqualTo(Arrays.copyOfRange(values, pixel * bands, (pixel + 1) * bands));
              }
            });
  }

  @Test
  void theResultFolderOpensWhole() throws IOException {
    ResultFolder folder = ResultFolder.at(stored.resolve("result")).orElseThrow();
    JsonObject json = Release.json(folder.path().resolve("report.json"));
    Report report = folder.report();
    assertThat(folder.correctedFile()).hasFileName("corrected.hdr");
    assertThat(report.storage().files()).containsExactlyInAnyOrder(folder.path().toFile().list());
    assertThat(report.tally().pixels()).isEqualTo(pixels());
    assertThat(new Gson().toJsonTree(report.tally().byStatus())).isEqualTo(json.get("pixels"));
    assertThat(new Gson().toJsonTree(report.settings())).isEqualTo(json.get("settings"));
    assertThat(new Gson().toJsonTree(report.citations())).isEqualTo(json.get("cite"));
    assertThat(report.maps())
        .extracting(MapSpec::name)
        .containsExactlyElementsOf(json.getAsJsonObject("maps").keySet());
    assertHasTheMaps(open("result/corrected.hdr"));
  }

  private void assertHasTheMaps(Result result) throws IOException {
    // Were one of these worded anew, the stored map would no longer be known for it.
    assertThat(result.maps())
        .containsKeys(
            MapSpec.STATUS,
            MapSpec.ALPHA0,
            MapSpec.GAMMA,
            MapSpec.SCALE,
            MapSpec.RADIUS,
            MapSpec.INDEX);
    assertThat(result.maps()).hasSize(Disk.list(stored.resolve("result"), "*.tif").size());
    for (Map.Entry<MapSpec, float[]> map : result.maps().entrySet()) {
      String file = "result/" + map.getKey().name() + ".tif";
      assertThat(map.getValue())
          .as(file)
          .isEqualTo(lastValues(file, pixels(), ByteOrder.BIG_ENDIAN));
    }
  }

  @Test
  void savedSpectraHaveTheMapsThatLieBesideThem() throws IOException {
    for (String name : savedSpectra().subList(1, savedSpectra().size())) {
      if (Files.exists(stored.resolve(name + ".maps.json"))) {
        assertHasTheMaps(open(name));
        assertThat(open(name).maps()).containsKeys(MapSpec.MATERIAL, ObjectMap.SPEC);
      } else {
        assertThat(open(name).lost()).isTrue();
      }
    }
  }

  @Test
  void aResultWithNoMapOfReasonsHasTheGeneralOnes() {
    Result result = open("result/corrected.hdr");
    assertThat(result.maps()).doesNotContainKey(MapSpec.REASON);
    float[] status = result.map(MapSpec.STATUS).orElseThrow();
    for (int pixel = 0; pixel < status.length; pixel++) {
      assertThat(result.reason(pixel)).contains(Reason.of(Status.ofCode((int) status[pixel])));
    }
    assertThat(result.report().tally().count(Reason.MASKED))
        .isPositive()
        .isEqualTo(result.report().tally().count(Status.MASKED));
  }

  @Test
  void aResultWithNoChecksumStillLosesItsMapsWhenFlipped() {
    Path file = stored.resolve("result/corrected.hdr");
    ArrayCube cube = Cubes.read(file);
    Collections.reverse(Arrays.asList(cube.spectra()));
    Formats.write(cube, file);
    assertThat(open("result/corrected.hdr").lost()).isTrue();
  }

  @Test
  void thePriorsStillGuideAFit() throws IOException {
    for (Path prior :
        Stream.of("result/prior.json", "prior.json")
            .map(stored::resolve)
            .filter(Files::exists)
            .toList()) {
      JsonObject report =
          Release.correct(
              stored.resolve("cells.hdr"),
              work,
              "--prior=" + prior,
              "--reference=protein",
              "--neighbours=no",
              "--overwrite");
      assertThat(report.getAsJsonObject("settled").get("prior_spectra").getAsInt())
          .isEqualTo(Release.json(prior).get("spectra").getAsInt());
      assertThat(report.getAsJsonObject("pixels").get("corrected").getAsInt())
          .isGreaterThan(pixels() / 3);
    }
  }

  @Test
  void aPriorKeepsToItsRangeInAWiderInput() throws IOException {
    Path input = work.resolve("wide.hdr");
    Formats.write(Scenes.spheres(2, 2, Axis.even(904, 4000, 388), 4), input);
    JsonObject report =
        Release.correct(
            input,
            work.resolve("out"),
            "--prior=" + stored.resolve("result/prior.json"),
            "--reference=protein");
    assertThat(report.getAsJsonObject("settings").get("range").getAsString())
        .isEqualTo("1000-4000");
  }
}
