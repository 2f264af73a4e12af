package org.miej.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.study.BandColumn;
import org.miej.study.NamedBand;
import org.miej.study.analysis.DrawnStudy.Recipe;
import org.miej.study.stats.Effect;
import org.miej.study.stats.SampleMean;

class DifferencesTest {
  private static final String LIPID = "lipid/amide_I";
  private static final Recipe USUAL = new Recipe(4, 12, 1, 0.03, 0.03, 0.03);

  private static double share(int studies, IntPredicate study) {
    return IntStream.range(0, studies).parallel().filter(study).count() / (double) studies;
  }

  private static double shareWithLipid(int studies, int files, double sugarByFile, double byDay) {
    return share(
        studies,
        seed -> {
          Differences found =
              new DrawnStudy(seed, byDay)
                  .compare(
                      new Recipe(files, 12, 1, 0.03, sugarByFile, 0.03),
                      new Recipe(files, 12, 1.2, 0.03, sugarByFile, 0.03));
          return DrawnStudy.measure(found, LIPID).effect().isClear();
        });
  }

  @Test
  void aVariableBandHidesNoOther() {
    assertThat(shareWithLipid(50, 4, 0.5, 0)).isGreaterThanOrEqualTo(0.8);
  }

  @Test
  void pairsTakeOutWhatTheDaysDifferBy() {
    assertThat(shareWithLipid(20, 5, 0.03, 0.2)).isGreaterThanOrEqualTo(0.8);
  }

  /** A hundred studies can only show a gross fault: at a rate of 5%, up to 11 have a finding. */
  @Tag("slow")
  @Test
  void likeGroupsOfUnequalVarianceSeldomDiffer() {
    Recipe wide = new Recipe(3, 6, 1, 0.15, 0.15, 0.15);
    assertThat(share(100, seed -> new DrawnStudy(seed, 0).compare(USUAL, wide).differs()))
        .isLessThan(0.12);
  }

  /** It prints the docs' figures. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "files of a kind, 3, 3, 12, .03 .03 .03, .03 .03 .03, 0, 1, 1",
    "files of a kind, 10, 10, 6, .03 .03 .03, .03 .03 .03, 0, 1, 1",
    "files far apart, 3, 3, 12, .2 .2 .2, .2 .2 .2, 0, 1, 1",
    "sugar varies by half, 3, 3, 12, .03 .5 .03, .03 .5 .03, 0, 1, 1",
    "sugar varies by half, 4, 4, 12, .03 .5 .03, .03 .5 .03, 0, 1, 1",
    "sugar varies in one group, 3, 3, 12, .03 .03 .03, .03 .5 .03, 0, 1, 1",
    "unequal variances, 2, 2, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "unequal variances, 3, 3, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "unequal variances, 4, 4, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "unequal variances, 8, 3, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "unequal variances, 6, 2, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "unequal variances, 3, 8, 12, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "very unequal variances, 3, 3, 12, .03 .03 .03, .3 .3 .3, 0, 1, 1",
    "very unequal variances, 8, 3, 12, .03 .03 .03, .3 .3 .3, 0, 1, 1",
    "very unequal variances, 4, 4, 12, .03 .03 .03, .3 .3 .3, 0, 1, 1",
    "unequal variances and few cells, 4, 3, 6, .03 .03 .03, .15 .15 .15, 0, 1, 1",
    "a cell a file, 5, 20, 1, .15 .15 .15, .03 .03 .03, 0, 1, 1",
    "cells stand in, 1, 1, 30, 0 0 0, 0 0 0, 0, 1, 1",
    "pairs, 3, 3, 12, .03 .03 .03, .03 .03 .03, .2, 1, 1",
    "pairs of unequal variances, 3, 3, 12, .03 .03 .03, .15 .15 .15, .2, 1, 1",
    "pairs of very unequal variances, 3, 3, 12, .03 .03 .03, .3 .3 .3, .2, 1, 1",
    "pairs of unequal variances, 5, 5, 12, .03 .03 .03, .15 .15 .15, .2, 1, 1",
    "two series of three drugs, 3, 3, 8, .03 .03 .03, .03 .03 .03, 0, 2, 3",
    "two series of unequal variances, 3, 3, 8, .03 .03 .03, .15 .15 .15, 0, 2, 3",
    "two series of unequal variances, 4, 4, 8, .03 .03 .03, .15 .15 .15, 0, 2, 3",
    "two drugs of unequal variances, 4, 4, 8, .03 .03 .03, .15 .15 .15, 0, 1, 2",
    "twelve drugs of unequal variances, 3, 3, 6, .03 .03 .03, .15 .15 .15, 0, 1, 12",
    "two series of pairs of unequal variances, 3, 3, 6, .03 .03 .03, .15 .15 .15, .2, 2, 3"
  })
  void falseFindings(
      String design,
      int controls,
      int others,
      int cells,
      String ofControl,
      String ofOther,
      double byDay,
      int series,
      int groups) {
    Function<String, double[]> spreads =
        text -> Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Recipe control = new Recipe(controls, cells, 1, spreads.apply(ofControl));
    Recipe other = new Recipe(others, cells, 1, spreads.apply(ofOther));
    double share =
        share(
            1000,
            seed ->
                new DrawnStudy(seed, byDay)
                    .compare(control, other, series, groups).stream()
                        .anyMatch(Differences::differs));
    System.out.printf("%s, %d against %d: %.1f%%%n", design, others, controls, 100 * share);
    assertThat(share).isLessThan(0.07);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"3, 0.03, 0.5", "3, 0.5, 0.5", "4, 0.03, 0.8", "4, 0.5, 0.8"})
  void power(int files, double sugarByFile, double least) {
    double share = shareWithLipid(1000, files, sugarByFile, 0);
    System.out.printf(
        "%d files, sugar varies by %s: lipid found in %.1f%%%n", files, sugarByFile, 100 * share);
    assertThat(share).isGreaterThan(least);
  }

  @ParameterizedTest
  @CsvSource({"1337, 0.05", "1123, 0.05", "1403, -0.05"})
  void aBandThatNobodyNamedIsPlacedAndItsSideLobesAreNoBands(double wavenumber, double height) {
    Recipe planted = new Recipe(4, 12, 1, USUAL.byFile(), DrawnStudy.bands(wavenumber, 10, height));
    assertThat(new DrawnStudy(1, 0).compare(USUAL, planted).bands())
        .singleElement()
        .satisfies(
            band -> {
              assertThat(band.wavenumber()).isCloseTo(wavenumber, within(2.0));
              assertThat(band.size() * height).isPositive();
            });
  }

  @Test
  void anotherSizeOfCellWidensEveryInterval() {
    DrawnStudy study = new DrawnStudy(1, 0);
    GroupCells control = study.group("a", USUAL);
    GroupCells other = study.group("b", USUAL);
    List<Differences> both =
        DrawnStudy.compare(
            List.of(
                Contrast.of(control, other, Double.NaN),
                Contrast.of(control, other, Math.exp(-1.1))));
    Effect alike = DrawnStudy.measure(both.get(0), LIPID).effect();
    assertThat(DrawnStudy.measure(both.get(1), LIPID).effect().high())
        .isCloseTo(alike.high() + 0.008 + 0.1 * alike.control().value(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.36, 0.03, true",
    "0.3, 0.7, 0.03, true",
    "0.02, -0.01, 0.003, false",
    "0.001, 0.077, 0.0001, false",
    "0.02, 0.021, 0.03, false",
    "-0.02, -0.01, 0.001, false"
  })
  void noShareIsGivenNearOrAcrossZero(double control, double other, double spread, boolean given) {
    Effect effect = new Effect(SampleMean.exactly(control), SampleMean.exactly(other), 0.0005, 0);
    BandColumn column = new BandColumn(NamedBand.USUAL.get(3), BandColumn.Kind.AREA_RATIO);
    assertThat(new MeasureEffect(column, effect, 0, spread).hasShare()).isEqualTo(given);
  }
}
