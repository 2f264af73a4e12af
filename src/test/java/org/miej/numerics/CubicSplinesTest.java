package org.miej.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

class CubicSplinesTest {
  private static final Range RANGE = new Range(600, 4056);

  @Test
  void haveTheNetworksCounts() {
    Axis axis = Axis.even(1000, 1800, 101);
    assertThat(CubicSplines.on(axis, RANGE, 192).count()).isEqualTo(21);
    assertThat(CubicSplines.on(axis, RANGE, 96).count()).isEqualTo(39);
  }

  @Test
  void oneCoefficientIsABellAtItsCentre() {
    float[] coefficients = new float[3 + 21];
    coefficients[3 + 5] = 48;
    float[] curve = new float[9];

    CubicSplines.on(Axis.even(1368 - 384, 1368 + 384, 9), RANGE, 192).curve(coefficients, 3, curve);

    assertThat(curve).containsExactly(new float[] {0, 1, 8, 23, 32, 23, 8, 1, 0}, within(1e-4f));
  }

  @Test
  void reproduceALineAndHoldItsEndsBeyondTheRange() {
    Axis axis = Axis.even(400, 4400, 572);
    float[] curve = new float[axis.size()];

    CubicSplines.on(axis, RANGE, 96)
        .curve(Vectors.toFloats(Doubles.of(39, j -> 600 + 96 * (j - 1))), 0, curve);

    assertThat(curve)
        .containsExactly(
            Vectors.toFloats(Doubles.map(axis.toArray(), at -> Vectors.clamp(at, 600, 4056))),
            within(2e-3f));
  }
}
