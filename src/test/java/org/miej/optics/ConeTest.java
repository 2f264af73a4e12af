package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.spectra.Range;

/** Spheres in a hollow cone of light, against routes that share nothing with {@link Aperture}. */
class ConeTest {
  private static final int DRAWS = 400_000;

  private static double loss(Instrument instrument, double x, double n, double k) {
    Efficiencies result = new Efficiencies(1);
    new Mie(instrument).solve(new double[] {x}, new double[] {n}, new double[] {k}, result);
    return result.loss(0);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 1.5, 0.1, 0.62, 0.45",
    "5, 1.3, 0, 0.4, 0.6",
    "12, 1.55, 0.03, 0.8, 0.2",
    "9, 0.9, 0.4, 0.6, 0"
  })
  void matchesTheDoubleIntegral(double x, double n, double k, double na, double obscuration) {
    Instrument cone = Instrument.cone(na, obscuration);
    assertThat(loss(cone, x, n, k))
        .isCloseTo(TextbookMie.coneLoss(x, n, k, cone), withinPercentage(0.1));
  }

  /** The losses are from a separate program, which sums the pupil by Gauss's rule. */
  @ParameterizedTest
  @CsvSource({
    "3, 1.35, 0.05, 0.62, 0.45, CONE, 1.65569767",
    "8, 1.5, 0.002, 0.62, 0.45, CONE, 1.45303567",
    "20, 1.3, 0.2, 0.4, 0.4, CONE, 1.48394898",
    "55, 1.45, 0.01, 0.81, 0.3, CONE, 1.31816164",
    "8, 1.5, 0.002, 0.62, 0, CONE, 1.28482042",
    "8, 1.4, 0.02, 0.7, 0.45, AXIAL, 1.9311536"
  })
  void matchesAnotherProgram(
      double x,
      double n,
      double k,
      double na,
      double obscuration,
      Instrument.Illumination light,
      double expected) {
    Instrument instrument = new Instrument(na, obscuration, light, Instrument.Mode.TRANSMISSION);
    assertThat(loss(instrument, x, n, k)).isCloseTo(expected, withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({
    "0.62, 0.45, 0.05",
    "0.62, 0.45, 0.4",
    "0.62, 0.45, 1",
    "0.4, 0.7, 0.2",
    "0.8, 0, 0.7"
  })
  void acceptanceMatchesRandomRays(double na, double obscuration, double angle) {
    Random random = new Random(1);
    Range ring = new Range(obscuration * na, na);
    double deflected = 0;
    double shifted = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      double sine;
      do {
        sine = na * Math.hypot(random.nextDouble(), random.nextDouble());
      } while (!ring.contains(sine));
      double cosine = Math.sqrt(1 - sine * sine);
      double turn = 2 * Math.PI * random.nextDouble();
      double across = sine * Math.cos(angle) + cosine * Math.sin(angle) * Math.cos(turn);
      double along = cosine * Math.cos(angle) - sine * Math.sin(angle) * Math.cos(turn);
      if (along > 0 && ring.contains(Math.hypot(across, Math.sin(angle) * Math.sin(turn)))) {
        deflected += 1 / cosine;
      }
      if (ring.contains(Math.hypot(sine + angle * Math.cos(turn), angle * Math.sin(turn)))) {
        shifted++;
      }
    }
    Instrument cone = Instrument.cone(na, obscuration);
    assertThat(Acceptance.ofDeflection(cone, Math.cos(angle)))
        .isCloseTo(deflected / DRAWS, within(0.003));
    assertThat(Acceptance.ofShift(cone, angle)).isCloseTo(shifted / DRAWS, within(0.003));
  }
}
