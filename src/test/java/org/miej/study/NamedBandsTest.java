package org.miej.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

class NamedBandsTest {
  private static final Axis AXIS = Axis.even(1800, 1100, 351);

  private static Settings own(String bands) {
    return Settings.DEFAULTS.with(NamedBands.BANDS, bands);
  }

  private static double triangle(double wavenumber, double centre, double height) {
    return height * Math.max(0, 1 - Math.abs(wavenumber - centre) / 10);
  }

  @Test
  void anAreaIgnoresASlopeAndARatioIsToAmideI() {
    NamedBands bands = NamedBands.on(AXIS, own("my RNA:1110-1130, Amide I=1620-1680"));
    assertThat(bands.missing()).extracting(NamedBand::name).containsExactly("lipid", "glycogen");
    assertThat(bands.columns().get(0).band()).hasToString("amide_I:1620-1680");
    assertThat(bands.columns())
        .extracting(BandColumn::heading)
        .startsWith("amide_I (absorbance/cm)")
        .containsSequence("ester/amide_I", "phosphate/amide_I", "my RNA/amide_I")
        .endsWith(
            "my RNA_height/amide_I_height",
            "amide_I_position (1/cm)",
            "amide_II_position (1/cm)",
            "my RNA_position (1/cm)");
    double[] spectrum =
        Arrays.stream(AXIS.toArray())
            .map(w -> w / 900 + triangle(w, 1650, 2) + triangle(w, 1740, 1) + triangle(w, 1120, 3))
            .toArray();
    assertThat(Arrays.copyOf(bands.measure(spectrum), 14))
        .containsExactly(
            new double[] {20, 0, 10, 0, 30, 0, 0.5, 0, 1.5, 0, 0.5, 0, 1.5, 1650}, within(0.005));
    spectrum[AXIS.nearest(1650)] = Double.NaN;
    assertThat(bands.measure(spectrum)[6]).isNaN();
  }

  @Test
  void aShoulderWhoseAreaIsNegativeHasAPositiveHeight() {
    NamedBands bands = NamedBands.on(AXIS, Settings.DEFAULTS);
    double[] spectrum =
        Doubles.map(
            AXIS.toArray(),
            w -> Math.exp(-Math.pow((w - 1616) / 70, 2)) + triangle(w, 1740, 0.005));
    List<String> headings = bands.columns().stream().map(BandColumn::heading).toList();
    double[] values = bands.measure(spectrum);
    assertThat(values[headings.indexOf("ester/amide_I")]).isNegative();
    assertThat(values[headings.indexOf("ester_height/amide_I_height")]).isPositive();
    assertThat(values[headings.indexOf("amide_I_position (1/cm)")]).isCloseTo(1616, within(0.1));
  }

  @Test
  void aFewLaserLinesGiveNoAreas() {
    Axis lines = Axis.of(1240, 1540, 1650, 1652, 1654, 1740);
    assertThat(NamedBands.on(lines, Settings.DEFAULTS).columns()).isEmpty();
  }

  @Test
  void badBandsAreRefused() {
    assertThatThrownBy(() -> NamedBands.on(AXIS, own("ch:2800-2900")))
        .hasMessageContaining("ch:2800-2900 is not covered");
    assertThatThrownBy(() -> NamedBands.on(AXIS, own("1110-1130")))
        .hasMessageContaining("rna:1110-1130");
    assertThatThrownBy(() -> NamedBands.on(AXIS, own("a:1110-1130,A:1200-1300")))
        .hasMessageContaining("each name once");
  }
}
