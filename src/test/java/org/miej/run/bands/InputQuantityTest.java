package org.miej.run.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Shared;
import org.miej.correct.Status;
import org.miej.result.Report;
import org.miej.run.Scenes;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Quantity;

class InputQuantityTest {
  private static final DoubleUnaryOperator FRACTION = absorbance -> Math.pow(10, -absorbance);
  private static final DoubleUnaryOperator PERCENT = FRACTION.andThen(value -> 100 * value);

  private static ArrayCube as(Quantity label, DoubleUnaryOperator change) {
    ArrayCube cube = Scenes.cells(3, 2);
    for (float[] spectrum : cube.spectra()) {
      for (int band = 0; band < spectrum.length; band++) {
        spectrum[band] = (float) change.applyAsDouble(spectrum[band]);
      }
    }
    return new ArrayCube(cube.info().withQuantity(label), cube.spectra());
  }

  @Test
  void transmittanceGivesTheResultOfAbsorbance() {
    float[] expected = Scenes.correct(Scenes.cells(3, 2)).spectra()[4];
    assertThat(Scenes.correct(as(Quantity.TRANSMITTANCE, FRACTION)).spectra()[4])
        .containsExactly(expected, within(1e-5f));
    assertThat(Scenes.correct(as(Quantity.PERCENT_TRANSMITTANCE, PERCENT)).spectra()[4])
        .containsExactly(expected, within(1e-5f));
    assertThat(
            Scenes.correct(as(Quantity.UNLABELLED, PERCENT), "input", "percent-transmittance")
                .spectra()[4])
        .containsExactly(expected, within(1e-5f));
  }

  @Test
  void reflectanceIsTakenAsItIsInTransflection() {
    float[] expected = Scenes.correct(Scenes.cells(3, 2), "mode", "transflection").spectra()[4];
    for (ArrayCube cube :
        List.of(as(Quantity.REFLECTANCE, FRACTION), as(Quantity.PERCENT_REFLECTANCE, PERCENT))) {
      assertThat(Scenes.correct(cube, "mode", "transflection").spectra()[4])
          .containsExactly(expected, within(1e-5f));
    }
  }

  @Test
  void unlabelledAbsorbanceIsTakenAndReported() {
    Report report = Scenes.correct(as(Quantity.UNLABELLED, value -> value + 0.8)).report();
    assertThat(report.settings()).containsEntry("input", "absorbance");
    assertThat(report.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cells", "sphere-na20", "sphere-na65", "dome-na40", "fingerprint-na60", "bassan"})
  void noScatteredSpectrumAloneIsMistakenForSomethingElse(String set) {
    ArrayCube cube = Scenes.load(Shared.file("benchmark/" + set + ".hdr"));
    for (float[] spectrum : cube.spectra()) {
      assertThat(
              InputQuantity.doubt(
                  Quantity.UNLABELLED, SpectralShape.of(cube.info().axis(), List.of(spectrum))))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.8, 30})
  void transmittanceIsKnownDespiteTheNoiseOfADeadDetector(double noise) {
    Axis axis = Axis.even(400, 3900, 876);
    float[] spectrum = new float[axis.size()];
    Random random = new Random(1);
    for (int band = 0; band < spectrum.length; band++) {
      double amide = 0.4 * Math.exp(-Math.pow((axis.at(band) - 1655) / 30, 2));
      spectrum[band] =
          (float)
              (axis.at(band) < 900
                  ? noise * Math.pow(random.nextGaussian(), 2)
                  : FRACTION.applyAsDouble(0.05 + amide));
    }
    assertThat(InputQuantity.doubt(Quantity.UNLABELLED, SpectralShape.of(axis, List.of(spectrum))))
        .contains("like transmittance");
  }

  @Test
  void neverGuessesTransmittanceOrItsScale() {
    for (ArrayCube cube :
        new ArrayCube[] {
          as(Quantity.UNLABELLED, FRACTION),
          as(Quantity.UNLABELLED, PERCENT),
          as(Quantity.TRANSMITTANCE, PERCENT),
          as(Quantity.PERCENT_TRANSMITTANCE, FRACTION)
        }) {
      assertThatThrownBy(() -> Scenes.correct(cube))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("option 'input'");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SINGLE_BEAM,single-beam",
    "INTERFEROGRAM,interferogram",
    "RAMAN,Raman",
    "DERIVATIVE,differentiated",
    "REFLECTANCE,transflection"
  })
  void refusesWhatIsNotAbsorbanceByName(Quantity label, String cause) {
    assertThatThrownBy(() -> Scenes.correct(as(label, value -> value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void knowsAnUnlabelledDerivative(int order) {
    ArrayCube cube = Scenes.image(3, 2, Scenes.AXIS, 1e-4, pixel -> 0.5);
    for (float[] spectrum : cube.spectra()) {
      for (int pass = 0; pass < order; pass++) {
        for (int band = 0; band < spectrum.length; band++) {
          spectrum[band] = band + 1 < spectrum.length ? spectrum[band + 1] - spectrum[band] : 0;
        }
      }
    }
    assertThatThrownBy(() -> Scenes.correct(cube)).hasMessageContaining("derivative");
  }

  @Test
  void zeroTransmittanceSpoilsOnlyItsPixel() {
    ArrayCube cube = as(Quantity.TRANSMITTANCE, FRACTION);
    cube.spectra()[1][80] = 0;
    cube.spectra()[2][80] = -0.01f;
    assertThat(Scenes.correct(cube).status()).containsExactly(0, 2, 2, 0, 0, 0);
  }

  @Test
  void aSaturatedBandIsNeverStatusZero() {
    ArrayCube cube = Scenes.cells(3, 2);
    cube.spectra()[3][82] = 6;
    Scenes.Outcome outcome = Scenes.correct(cube);
    assertThat(outcome.status()).containsExactly(0, 0, 0, Status.POOR_FIT.code(), 0, 0);
    assertThat(outcome.report().warnings()).anyMatch(warning -> warning.contains("saturated"));
  }
}
