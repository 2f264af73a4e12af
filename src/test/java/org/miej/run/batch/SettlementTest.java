package org.miej.run.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.miej.run.batch.Outcome.Fate.DONE;
import static org.miej.run.batch.Outcome.Fate.FAILED;
import static org.miej.run.batch.Outcome.Fate.SKIPPED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.command.MacroOptions;
import org.miej.io.Formats;
import org.miej.result.Marks;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.folder.FolderRun;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class SettlementTest {
  private static final String LEARN = "prior=learn iterations=2 neighbours=no ";
  private static final Axis AXIS = Axis.even(1000, 1800, 101);

  @TempDir Path in;
  @TempDir Path out;
  private List<String> warnings = List.of();

  private void write(String name, Axis axis) {
    Scenes.save(Scenes.spheres(4, 3, axis, 3 + 0.3 * name.length()), in.resolve(name + ".hdr"));
  }

  @BeforeEach
  void writeInputs() {
    write("a", AXIS);
    write("bb", Axis.even(1800, 1002, 134));
  }

  private List<Outcome> run(String options) {
    Batch batch =
        new Batch(in, out, MacroOptions.parse(options, FolderRun.ALL_OPTIONS), BatchRunner.LOCAL);
    List<Outcome> outcomes = batch.run(Monitor.SILENT, outcome -> {});
    warnings = batch.warnings();
    return outcomes;
  }

  @Test
  void onePriorServesAllFilesAndThoseAddedLater() throws IOException {
    assertThat(run(LEARN)).extracting(Outcome::fate).containsExactly(DONE, DONE);
    String prior = Files.readString(out.resolve("prior.json"));
    assertThat(prior).contains("\"spectra\":24");
    write("ccc", AXIS);
    assertThat(run(LEARN)).extracting(Outcome::fate).containsExactly(SKIPPED, SKIPPED, DONE);
    assertThat(warnings).isEmpty();
    assertThat(run(LEARN + "overwrite resume")).extracting(Outcome::fate).containsOnly(SKIPPED);
    assertThat(out.resolve("prior.json")).hasContent(prior);
    assertThat(out.resolve("ccc/prior.json")).hasContent(prior);

    assertThatThrownBy(() -> run(LEARN + "na=0.4"))
        .hasMessageContaining("have changed since the batch");
    assertThat(out.resolve("prior.json")).hasContent(prior);
    Files.delete(out.resolve("prior.json"));
    assertThatThrownBy(() -> run(LEARN)).hasMessageContaining("is missing");
  }

  @Test
  void aFileOfAnotherRangeIsToldSoAndTheMeanIsOfAll() {
    write("ccc", Axis.even(1300, 1800, 64));
    List<Outcome> outcomes = run(LEARN + "reference=mean");
    assertThat(outcomes).extracting(Outcome::fate).containsExactly(DONE, DONE, FAILED);
    assertThat(outcomes.get(2).message()).contains("'range'");
    assertThat(String.join(" ", warnings)).contains("ccc.hdr", "mean over the files");
  }

  @Test
  @Tag("slow")
  void anImageThatIsFittedAsAWholeSettlesTheOpticsForAll() throws IOException {
    ArrayCube sample = Cubes.read(Cubes.SAMPLE);
    int side = 24;
    float[][] corner = new float[side * side][];
    Arrays.setAll(corner, at -> sample.spectrum(at / side * sample.info().width() + at % side));
    CubeInfo info = CubeInfo.image(side, side, sample.info().requireAxis()).withPixelSize(2.2, 2.2);
    Scenes.save(new ArrayCube(info, corner), in.resolve("cells.hdr"));
    String options = "range=1000-1800";

    List<Outcome> outcomes = run(options);
    assertThat(outcomes)
        .extracting(one -> one.marks().get(Marks.NEIGHBOURS))
        .containsExactly("no", "no", "yes");
    String settled = Files.readString(out.resolve(Settlement.NAME));

    Files.delete(in.resolve("cells.hdr"));
    Files.delete(in.resolve("cells.dat"));
    write("ddd", AXIS);
    assertThat(Stream.concat(outcomes.stream(), run(options).stream()))
        .hasSize(6)
        .allSatisfy(
            one ->
                assertThat(one.marks().lines())
                    .contains("illumination = cone", "obscuration = 0.45"));
    assertThat(out.resolve(Settlement.NAME)).hasContent(settled);
  }

  @Test
  void anotherPriorIsNotOverwritten() throws IOException {
    Files.writeString(out.resolve("prior.json"), "mine");
    assertThatThrownBy(() -> run(LEARN)).hasMessageContaining("is not from a batch");
    assertThat(out.resolve("prior.json")).hasContent("mine");
  }

  @Test
  void resultsThatDifferInPriorOrOpticsAreWarnedOf() {
    Marks usual = Marks.of(Map.of("na", ".5"), Map.of("prior", "general", "illumination", "cone"));
    Marks alike =
        Marks.of(Map.of("na", "0.50"), Map.of("prior", "general", "illumination", "cone"));
    Marks other = Marks.of(Map.of("na", "0.5"), Map.of("prior", "1f3a", "illumination", "axial"));
    assertThat(usual.differences(other)).containsExactly("prior", "illumination");
    assertThat(Summaries.warnings(List.of(usual, alike))).isEmpty();
    assertThat(Summaries.warnings(List.of(usual, other)))
        .singleElement()
        .asString()
        .contains("prior and illumination");
    assertThat(Outcome.failed(in, out, "").cells()).hasSameSizeAs(Outcome.header());
    assertThat(Outcome.header()).containsSequence("seconds", "message", "objects", "prior");
  }

  @Test
  void theNetworkIsNotToldTheOpticsThatTheBatchSettled() {
    Formats.write(Scenes.cells(4, 3), in.resolve("a.hdr"));
    assertThat(run("neighbours=no").get(0).marks().get("illumination")).isEqualTo("cone");
    Result alone = alone("neighbours=no");
    assertThat(ArrayCube.copyOf(alone.spectra()).spectra())
        .isDeepEqualTo(Cubes.read(out.resolve("a/corrected.hdr")).spectra());
    assertThat(alone("neighbours=no illumination=cone obscuration=0.45").spectra().spectrum(5))
        .isNotEqualTo(alone.spectra().spectrum(5));
  }

  private Result alone(String options) {
    try (Job job =
        Job.open(in.resolve("a.hdr"), MacroOptions.parse(options, FolderRun.ALL_OPTIONS))) {
      return MemoryRun.correct(job, Monitor.SILENT);
    }
  }
}
