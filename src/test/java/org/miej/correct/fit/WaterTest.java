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
import org.miej.correct.Reason;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Numbers;

/** Living cells, against a background of the water beside them. */
class WaterTest {
  private static final String PLAIN = "na 0.62 mask none maps none";
  private static final String WITH_WATER = PLAIN + " interferents water";
  private static final BandTable WATER = BandTable.named("water");

  /** The absorbance of 1 um at 3400 1/cm, from Segelstein's k of 0.282. */
  private static final double TOP_PER_UM = 4e-4 * Math.PI * 3400 * 0.282 / Math.log(10);

  private static double water(double wavenumber) {
    return TOP_PER_UM * WATER.applyAsDouble(wavenumber);
  }

  private static double share(Run run, Reason reason) {
    return run.share(i -> run.map(MapSpec.REASON)[i] == reason.code());
  }

  @Test
  void wetCellsAreFlaggedWithTheOptionThatCorrectsThem() {
    Scene scene = Scene.named("wet-cells");
    Run plain = scene.correct(PLAIN);
    assertThat(figure("wrong but trusted", scene.wrongButTrusted(plain))).isLessThan(0.05);
    assertThat(share(plain, Reason.WATER)).isGreaterThan(0.8);
    assertThat(Reason.WATER.cure()).contains("'interferents' to water");

    Run run = scene.correct(WITH_WATER);
    assertThat(figure("error", scene.error(run))).isLessThan(0.07);
    assertThat(share(run, Reason.NONE)).isGreaterThan(0.9);
  }

  /** It lies on the very band that tells water's amount. */
  @Test
  void aLabelIsNotTakenForWater() {
    Scene scene =
        Scene.named("wet-cells")
            .plus((pixel, at) -> 0.006 * Math.pow(0.5, Math.pow((at - 2150) / 70, 2)));
    Run run = scene.correct(WITH_WATER);
    assertThat(scene.error(run)).isLessThan(0.08);
    double[] heights =
        Doubles.of(
            64,
            i ->
                run.level(run.corrected()[i], 2140, 2160)
                    - run.level(run.corrected()[i], 1940, 1980));
    // The cells' amide I is 0.12 high on average.
    assertThat(Numbers.median(heights)).isCloseTo(0.05, within(0.015));
  }

  /** Protein that displaces 1 um of so much water, whose noise grows as the light fails. */
  private static Scene inWater(double depthUm, double noise) {
    Axis axis = Axis.even(1000, 4000, 751);
    double[] protein = Material.PROTEIN.spectrum().on(axis);
    Random random = new Random(2);
    double[][] measured = new double[12][];
    double[][] pure = new double[12][];
    Arrays.fill(pure, protein);
    Arrays.setAll(
        measured,
        i ->
            Doubles.of(
                axis.size(),
                band -> {
                  double perUm = water(axis.at(band));
                  double light = Math.pow(10, -0.15 * protein[band] - (depthUm - 1) * perUm);
                  return -Math.log10(light + noise * random.nextGaussian()) - depthUm * perUm;
                }));
    return new Scene(CubeInfo.image(12, 1, axis), measured, pure);
  }

  @ParameterizedTest
  @CsvSource({"1.5, false, false", "8, true, false", "22, true, true"})
  void bandsThatWaterBlacksOutAreLeftOut(double depthUm, boolean stretch, boolean bend) {
    Scene scene = inWater(depthUm, 4e-4);
    Run run = scene.correct(WITH_WATER);
    double[] found = run.corrected()[0];
    assertThat(Double.isNaN(run.level(found, 3400, 3400))).isEqualTo(stretch);
    assertThat(Double.isNaN(run.level(found, 1640, 1640))).isEqualTo(bend);
    assertThat(run.level(found, 1720, 2990)).isFinite();
    assertThat(scene.error(run)).isLessThan(0.1);
    assertThat(share(run, Reason.NONE)).isGreaterThan(0.9);
    assertThat(Numbers.median(Doubles.of(run.map(MapSpec.coefficient("Interferent", 1, "water")))))
        .isCloseTo(-TOP_PER_UM, within(0.2 * TOP_PER_UM));
  }

  @Test
  void unaskedTheyFlagTheSpectrum() {
    // The sample fills the place of the water that it lacks, so only the noise is wrong.
    Scene scene = inWater(6, 4e-4).plus((pixel, at) -> water(at));
    Run run = scene.correct(PLAIN);
    assertThat(share(run, Reason.WATER) + share(run, Reason.INVALID_INPUT)).isOne();
    assertThat(share(run, Reason.WATER)).isPositive();
  }

  @Test
  void aMeasuredDropIsMostlyFlaggedAsWater() {
    assertThat(share(Run.of("data/samples/pc12.hdr", "maps", "none"), Reason.WATER))
        .isGreaterThan(0.6);
  }

  @Test
  @Tag("slow")
  void soIsWaterInAnImage() {
    Scene scene = Scene.named("section").plus((pixel, at) -> -1.5 * water(at));
    Run run = scene.correct(Scene.CONE + " range 1000-3000");
    assertThat(run.result().map(TileWorker.IMAGE_MODEL)).isEmpty();
    assertThat(scene.wrongButTrusted(run)).isLessThan(0.05);
  }
}
