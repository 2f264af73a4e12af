package org.miej.run.detector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Shared;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.Spoilt;
import org.miej.run.batch.Summaries;
import org.miej.run.pass.FirstPass;
import org.miej.run.plan.MemoryRun;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Previews;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class BadPixelsTest {
  private static BitSet found(Cube cube) {
    return found(cube, "drop");
  }

  private static BitSet found(Cube cube, String option) {
    Job job = new Job(cube, Scenes.quick("input", "absorbance", "bad-pixels", option));
    BitSet bad = new BitSet();
    IntStream.range(0, cube.info().pixels())
        .filter(new FirstPass(job, Monitor.SILENT, warning -> {}).badPixels())
        .forEach(bad::set);
    return bad;
  }

  private static void assertFound(Spoilt image) {
    assertThat(found(image.cube)).isEqualTo(image.planted);
  }

  private static DoubleUnaryOperator band(double centre, double height) {
    return wavenumber -> height * Math.exp(-0.5 * Math.pow((wavenumber - centre) / 8, 2));
  }

  /** Wider than a patch. */
  private static Spoilt film() {
    return new Spoilt(Scenes.image(140, 14, Axis.even(1000, 1800, 101), 0.001, pixel -> 0.4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "benchmark/scenes/round-cells.hdr",
        "benchmark/scenes/laser-cells.hdr",
        "benchmark/scenes/flakes.hdr",
        "data/agilent/tile.dat",
        "data/envi/CA small UF.hdr",
        "data/ptir/optir-hyperspectral.ptir",
        "data/samples/pc12.hdr"
      })
  void aSoundImageHasNone(String file) {
    assertFound(new Spoilt(Scenes.load(Shared.file(file))));
  }

  @Test
  void norHasAListOfUnrelatedSpectraThatIsStoredAsOne() {
    ArrayCube list = Scenes.load(Shared.file("data/mie/liver.csv"));
    CubeInfo image = CubeInfo.image(18, 20, list.info().requireAxis());
    assertFound(new Spoilt(new ArrayCube(image, Arrays.copyOf(list.spectra(), image.pixels()))));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0.5", "1, 1, 0", "1, -0.3, 0", "1.5, 0, 0", "0.6, 0, 0", "0, 0.2, 0.002"})
  void pixelsAreFoundInCellsAndOnTheirRims(double gain, double offset, double noise) {
    assertFound(
        Spoilt.scene("flat-cells")
            .pixel(32, 18, gain, offset, noise)
            .pixel(22, 45, gain, offset, noise)
            .pixel(57, 7, gain, offset, noise));
  }

  @Test
  void anOptionKeepsThem() {
    Cube cube = film().pixel(5, 5, 1, 1, 0).cube;
    assertThat(found(cube).cardinality()).isOne();
    assertThat(found(cube, "keep").isEmpty()).isTrue();
  }

  @Test
  void soAreClustersAndThoseAtTheBorder() {
    assertFound(
        Spoilt.scene("section")
            .pixel(0, 0, 1, 1, 0)
            .pixel(63, 30, 1, 0, 0.05)
            .pixel(20, 63, 1, -0.5, 0)
            .pixel(30, 30, 1, 1, 0)
            .pixel(31, 30, 1, 1, 0)
            .pixel(30, 31, 1, 1, 0)
            .pixel(31, 31, 1, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0.1", "1, 0.3, 0", "1.5, 0, 0", "0.6, 0, 0"})
  void soAreLinesAloneAndInPairs(double gain, double offset, double noise) {
    assertFound(
        Spoilt.scene("section")
            .row(40, gain, offset, noise)
            .column(19, gain, offset, noise)
            .column(20, gain, offset, noise));
  }

  @Test
  void aStuckColumnIsBadThoughItsSpectrumIsPlausible() {
    Spoilt image = film().column(5, 1, 0, 0);
    image.planted.stream().forEach(pixel -> image.cube.spectra()[pixel] = image.cube.spectra()[5]);
    assertFound(image);
  }

  @Test
  void aLoneBandAParticleAFibreAndASeamStay() {
    assertFound(
        Spoilt.scene("flat-cells")
            .add(32, 18, 1, 1, band(2100, 0.3))
            .add(12, 12, 1, 1, wavenumber -> 0.1 + band(1730, 0.6).applyAsDouble(wavenumber))
            .add(39, 0, 1, 64, wavenumber -> 0.05 + band(2920, 0.5).applyAsDouble(wavenumber))
            .add(0, 50, 64, 14, wavenumber -> 0.1));
  }

  @Test
  void aRunAndItsPreviewsLeaveThemOutAndSaySoOnce() {
    Spoilt image = film().pixel(69, 3, 1, 1, 0).pixel(70, 9, 1, 0, 0.5).pixel(139, 13, 1, -1, 0);
    Job job = new Job(image.cube, Scenes.quick("reference", "mean"));
    Result result = MemoryRun.correct(job, Monitor.SILENT);
    float[] reasons = result.map(MapSpec.REASON).orElseThrow();
    Previews previews = new Previews(Plan.prepare(job, Monitor.SILENT));

    assertThat(result.report().tally().count(Reason.BAD_PIXEL)).isEqualTo(3);
    assertThat(Summaries.of(result.report().tally(), 1)).contains("(3 bad pixel)");
    for (int pixel : image.planted.stream().toArray()) {
      assertThat(reasons[pixel]).isEqualTo(Reason.BAD_PIXEL.code());
      assertThat(result.spectra().spectrum(pixel)[0]).isNaN();
      assertThat(previews.of(pixel, Monitor.SILENT).reason()).isEqualTo(Reason.BAD_PIXEL);
    }
  }

  @Test
  void theyStayOutOfAMeanReference() {
    Job job = new Job(film().pixel(9, 9, 1, 0, 2).cube, Scenes.quick("reference", "mean"));
    Job clean = new Job(film().cube, job.settings());
    assertThat(Plan.prepare(job, Monitor.SILENT).reference().values())
        .containsExactly(Plan.prepare(clean, Monitor.SILENT).reference().values(), within(1e-4));
  }
}
