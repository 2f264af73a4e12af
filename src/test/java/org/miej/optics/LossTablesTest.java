package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.numerics.Doubles;

/** What the tables give, up to a radius of 25 um, against slow sums. */
class LossTablesTest {
  private static final Instrument CONE = Instrument.cone(0.62, 0.45);
  private static final Complex METAL = new Complex(10, 50);

  /** Bessel's function in steps of 0.01, from its integral over a half turn. */
  private static final double[] J0 =
      Doubles.of(
          12_000,
          i ->
              IntStream.range(0, 80)
                  .mapToDouble(j -> Math.cos(0.01 * i * Math.sin(Math.PI * (j + 0.5) / 80)))
                  .average()
                  .orElseThrow());

  private static LossTables tables(Instrument instrument) {
    return new LossTables(instrument, (count, task) -> IntStream.range(0, count).forEach(task));
  }

  private static double lookUp(LossTable table, double x, double n, double k, int shape) {
    IndexCurve curve = new IndexCurve(new float[] {(float) Math.log(4000)});
    curve.k[0] = (float) k;
    table.lookUp(
        (float) Math.log(x / Mie.sizeParameter(1, 4000)),
        (float) n,
        1,
        shape,
        curve,
        new float[1],
        new float[1]);
    return curve.value[0];
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "10, 30", "30, 63"})
  void spheresAreInterpolatedClosely(double smallest, double largest) {
    assertThat(LossTable.holds(25, 4000)).isTrue();
    Random random = new Random(1);
    double[] x = random.doubles(500, smallest, largest).toArray();
    double[] n = random.doubles(500, 1.15, 1.6).toArray();
    double[] k = random.doubles(500, Math.log(0.002), Math.log(0.4)).map(Math::exp).toArray();
    Efficiencies exact = new Efficiencies(x.length);
    new Mie(CONE).solve(x, n, k, exact);
    LossTable table = tables(CONE).spheres();
    double squares =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.pow(lookUp(table, x[i], n[i], k[i], 0) - exact.loss(i), 2))
            .average()
            .orElseThrow();

    assertThat(Math.sqrt(squares)).isLessThan(0.015);
  }

  private static double bessel(double z) {
    int at = (int) (100 * z);
    return J0[at] + (100 * z - at) * (J0[at + 1] - J0[at]);
  }

  @ParameterizedTest
  @CsvSource({"CONE, 0.62, 0.45", "CONE, 0.81, 0.3", "AXIAL, 0.7, 0"})
  void mirrorsMatchTheCharacteristicMatrix(
      Instrument.Illumination light, double na, double obscuration) {
    Instrument instrument = new Instrument(na, obscuration, light, Instrument.Mode.TRANSFLECTION);
    LossTable table = tables(instrument).mirrors();
    for (double x : new double[] {0.5, 4, 13, 27, 45, 62}) {
      for (Complex index :
          List.of(new Complex(1.36, 0.004), new Complex(1.52, 0.03), new Complex(1.2, 0.25))) {
        double expected = 1 - reflected(instrument, index, x) / reflected(instrument, index, 0);
        assertThat(MirrorLoss.loss(instrument, index, new double[] {x})[0])
            .isCloseTo(expected, within(0.005));
        // The fringes of a layer above 6 um are too close for the table's sizes to follow well.
        assertThat(-Math.expm1(-lookUp(table, x, index.getReal(), index.getImaginary(), 0)))
            .isCloseTo(expected, within(x < 30 ? 0.005 : 0.04));
      }
    }
  }

  /** Born and Wolf, section 1.6, for a layer whose thickness times {@code 4 pi nu} is x. */
  private static double reflected(Instrument light, Complex index, double x) {
    int rays = 200;
    double sum = 0;
    for (int ray = 0; ray < rays; ray++) {
      double sine = light.sourceSine((ray + 0.5) / rays);
      Complex phase = admittance(index, sine, false).multiply(x / 2);
      Complex turned = phase.sin().multiply(Complex.I).negate();
      for (boolean parallel : new boolean[] {false, true}) {
        Complex layer = admittance(index, sine, parallel);
        Complex metal = admittance(METAL, sine, parallel);
        Complex electric =
            phase
                .cos()
                .add(turned.multiply(metal).divide(layer))
                .multiply(admittance(Complex.ONE, sine, parallel));
        Complex magnetic = turned.multiply(layer).add(phase.cos().multiply(metal));
        sum += Math.pow(electric.subtract(magnetic).divide(electric.add(magnetic)).abs(), 2);
      }
    }
    return sum;
  }

  private static Complex admittance(Complex index, double sine, boolean parallel) {
    Complex cosine =
        Complex.ONE.subtract(new Complex(sine * sine).divide(index.multiply(index))).sqrt();
    return parallel ? index.divide(cosine) : index.multiply(cosine);
  }
}
