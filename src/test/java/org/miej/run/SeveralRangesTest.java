package org.miej.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.miej.correct.network.Training;
import org.miej.fdtd.MicroscopeOptions;
import org.miej.fiji.MenuTest;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;
import org.miej.study.BandMap;
import org.miej.study.NamedBands;

class SeveralRangesTest {
  private static final String TWO = "1000-1800,2800-3000";
  private static final Axis AXIS = Axis.even(1000, 3600, 1301);

  /** Triangles of heights 1 and 2 and of areas 20 and 40, on a slope. */
  private static final double[] PEAKS =
      Doubles.map(
          AXIS.toArray(),
          at ->
              1e-4 * at
                  + Math.max(0, 1 - Math.abs(at - 1200) / 20)
                  + 2 * Math.max(0, 1 - Math.abs(at - 2900) / 20));

  private static Simulation simulate(String range) {
    return Simulator.simulate(
        Settings.of("kind", "mixed", "count", "6", "range", range),
        ProteinReference.spectrum(),
        Monitor.SILENT);
  }

  @Test
  void aSetHoldsWhatAnyOfItsRangesDoesInWhateverOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Range> ranges =
          random
              .ints(4, 0, 90)
              .mapToObj(low -> new Range(low, low + 1 + random.nextInt(30)))
              .toList();
      RangeSet set =
          RangeSet.parse(ranges.stream().map(Range::toString).collect(Collectors.joining(", ")));
      assertThat(RangeSet.parse(set.toString())).isEqualTo(set);
      for (double at = 0.5; at < 125; at++) {
        double value = at;
        assertThat(set.parts().stream().filter(part -> part.contains(value)).count())
            .isEqualTo(ranges.stream().anyMatch(range -> range.contains(value)) ? 1 : 0);
      }
    }
  }

  @Test
  void everyOptionInWavenumbersThatTakesOneRangeTakesTwo() throws Exception {
    List<Option<?>> options =
        Stream.concat(
                MenuTest.commands().stream().flatMap(command -> command.options().stream()),
                Training.OPTIONS.stream())
            .filter(option -> option.label().endsWith("(1/cm)") && takes(option, "1000-1800"))
            .distinct()
            .toList();
    assertThat(options).hasSizeGreaterThan(10).allMatch(option -> takes(option, TWO));
  }

  private static boolean takes(Option<?> option, String text) {
    try {
      option.parse(text);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  @Test
  void whatLiesBetweenTheRangesHasNoSayInACorrection() {
    ArrayCube measured = simulate("1000-3600").measured();
    Scenes.Outcome clean = Scenes.correct(measured, "method", "mie-fit", "range", TWO);
    int[] between = measured.info().requireAxis().bandsIn(RangeSet.parse("1801-2799"));
    for (float[] spectrum : measured.spectra()) {
      Arrays.stream(between).forEach(band -> spectrum[band] += band % 2 * 0.3f);
    }
    Scenes.Outcome spoilt = Scenes.correct(measured, "method", "mie-fit", "range", TWO);
    assertThat(spoilt.spectra()).isDeepEqualTo(clean.spectra());
    assertThat(clean.status()).containsOnly(0);
    assertThat(clean.spectra()[0]).hasSize(201 + 51);
    assertThat(clean.report().settings()).containsEntry("range", TWO);
  }

  @Test
  void aSimulationAndTheSolverLeaveOutWhatLiesBetween() {
    Simulation two = simulate(TWO);
    assertThat(two.axis().stretches()).hasToString(TWO);
    assertThat(two.measured().spectra()[0][201])
        .isEqualTo(simulate("1000-3000").measured().spectra()[0][450]);
    assertThat(MicroscopeOptions.axis(Settings.of("range", TWO, "points", "6")).toArray())
        .containsExactly(1000, 1400, 1800, 3000);
  }

  @Test
  void areasAddUpAndTheTallestRangeGivesHeightAndPosition() {
    Cube cube = new ArrayCube(CubeInfo.list(1, AXIS), new float[][] {Vectors.toFloats(PEAKS)});
    Map.of("area", 60f, "height", 2f, "position", 2900f)
        .forEach(
            (measure, expected) ->
                assertThat(
                        BandMap.of(
                                cube,
                                Settings.of(
                                    "measure",
                                    measure,
                                    "band",
                                    "2850-2950,1150-1250",
                                    "baseline",
                                    "linear"),
                                Monitor.SILENT)
                            .values())
                    .containsExactly(new float[] {expected}, within(1e-3f)));
    NamedBands bands =
        NamedBands.on(AXIS, Settings.of("bands", "both:1150-1250, 2850-2950,one:1150-1250"));
    List<String> headings = bands.columns().stream().map(column -> column.heading()).toList();
    double[] values = bands.measure(PEAKS);
    assertThat(values[headings.indexOf("both (absorbance/cm)")]).isCloseTo(60, within(1e-6));
    assertThat(values[headings.indexOf("one (absorbance/cm)")]).isCloseTo(20, within(1e-6));
    assertThat(values[headings.indexOf("both_position (1/cm)")]).isCloseTo(2900, within(0.1));
  }

  @Test
  void nothingIsMeasuredOrDrawnInAGap() {
    Axis axis = AXIS.select(AXIS.bandsIn(RangeSet.parse(TWO)));
    assertThatThrownBy(() -> BandMap.check(CubeInfo.list(1, axis), Settings.of("band", "2200")))
        .hasMessageContaining("gap");
    Chart.Series line = Chart.Series.line(new Spectrum("", axis, new double[axis.size()]), 0);
    assertThat(Arrays.copyOfRange(line.x(), 400, 403)).containsExactly(1800, Double.NaN, 2800);
  }
}
