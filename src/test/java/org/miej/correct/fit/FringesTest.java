package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.miej.correct.fit.Run.figure;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Numbers;

/** Fringes go unasked, and bands and a sphere's ripples stay. */
class FringesTest {
  private static final String APERTURE = "na 0.62 mask none maps none";

  private static double wave(double wavenumber, double period) {
    return 0.008 * Math.sin(2 * Math.PI * wavenumber / period);
  }

  private static double band(double wavenumber, double centre, double halfWidth) {
    return Math.pow(0.5, Math.pow((wavenumber - centre) / halfWidth, 2));
  }

  private static double fringed(Run run) {
    return run.share(i -> run.map(MapSpec.FRINGE_AMPLITUDE)[i] > 0);
  }

  @ParameterizedTest
  @CsvSource({"60, true", "130, false", "250, false", "400, false", "400, true"})
  void fringesHardlyRaiseTheError(double period, boolean asImage) {
    Scene clean = Scene.named("aperture-cells");
    Scene scene = clean.plus((pixel, at) -> wave(at, period));
    // In a list no spectrum learns from the others.
    Run run =
        Run.of(
            asImage ? scene.info() : CubeInfo.image(80, 1, scene.axis()),
            scene.measured(),
            APERTURE);
    assertThat(figure("period " + period + (asImage ? " in an image" : ""), scene.error(run)))
        .isLessThan(clean.error(clean.correct(APERTURE)) + 0.02);
    assertThat(Numbers.median(Doubles.of(run.map(MapSpec.FRINGE_PERIOD))))
        .isCloseTo(period, within(0.02 * period));
    assertThat(Numbers.median(Doubles.of(run.map(MapSpec.FRINGE_AMPLITUDE))))
        .isCloseTo(0.008, within(0.001));
  }

  @Test
  void pixelsThatLackAnImagesFringesDoNotGainThem() {
    Scene scene = Scene.named("aperture-cells").plus((pixel, at) -> pixel < 60 ? wave(at, 200) : 0);
    float[] amplitudes = scene.correct(APERTURE).map(MapSpec.FRINGE_AMPLITUDE);
    assertThat(Arrays.copyOfRange(amplitudes, 60, 80)).containsOnly(0);
    assertThat(Arrays.copyOf(amplitudes, 60)).doesNotContain(0);
  }

  /** Airy's formula for a clear layer, with two fading waves and an axis of 1 1/cm. */
  @Test
  void theFringesOfALayerAndAWindowGoAndALabelStays() {
    Axis axis = Axis.even(1000, 3800, 2801);
    double[] protein = Material.PROTEIN.spectrum().on(axis);
    Random noise = new Random(1);
    double[] clean =
        Doubles.of(
            axis.size(),
            i -> 0.3 * protein[i] + 0.02 * band(axis.at(i), 2230, 8) + 3e-4 * noise.nextGaussian());
    double[] fringed =
        Doubles.of(
            axis.size(),
            i -> {
              double at = axis.at(i);
              double layer = Math.log10(1 + 0.12 * Math.pow(Math.sin(Math.PI * at / 171), 2));
              return clean[i] + layer + wave(at, 9.3) * Math.exp((2300 - at) / 2500);
            });
    Run run = Run.of(axis, clean, fringed);
    assertThat(run.map(MapSpec.FRINGE_AMPLITUDE)[0]).isZero();
    assertThat(run.map(MapSpec.FRINGE_PERIOD)[1]).isCloseTo(171, within(1f));
    assertThat(Doubles.rms(Doubles.minus(run.corrected()[1], run.corrected()[0]))).isLessThan(0.01);
    double[] found = run.corrected()[1];
    assertThat(run.level(found, 2229, 2231) - run.level(found, 2255, 2275))
        .isCloseTo(0.067, within(0.01));

    Run kept = Run.of(CubeInfo.image(1, 1, axis), new double[][] {fringed}, "defringe no");
    assertThat(Doubles.rms(Doubles.minus(kept.corrected()[0], run.corrected()[0])))
        .isGreaterThan(0.02);
  }

  @ParameterizedTest
  @CsvSource({"2150, 70, 2150, 70", "2105, 22, 2197, 28", "2230, 10, 2110, 12"})
  void labelsAreNoFringes(double centre, double width, double second, double secondWidth) {
    Scene scene =
        Scene.named("aperture-cells")
            .plus(
                (pixel, at) ->
                    0.002
                        * (1 + pixel % 20)
                        * (band(at, centre, width) + band(at, second, secondWidth)));
    assertThat(fringed(scene.correct(APERTURE))).isZero();
  }

  @Test
  void norAreRipplesOrOvertones() {
    assertThat(fringed(Scene.named("cone-spheres").correct(Scene.CONE))).isLessThan(0.05);
    assertThat(fringed(Run.of("data/samples/six-polymers.csv", "maps", "none"))).isZero();
    assertThat(fringed(Run.of("data/samples/brandt-pet-pvc.csv", "maps", "none"))).isLessThan(0.05);
  }

  @Test
  @Tag("slow")
  void roundCellsLoseTheirImagesFringesAndKeepTheirRipples() {
    Scene scene = Scene.named("round-cells").plus((pixel, at) -> wave(at, 130));
    assertThat(figure("round cells", scene.error(scene.correct(Scene.CONE)))).isLessThan(0.085);
  }
}
