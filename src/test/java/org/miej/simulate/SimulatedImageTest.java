package org.miej.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;

class SimulatedImageTest {
  /** One cell, in few bands. */
  private static final Settings SMALL =
      Settings.of(
          "width",
          "10",
          "height",
          "10",
          "range",
          "1500-1740",
          "step",
          "16",
          "noise",
          "0",
          "offset",
          "0");

  private static double[] values(float[] map) {
    return Doubles.of(map.length, i -> map[i]);
  }

  @Test
  void cellsCoverAThirdOfANoisyBackground() {
    Simulation image =
        Simulator.simulate(Settings.of("range", "1500-1740", "illumination", "axial"));
    assertThat(image.maps().keySet())
        .isEqualTo(Set.of("alpha0", "gamma", "radius", "index", "cell", "thickness"));
    float[] thickness = image.maps().get("thickness");
    assertThat(
            Arrays.stream(values(thickness)).filter(um -> um > 0.3).count()
                / (double) thickness.length)
        .isBetween(0.32, 0.38);
    for (int pixel = 0; pixel < thickness.length; pixel++) {
      boolean empty = thickness[pixel] < 1;
      assertThat(Float.isNaN(image.pure().spectrum(pixel)[0])).isEqualTo(empty);
      assertThat(Float.isNaN(image.maps().get("cell")[pixel])).isEqualTo(empty);
      assertThat((double) image.maps().get("alpha0")[pixel])
          .isCloseTo(
              2 * Math.PI * (image.maps().get("index")[pixel] - 1) * thickness[pixel],
              within(1e-4));
    }
    assertThat(image.measured().info().pixelWidthUm()).isEqualTo(2.2);
    assertThat(
            Simulator.simulate(SMALL.with(Simulator.WIDTH, "1").with(Simulator.HEIGHT, "1"))
                .maps()
                .get("cell"))
        .containsExactly(1);
  }

  @Test
  void theNoiseIsInTheLight() {
    Simulation quiet = Simulator.simulate(SMALL);
    double[][] clean = Scorer.spectra(quiet.measured(), quiet.axis());
    double[][] noisy =
        Scorer.spectra(
            Simulator.simulate(SMALL.with(Simulator.NOISE, "0.001")).measured(), quiet.axis());
    double[] scaled =
        Doubles.of(
            1600,
            i ->
                (noisy[i / 16][i % 16] - clean[i / 16][i % 16])
                    * Math.pow(10, -clean[i / 16][i % 16]));
    assertThat(Doubles.rms(scaled)).isCloseTo(0.001, within(0.00006));
  }

  /** This also checks the bands that are interpolated, since the camera here takes them all. */
  @Test
  void theTruthOfASphereRemakesItsImage() {
    Settings settings =
        SMALL
            .with(Simulator.KIND, "round-cells")
            .with(Simulator.COVERAGE, "0.01")
            .with(InstrumentOptions.ILLUMINATION, "axial")
            .with(Simulator.RANGE, "auto")
            .with(Simulator.STEP, "8");
    Simulation image = Simulator.simulate(settings);
    SimulatedBands bands =
        SimulatedBands.of(ProteinReference.spectrum(), new Range(1000, 4000), 8, 4);
    Slide slide =
        new CellSlide(
            22,
            22,
            0.01,
            1,
            new Chemistry(
                bands.material(),
                bands.reference(),
                0,
                new RandomStream(1, RandomStream.Purpose.SET, 0)),
            1);
    GridAxis axis = GridAxis.of(10, 2.2, 7.5 / 0.65, 1.2);
    Voxels voxels = new Voxels(slide, axis, axis, 1.2 * SimulatedImage.SLICE);
    Camera camera = new Camera(voxels, Instrument.axial(0.65), 20);
    double[] n =
        bands.crop(
            new Microscope(bands, Instrument.axial(0)).wholeIndex(slide.materials().get(0))[0]);
    double[] thickness = values(image.maps().get("thickness"));
    int centre = Arrays.stream(thickness).boxed().toList().indexOf(Doubles.max(thickness));
    double radiusUm = image.maps().get("radius")[centre];
    assertThat(Arrays.stream(thickness).sum() * 2.2 * 2.2)
        .isCloseTo(4 * Math.PI / 3 * Math.pow(radiusUm, 3), withinPercentage(1));
    double strength = image.maps().get("gamma")[centre] * (image.maps().get("index")[centre] - 1.0);
    for (int band = 0; band < n.length; band++) {
      double wavenumber = image.axis().at(band);
      Complex index =
          new Complex(n[band], strength * image.pure().spectrum(centre)[band] / (100 * wavenumber));
      float[] light = camera.take(wavenumber, new Complex[] {index, index, index}, voxels.middleUm);
      assertThat((double) image.measured().spectrum(centre)[band])
          .isCloseTo(-Math.log10(light[centre]), within(0.002));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells", "round-cells", "section"})
  void anImageDependsOnItsSeedAndNotOnThreads(String kind) {
    Settings settings = SMALL.with(Simulator.KIND, kind);
    ForkJoinPool alone = new ForkJoinPool(1);
    float[][] serial = alone.submit(() -> Simulator.simulate(settings)).join().measured().spectra();
    alone.shutdown();
    assertThat(Simulator.simulate(settings).measured().spectra()).isDeepEqualTo(serial);
    assertThat(Simulator.simulate(settings.with(Simulator.SEED, "2")).measured().spectrum(55))
        .isNotEqualTo(serial[55]);
  }

  @Test
  void aDriftingFocusIsADefocusThatGrowsWithTheWavenumber() {
    // Near enough in focus to one another that all have the same margin.
    Settings wide = SMALL.with(Simulator.RANGE, "1410-1650").with(Simulator.DEFOCUS, "15");
    float[] rising =
        Simulator.simulate(wide.with(Simulator.FOCUS_DRIFT, "2")).measured().spectrum(55);
    Settings falling = wide.with(Simulator.FOCUS_DRIFT, "-2");
    float[] mirrored = Simulator.simulate(falling).measured().spectrum(55);
    assertThat(rising[15]).isCloseTo(mirrored[15], within(1e-5f));
    assertThat(rising[0])
        .isNotCloseTo(mirrored[0], within(0.002f))
        .isCloseTo(
            Simulator.simulate(falling.with(Simulator.DEFOCUS, "14.04")).measured().spectrum(55)[0],
            within(1e-5f));
  }

  @Test
  void canBeCancelled() {
    Monitor stopped = Monitor.until(() -> true);
    assertThatThrownBy(() -> Simulator.simulate(SMALL, ProteinReference.spectrum(), stopped))
        .isInstanceOf(CancellationException.class);
  }
}
