package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.miej.correct.fit.Run.figure;
import static org.miej.correct.fit.Scene.CONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Shared;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.run.Scenes;
import org.miej.simulate.Scorer;
import org.miej.spectra.Numbers;

/** Measured chemistry in simulated shapes, with no option but the optics. */
class ScenesTest {

  private static final double WRONG = 0.25;

  @ParameterizedTest
  @CsvSource({
    "aperture-cells, na 0.62 mask none, 0.07, 0.10",
    "aperture-mixtures, na 0.62 mask none, 0.07, 0.15",
    "cone-spheres, " + CONE + ", 0.08, 0.05",
    "cone-spheres-na40, na 0.4 illumination cone obscuration 0.4, 0.08, 0.05",
    "mirror, " + CONE + " mode transflection, 0.065, 0.25"
  })
  void singleSpectraComeBackWithTheirAlpha0(
      String scene, String options, double error, double alpha0) {
    check(scene, options, error, alpha0);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "flat-cells, " + CONE + ", 0.06, 0.15",
    "section, " + CONE + ", 0.065, 0.20",
    "laser-cells, na 0.7 illumination axial obscuration 0, 0.075, 0.12",
    "round-cells, " + CONE + ", 0.085, 0.20"
  })
  void soDoImages(String scene, String options, double error, double alpha0) {
    check(scene, options, error, alpha0);
  }

  private static void check(String scene, String options, double mostError, double mostAlpha0) {
    String stem = "benchmark/scenes/" + scene;
    Run run = Run.of(stem + ".hdr", options.split(" ", -1));
    double[][] pure = Scorer.spectra(Scenes.load(Shared.file(stem + "-pure.hdr")), run.axis());
    float[] truth = Trial.column(stem + "-truth.csv", 3);
    int[] scored = IntStream.range(0, pure.length).filter(i -> Doubles.isFinite(pure[i])).toArray();
    double[] errors =
        Doubles.of(
            pure.length,
            i -> Doubles.isFinite(pure[i]) ? run.error(pure[i], run.corrected()[i]) : 1);
    double[] misses =
        Doubles.of(pure.length, i -> Math.abs(run.map(MapSpec.ALPHA0)[i] / truth[i] - 1));
    int[] trusted = Arrays.stream(scored).filter(run::isTrusted).toArray();
    int[] mapped = Arrays.stream(scored).filter(i -> Double.isFinite(misses[i])).toArray();
    float[] uncertainty = run.map(MapSpec.ALPHA0_UNCERTAINTY);
    double wrong = (double) Arrays.stream(trusted).filter(i -> errors[i] > WRONG).count();
    double covered =
        (double) Arrays.stream(mapped).filter(i -> misses[i] <= 2 * uncertainty[i]).count();

    assertThat(figure(scene + " error", median(errors, scored))).isLessThan(mostError);
    assertThat(figure("  status 0", (double) trusted.length / scored.length)).isGreaterThan(0.8);
    assertThat(figure("  wrong but trusted", wrong / scored.length)).isLessThan(0.05);
    assertThat(figure("  alpha0 error", median(misses, scored))).isLessThan(mostAlpha0);
    assertThat(figure("  coverage", covered / mapped.length)).isGreaterThan(0.7);
  }

  /** What is missing counts as an error of 1. */
  private static double median(double[] errors, int[] scored) {
    return Numbers.median(Doubles.map(Doubles.pick(errors, scored), e -> Double.isNaN(e) ? 1 : e));
  }
}
