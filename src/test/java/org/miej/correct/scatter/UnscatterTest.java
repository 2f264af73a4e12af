package org.miej.correct.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;

class UnscatterTest {
  private static final Axis AXIS = Axis.even(1000, 4000, 1501);
  private static final int BANDS = AXIS.size();
  private static final double[] AWAY = Doubles.map(AXIS.toArray(), at -> (at - 2400) / 8);
  private static final double[] BAND = Doubles.map(AWAY, x -> 1 / (1 + x * x));
  private static final double[] DISPERSION = Doubles.map(AWAY, x -> -x / (1 + x * x));

  private final Curves curves = new Curves(BANDS);
  private final Unscatter unscatter = new Unscatter(AXIS);
  private Unscattered result;

  @Test
  void aPassIsItsFormula() {
    Curves.Pass pass = turning(2, 3);
    Arrays.fill(pass.pp(), 0.5f);
    Arrays.fill(pass.pq(), -0.7f);
    Arrays.fill(pass.qq(), 1.1f);
    Arrays.fill(pass.offset(), 0.2f);
    pass.scale(2);

    double[] expected =
        Doubles.of(
            BANDS,
            i -> {
              double p = BAND[i];
              double q = DISPERSION[i];
              return 2 * (2 * p + 3 * q + 0.5 * p * p - 0.7 * p * q + 1.1 * q * q + 0.2);
            });
    assertThat(corrected(BAND)).containsExactly(expected, within(0.02));
  }

  @Test
  void clearedCurvesLeaveNothingOfTheLastSpectrum() {
    Arrays.fill(turning(2, 3).qq(), 1);
    curves.clear();
    assertThat(corrected(BAND)).containsExactly(BAND, within(1e-7));

    curves.add();
    assertThat(corrected(BAND)).containsExactly(BAND, within(1e-7));
    assertThat(result.gainSize()).isCloseTo(1, within(1e-6));
  }

  @Test
  void passesTurnABandBackAndAreDescribedAsOne() {
    double[] slope = Doubles.map(AXIS.toArray(), at -> 0.1 + at / 20000);
    double[] measured =
        Doubles.of(
            BANDS, i -> slope[i] + 0.1 * (Math.cos(0.7) * BAND[i] - Math.sin(0.7) * DISPERSION[i]));
    Vectors.multiply(Vectors.toFloats(slope), -1, curves.add().offset());
    turning(2 * Math.cos(0.3), 2 * Math.sin(0.3));
    turning(5 * Math.cos(0.4), 5 * Math.sin(0.4));

    assertThat(corrected(measured)).containsExactly(BAND, within(0.01));
    assertThat(result.gainSize()).isCloseTo(10, within(1e-3));
    double[][] linear = described();
    assertThat(linear[0]).containsExactly(slope, within(1e-3));
    assertThat(linear[1][700]).isCloseTo(10 * Math.cos(0.7), within(1e-4));
    assertThat(linear[2][700]).isCloseTo(10 * Math.sin(0.7), within(1e-4));
  }

  @Test
  void theLinearPartOfASquareIsItsTangentAtTheLevel() {
    // (A - 3) + (A - 3)^2, which has the slope 1 on a baseline of 3.
    Curves.Pass pass = turning(-5, 0);
    Arrays.fill(pass.pp(), 1);
    Arrays.fill(pass.offset(), 6);

    corrected(Doubles.map(BAND, value -> 3 + 0.1 * value));

    double[][] linear = described();
    assertThat(linear[0][700]).isCloseTo(3, within(0.01));
    assertThat(linear[1][700]).isCloseTo(1, within(0.01));
  }

  private Curves.Pass turning(double gain, double turn) {
    Curves.Pass pass = curves.add();
    Arrays.fill(pass.gain(), (float) gain);
    Arrays.fill(pass.turn(), (float) turn);
    return pass;
  }

  private double[] corrected(double[] measured) {
    result = unscatter.apply(curves, measured);
    return Doubles.of(result.p);
  }

  private double[][] described() {
    double[][] linear = new double[3][BANDS];
    unscatter.describe(curves, linear[0], linear[1], linear[2]);
    return linear;
  }
}
