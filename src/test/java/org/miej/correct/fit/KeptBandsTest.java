package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.miej.correct.fit.Run.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;

/** What was measured is still there afterwards. Heights are shares of amide I. */
class KeptBandsTest {
  private static final String HELA = "data/mie/HeLa-controllo_complete-no-baseline.dat";

  /** Of the spectra whose names start so, each at a maximum of 1. */
  private static double[] mean(Run run, double[][] spectra, String name) {
    int[] members =
        IntStream.range(0, spectra.length)
            .filter(i -> run.names().get(i).startsWith(name))
            .toArray();
    double[] mean = new double[run.axis().size()];
    for (int i : members) {
      Doubles.add(mean, mean.length, 1 / Doubles.max(spectra[i]) / members.length, spectra[i]);
    }
    return mean;
  }

  private static double amide(Run run, double[] spectrum) {
    return run.level(spectrum, 1648, 1660) - run.level(spectrum, 1770, 1790);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "yes"})
  void theCarbonDeuteriumBandKeepsItsHeight(String denoise) {
    Run run = Run.of("data/samples/primed-CD.csv", "denoise", denoise);
    ToDoubleFunction<double[]> height =
        mean ->
            run.level(mean, 2208, 2220)
                - (run.level(mean, 2184, 2192) + run.level(mean, 2236, 2244)) / 2;
    for (String hours : List.of("dAAsyn12h", "dAAsyn48h")) {
      double kept =
          height.applyAsDouble(mean(run, run.corrected(), hours))
              / height.applyAsDouble(mean(run, run.raw(), hours));
      assertThat(figure("C-D band, " + hours + ", denoise " + denoise, kept)).isBetween(0.75, 1.3);
    }
  }

  @Test
  void eachStepOfTheCarbon13CourseKeepsItsSize() {
    Run run = Run.of("data/samples/primed-13C.csv");
    List<String> classes =
        run.names().stream().map(name -> name.replaceFirst("\\d+$", "")).distinct().toList();
    assertThat(classes).hasSize(5);
    for (int i = 1; i < classes.size(); i++) {
      String from = classes.get(i - 1);
      String to = classes.get(i);
      ToDoubleFunction<double[][]> step =
          spectra -> Doubles.rms(Doubles.minus(mean(run, spectra, to), mean(run, spectra, from)));
      double kept = step.applyAsDouble(run.corrected()) / step.applyAsDouble(run.raw());
      assertThat(figure("13C step to " + to, kept)).isBetween(0.6, 1.5);
    }
  }

  /** The deepest second difference over 6 1/cm near a wavenumber, of the mean spectrum. */
  private static double depth(Run run, double[][] spectra, double wavenumber) {
    double[] mean = new double[run.axis().size()];
    Arrays.stream(spectra).forEach(one -> Doubles.add(mean, mean.length, 1 / amide(run, one), one));
    int lag = (int) Math.round(6 / run.axis().step());
    return IntStream.rangeClosed(
            run.axis().nearest(wavenumber - 5), run.axis().nearest(wavenumber + 5))
        .mapToDouble(i -> 2 * mean[i] - mean[i - lag] - mean[i + lag])
        .max()
        .orElseThrow();
  }

  @Test
  void secondDerivativesKeepTheirDepth() {
    Run run = Run.of(HELA);
    for (double at : new double[] {1086, 1240, 1468, 1516, 1546, 1657, 1742, 2852, 2923}) {
      // Diffraction dilutes the longest waves most, so the gain rises toward them.
      double kept = depth(run, run.corrected(), at) / depth(run, run.raw(), at);
      assertThat(figure("Second derivative at " + (int) at, kept))
          .isBetween(0.8, at < 1200 ? 1.35 : 1.25);
    }
  }

  @ParameterizedTest
  @CsvSource({HELA + ", 0.5", "benchmark/cells.hdr, 0.4"})
  void aFaintBandPlantedAnywhereIsKept(String file, double onAmide) {
    Run cells = Run.of(file, "mask", "none");
    double[][] plain = Arrays.copyOf(cells.raw(), 7);
    Run before = Run.of(cells.axis(), plain);
    for (double at = 1030; at < 3950; at += 101) {
      double centre = at;
      double[] band =
          Doubles.map(cells.axis().toArray(), w -> 0.02 / (1 + Math.pow((w - centre) / 8, 2)));
      ToDoubleFunction<double[]> height =
          values ->
              cells.level(values, centre, centre)
                  - (cells.level(values, centre - 24, centre - 24)
                          + cells.level(values, centre + 24, centre + 24))
                      / 2;
      double[][] marked = Arrays.stream(plain).map(double[]::clone).toArray(double[][]::new);
      Arrays.stream(marked).forEach(one -> Doubles.add(one, one.length, amide(cells, one), band));
      Run after = Run.of(cells.axis(), marked);
      double[] kept =
          Doubles.of(
              plain.length,
              i ->
                  (height.applyAsDouble(after.corrected()[i])
                          - height.applyAsDouble(before.corrected()[i]))
                      / amide(cells, before.corrected()[i])
                      / height.applyAsDouble(band));
      // Strong resonance turns a band on amide I partly into its dispersion.
      assertThat(figure("Planted at " + (int) at, Numbers.median(kept)))
          .isGreaterThan(Math.abs(at - 1650) < 50 ? onAmide : 0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples/fungi-bulk.csv",
        "samples/six-polymers.csv",
        "reference/casein.mat",
        "reference/lignin.mat",
        "reference/MatrigelSpectrum.mat",
        "reference/PCL_ZRef_Raw.mat",
        "reference/cellulose-acetate.csv"
      })
  void aCleanFilmLosesOnlyItsOffset(String file) {
    Run run = Run.of("data/" + file);
    double[] changes =
        Doubles.of(
            run.raw().length,
            i -> run.error(levelled(run, run.raw()[i]), levelled(run, run.corrected()[i])));

    figure(file + " status 0", run.share(run::isTrusted));
    assertThat(figure("  change", Numbers.median(changes))).isLessThan(0.06);
  }

  private static double[] levelled(Run run, double[] spectrum) {
    double offset =
        Numbers.median(
            Arrays.copyOfRange(spectrum, run.axis().nearest(1850), run.axis().nearest(2250)));
    return Doubles.map(spectrum, value -> value - offset);
  }

  @ParameterizedTest
  @ValueSource(strings = {HELA, "benchmark/cells.hdr"})
  void measuredCellsGetAlpha0AndGammaWithTheirUncertainties(String file) {
    Run run = Run.of(file, "mask", "none");
    for (MapSpec map :
        List.of(
            MapSpec.ALPHA0, MapSpec.GAMMA, MapSpec.ALPHA0_UNCERTAINTY, MapSpec.GAMMA_UNCERTAINTY)) {
      assertThat(run.share(i -> run.map(map)[i] > 0)).as(map.name()).isGreaterThan(0.8);
    }
  }
}
