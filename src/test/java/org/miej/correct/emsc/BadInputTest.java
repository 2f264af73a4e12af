package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.miej.correct.emsc.Samples.AXIS;
import static org.miej.correct.emsc.Samples.band;
import static org.miej.correct.emsc.Samples.plus;
import static org.miej.correct.emsc.Samples.problem;
import static org.miej.correct.emsc.Samples.protein;
import static org.miej.correct.emsc.Samples.times;
import static org.miej.correct.emsc.Samples.withFile;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.FixedHost;
import org.miej.correct.Corrector;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/** Each fault gets one message that names it. */
class BadInputTest {
  private static void assertRefused(Method method, Problem problem, String... named) {
    assertThatThrownBy(() -> method.prepare(problem))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(named);
  }

  static Stream<Method> linearMethods() {
    return Stream.concat(MieMethodsTest.methods(), Stream.of(new Emsc()));
  }

  @ParameterizedTest
  @MethodSource("linearMethods")
  void anEmptyFitRegion(Method method) {
    assertRefused(
        method, problem(AXIS, "fit-regions", "1000-1800,5000-5100"), "5000-5100", "'fit-regions'");
  }

  @ParameterizedTest
  @MethodSource("linearMethods")
  void anInterferentThatDuplicatesTheReference(Method method) {
    double[] reference = plus(protein(AXIS), -1, band(AXIS, 2200, 100, 0.1));
    Problem problem = FixedHost.problem(AXIS, reference, Settings.of("interferents", "i"));
    assertRefused(
        method,
        withFile(problem, "i", new Spectrum("twin", AXIS, times(3, reference))),
        "'twin'",
        "duplicates the reference");
  }

  @ParameterizedTest
  @MethodSource("linearMethods")
  void aFlatReference(Method method) {
    assertRefused(
        method,
        FixedHost.problem(AXIS, BandVectors.ones(problem(AXIS)), Settings.DEFAULTS),
        "'reference'");
    assertRefused(
        method, FixedHost.problem(AXIS, new double[AXIS.size()], Settings.DEFAULTS), "'reference'");
  }

  @Test
  void anInterferentThatNearlyDuplicatesTheReferenceIsWarnedOf() {
    Spectrum near = new Spectrum("near", AXIS, plus(protein(AXIS), 1, band(AXIS, 1740, 12, 0.02)));
    assertThat(
            new Emsc().prepare(withFile(problem(AXIS, "interferents", "i"), "i", near)).warnings())
        .singleElement()
        .asString()
        .contains("'near' nearly duplicates");
  }

  @Test
  void anInterferentThatDoesNotCoverTheRange() {
    Axis part = Axis.even(1000, 1800, 81);
    Spectrum wax = new Spectrum("wax", part, band(part, 1465, 15, 1));
    assertRefused(
        new Emsc(),
        withFile(problem(AXIS, "interferents", "i"), "i", wax),
        "'wax'",
        "1000-1800",
        "'range'");
  }

  @Test
  void moreComponentsThanBandsOrCurves() {
    assertRefused(
        new MeEmsc(),
        problem(Axis.even(1500, 1700, 21), "components", "30"),
        "'components'",
        "21 bands");
    assertRefused(
        new MeEmsc(),
        problem(AXIS, "components", "10", "grid-size", "3"),
        "'components'",
        "9 curves");
    assertRefused(
        new Emsc(),
        problem(Axis.even(1600, 1700, 6), "polynomial", "4"),
        "'polynomial'",
        "6 bands");
  }

  @Test
  void moreComponentsThanTheCurvesHaveIsWarnedOf() {
    Corrector corrector =
        new Kohler().prepare(problem(Axis.even(1000, 1800, 201), "components", "30"));
    assertThat(corrector.warnings()).singleElement().asString().contains("'components'");
    assertThat(Integer.parseInt(corrector.settled().words().get("components"))).isBetween(4, 12);
  }

  @Test
  void badWeights() {
    Problem problem = problem(AXIS, "weights", "w");
    Spectrum negative = new Spectrum("w", AXIS, band(AXIS, 1500, 100, -1));
    assertRefused(new Emsc(), withFile(problem, "w", negative), "negative", "'weights'");
    assertRefused(
        new MeEmsc(), withFile(problem, "w", negative, negative), "2 spectra", "'weights'");
  }

  @Test
  void aRangeThatTheWeightsSilence() {
    Axis axis = Axis.even(2100, 2350, 51);
    assertRefused(
        new MeEmsc(),
        FixedHost.problem(axis, band(axis, 2230, 8, 1), Settings.DEFAULTS),
        "'weights'");
  }

  @Test
  void gridsThatCannotWork() {
    assertRefused(new MeEmsc(), problem(AXIS, "index-range", "1-1.4"), "'index-range'");
    assertRefused(new Bassan(), problem(AXIS, "index-range", "0.5-1.4"), "'index-range'", "1 to 4");
    assertRefused(new BassanMie(), problem(AXIS, "grid-size", "30"), "'grid-size'");
    assertRefused(new BassanMie(), problem(AXIS, "radius-range", "2-100"), "'radius-range'");
  }

  @Test
  void tooFewBands() {
    assertRefused(new Emsc(), problem(AXIS, "fringes", "1800-1850"), "'fringes'", "6 bands");
    assertRefused(new RubberBand(), problem(AXIS, "fit-regions", "1000-1010"), "3 bands");
    assertRefused(new MeEmsc(), problem(Axis.even(1600, 1700, 3)), "4 bands");
  }
}
