package org.miej.correct.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;

class UniformSplinesTest {
  @Test
  void haveTheNetworksCounts() {
    Axis axis = Axis.even(1000, 1800, 101);
    assertThat(new UniformSplines(axis, 192).count()).isEqualTo(21);
    assertThat(new UniformSplines(axis, 96).count()).isEqualTo(39);
  }

  @Test
  void oneCoefficientIsABellAtItsCentre() {
    float[] coefficients = new float[3 + 21];
    coefficients[3 + 5] = 48;
    float[] curve = new float[9];

    new UniformSplines(Axis.even(1368 - 384, 1368 + 384, 9), 192).curve(coefficients, 3, curve);

    assertThat(curve).containsExactly(new float[] {0, 1, 8, 23, 32, 23, 8, 1, 0}, within(1e-4f));
  }

  @Test
  void reproduceALineAndHoldItsEndsBeyondTheRange() {
    Axis axis = Axis.even(400, 4400, 572);
    float[] curve = new float[axis.size()];

    new UniformSplines(axis, 96)
        .curve(Vectors.toFloats(Doubles.of(39, j -> 600 + 96 * (j - 1))), 0, curve);

    assertThat(curve)
        .containsExactly(
            Vectors.toFloats(Doubles.map(axis.toArray(), at -> Vectors.clamp(at, 600, 4056))),
            within(2e-3f));
  }
}
