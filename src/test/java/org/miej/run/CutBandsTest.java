package org.miej.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.correct.Reason;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Observation;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.run.bands.BandLayout;
import org.miej.run.bands.InputQuantity;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.RangeSet;

/** Both checks for a band that is cut off flat, on simulated films. */
class CutBandsTest {
  private static final Axis AXIS = Axis.even(1000, 3800, 701);
  private static final double[] PROTEIN = Material.PROTEIN.spectrum().on(AXIS);
  private static final double[] ALL = Doubles.of(AXIS.size(), band -> 1);
  private static final int FILMS = 40;

  private final Random random = new Random(3);

  private double[] film(double height, double cut, double noiseBefore, double noiseAfter) {
    return Doubles.map(
        PROTEIN,
        pure ->
            Math.min(cut * height, height * pure + noiseBefore * random.nextGaussian())
                + noiseAfter * random.nextGaussian());
  }

  private static boolean atCeiling(double[] values, InputQuantity quantity) {
    float[] raw = Vectors.toFloats(values);
    return new BandLayout(
            AXIS, RangeSet.of(AXIS.range()), List.of(), 1, quantity, List.of(raw), warning -> {})
        .newConverter()
        .saturated(raw);
  }

  private static boolean atCeiling(double[] values) {
    return atCeiling(values, InputQuantity.ABSORBANCE);
  }

  private static Observation observation(double[] weights) {
    return new Observation(new Basis(AXIS, PROTEIN, weights, AXIS.range()));
  }

  private static boolean isClipped(Observation observation, double[] values) {
    observation.load(values);
    return observation.isClipped();
  }

  @Test
  void aRunFlagsFilmsThatAreCutAtALowLevel() {
    double[][] films = {
      film(0.4, 0.75, 0.001, 0), film(0.4, 0.75, 0, 0.001), film(0.4, 2, 0.001, 0)
    };
    float[][] spectra = Arrays.stream(films).map(Vectors::toFloats).toArray(float[][]::new);
    Scenes.Outcome outcome =
        Scenes.correct(new ArrayCube(CubeInfo.list(3, AXIS), spectra), "method", "mie-fit");
    assertThat(outcome.status()).containsExactly(4, 4, 0);
    assertThat(outcome.report().tally().count(Reason.SATURATED)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0.05,0.6,0.003", "0.05,0.9,0", "0.4,0.75,0.003", "2,0.9,0.001"})
  void equalValuesAreACeilingAtAnyHeight(double height, double cut, double noise) {
    double[] film = film(height, cut, noise, 0);
    assertThat(atCeiling(film)).isTrue();
    assertThat(atCeiling(Doubles.map(film, a -> Math.pow(10, -a)), InputQuantity.TRANSMITTANCE))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0.05,0.0001,0", "0.4,0.001,0", "0.4,0.001,-4e-5", "2,0.003,1e-4"})
  void findsACutUnderLaterNoiseAndBaseline(double height, double noise, double slope) {
    Observation observation = observation(ALL);
    for (int i = 0; i < FILMS; i++) {
      double[] film = film(height, 0.75, 0, noise);
      Arrays.setAll(film, band -> film[band] + slope * AXIS.at(band));
      assertThat(isClipped(observation, film)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9})
  void roundedBluntAndSymmetricTopsAreNoCut(int decimals) {
    double digit = Math.pow(10, -decimals);
    List<DoubleUnaryOperator> tops =
        List.of(
            at -> gauss(at, 3350, 130),
            at -> gauss(at, 1650, 12),
            at -> 0.8 * (gauss(at, 1630, 15) + gauss(at, 1660, 15)));
    Observation observation = observation(ALL);
    for (DoubleUnaryOperator top : tops) {
      for (int i = 0; i < FILMS; i++) {
        double height = 0.01 + 0.05 * i;
        double noise = i % 2 * 0.001;
        double[] film =
            Doubles.map(
                AXIS.toArray(),
                at ->
                    digit
                        * Math.rint(
                            (height * top.applyAsDouble(at) + noise * random.nextGaussian())
                                / digit));
        assertThat(atCeiling(film) || isClipped(observation, film)).as("film %s", i).isFalse();
      }
    }
  }

  @Test
  void bandsOfNoWeightNeitherAreNorHideACut() {
    Observation observation = observation(Doubles.of(AXIS.size(), b -> isWater(b) ? 0 : 1));
    for (double cut : new double[] {0.75, 2}) {
      double[] film = film(0.4, cut, 0, 0.001);
      Arrays.setAll(film, band -> isWater(band) ? 2 : film[band]);
      assertThat(isClipped(observation, film)).isEqualTo(cut < 1);
    }
  }

  private static boolean isWater(int band) {
    return AXIS.at(band) > 3100 && AXIS.at(band) < 3600;
  }

  private static double gauss(double at, double centre, double deviation) {
    return Math.exp(-0.5 * Math.pow((at - centre) / deviation, 2));
  }
}
