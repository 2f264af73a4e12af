package org.miej.fdtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

class FieldPictureTest {
  private static final double RADIUS = 2;
  private static final double INDEX = 1.4;
  private static final SampleShape SPHERE = new Ellipsoid(RADIUS, RADIUS, RADIUS);

  private static FieldPicture solve(
      SampleShape shape, double index, double substrate, boolean focused, String at) {
    Scene scene =
        new Scene(
            shape,
            List.of(Medium.clear(index)),
            substrate,
            focused,
            0.6,
            Axis.of(1000, 3000),
            new Mesh(0.25, 0.125),
            1e-6);
    return FieldRun.of(List.of(scene), new Settings(Map.of("field", at)))
        .orElseThrow()
        .solve(1, share -> {});
  }

  private static int[] axis(FieldFrame frame) {
    return IntStream.range(0, frame.height())
        .map(row -> row * frame.width() + frame.width() / 2)
        .toArray();
  }

  private static double psi(int n, double x) {
    return Math.sqrt(Math.PI * x / 2) * BesselJ.value(n + 0.5, x);
  }

  private static Complex xi(int n, double x) {
    Complex before = new Complex(Math.cos(x), Math.sin(x));
    Complex now = new Complex(Math.sin(x), -Math.cos(x));
    for (int order = 0; order < n; order++) {
      Complex next = now.multiply((2 * order + 1) / x).subtract(before);
      before = now;
      now = next;
    }
    return now;
  }

  private static double psiSlope(int n, double x) {
    return psi(n - 1, x) - n * psi(n, x) / x;
  }

  private static Complex xiSlope(int n, double x) {
    return xi(n - 1, x).subtract(xi(n, x).multiply(n / x));
  }

  /** The field on the axis of a sphere in a plane wave: Bohren and Huffman, Eqs. 4.40 to 4.53. */
  private static double mie(double wavenumber, double z) {
    double k = Scene.angular(wavenumber);
    double x = k * RADIUS;
    boolean inside = Math.abs(z) < RADIUS;
    double rho = k * Math.max(1e-3, Math.abs(z)) * (inside ? INDEX : 1);
    Complex sum = inside ? Complex.ZERO : new Complex(Math.cos(k * z), Math.sin(k * z));
    for (int n = 1; n <= 12; n++) {
      double in = psi(n, INDEX * x);
      double slope = psiSlope(n, INDEX * x);
      Complex electric = xiSlope(n, x).multiply(INDEX * in).subtract(xi(n, x).multiply(slope));
      Complex magnetic = xiSlope(n, x).multiply(in).subtract(xi(n, x).multiply(INDEX * slope));
      Complex even;
      Complex odd;
      if (inside) {
        even = Complex.I.multiply(INDEX * psi(n, rho)).divide(magnetic);
        odd = new Complex(INDEX * psiSlope(n, rho)).divide(electric);
      } else {
        double b = in * psiSlope(n, x) - INDEX * psi(n, x) * slope;
        double a = INDEX * in * psiSlope(n, x) - psi(n, x) * slope;
        even = xi(n, rho).multiply(-b).divide(magnetic);
        odd = Complex.I.multiply(xiSlope(n, rho)).multiply(a).divide(electric);
      }
      Complex term = z >= 0 ? even.add(odd) : even.subtract(odd).multiply(Math.pow(-1, n));
      sum = sum.add(term.multiply(Complex.I.pow(n)).multiply((n + 0.5) / rho));
    }
    return sum.abs();
  }

  @Test
  void alongASphereTheFieldIsMies() {
    FieldPicture field = solve(SPHERE, INDEX, 1, false, "2500,1200");
    for (int band = 0; band < 2; band++) {
      double wavenumber = field.amplitudes().info().requireAxis().at(band);
      double worst = 0;
      for (int pixel : axis(field.frame())) {
        worst =
            Math.max(
                worst,
                Math.abs(
                    field.amplitudes().planes()[band][pixel]
                            / mie(wavenumber, field.frame().zUm(pixel))
                        - 1));
      }
      assertThat(worst).isLessThan(0.02);
    }
    assertThat(field.pixelsOf(1).length * 0.125 * 0.125).isCloseTo(Math.PI * 4, within(0.3));
  }

  /** Below the surface the echo makes a standing wave, whose peaks equal the light above. */
  @Test
  void aBareSubstrateGivesFresnelsStandingWave() {
    FieldPicture field = solve(SPHERE, 1, 2.4, false, "2000");
    double echo = (2.4 - 1) / (2.4 + 1);
    for (int pixel = 0; pixel < field.amplitudes().info().pixels(); pixel += 7) {
      double depth = Math.max(0, -RADIUS - field.frame().zUm(pixel));
      double phase = 2 * 2.4 * Scene.angular(2000) * depth;
      double expected = Math.sqrt(1 + echo * echo + 2 * echo * Math.cos(phase)) / (1 + echo);
      assertThat((double) field.amplitudes().planes()[0][pixel]).isCloseTo(expected, within(0.03));
    }
  }

  @Test
  void anEmptyFocusIsBrightestInItsMiddle() {
    float[] amplitudes = solve(SPHERE, 1, 1, true, "3000").amplitudes().planes()[0];
    assertThat(amplitudes[amplitudes.length / 2]).isCloseTo(1, within(0.01f));
    assertThat(Doubles.max(Doubles.of(amplitudes))).isLessThan(1.01);
    assertThat(amplitudes[0]).isLessThan(0.3f);
  }

  @Test
  void aSampleWithNoMirrorIsShownTheRightWayRound() {
    float[][] slices = {{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0}, {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1}};
    FieldPicture field =
        solve(new LabelStack(slices, 4, new double[] {0.5, 0.5, 0.5}), 2, 1, false, "1000");
    int[] inside = field.pixelsOf(1);
    int lowest = inside[inside.length - 1];
    assertThat(field.frame().xUm(lowest)).isGreaterThan(0.5);
    assertThat(field.frame().zUm(lowest)).isNegative();
    // A small block of a high index weakens the field within it.
    int inFoot = lowest - 2 * field.frame().width() - 1;
    int opposite = inFoot - 2 * (int) Math.round(field.frame().xUm(inFoot) / 0.125);
    assertThat(field.amplitudes().planes()[0][inFoot])
        .isLessThan(0.85f * field.amplitudes().planes()[0][opposite]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesAFilmAndAWavenumberThatIsNotSolvedFor(boolean film) {
    assertThatThrownBy(
            () -> solve(film ? new FilmShape(2) : SPHERE, INDEX, 1, false, film ? "1200" : "900"))
        .hasMessageContaining("option 'field'");
  }
}
