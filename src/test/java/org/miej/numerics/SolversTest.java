package org.miej.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class SolversTest {
  private static final DMatrixRMaj CURVATURE = new DMatrixRMaj(new double[][] {{2, 0}, {0, 8}});

  @Test
  void dampingRisesUntilAMoveIsAccepted() {
    LevenbergMarquardt descent = new LevenbergMarquardt(1, 5, 2);
    Optional<double[]> move =
        descent.step(
            CURVATURE,
            new double[] {6, 6},
            damping -> new double[] {damping, damping},
            trial -> Optional.of(trial).filter(x -> x[0] < 1.2));
    assertThat(descent.damping()).isEqualTo(4);
    assertThat(move.orElseThrow()).containsExactly(new double[] {1, 0.5}, within(1e-12));
  }

  @Test
  void aSystemThatIsNotPositiveHasNoMove() {
    assertThat(LevenbergMarquardt.solve(CURVATURE, new double[] {-3, 0}, new double[] {1, 1}))
        .isEmpty();
  }

  @Test
  void bothWaysFindTheComponentsOfACross() {
    double[][] spectra = {{4, 5, 1}, {-2, -3, 1}, {1, 1, 2}, {1, 1, 0}};
    for (PrincipalComponents found :
        List.of(PrincipalComponents.of(spectra, 2), PrincipalComponents.ofCovariance(spectra, 2))) {
      assertThat(found.spreads().data)
          .containsExactly(new double[] {Math.sqrt(12.5), Math.sqrt(0.5)}, within(1e-12));
      assertThat(found.expand(found.project(spectra[0])))
          .containsExactly(spectra[0], within(1e-12));
    }
  }

  @Test
  void theSmootherKeepsAParabolaAndHalvesAWaveAtItsCutoff() {
    double[] weights = Doubles.of(400, i -> i > 30 && i < 50 ? 0 : 1);
    double[] wave = Doubles.of(400, i -> Math.sin(2 * Math.PI * i / 25));
    double[] values = Doubles.of(400, i -> weights[i] * (wave[i] + 3 - 1e-4 * i * i));
    Whittaker smoother = new Whittaker(500);
    System.arraycopy(weights, 0, smoother.weights, 0, 400);
    smoother.prepare(400, 1.0 / 25);
    double[] rough = new double[400];
    smoother.rough(Doubles.minus(values, Doubles.product(wave, weights)), rough);
    assertThat(Doubles.extent(Doubles.product(rough, weights))).isLessThan(1e-8);
    smoother.rough(values, rough);
    for (int i = 180; i < 260; i++) {
      assertThat(rough[i]).isCloseTo(wave[i] / 2, within(1e-5));
    }
  }
}
