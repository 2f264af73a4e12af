package org.miej.optics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.Acceptance;
import org.miej.optics.Instrument;

class ScreenImagerTest {
  private static final ImageGrid GRID = new ImageGrid(32, 2, 2.2);
  private static final Instrument CONE = Instrument.cone(0.62, 0.45);
  private static final double WAVENUMBER = 1650;

  private static void load(ScreenImager imager, DoubleBinaryOperator re, DoubleBinaryOperator im) {
    for (int y = 0; y < GRID.cells(); y++) {
      for (int x = 0; x < GRID.cells(); x++) {
        imager.path.re[y][x] = (float) re.applyAsDouble(x, y);
        imager.path.im[y][x] = (float) im.applyAsDouble(x, y);
      }
    }
  }

  private static float[] image(
      ScreenImager imager, double defocusUm, DoubleBinaryOperator re, DoubleBinaryOperator im) {
    load(imager, re, im);
    float[] light = new float[GRID.pixels() * GRID.pixels()];
    imager.image(defocusUm, light);
    return light;
  }

  private static double hump(double x, double y) {
    return Math.exp(-(Math.pow(x - 25, 2) + 2 * Math.pow(y - 38, 2)) / 50);
  }

  @Test
  void anEvenFilmFollowsBeerAndLambert() {
    float[] light =
        image(new ScreenImager(CONE, GRID, WAVENUMBER, 8, 0), 3, (x, y) -> 1.3, (x, y) -> 0.4);
    for (float value : light) {
      assertThat((double) value)
          .isCloseTo(Math.exp(-4e-4 * Math.PI * WAVENUMBER * 0.4), within(1e-4));
    }
  }

  /** With a matched condenser, weak absorption is passed as the pupil's overlap with itself. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 9})
  void aFaintGratingHasTheContrastOfTheTransferFunction(int periods) {
    double turn = 2 * Math.PI * periods / GRID.cells();
    float[] light =
        image(
            new ScreenImager(CONE, GRID, WAVENUMBER, 400, 0),
            0,
            (x, y) -> 0,
            (x, y) -> 0.01 * Math.cos(turn * x));
    double contrast = 0;
    for (int x = 0; x < GRID.pixels(); x++) {
      contrast -= 2.0 * light[x] * Math.cos(turn * (2 * x + 0.5)) / GRID.pixels();
    }
    double transfer = Acceptance.ofShift(CONE, 1e4 / WAVENUMBER * periods / GRID.sideUm());
    assertThat(contrast / (0.01 * 4e-4 * Math.PI * WAVENUMBER))
        .isCloseTo(transfer * Math.sin(turn) / turn, within(0.04));
  }

  @Test
  void slopesAndTheirAdjointAreThoseOfTheImage() {
    ScreenImager imager = new ScreenImager(CONE, GRID, WAVENUMBER, 8, 1);
    float[] weight =
        Vectors.toFloats(new Random(1).doubles(GRID.pixels() * GRID.pixels()).toArray());
    double[] differences = new double[3];
    for (int which = 0; which < 3; which++) {
      for (double step : new double[] {-0.02, 0.02}) {
        double[] moved = {2, 0.7, 1.5};
        moved[which] += step;
        float[] light =
            image(
                imager, moved[2], (x, y) -> moved[0] * hump(x, y), (x, y) -> moved[1] * hump(x, y));
        differences[which] +=
            Doubles.dot(
                    Doubles.of(light.length, i -> light[i]),
                    Doubles.of(light.length, i -> weight[i]))
                / (2 * step);
      }
    }
    float[][] amount = new float[GRID.cells()][];
    Arrays.setAll(amount, y -> Vectors.toFloats(Doubles.of(GRID.cells(), x -> hump(x, y))));
    float[] byDn = weight.clone();
    float[] byK = weight.clone();
    load(imager, (x, y) -> 2 * hump(x, y), (x, y) -> 0.7 * hump(x, y));
    imager.image(1.5, weight.clone(), amount, byDn, byK);
    image(imager, 1.5, (x, y) -> 2 * hump(x, y), (x, y) -> 0.7 * hump(x, y));
    double[] adjoint = {0, 0, imager.pullBack(weight)};
    for (int y = 0; y < GRID.cells(); y++) {
      adjoint[0] += Vectors.dot(imager.path.re[y], amount[y], GRID.cells());
      adjoint[1] += Vectors.dot(imager.path.im[y], amount[y], GRID.cells());
    }
    assertThat(adjoint).containsExactly(differences, within(0.02));
    assertThat((double) Vectors.dot(byDn, weight, weight.length))
        .isCloseTo(differences[0], within(0.02));
    assertThat((double) Vectors.dot(byK, weight, weight.length))
        .isCloseTo(differences[1], within(0.02));
  }
}
