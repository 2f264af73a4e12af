package org.miej.fdtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.miej.spectra.Axis;
import org.miej.spectra.Spectrum;

class MaterialTest {
  private static final Axis AXIS = Axis.even(1000, 1800, 201);

  private static void assertPassive(Medium medium) {
    for (double wavenumber = 20; wavenumber < 1e5; wavenumber *= 1.0013) {
      assertThat(medium.permittivity(wavenumber).getImaginary()).isNotNegative();
    }
  }

  @Test
  void aLorentzBandIsFoundAgain() {
    Medium band = new Medium(1.8, List.of(new Medium.Pole(0.01, 0, 1400, 50))).withPeakK(0.25);
    double[] k = Arrays.stream(AXIS.toArray()).map(nu -> band.index(nu).getImaginary()).toArray();
    Medium fitted =
        DispersiveMaterial.ofBands(
                new Spectrum("band", AXIS, k), Math.sqrt(1.8), 0.25, DispersiveMaterial.USUAL_POLES)
            .fit()
            .apply(AXIS.range());
    assertThat(DispersiveMaterial.of(band).misfit(fitted, AXIS)).isLessThan(0.01);
  }

  @Test
  void anyBandsGiveAPassiveMediumOfTheWantedStrength() {
    Random random = new Random(5);
    for (int trial = 0; trial < 2; trial++) {
      double[] k = new double[AXIS.size()];
      for (int band = 0; band < 4; band++) {
        double centre = 1100 + 600 * random.nextDouble();
        double width = 30 + 40 * random.nextDouble();
        Arrays.setAll(k, i -> k[i] + Math.exp(-Math.pow((AXIS.at(i) - centre) / width, 2)));
      }
      double peak = 0.05 + 0.4 * random.nextDouble();
      DispersiveMaterial material =
          DispersiveMaterial.ofBands(
              new Spectrum("bands", AXIS, k), 1.4, peak, DispersiveMaterial.USUAL_POLES);
      Medium medium = material.fit().apply(AXIS.range());
      assertPassive(medium);
      assertThat(material.misfit(medium, AXIS)).isLessThan(0.012);
      assertThat(
              Arrays.stream(AXIS.toArray())
                  .map(nu -> medium.index(nu).getImaginary())
                  .max()
                  .orElseThrow())
          .isCloseTo(peak, within(0.01 * peak));
    }
  }

  @Test
  void aConstantIndexIsMatchedByPassivePoles() {
    DispersiveMaterial material = DispersiveMaterial.constant(1.4, 0.02);
    Axis axis = Axis.even(1000, 4000, 31);
    Medium medium = material.fit().apply(axis.range());
    assertPassive(medium);
    assertThat(material.misfit(medium, axis)).isLessThan(0.006);
  }
}
