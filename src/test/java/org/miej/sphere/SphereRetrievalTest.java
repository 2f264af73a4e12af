package org.miej.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.optics.Instrument;
import org.miej.optics.Lorentz;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;
import org.miej.sphere.SphereVerdict.Doubt;

class SphereRetrievalTest {
  private static final Axis AXIS = Axis.even(1000, 4000, 501);
  private static final Bead POLYMER = Bead.polymer();
  private static final Spectrum BEAD = POLYMER.spectrum(AXIS, 3.2, 0.5, 0.2, 3e-4);

  @Test
  @Tag("slow")
  void findsSizeAndIndexDespiteAnOffsetAndABandInTheSilentRange() {
    Bead nitrile = Bead.polymer(new Lorentz(2240, 10, 0.03));
    Spectrum spectrum = nitrile.spectrum(AXIS, 2.4, 0.65, 0.12, 3e-4);
    Arrays.setAll(spectrum.values(), band -> spectrum.values()[band] + 0.02);
    RetrievedSphere sphere = Bead.retrieve(spectrum, "radius-range", "2-4");
    assertThat(sphere.geometry().radiusUm()).isCloseTo(2.4, withinPercentage(1));
    assertThat(sphere.geometry().n0()).isCloseTo(1.52, within(0.01));
    assertThat(sphere.instrument()).isEqualTo(Instrument.axial(0.65));
    assertThat(sphere.geometry().offset()).isCloseTo(0.02, within(0.003));
    assertThat(Bead.correlation(sphere.k(), nitrile.k())).isGreaterThan(0.98);
    assertThat(sphere.k().values()[AXIS.nearest(2242)]).isBetween(0.015, 0.04);
    assertThat(sphere.verdict().warnings()).singleElement().asString().contains("not silent");
  }

  @Test
  @Tag("slow")
  void findsAHollowConeAndItsObscuration() {
    RetrievedSphere sphere =
        Bead.retrieve(
            POLYMER.spectrum(AXIS, 3.2, Instrument.cone(0.65, 0.3), 0.15, 3e-4),
            "radius-range",
            "2-5");
    assertThat(sphere.instrument().isAxial()).isFalse();
    assertThat(sphere.instrument().obscuration()).isCloseTo(0.3, within(0.04));
    assertThat(sphere.geometry().radiusUm()).isCloseTo(3.2, withinPercentage(0.5));
    assertThat(Bead.correlation(sphere.k(), POLYMER.k())).isGreaterThan(0.98);
    assertThat(sphere.verdict().warnings()).isEmpty();
  }

  @Test
  void keepsTheLightOfANamedMicroscope() {
    Instrument light = Instrument.cone(0.4, 0.51);
    Spectrum spectrum = POLYMER.spectrum(AXIS, 2, light, 0.15, 3e-4);
    assertThat(
            Bead.retrieve(spectrum, "microscope", "bruker-hyperion-na0.4", "radius", "2")
                .instrument())
        .isEqualTo(light);
  }

  @Test
  void vanDijkAdmitsThatItKnowsNoCone() {
    RetrievedSphere sphere =
        Bead.retrieve(
            BEAD, "method", "van-dijk", "radius", "3.2", "na", "0.1", "illumination", "cone");
    assertThat(sphere.verdict().warnings())
        .anyMatch(text -> text.contains("does not allow for illumination cone"));
  }

  @Test
  void theCalculatorPlotsBothLightsUnlessItIsToldOne() {
    assertThat(MieCalculator.charts(Settings.DEFAULTS).get(1).series()).hasSize(3);
    assertThat(MieCalculator.charts(Settings.of("illumination", "cone")).get(1).series())
        .hasSize(2);
    assertThatThrownBy(() -> MieCalculator.charts(Settings.of("mode", "transflection")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void lukacsIterationRecoversK() {
    RetrievedSphere sphere =
        Bead.retrieve(BEAD, "na", "0.5", "method", "lukacs", "radius", "3.2", "n0", "1.52");
    assertThat(sphere.geometry().radiusUm()).isCloseTo(3.2, within(1e-5));
    assertThat(Bead.correlation(sphere.k(), POLYMER.k())).isGreaterThan(0.97);
    assertThat(sphere.verdict().warnings()).isEmpty();
  }

  @Test
  void theLorentzModelFindsTheStrongestOscillator() {
    RetrievedSphere sphere =
        Bead.retrieve(BEAD, "na", "0.5", "method", "lorentz", "radius", "3.2", "n0", "1.52");
    Oscillator carbonyl =
        sphere.oscillators().stream()
            .max(Comparator.comparingDouble(Oscillator::strength))
            .orElseThrow();
    assertThat(carbonyl.centre()).isCloseTo(1725, within(3.0));
    assertThat(carbonyl.width()).isCloseTo(22, within(4.0));
    assertThat(carbonyl.strength()).isCloseTo(2 * 1.52 * 0.18 * 22 * 1725, withinPercentage(20));
  }

  @Test
  void vanDijkFindsTheSizeFactorAndAdmitsThatItCannotSplitIt() {
    RetrievedSphere sphere =
        Bead.retrieve(
            POLYMER.spectrum(AXIS, 3, 0, 0.1, 0),
            "na",
            "0",
            "method",
            "van-dijk",
            "radius-range",
            "1-8");
    assertThat(sphere.geometry().sizeFactorUm()).isCloseTo(3 * 0.52, withinPercentage(8));
    assertThat(sphere.verdict().has(Doubt.AMBIGUOUS_SIZE)).isTrue();
  }

  @Test
  void saysWhenItHasNotConverged() {
    RetrievedSphere sphere =
        Bead.retrieve(BEAD, "method", "van-dijk", "radius", "3.2", "iterations", "2");
    assertThat(sphere.verdict().has(Doubt.NOT_CONVERGED)).isTrue();
  }

  @Test
  void theFingerprintAloneLeavesTheSizeAmbiguous() {
    Spectrum narrow = POLYMER.spectrum(Axis.even(1000, 1800, 101), 2, 0.65, 0.2, 1e-3);
    SphereVerdict verdict = Bead.retrieve(narrow, "radius-range", "1.5-3").verdict();
    assertThat(verdict.has(Doubt.AMBIGUOUS_SIZE)).isTrue();
    assertThat(verdict.warnings())
        .filteredOn(text -> text.contains("ambiguous"))
        .singleElement()
        .asString()
        .contains("no silent range");
  }

  @Test
  @Tag("slow")
  void aFilmOrNoiseIsNeverASureSphere() {
    Axis axis = Axis.even(1000, 3000, 201);
    double[] film = Arrays.stream(ProteinReference.spectrum().on(axis)).map(a -> 0.3 * a).toArray();
    for (double[] values : List.of(film, new Random(1).doubles(201, -0.01, 0.01).toArray())) {
      SphereVerdict verdict =
          Bead.retrieve(new Spectrum("", axis, values), "radius-range", "2-6").verdict();
      assertThat(verdict.has(Doubt.POOR_FIT) || verdict.has(Doubt.AMBIGUOUS_SIZE)).isTrue();
    }
  }

  @Test
  void slopesMatchFiniteDifferences() {
    Measurement measurement = Measurement.of(AXIS, BEAD.values(), List.of(new Range(1850, 2750)));
    int[] bands = measurement.bands(wavenumber -> 18);
    SphereModel.ComplexIndex index =
        new SphereModel.ComplexIndex(
            POLYMER.n().on(measurement.axis()), POLYMER.k().on(measurement.axis()));
    SphereConstraints constraints =
        new SphereConstraints(
            Instrument.axial(0.5), Double.NaN, Double.NaN, Double.NaN, new Range(1, 9), 1);
    for (IndexModel material :
        List.of(
            new SmoothMaterial(measurement, bands, 8, 40),
            new OscillatorMaterial(measurement, bands, index, 3))) {
      SphereModel model = new SphereModel(measurement, material, constraints);
      double[] at = new Geometry(3, 1.5, 0.2, 0).startFor(model);
      double[][] slopes = new double[at.length][bands.length];
      model.slopes(at, slopes);
      double[] before = model.residuals(at);
      for (int j = 0; j < at.length; j++) {
        double[] moved = at.clone();
        moved[j] += 1e-6;
        double[] after = model.residuals(moved);
        Arrays.setAll(after, row -> (before[row] - after[row]) / 1e-6);
        assertThat(slopes[j]).containsExactly(after, within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "oscillators, 5, has no option",
    "update, printed, has no option",
    "radius-range, 0-5, from 0.2 to 60",
    "silent, none, two numbers",
    "mode, transflection, reflecting slide",
    "obscuration, 1.2, from 0 to 0.9",
    "n0, 1, from 1.01"
  })
  void refusesBadOptions(String key, String value, String message) {
    assertThatThrownBy(() -> Bead.retrieve(BEAD, key, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
