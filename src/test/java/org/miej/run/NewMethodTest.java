package org.miej.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.Status;
import org.miej.option.Option;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.ArrayCube;

/**
 * Adds a method as docs/architecture.md says, with one class and one line in {@link Methods}, and
 * uses it from the command line of a MieJ that is loaded with that line.
 */
class NewMethodTest {
  @TempDir static Path home;
  private static URLClassLoader extended;
  private static Path input;
  private static final ArrayCube CELLS = Scenes.cells(6, 4);

  /** The one class. Its option stands in for what can go wrong in a worker. */
  public static final class Offset implements Method, Corrector {
    static final MapSpec OFFSET = new MapSpec("offset", "", "The lowest absorbance");
    static final Option<String> FAIL =
        Option.choice("fail", "Fail", "How to fail on one pixel.", "never", "arithmetic", "bug");

    private final String fail;

    public Offset() {
      this("never");
    }

    private Offset(String fail) {
      this.fail = fail;
    }

    @Override
    public String name() {
      return "offset";
    }

    @Override
    public String summary() {
      return "Takes away each spectrum's lowest value.";
    }

    @Override
    public List<String> citations() {
      return List.of();
    }

    @Override
    public List<Option<?>> options() {
      return List.of(FAIL);
    }

    @Override
    public Corrector prepare(Problem problem) {
      return new Offset(problem.settings().get(FAIL));
    }

    @Override
    public List<MapSpec> maps() {
      return List.of(OFFSET);
    }

    @Override
    public Worker newWorker() {
      return block -> {
        for (int i = 0; i < block.count(); i++) {
          double[] measured = block.measured(i);
          if (!fail.equals("never") && measured[0] == CELLS.spectrum(7)[0]) {
            throw fail.equals("bug")
                ? new IndexOutOfBoundsException("a bug")
                : new ArithmeticException();
          }
          double lowest = Arrays.stream(measured).min().orElseThrow();
          Arrays.setAll(block.corrected(i), band -> measured[band] - lowest);
          block.map(OFFSET)[i] = lowest;
        }
      };
    }
  }

  private record Ending(int status, String err) {}

  @BeforeAll
  static void addTheOneLine() throws IOException {
    String register = Files.readString(Path.of("src/main/java/org/miej/run/Methods.java"));
    Path classes = Files.createDirectory(home.resolve("classes"));
    Path source =
        Files.writeString(
            classes.resolve("Methods.java"),
            register.replace("new RubberBand(),", "new RubberBand(), new NewMethodTest.Offset(),"));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    List<URL> places = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (String place : classPath.split(File.pathSeparator, -1)) {
      places.add(Path.of(place).toUri().toURL());
    }
    extended = new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    input = Scenes.save(CELLS, Files.createDirectory(home.resolve("in")).resolve("cells.hdr"));
  }

  @AfterAll
  static void unload() throws IOException {
    extended.close();
  }

  @Test
  void itRunsFromTheFileToTheReport() throws Exception {
    Path out = home.resolve("whole");
    assertThat(miej("correct", input, out, "never").status()).isZero();

    float[] measured = CELLS.spectrum(5);
    float offset = Cubes.map(out, "offset").orElseThrow()[5];
    assertThat(IntStream.range(0, measured.length).mapToDouble(band -> measured[band]).min())
        .hasValue(offset);
    assertThat(Scenes.load(ResultFolder.at(out).orElseThrow().correctedFile()).spectrum(5)[100])
        .isEqualTo(measured[100] - offset);
    assertThat(Cubes.map(out, "alpha0")).isPresent();
    assertThat(out.resolve("report.html")).content().contains("<b>offset</b>", "<dt>fail<dd>never");
  }

  @Test
  void aNumericalFailureMarksOnlyItsPixel() throws Exception {
    Path out = home.resolve("arithmetic");
    Ending ending = miej("correct", input, out, "arithmetic");
    assertThat(ending.status()).isZero();
    assertThat(ending.err()).contains("1 poor fit");
    assertThat(Cubes.map(out, "status").orElseThrow()[7]).isEqualTo(Status.POOR_FIT.code());
  }

  @Test
  void anyOtherExceptionEndsARunOrABatchWithItsTrace() throws Exception {
    Path out = home.resolve("bug");
    for (Ending ending :
        List.of(
            miej("correct", input, out, "bug"),
            miej("batch", home.resolve("in"), home.resolve("batch"), "bug"))) {
      assertThat(ending.status()).isEqualTo(1);
      assertThat(ending.err())
          .contains("IndexOutOfBoundsException: a bug", "at org.miej.run.NewMethodTest$Offset");
    }
    assertThat(ResultFolder.at(out)).isEmpty();
  }

  private static Ending miej(String verb, Path from, Path out, String fail) throws Exception {
    String[] args = {
      verb, from.toString(), "--out=" + out, "--method=offset", "--mask=none", "--fail=" + fail
    };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Object status =
        extended
            .loadClass("org.miej.cli.Main")
            .getMethod("run", String[].class, PrintStream.class, PrintStream.class)
            .invoke(null, args, System.out, new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Ending((Integer) status, err.toString(StandardCharsets.UTF_8));
  }
}
