package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.fiji.HeadlessFiji;
import org.miej.fiji.Jvm;
import org.miej.spectra.Numbers;

/** The example macros of an earlier release run unchanged on the built plugin. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ReleasedMacros {
  private static final String DRIVER =
      """
      runMacro(args[0] + "/correct-image.ijm", args[1] + "|" + args[2] + "/image");
      titles = getList("image.titles");
      for (i = 0; i < titles.length; i++) print("window <" + titles[i] + ">");
      run("Close All");
      runMacro(args[0] + "/correct-folder.ijm", File.getParent(args[1]) + "|" + args[2] + "/all");
      runMacro(args[0] + "/measure-cells.ijm", args[1] + "|" + args[2] + "/cells.csv");
      """;

  private final Release release;
  private final String moreSteps;
  private Path stored;
  Path results;
  Jvm fiji;

  ReleasedMacros(Release release, String moreSteps) {
    this.release = release;
    this.moreSteps = moreSteps;
  }

  @BeforeAll
  void runAll(@TempDir Path folder) throws IOException, InterruptedException {
    stored = Files.createDirectory(folder.resolve("stored"));
    results = Files.createDirectory(folder.resolve("results"));
    release.unpack(stored);
    Path input = Files.createDirectory(stored.resolve("input"));
    Files.move(stored.resolve("cells.dat"), input.resolve("cells.dat"));
    Path header = Files.move(stored.resolve("cells.hdr"), input.resolve("cells.hdr"));
    fiji = new HeadlessFiji(results).run(DRIVER + moreSteps, release.folder, header, results);
    assertThat(fiji.all()).doesNotContain("Error", "Exception");
  }

  void assertHoldsAResult(Path out) {
    assertThat(out).as(fiji.all()).isDirectory();
    assertThat(Cubes.read(out.resolve("corrected.hdr")).info().axis())
        .isEqualTo(Cubes.read(stored.resolve("input/cells.hdr")).info().axis());
    for (String map : List.of("alpha0.tif", "gamma.tif")) {
      float[] values = Cubes.plane(out.resolve(map));
      assertThat(values).hasSize(release.image.pixels());
      assertThat(IntStream.range(0, values.length)).anyMatch(pixel -> values[pixel] > 0);
    }
  }

  @Test
  void oneImage() {
    for (String end : List.of("", "-corrected", "-alpha0", "-gamma", "-status")) {
      assertThat(fiji.out()).contains("window <cells" + end + ">");
    }
    assertThat(fiji.out()).containsPattern("cells: median alpha0 \\d");
    assertHoldsAResult(results.resolve("image"));
  }

  @Test
  void aFolder() {
    assertHoldsAResult(results.resolve("all/cells"));
    // The macro names a reference, with which no release maps materials.
    String[] files =
        stored.resolve("result").toFile().list((in, name) -> !name.equals("material.tif"));
    assertThat(results.resolve("all/cells").toFile().list()).contains(files);
  }

  @Test
  void eachCell() throws IOException {
    ResultsTable table = ResultsTable.open(results.resolve("cells.csv").toString());
    assertThat(table.size()).isPositive();
    assertThat(table.getHeadings())
        .contains(
            "x",
            "y",
            "pixels",
            "spectra",
            "alpha0",
            "gamma",
            "radius",
            "index",
            "1000",
            Numbers.exact(release.image.requireAxis().max()),
            "lipid");
    assertThat(table.getValue("alpha0", 0)).isPositive();
    assertThat(table.getValue("lipid", 0)).isPositive();
  }
}
