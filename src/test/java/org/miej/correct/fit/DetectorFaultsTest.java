package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.miej.correct.fit.Run.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.Shared;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.Spoilt;
import org.miej.simulate.Scorer;
import org.miej.spectra.Numbers;

/** A simulated image of flat cells, against itself with bad pixels or with seams. */
@Tag("slow")
class DetectorFaultsTest {
  private static final int SIDE = 64;
  private static Run clean;
  private static double[][] pure;

  /** In a static initialiser, an absent file would fail the tests and not skip them. */
  @BeforeAll
  static void load() {
    clean = run(Spoilt.scene("flat-cells"));
    pure =
        Scorer.spectra(
            Scenes.load(Shared.file("benchmark/scenes/flat-cells-pure.hdr")), clean.axis());
  }

  private static Run run(Spoilt image) {
    return Run.of(
        new Job(
            image.cube, Settings.of("na", "0.62", "illumination", "cone", "obscuration", "0.45")));
  }

  private static IntStream scored() {
    return IntStream.range(0, pure.length).filter(pixel -> Doubles.isFinite(pure[pixel]));
  }

  private static double error(Run run, int pixel) {
    return run.error(pure[pixel], run.corrected()[pixel]);
  }

  @Test
  void nineBadPixelsAndADeadColumnSpareTheOthers() {
    Spoilt image = Spoilt.scene("flat-cells").column(19, Double.NaN, 0, 0);
    image.pixel(5, 5, 1, 0, 0.5).pixel(32, 18, 1, 0, 0.5).pixel(45, 45, 1, 0, 0.5);
    image.pixel(31, 6, 1, 1, 0).pixel(6, 19, 1, 1, 0).pixel(59, 32, 1, 1, 0);
    image.pixel(57, 7, 1.5, 0, 0).pixel(32, 45, 1.5, 0, 0).pixel(5, 55, 1.5, 0, 0);
    Run run = run(image);
    int[] sound = scored().filter(pixel -> !image.planted.get(pixel)).toArray();
    long harmed =
        Arrays.stream(sound)
            .filter(
                pixel -> !run.isTrusted(pixel) || error(run, pixel) > error(clean, pixel) + 0.03)
            .count();

    assertThat(run.result().report().objects()).hasValue(25);
    assertThat(figure("harmed by bad pixels", (double) harmed / sound.length)).isLessThan(0.02);
  }

  @Test
  void alpha0IsTheSameInEachFieldOfAMosaic() {
    Run run =
        run(
            Spoilt.scene("flat-cells")
                .add(32, 0, 32, 19, wavenumber -> 0.02)
                .add(0, 19, 32, 45, wavenumber -> -0.02)
                .add(32, 19, 32, 45, wavenumber -> 1e-5 * (wavenumber - 1000)));
    for (int field = 0; field < 4; field++) {
      int wanted = field;
      double[] ratios =
          scored()
              .filter(pixel -> (pixel % SIDE < 32 ? 0 : 1) + (pixel / SIDE < 19 ? 0 : 2) == wanted)
              .mapToDouble(i -> run.map(MapSpec.ALPHA0)[i] / clean.map(MapSpec.ALPHA0)[i])
              .toArray();
      assertThat(figure("alpha0 in field " + field, Numbers.median(ratios))).isBetween(0.95, 1.05);
    }
  }
}
