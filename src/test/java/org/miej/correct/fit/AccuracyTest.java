package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.correct.emsc.Emsc;
import org.miej.simulate.Agreement;
import org.miej.simulate.Score;

/** What {@code mie-fit} promises: true spectra, true maps, honest doubts, and no harm. */
class AccuracyTest {
  private static final Trial CHEMISTRY = Trial.draw("mixed", 0.65, "seed", "21", "count", "24");

  /** The limit is the error of the best published method, which here also gets Matrigel. */
  static Stream<Arguments> sets() {
    return Stream.of(
        arguments("sphere-na20", 0.056),
        arguments("sphere-na65", 0.063),
        arguments("mixed-na40", 0.132),
        arguments("dome-na40", 0.115),
        arguments("fingerprint-na60", 0.141),
        arguments("bassan", 0.122));
  }

  @ParameterizedTest
  @MethodSource("sets")
  @Tag("slow")
  void beatsThePeersWithALearntPrior(String name, double error) {
    Trial trial = Trial.benchmark(name);
    Block block = trial.fit("prior", "learn");
    Score score = trial.score(block);
    assertThat(score.error()).isLessThan(0.8 * error);
    assertThat(score.errorP90()).isLessThan(1.2 * error);
    checkMaps(trial, block, name.startsWith("sphere"));
  }

  /** Given only the NA. */
  @ParameterizedTest
  @MethodSource("sets")
  void beatsThePeersByDefault(String name, double error) {
    Trial trial = Trial.benchmark(name);
    Block block = trial.fit();
    assertThat(trial.score(block).error()).isLessThan(0.8 * error);
    checkMaps(trial, block, false);
  }

  @ParameterizedTest
  @CsvSource({"spheres, 0.65", "mixed, 0.4", "dome, 0.4", "fingerprint, 0.65"})
  @Tag("slow")
  void aLearntPriorHalvesTheErrorOfTheReferenceOnFreshDraws(String kind, double na) {
    Trial trial = Trial.draw(kind, na, "seed", "20");
    Block block = trial.fit("prior", "learn");
    assertThat(trial.score(block).error()).isLessThan(0.5 * trial.referenceScore().error());
    assertThat(trial.score(block).chemistry()).isGreaterThan(0.75);
    if (!kind.equals("dome")) {
      checkMaps(trial, block, kind.equals("spheres"));
    }
  }

  private static void checkMaps(Trial trial, Block block, boolean spheres) {
    if (spheres) {
      assertThat(trial.mapError(block, MapSpec.ALPHA0)).isLessThan(0.025);
      assertThat(trial.mapError(block, MapSpec.GAMMA)).isLessThan(0.05);
    }
    if (!trial.truth().isEmpty()) {
      assertThat(trial.coverage(block, MapSpec.ALPHA0, MapSpec.ALPHA0_UNCERTAINTY))
          .isGreaterThanOrEqualTo(0.8);
      assertThat(trial.coverage(block, MapSpec.GAMMA, MapSpec.GAMMA_UNCERTAINTY))
          .isGreaterThanOrEqualTo(0.8);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STRAY_LIGHT", "CLIPPED"})
  void leavesASaturatedBandAsItWasMeasured(Harm harm) {
    Trial trial = harm.of(CHEMISTRY);
    Block block = trial.fit();

    assertThat(Trial.score(trial.axis(), trial.measured(), Trial.spectra(block)).error())
        .isLessThan(0.06);
    if (harm == Harm.CLIPPED) {
      assertThat(IntStream.range(0, block.count()))
          .allMatch(i -> block.reason(i) == Reason.SATURATED);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FILM", "PARABOLA", "WAVES", "CARBON_DIOXIDE"})
  void doesBetterThanPlainEmscWhereNothingScatters(Harm harm) {
    Trial trial = harm.of(CHEMISTRY);
    Block block = trial.fit();
    assertThat(trial.score(block).error())
        .isLessThan(trial.score(trial.correct(new Emsc())).error());
    if (harm == Harm.FILM) {
      assertThat(trial.score(block).error()).isLessThan(0.02);
      assertThat(block.map(MapSpec.ALPHA0)).containsOnly(Double.NaN);
    }
    if (harm == Harm.FILM || harm == Harm.PARABOLA) {
      // A baseline may be a thin cell's, so there may be an alpha0, but no sure one.
      assertThat(Arrays.stream(block.map(MapSpec.ALPHA0_UNCERTAINTY)))
          .noneMatch(share -> share < 0.25);
      assertThat(block.status(0)).isEqualTo(Status.CORRECTED);
    }
  }

  @ParameterizedTest
  @CsvSource({"spheres, 3.5", "no-scatter, 0"})
  void keepsABandThatOnePixelAloneHas(String kind, double radiusUm) {
    Trial image = Trial.draw(kind, 0.65, "seed", "22", "count", "32");
    Corrector corrector = new MieFit().prepare(image.problem());
    for (double centre : LoneBand.CENTRES) {
      assertThat(LoneBand.kept(image, corrector, centre, radiusUm))
          .as("at %s", centre)
          .isBetween(0.7, 1.3);
    }
  }

  @Test
  void makesMeasuredCellsAgreeAndFindsTheirSize() {
    Trial cells = Trial.measured("benchmark/cells.hdr");
    Block block = cells.fit();
    Agreement agreement = Agreement.of(cells.axis(), Trial.spectra(block));
    assertThat(agreement.amideDeviation()).isLessThan(2.2);
    assertThat(agreement.strays()).isZero();
    assertThat(Arrays.stream(block.map(MapSpec.ALPHA0)).filter(Double::isFinite).count())
        .isGreaterThan(45);
  }

  @Test
  void leavesAmideOfHelaCellsWhereItIs() {
    Trial cells = Trial.measured("data/mie/HeLa-controllo_complete-no-baseline.dat");
    Agreement agreement = Agreement.of(cells.axis(), Trial.spectra(cells.fit()));
    assertThat(agreement.amideDeviation()).isBetween(0.3, 1.5);
    assertThat(agreement.amideMean()).isCloseTo(1657.4, within(2.0));
    assertThat(agreement.strays()).isZero();
  }
}
