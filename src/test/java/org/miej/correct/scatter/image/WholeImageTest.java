package org.miej.correct.scatter.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.Shared;
import org.miej.correct.Reason;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.plan.MemoryRun;
import org.miej.run.plan.Plan;
import org.miej.simulate.Scorer;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.PlaneCube;

/**
 * Images from the simulator's thick-sample waves, which share no code with the fit's thin screen.
 */
class WholeImageTest {
  private static final List<String> OPTICS =
      List.of("na", "0.62", "illumination", "cone", "obscuration", "0.45");
  private static final Simulation CELLS = simulate("cells", "coverage", "0.3");
  private static final Result WHOLE = correct(CELLS.measured());

  private static Simulation simulate(String kind, String... options) {
    return Simulator.simulate(
        settings(
            Stream.concat(
                Stream.of(
                    "kind",
                    kind,
                    "width",
                    "28",
                    "height",
                    "24",
                    "step",
                    "12",
                    "range",
                    "1000-3700",
                    "seed",
                    "5"),
                Stream.of(options))));
  }

  private static Settings settings(Stream<String> options) {
    return Settings.of(Stream.concat(OPTICS.stream(), options).toArray(String[]::new));
  }

  private static Result correct(Cube cube, String... options) {
    return MemoryRun.correct(new Job(cube, settings(Stream.of(options))), Monitor.SILENT);
  }

  private static float[] map(Result result, String name) {
    return result.report().maps().stream()
        .filter(map -> map.name().equals(name))
        .findAny()
        .flatMap(result::map)
        .orElseThrow();
  }

  private static double error(Simulation truth, Result result) {
    Axis axis = truth.axis();
    return Scorer.score(
            axis, Scorer.spectra(truth.pure(), axis), Scorer.spectra(result.spectra(), axis))
        .error();
  }

  private static double alpha0Error(Simulation truth, Result result) {
    float[] expected = truth.maps().get("alpha0");
    float[] found = map(result, "alpha0");
    return Numbers.median(
        Doubles.of(
            found.length,
            i ->
                Float.isNaN(found[i])
                    ? expected[i] / expected[i]
                    : Math.abs(found[i] / expected[i] - 1)));
  }

  @Test
  void beatsPixelByPixelAndMapsTheThickness() {
    Result alone = correct(CELLS.measured(), "neighbours", "no");
    assertThat(WHOLE.report().settled()).containsEntry("neighbours", "yes");
    assertThat(error(CELLS, WHOLE)).isLessThan(0.07).isLessThan(error(CELLS, alone));
    assertThat(alpha0Error(CELLS, WHOLE)).isLessThan(0.2);
    assertThat(alone.report().warnings())
        .anyMatch(text -> text.startsWith("Each pixel was fitted alone"));
  }

  @Test
  @Tag("slow")
  void roundCellsOfOtherChemistryAreNotBentToTheReference() {
    Simulation casein =
        Simulator.simulate(
            settings(
                Stream.of("kind", "round-cells", "coverage", "0.1", "step", "12", "seed", "3")),
            Shared.spectra(Shared.file("data/reference/casein.mat")).get(0));

    assertThat(error(casein, correct(casein.measured()))).isLessThan(0.15);
  }

  @Test
  void aTileIsCleanedAndDenoisedToo() {
    Result clean = correct(CELLS.measured(), "interferents", "carbon-dioxide");
    Result smooth = correct(CELLS.measured(), "interferents", "carbon-dioxide", "denoise", "yes");
    float[] model = map(clean, "image_model");
    int pixel =
        IntStream.range(0, model.length).filter(i -> model[i] == 1).findFirst().orElseThrow();
    assertThat(map(clean, "interferent_1")[pixel]).isFinite();
    assertThat(smooth.maps())
        .hasSameSizeAs(clean.maps())
        .allSatisfy((map, values) -> assertThat(values).isEqualTo(clean.maps().get(map)));
    assertThat(smooth.spectra().spectrum(pixel)).isNotEqualTo(clean.spectra().spectrum(pixel));
  }

  @Test
  void masksTheHalos() {
    float[] thickness = CELLS.maps().get("thickness");
    float[] status = map(WHOLE, "status");
    assertThat(
            IntStream.range(0, status.length)
                .filter(i -> thickness[i] == 0)
                .map(i -> status[i] == 1 ? 1 : 0)
                .average()
                .orElseThrow())
        .isGreaterThan(0.85);
    assertThat(
            IntStream.range(0, status.length)
                .filter(i -> thickness[i] > 1)
                .map(i -> status[i] == 0 ? 1 : 0)
                .average()
                .orElseThrow())
        .isGreaterThan(0.9);
  }

  @Test
  void aWeakBandInOnePixelStaysThereAndKeepsAtLeastHalf() {
    float[] thickness = CELLS.maps().get("thickness");
    int pixel =
        IntStream.range(0, thickness.length - 1)
            .reduce((a, b) -> thickness[a] > thickness[b] ? a : b)
            .orElseThrow();
    Axis axis = CELLS.axis();
    double height = 0.02 * WHOLE.spectra().spectrum(pixel)[axis.nearest(1655)];
    int[] bands = {axis.nearest(1150), axis.nearest(1740), axis.nearest(2216)};
    PlaneCube planted = PlaneCube.copyOf(CELLS.measured());
    for (int band : bands) {
      planted.planes()[band][pixel] += (float) (height * map(WHOLE, "scale")[pixel]);
    }

    Result result = correct(planted);

    double[] own = added(result, pixel);
    double[] beside = added(result, pixel + 1);
    for (int band : bands) {
      assertThat(sizeAround(own, band) / height).isGreaterThan(0.5);
      assertThat(sizeAround(beside, band) / height).isLessThan(0.1);
    }
  }

  /** An added band lacks the pixel's resonance, so the curves turn a part of it into dispersion. */
  private static double sizeAround(double[] values, int band) {
    double[] near = Arrays.copyOfRange(values, band - 3, band + 4);
    return Math.sqrt(Doubles.dot(near, near));
  }

  private static double[] added(Result result, int pixel) {
    float[] with = result.spectra().spectrum(pixel);
    float[] without = WHOLE.spectra().spectrum(pixel);
    return Doubles.of(with.length, band -> with[band] - without[band]);
  }

  @Test
  void threadsAndASelectionChangeNoValue() {
    BitSet selection = new BitSet();
    selection.set(200, 400);
    Result part =
        MemoryRun.correct(
            new Job(CELLS.measured(), settings(Stream.of("threads", "3"))).withSelection(selection),
            Monitor.SILENT);
    selection.stream()
        .forEach(
            pixel ->
                assertThat(part.spectra().spectrum(pixel))
                    .containsExactly(WHOLE.spectra().spectrum(pixel)));
  }

  @Test
  void deadPixelsAndASlidesBaselineSpoilNothing() {
    PlaneCube spoilt = PlaneCube.copyOf(CELLS.measured());
    for (int band = 0; band < spoilt.planes().length; band++) {
      for (int pixel = 0; pixel < spoilt.info().pixels(); pixel++) {
        spoilt.planes()[band][pixel] += pixel % 41 == 7 ? Float.NaN : 0.05f + 1e-4f * band;
      }
    }
    Result result = correct(spoilt);
    assertThat(result.report().settled()).containsEntry("neighbours", "yes");
    assertThat(error(CELLS, result)).isLessThan(0.08);
    assertThat(alpha0Error(CELLS, result)).isLessThan(0.25);
  }

  @Test
  @Tag("slow")
  void roundCellsAreFittedAsBalls() {
    Simulation round = simulate("round-cells", "coverage", "0.08");
    Result result = correct(round.measured());
    assertThat(map(result, "image_model")).contains(2);
    assertThat(alpha0Error(round, result)).isLessThan(0.25);
    assertThat(error(round, result)).isLessThan(0.15);
  }

  @Test
  @Tag("slow")
  void amongCrowdedRoundCellsOnlyBallsAreTrusted() {
    Cube crowded = simulate("round-cells", "coverage", "0.3").measured();
    Result result = correct(crowded, "neighbours", "yes");
    float[] model = map(result, "image_model");
    float[] status = map(result, "status");
    assertThat(IntStream.range(0, model.length).filter(i -> status[i] == 0).mapToObj(i -> model[i]))
        .containsOnly(2f);
    assertThat(map(result, "reason")).contains(Reason.CROWDED.code());
    // Another method's maps come from the same fit, and no status speaks for them.
    float[] alpha0 = map(correct(crowded, "neighbours", "yes", "method", "emsc"), "alpha0");
    assertThat(IntStream.range(0, model.length).filter(i -> model[i] == 1).mapToObj(i -> alpha0[i]))
        .containsOnly(Float.NaN);
  }

  @Test
  void declinesAnImageThatItCannotPredict() {
    PlaneCube shuffled = PlaneCube.copyOf(CELLS.measured());
    for (float[] plane : shuffled.planes()) {
      float[] before = plane.clone();
      for (int pixel = 0; pixel < plane.length; pixel++) {
        plane[pixel] = before[pixel * 229 % plane.length];
      }
    }
    assertThat(
            Plan.prepare(new Job(shuffled, settings(Stream.of("mask", "none"))), Monitor.SILENT)
                .maps())
        .noneMatch(map -> map.name().equals("image_model"));
  }

  @Test
  void needsAPixelSizeThatShowsDiffraction() {
    PlaneCube unknown =
        new PlaneCube(
            CELLS.measured().info().withPixelSize(Double.NaN, Double.NaN),
            PlaneCube.copyOf(CELLS.measured()).planes());
    assertThatThrownBy(() -> correct(unknown, "neighbours", "yes"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'pixel-size'");
    assertThatThrownBy(() -> correct(unknown, "neighbours", "yes", "pixel-size", "25"))
        .hasMessageContaining("these have 25");
  }
}
