package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.cli.Main;
import org.miej.io.Formats;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Numbers;

/** Runs the examples in {@code macros/} from the built plugin jar, against the command line. */
class MacrosIT {
  private static final Path MACROS = Path.of("macros").toAbsolutePath();
  private static final String EXAMPLES =
      """
      runMacro(args[0] + "/correct-image.ijm", args[1] + "|" + args[2] + "/image");
      run("Close All");
      print(call("org.miej.fiji.ScriptRunner.run",
          args[0] + "/correct-with-service.groovy", args[1], args[2] + "/script"));
      """;

  @TempDir static Path root;
  private static Path input;
  private static Path expected;
  private static Path results;
  private static Jvm fiji;
  private static Optional<FutureTask<Jvm>> newer;

  @BeforeAll
  static void runAll() throws IOException, InterruptedException {
    input = Cubes.writeSmall(Files.createDirectory(root.resolve("my data")).resolve("in [1].hdr"));
    Path imgLib8 = HeadlessFiji.FIJI_JARS.resolve("imglib2-8.0.0.jar");
    Path second = root.resolve("newer");
    newer =
        java25()
            .map(
                java ->
                    new FutureTask<>(
                        () ->
                            new HeadlessFiji(java, second, imgLib8)
                                .run(EXAMPLES, MACROS, input, second)));
    newer.ifPresent(task -> new Thread(task).start());
    expected = root.resolve("expected");
    String[] words = {
      "correct", input.toString(), "--out", expected.toString(), "--reference", "protein"
    };
    assertThat(Main.run(words, System.out, System.err)).isZero();
    results = Files.createDirectory(root.resolve("results"));
    String others =
        """
        runMacro(args[0] + "/correct-folder.ijm", File.getParent(args[1]) + "|" + args[2] + "/all");
        runMacro(args[0] + "/measure-cells.ijm", args[1] + "|" + args[2] + "/cells.csv");
        """;
    fiji = new HeadlessFiji(results).run(EXAMPLES + others, MACROS, input, results);
  }

  @AfterAll
  static void awaitAll() throws ExecutionException, InterruptedException {
    if (newer.isPresent()) {
      newer.get().get();
    }
  }

  private static void assertEqualsTheCommandLine(Path folder) {
    for (String name : List.of("corrected.dat", "corrected.hdr")) {
      assertThat(folder.resolve(name))
          .as(fiji.all())
          .hasSameBinaryContentAs(expected.resolve(name));
    }
    for (String name : List.of("alpha0.tif", "gamma.tif")) {
      assertThat(Cubes.plane(folder.resolve(name))).isEqualTo(Cubes.plane(expected.resolve(name)));
    }
  }

  @Test
  void everyExampleIsRunHere() throws IOException {
    try (Stream<Path> files = Files.list(MACROS)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder(
              "correct-image.ijm",
              "correct-folder.ijm",
              "measure-cells.ijm",
              "simulate-study.ijm",
              "correct-with-service.groovy");
    }
    assertThat(fiji.all()).doesNotContain("Error", "Exception");
  }

  @Test
  @Tag("slow")
  void theFilesOfAStudy() throws IOException, InterruptedException {
    new HeadlessFiji(root.resolve("simulating"))
        .run("runMacro(args[0] + '/simulate-study.ijm', args[1]);", MACROS, results);
    for (String group : List.of("control", "treated")) {
      assertThat(Formats.inputsIn(results.resolve("study").resolve(group))).hasSize(3);
    }
  }

  @Test
  void oneImage() {
    assertEqualsTheCommandLine(results.resolve("image"));
  }

  @Test
  void aFolder() {
    assertEqualsTheCommandLine(results.resolve("all/in [1]"));
  }

  @Test
  void aScriptWithTheService() {
    assertEqualsTheCommandLine(results.resolve("script"));
    assertThat(fiji.out()).containsPattern("\\d+ pixels corrected; mean alpha0 \\d");
  }

  @Test
  void eachCell() throws IOException {
    ResultsTable table = ResultsTable.open(results.resolve("cells.csv").toString());
    assertThat(table.size()).isGreaterThan(1);
    ArrayCube corrected = Cubes.read(expected.resolve("corrected.hdr"));
    float[] objects = Cubes.plane(expected.resolve("objects.tif"));
    float[] status = Cubes.plane(expected.resolve("status.tif"));
    float[] alpha0 = Cubes.plane(expected.resolve("alpha0.tif"));
    int band = corrected.info().requireAxis().nearest(1655);
    String heading = Numbers.rounded(corrected.info().requireAxis().at(band), 8);
    Map<Float, List<Integer>> numbered =
        new TreeMap<>(
            IntStream.range(0, objects.length)
                .filter(pixel -> objects[pixel] > 0)
                .boxed()
                .collect(Collectors.groupingBy(pixel -> objects[pixel])));
    List<List<Integer>> cells = List.copyOf(numbered.values());
    assertThat(cells).hasSize(table.size());
    for (int row = 0; row < table.size(); row++) {
      List<Integer> cell = cells.get(row);
      cell.removeIf(pixel -> status[pixel] == 4);
      assertThat(table.getValue("spectra", row)).isEqualTo(cell.size());
      assertThat(table.getValue("alpha0", row))
          .isCloseTo(
              Numbers.median(cell.stream().mapToDouble(at -> alpha0[at]).toArray()), within(1e-6));
      double mean =
          cell.stream().mapToDouble(at -> corrected.spectra()[at][band]).average().orElseThrow();
      assertThat(table.getValue(heading, row)).isCloseTo(mean, within(1e-6));
      assertThat(table.getValue("lipid", row)).isPositive();
    }
  }

  @Test
  void java25AndImgLib8() throws ExecutionException, InterruptedException {
    assumeTrue(newer.isPresent(), "No Java 25 beside this Java, and none in JAVA25_HOME");
    Jvm run = newer.get().get();
    assertThat(run.out()).as(run.all()).contains("pixels corrected");
    assertEqualsTheCommandLine(root.resolve("newer/image"));
    assertEqualsTheCommandLine(root.resolve("newer/script"));
  }

  private static Optional<Path> java25() throws IOException {
    if (System.getenv("JAVA25_HOME") != null) {
      return Optional.of(Path.of(System.getenv("JAVA25_HOME")));
    }
    try (Stream<Path> homes = Files.list(Jvm.HOME.getParent())) {
      return homes
          .filter(home -> home.getFileName().toString().matches(".*\\b25\\b.*"))
          .filter(home -> Files.isExecutable(home.resolve("bin/java")))
          .findFirst();
    }
  }
}
