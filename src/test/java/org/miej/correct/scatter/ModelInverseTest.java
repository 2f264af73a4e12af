package org.miej.correct.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.IndexCurve;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;

/** The model is a plate that shades part of a detector, whose extinction has a closed form. */
class ModelInverseTest {
  private static final Axis AXIS = Axis.even(1000, 4000, 1556);
  private static final double PHASE_PER_WAVENUMBER = 2e-4 * Math.PI * 4;

  @ParameterizedTest
  @CsvSource({"1000, 4000, 1556", "1000, 1800, 201", "1600, 1700, 20", "400, 7000, 413"})
  void takesTheRecordBackToThePureSpectrum(double first, double last, int bands) {
    Axis axis = Axis.even(first, last, bands);
    double[] pure = protein(axis);
    Curves curves = new Curves(bands);

    double shortfall =
        new ModelInverse(axis).invert(Vectors.toFloats(pure), plate(axis, pure), 1, curves);

    double[] missed = Doubles.minus(corrected(axis, curves, record(axis, pure)), pure);
    assertThat(shortfall)
        .isLessThan(0.025)
        .isCloseTo(Doubles.rms(missed) / Doubles.rms(pure), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1120, 1468, 1600, 1655, 1740, 2216, 2600, 2850, 3300, 3800})
  void aBandThatTheModelLacksKeepsItsHeight(double centre) {
    double[] pure = protein(AXIS);
    double[] planted = Doubles.of(pure.length, i -> pure[i] + 0.02 * line(AXIS.at(i), centre, 8));
    Curves curves = curvesOf(pure);

    double[] added =
        Doubles.minus(
            corrected(AXIS, curves, record(AXIS, planted)),
            corrected(AXIS, curves, record(AXIS, pure)));

    assertThat(added[AXIS.nearest(centre)]).isBetween(0.017, 0.023);
  }

  @Test
  void aBandThatOnlyTheModelHasIsNotPaintedIn() {
    double[] pure = protein(AXIS);
    double[] believed = Doubles.of(pure.length, i -> pure[i] + 0.2 * line(AXIS.at(i), 1740, 8));

    double[] corrected = corrected(AXIS, curvesOf(believed), record(AXIS, pure));

    assertThat(corrected[AXIS.nearest(1740)]).isCloseTo(pure[AXIS.nearest(1740)], within(0.02));
  }

  @Test
  void theResultHasThePureSpectrumsScaleInAnyUnit() {
    double[] pure = protein(AXIS);
    double[] tripled = Doubles.map(pure, value -> 3 * value);
    Curves curves = new Curves(pure.length);
    new ModelInverse(AXIS).invert(Vectors.toFloats(tripled), plate(AXIS, pure), 1e4, curves);

    double[] measured = Doubles.map(record(AXIS, pure), value -> 1e4 * value);

    assertThat(corrected(AXIS, curves, measured)).containsExactly(tripled, within(0.08));
  }

  @Test
  void aBandThatLeavesNoTraceInTheRecordIsAShortfall() {
    double[] pure = protein(AXIS);
    IndexCurve model = plate(AXIS, pure);
    double[] believed = Doubles.of(pure.length, i -> pure[i] + line(AXIS.at(i), 2250, 8));

    assertThat(
            new ModelInverse(AXIS)
                .invert(Vectors.toFloats(believed), model, 1, new Curves(pure.length)))
        .isGreaterThan(0.2);
  }

  @Test
  void aModelWithoutBandsLeavesTheMeasurementAsItIs() {
    double[] nothing = new double[AXIS.size()];
    Curves curves = new Curves(nothing.length);

    double shortfall =
        new ModelInverse(AXIS).invert(Vectors.toFloats(nothing), plate(AXIS, nothing), 1, curves);

    assertThat(shortfall).isInfinite();
    assertThat(curves.passes()).isZero();
  }

  private static Curves curvesOf(double[] pure) {
    Curves curves = new Curves(pure.length);
    new ModelInverse(AXIS).invert(Vectors.toFloats(pure), plate(AXIS, pure), 1, curves);
    return curves;
  }

  private static double[] corrected(Axis axis, Curves curves, double[] measured) {
    return Doubles.of(new Unscatter(axis).apply(curves, measured).p);
  }

  private static double line(double at, double centre, double halfWidth) {
    return 1 / (1 + Math.pow((at - centre) / halfWidth, 2));
  }

  private static double[] protein(Axis axis) {
    return Doubles.map(
        axis.toArray(),
        at ->
            line(at, 1655, 22)
                + 0.6 * line(at, 1545, 22)
                + 0.2 * line(at, 1240, 25)
                + 0.25 * line(at, 2925, 20)
                + 0.5 * line(at, 3300, 90));
  }

  private static double[] record(Axis axis, double[] pure) {
    float[] value = plate(axis, pure).value;
    return Doubles.of(value.length, i -> value[i]);
  }

  private static IndexCurve plate(Axis axis, double[] pure) {
    double[] k = Doubles.of(pure.length, i -> 0.15 * pure[i] * 1655 / axis.at(i));
    double[] dn = KramersKronig.of(axis).apply(k);
    IndexCurve model = new IndexCurve(new float[k.length]);
    for (int i = 0; i < k.length; i++) {
      double path = PHASE_PER_WAVENUMBER * axis.at(i);
      double phase = path * (0.35 + dn[i]);
      double through = 0.2 * Math.exp(-path * k[i]);
      model.k[i] = (float) k[i];
      model.value[i] = (float) (0.2 - through * Math.cos(phase));
      model.byK[i] = (float) (path * through * Math.cos(phase));
      model.byDn[i] = (float) (path * through * Math.sin(phase));
    }
    return model;
  }
}
