package org.miej.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.miej.Shared;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.ProteinReference;

class ScorerTest {
  private static final Settings MIXED = Settings.of("kind", "no-scatter", "count", "10");
  private final Simulation set = Simulator.simulate(MIXED);
  private final double[][] pure = Scorer.spectra(set.pure(), set.axis());

  private static Cube benchmark(String name) {
    return Formats.open(Shared.file("benchmark/" + name + ".hdr"), Settings.DEFAULTS);
  }

  /** The expected figures are those of the benchmark's own scorer. */
  @Test
  void agreesWithTheBenchmarksScorer() {
    try (Cube truth = benchmark("sphere-na65-pure");
        Cube raw = benchmark("sphere-na65");
        Cube cells = benchmark("cells")) {
      Score score = Scorer.score(truth, raw);
      assertThat(
              new double[] {score.error(), score.errorP90(), score.chemistry(), score.amideError()})
          .containsExactly(new double[] {0.3506, 0.4388, 0.1357, 9.6254}, within(1e-4));
      Agreement agreement = Agreement.of(cells);
      assertThat(agreement.amideMean()).isCloseTo(1648.2955, within(1e-4));
      assertThat(agreement.amideDeviation()).isCloseTo(2.1459, within(1e-4));
      assertThat(agreement.strays()).isEqualTo(2);
    }
  }

  @Test
  void theTruthIsPerfectAtAnyScaleOnAnyOfItsBandsInAnyOrder() {
    Axis part = Axis.even(1800, 1200, 151);
    double[][] found = Scorer.spectra(set.pure(), part);
    for (double[] spectrum : found) {
      Arrays.setAll(spectrum, band -> band == 100 ? Double.NaN : 7 * spectrum[band]);
    }
    Score score = Scorer.score(set.pure(), part, found);
    assertThat(score.errorP90()).isCloseTo(0, within(1e-12));
    assertThat(score.chemistry()).isCloseTo(1, within(1e-9));
  }

  @Test
  void handingBackTheReferenceHasNoChemistry() {
    double[][] same = new double[pure.length][];
    Arrays.fill(same, ProteinReference.spectrum().on(set.axis()));
    assertThat(Scorer.score(set.axis(), pure, same).chemistry()).isCloseTo(0, within(1e-4));
  }

  @Test
  void aMissingResultCountsAndAMissingTruthDoesNot() {
    double[][] found = Scorer.spectra(set.pure(), set.axis());
    Arrays.fill(pure[0], Double.NaN);
    Arrays.fill(found[1], Double.NaN);
    Arrays.fill(found[2], 0);
    Score score = Scorer.score(set.axis(), pure, found);
    assertThat(score.spectra()).isEqualTo(9);
    assertThat(score.missing()).isEqualTo(2);
    assertThat(score.errorP90()).isEqualTo(1);
    float nan = Float.NaN;
    assertThat(Scorer.mapError(new float[] {nan, 2, 2, 2}, new float[] {5, nan, 3, 2}))
        .isEqualTo(0.5);
  }

  @Test
  void refusesAnotherImagesTruth() {
    Cube other = Simulator.simulate(MIXED.with(Simulator.COUNT, "4")).pure();
    assertThatThrownBy(() -> Scorer.score(other, set.measured())).hasMessageContaining("2 x 2");
  }

  @Test
  void theFirstComponentPartsTwoGroups() {
    Simulation groups = Simulator.simulate(Settings.of("kind", "spheres", "count", "12"));
    double[] first =
        PrincipalScores.of(groups.axis(), Scorer.spectra(groups.pure(), groups.axis())).first();
    for (int i = 1; i < first.length; i++) {
      assertThat(first[i] * first[i - 1]).isNegative();
    }
  }
}
