package org.miej.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Status;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.plan.Plan;
import org.miej.run.plan.ResultBlock;
import org.miej.simulate.Simulator;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** What every registered method promises, checked to the bit through the real run. */
class MethodContractTest {
  /** Enough for three threads, since a run gives none fewer than eight. */
  private static final int PIXELS = 26;

  private static final ArrayCube SPHERES =
      Simulator.simulate(Settings.of("kind", "spheres", "count", "" + PIXELS, "step", "12"))
          .measured();

  /** The physical maps are the same stage after any method, so one is checked with them. */
  private static final Settings NO_MAPS = Settings.of("maps", "none");

  private static final Map<String, Settings> SETTINGS =
      Map.of(
          "mie-fit", Settings.DEFAULTS,
          "konevskikh", Settings.DEFAULTS,
          "bassan-mie", Settings.of("maps", "none", "grid-size", "4", "iterations", "2"));

  /** The spectrum and the maps of each pixel. */
  private record Result(float[][] spectra, float[][] maps) {
    Result() {
      this(new float[PIXELS][], new float[PIXELS][]);
    }

    void add(ResultBlock block) {
      for (int i = 0; i < block.count(); i++) {
        spectra[block.firstPixel() + i] = block.corrected(i).clone();
        maps[block.firstPixel() + i] = block.maps(i).clone();
      }
    }

    Status status(int pixel) {
      return Status.ofCode((int) maps[pixel][maps[pixel].length - 1]);
    }

    void assertSame(Result other, IntStream pixels) {
      pixels.forEach(
          pixel -> {
            assertThat(spectra[pixel]).as("spectrum %d", pixel).isEqualTo(other.spectra[pixel]);
            assertThat(maps[pixel]).as("maps of %d", pixel).isEqualTo(other.maps[pixel]);
          });
    }
  }

  static Stream<Named<Method>> methods() {
    return Methods.ALL.stream().map(method -> Named.of(method.name(), method));
  }

  private static Plan plan(Method method, ArrayCube cube, int threads) {
    Settings settings =
        SETTINGS
            .getOrDefault(method.name(), NO_MAPS)
            .with(CorrectionOptions.METHOD, method.name())
            .with(CorrectionOptions.MASK, "none")
            .with(CorrectionOptions.THREADS, Integer.toString(threads));
    return Plan.prepare(new Job(cube, settings), Monitor.SILENT);
  }

  private static Result run(Plan plan) {
    Result result = new Result();
    plan.run(result::add, Monitor.SILENT);
    return result;
  }

  private static float[] reversed(float[] values) {
    float[] result = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      result[values.length - 1 - i] = values[i];
    }
    return result;
  }

  /** One test, so that each method's first pass is made only twice. */
  @ParameterizedTest
  @MethodSource("methods")
  void aPixelDependsOnlyOnItsSpectrumAndTheSettings(Method method) {
    ArrayCube cube = ArrayCube.copyOf(SPHERES);
    Plan plan = plan(method, cube, 1);
    Result expected = run(plan);
    assertThat(cube.spectra()).as("the input").isDeepEqualTo(SPHERES.spectra());
    assertThat(IntStream.range(0, PIXELS).mapToObj(expected::status))
        .contains(Status.CORRECTED)
        .doesNotContain(Status.INVALID, Status.MASKED);
    assertThat(plan.maps()).extracting(MapSpec::name).doesNotHaveDuplicates();
    assertSameInOtherBlocks(plan, expected);
    assertSameWhenDescendingOnThreeThreads(method, expected);
    assertBadPixelsChangeNoOther(plan, cube, expected);
  }

  private static void assertSameInOtherBlocks(Plan plan, Result expected) {
    Result pieces = new Result();
    int[] edges = {0, 1, 4, 15, 16, PIXELS};
    for (int piece = edges.length - 2; piece >= 0; piece--) {
      plan.run(edges[piece], edges[piece + 1], pieces::add, Monitor.SILENT);
    }
    pieces.assertSame(expected, IntStream.range(0, PIXELS));
    assertThat(plan.preview(SPHERES.spectra()[9]).corrected())
        .as("the preview")
        .isEqualTo(expected.spectra[9]);
  }

  private static void assertSameWhenDescendingOnThreeThreads(Method method, Result expected) {
    Axis axis = SPHERES.info().requireAxis();
    double[] wavenumbers = new double[axis.size()];
    Arrays.setAll(wavenumbers, band -> axis.at(axis.size() - 1 - band));
    CubeInfo info = SPHERES.info().withAxis(Axis.of(wavenumbers));
    float[][] spectra =
        Arrays.stream(SPHERES.spectra()).map(MethodContractTest::reversed).toArray(float[][]::new);
    Result turned = run(plan(method, new ArrayCube(info, spectra), 3));
    Arrays.setAll(turned.spectra, pixel -> reversed(turned.spectra[pixel]));
    turned.assertSame(expected, IntStream.range(0, PIXELS));
  }

  /** Spoils the cube under a plan whose first pass is already made. */
  private static void assertBadPixelsChangeNoOther(Plan plan, ArrayCube cube, Result expected) {
    float[][] spectra = cube.spectra();
    Arrays.fill(spectra[1], Float.NaN);
    Arrays.fill(spectra[3], Float.POSITIVE_INFINITY);
    Arrays.fill(spectra[5], 0.25f);
    spectra[7][40] = 1e30f;
    for (int band = 0; band < spectra[9].length; band++) {
      spectra[9][band] *= band % 2 == 0 ? -1 : 1;
    }
    Result spoilt = run(plan);
    spoilt.assertSame(
        expected, IntStream.range(0, PIXELS).filter(pixel -> pixel > 9 || pixel % 2 == 0));
    for (int pixel : new int[] {1, 3, 5}) {
      assertThat(spoilt.status(pixel)).isEqualTo(Status.INVALID);
      assertThat(spoilt.spectra[pixel]).containsOnly(Float.NaN);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void itDescribesItselfAndSharesKeysOnlyWithTheSameOption(Method method) {
    assertThat(method.name()).matches("[a-z][a-z-]*");
    assertThat(method.summary()).endsWith(".");
    assertThat(method.options()).extracting(Option::key).doesNotHaveDuplicates();
    assertThat(CorrectionOptions.ALL).containsAll(method.options());
    for (Option<?> option : method.options()) {
      assertThat(Settings.DEFAULTS.get(option)).as(option.key()).isNotNull();
    }
  }
}
