package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.FixedHost;
import org.miej.Shared;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.Status;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.simulate.Scorer;
import org.miej.spectra.Axis;
import org.miej.spectra.Spectrum;

/** The methods against other people's results, on measured cells. */
class PublishedResultsTest {
  private static final String HELA = "data/mie/HeLa-controllo_complete-no-baseline.dat";

  private static double[] row(String file, int row) throws IOException {
    String line = Files.readAllLines(Shared.file("data/mie/MieStd" + file + ".csv")).get(row);
    return Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({"0, auto, auto", "1, 14, auto", "2, auto, 1"})
  void meEmscReproducesTheAuthorsMatlab(int run, String components, String passes)
      throws IOException {
    Axis axis = Axis.of(row("1_rawSpec", 0));
    double[] reference =
        new Spectrum("matrigel", Axis.of(row("2_refSpec", 0)), row("2_refSpec", 1)).on(axis);
    Settings settings =
        Settings.of("weights", "none", "components", components, "iterations", passes);
    Block block =
        Samples.correct(
            new MeEmsc(), FixedHost.problem(axis, reference, settings), row("1_rawSpec", 1));
    assertThat(every20th(block.corrected(0))).containsExactly(row("3_corr", run), within(1e-5));
    assertThat(every20th(block.residual(0))).containsExactly(row("5_residuals", run), within(1e-5));
    assertThat(block.map(MapSpec.ITERATIONS)[0]).isEqualTo(row("6_niter", run)[0]);
    assertThat(block.map(MapSpec.RMSE)[0]).isCloseTo(row("7_RMSE", run)[0], within(5e-5));
  }

  private static double[] every20th(double[] values) {
    return IntStream.iterate(0, i -> i < values.length, i -> i + 20)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"me-emsc", "konevskikh"})
  void matchesTheFirstFiveCells(String name) {
    Method method = name.equals("me-emsc") ? new MeEmsc() : new Konevskikh();
    Axis axis = Samples.sharedAxis("benchmark/cells.hdr");
    double[][] cells = Arrays.copyOf(Samples.shared("benchmark/cells.hdr"), 5);
    double[][] expected = Samples.shared("benchmark/cells-first5-" + name + ".hdr");
    Problem problem = FixedHost.problem(axis, Samples.matrigel(axis), Settings.DEFAULTS);
    Block block = Samples.correct(method, problem, cells);
    for (int cell = 0; cell < cells.length; cell++) {
      assertThat(Samples.distance(block.corrected(cell), expected[cell])).isLessThan(1e-3);
      assertThat(block.status(cell)).isEqualTo(Status.CORRECTED);
    }
  }

  @Test
  void aHelaCellThatBlowsUpIsAPoorFitUnlessTheModelHasASlope() {
    Axis whole = Samples.sharedAxis(HELA);
    Axis axis = Axis.of(Arrays.stream(whole.toArray()).filter(nu -> nu >= 1000).toArray());
    double[][] cells =
        Arrays.stream(Samples.shared(HELA))
            .map(cell -> new Spectrum("", whole, cell).on(axis))
            .toArray(double[][]::new);
    double[] reference = Samples.matrigel(axis);
    Block plain =
        Samples.correct(new MeEmsc(), FixedHost.problem(axis, reference, Settings.DEFAULTS), cells);
    Block sloped =
        Samples.correct(
            new MeEmsc(),
            FixedHost.problem(axis, reference, Settings.of("polynomial", "1")),
            cells);
    int[] poor =
        IntStream.range(0, cells.length).filter(i -> plain.status(i) == Status.POOR_FIT).toArray();
    assertThat(poor).hasSize(1);
    assertThat(Doubles.extent(plain.corrected(poor[0]))).isBetween(2.0, 100.0);
    for (int cell = 0; cell < cells.length; cell++) {
      assertThat(sloped.status(cell)).isEqualTo(Status.CORRECTED);
    }
  }

  @Test
  void bassanPutsAmideBackAndTheRubberBandDoesNot() {
    assertThat(amideError(new Bassan(), "iterations", "10")).isLessThan(2);
    assertThat(amideError(new Bassan(), "iterations", "10", "gaussian-fit", "yes")).isLessThan(1);
    assertThat(amideError(new RubberBand())).isGreaterThan(10);
  }

  @Test
  @Tag("long")
  void bassanMiePutsAmideBack() {
    assertThat(amideError(new BassanMie(), "iterations", "10")).isLessThan(2);
  }

  /** The median error of amide I in 1/cm, on Bassan's simulated spectra. */
  private static double amideError(Method method, String... options) {
    Axis axis = Samples.sharedAxis("benchmark/bassan.hdr");
    double[][] spectra = Samples.shared("benchmark/bassan.hdr");
    Problem problem = FixedHost.problem(axis, Samples.matrigel(axis), Settings.of(options));
    Block block = Samples.correct(method, problem, spectra);
    Arrays.setAll(spectra, block::corrected);
    return Scorer.score(axis, Samples.shared("benchmark/bassan-pure.hdr"), spectra).amideError();
  }
}
