package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.FixedHost;
import org.miej.Shared;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.MemoryRun;
import org.miej.simulate.Scorer;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/** {@code mie-fit} must not make up groups or bands. */
class FindingsTest {
  private static Result correct(String file, String... options) {
    try (Job job =
        Job.open(
            Shared.file(file),
            Settings.of(options)
                .with(CorrectionOptions.MASK, "none")
                .with(CorrectionOptions.INPUT, "absorbance"))) {
      return MemoryRun.correct(job, Monitor.SILENT);
    }
  }

  private static double trusted(Result result) {
    return (double) result.report().tally().count(Status.CORRECTED)
        / result.report().tally().pixels();
  }

  @Test
  void measuredCellsAreProtein() {
    Result result = correct("benchmark/cells.hdr");

    assertThat(result.report().materials().get(1).spectra()).isGreaterThanOrEqualTo(54);
  }

  @Test
  void aReferenceThatHasNoSayIsWarnedOf() {
    assertThat(correct("data/samples/fungi-bulk.csv", "reference", "lipid").report().warnings())
        .anyMatch(text -> text.contains("'reference' and the option 'prior' set nothing"));
  }

  @Test
  void fewSpheresOfAFarProteinAreWrongButTrusted() {
    Spectrum casein = Trial.spectrum("data/reference/casein.mat");
    for (String light : new String[] {"cone", "axial"}) {
      Trial trial = Trial.draw(casein, "mixed", 0.65, "illumination", light);
      Block block = trial.told(Material.PROTEIN.spectrum(), 0.65).fit("illumination", light);

      assertThat(
              IntStream.range(0, block.count())
                  .filter(i -> block.status(i) == Status.CORRECTED && trial.error(block, i) > 0.25))
          .as(light)
          .hasSizeLessThanOrEqualTo(block.count() / 20);
    }
  }

  @Test
  void nothingIsLearntFromSpectraThatTheExactModelCannotExplain() {
    assertThat(correct("data/envi/CA small UF.hdr", "prior", "learn").report().warnings())
        .anyMatch(text -> text.contains("too few to learn from"));
  }

  @Test
  void aSpectrumsResultDoesNotDependOnItsCompany() {
    Trial cells = Trial.measured("benchmark/cells.hdr");
    Trial half =
        new Trial(
            cells.axis(),
            cells.reference(),
            cells.na(),
            Arrays.copyOf(cells.measured(), 20),
            cells.pure(),
            Map.of());
    assertThat(Trial.spectra(half.fit()))
        .isDeepEqualTo(Arrays.copyOf(Trial.spectra(cells.fit()), 20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "1000-1800"})
  void plasticGainsNoBandOfAWrongReference(String range) {
    String stem = "benchmark/scenes/plastics";
    Run run =
        Run.of(stem + ".hdr", "reference", "protein", "range", range, "na", "0.62", "mask", "none");
    double[][] pure = Scorer.spectra(Scenes.load(Shared.file(stem + "-pure.hdr")), run.axis());

    assertThat(run.share(i -> run.isTrusted(i) && run.error(pure[i], run.corrected()[i]) > 0.25))
        .isLessThanOrEqualTo(0.05);
  }

  @ParameterizedTest
  @CsvSource({"data/samples/fungi-bulk.csv, 0.875", "data/mie/liver.csv, 0.95"})
  void soundSpectraAreTrustedWhateverTheirChemistry(String file, double share) {
    assertThat(trusted(correct(file))).isGreaterThanOrEqualTo(share);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1120, 1590, 1740, 2230, 2850})
  void withoutDenoisingAFaintBandKeepsItsHeight(double centre) {
    Trial film = Trial.draw("no-scatter", 0.65, "count", "1");
    double[] plain = film.measured()[0];
    double height = Doubles.max(film.pure()[0]) / 50;
    Corrector corrector =
        new MieFit().prepare(film.problem("denoise", "no", "illumination", "axial"));
    double scale = FixedHost.correct(corrector, plain).map(MapSpec.SCALE)[0];
    double[] marked =
        Doubles.of(
            plain.length,
            band ->
                plain[band]
                    + scale * height / (1 + Math.pow((film.axis().at(band) - centre) / 8, 2)));
    Block both = FixedHost.correct(corrector, plain, marked);
    int band = film.axis().nearest(centre);
    assertThat(
            (both.corrected(1)[band] - both.corrected(0)[band])
                * scale
                / (marked[band] - plain[band]))
        .isBetween(0.9, 1.1);
  }

  @Test
  void theExpectedErrorIsNearTheRealOne() {
    Trial trial = Trial.draw("mixed", 0.62, "illumination", "cone", "count", "32");
    Block block = trial.fit("obscuration", "0.45");
    assertThat(Numbers.median(block.map(MapSpec.EXPECTED_ERROR)) / trial.score(block).error())
        .isBetween(0.6, 1.7);
    assertThat(Doubles.isFinite(block.deviation(0))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cone", "axial"})
  void theEvidenceFindsTheLight(String illumination) {
    Trial trial = Trial.draw("mixed", 0.62, "illumination", illumination, "count", "16");
    assertThat(new MieFit().prepare(trial.problem()).settled().words())
        .containsEntry("illumination", illumination);
  }

  @Test
  void aLayerOnAMirrorComesBackCloserThanTheReference() {
    Trial trial =
        Trial.draw("mirror", 0.62, "mode", "transflection", "illumination", "cone", "count", "24");
    Block block = trial.fit("mode", "transflection", "obscuration", "0.45");
    assertThat(trial.score(block).error()).isLessThan(0.6 * trial.referenceScore().error());
    assertThat(trial.mapError(block, MapSpec.ALPHA0)).isLessThan(0.3);
  }
}
