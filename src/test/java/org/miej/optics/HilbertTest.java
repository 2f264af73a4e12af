package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;

class HilbertTest {
  @ParameterizedTest
  @CsvSource({"2, 8", "3, 400", "64, 4", "65, 0.5", "433, 8", "1556, 1.93"})
  void isMaclaurinsSumWithDecayingTails(int bands, double step) {
    Random random = new Random(bands);
    float[] p = Vectors.toFloats(Doubles.of(bands, band -> 1 + random.nextGaussian()));
    int tail = (int) (4000 / step);
    double[] extended =
        Doubles.of(
            bands + 2 * tail,
            j -> {
              int inside = Math.max(0, Math.min(bands - 1, j - tail));
              return p[inside] * Math.exp(-Math.abs(j - tail - inside) * step / 150);
            });

    float[] q = p.clone();
    new Hilbert(Axis.even(900, 900 + step * (bands - 1), bands)).apply(q, q);

    for (int i = 0; i < bands; i++) {
      double sum = 0;
      for (int j = (i + tail + 1) % 2; j < extended.length; j += 2) {
        sum += 2 * extended[j] / (Math.PI * (j - tail - i));
      }
      assertThat((double) q[i]).isCloseTo(sum, within(1e-5));
    }
  }

  @Test
  void turnsALorentzianIntoItsDispersion() {
    Axis axis = Axis.even(600, 4000, 1701);
    double[] away = Doubles.map(axis.toArray(), at -> (at - 2000) / 12);
    float[] q = Vectors.toFloats(Doubles.map(away, x -> 1 / (1 + x * x)));

    new Hilbert(axis).apply(q, q);

    assertThat(q)
        .containsExactly(Vectors.toFloats(Doubles.map(away, x -> -x / (1 + x * x))), within(1e-4f));
  }

  @Test
  void refusesAnAxisThatIsUnevenOrDescends() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Hilbert(Axis.of(1000, 1004, 1020)));
    assertThatIllegalArgumentException().isThrownBy(() -> new Hilbert(Axis.even(1800, 1000, 9)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20, 37, 376, 751, 864, 865, 1556, 1729, 7001})
  void aStackTransformsEachSpectrumAsIfAlone(int bands) {
    Axis axis = Axis.even(900, 3900, bands);
    Random random = new Random(bands);
    float[][] spectra = new float[HilbertStack.LANES][];
    Arrays.setAll(spectra, i -> Vectors.toFloats(random.doubles(bands).toArray()));
    HilbertStack stack = new HilbertStack(axis);
    float[][] together = new float[spectra.length][bands];
    stack.apply(spectra, together, spectra.length);

    float[][] alone = new float[1][bands];
    for (int i = 0; i < spectra.length; i++) {
      stack.apply(new float[][] {spectra[i]}, alone, 1);
      assertThat(alone[0]).isEqualTo(together[i]);
      new Hilbert(axis).apply(spectra[i], alone[0]);
      assertThat(together[i]).containsExactly(alone[0], within(1e-5f));
    }
  }
}
