package org.miej.run.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Shared;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.Scenes;
import org.miej.run.batch.Batch;
import org.miej.run.batch.BatchRunner;
import org.miej.spectra.BadInputException;
import org.miej.spectra.BandTable;
import org.miej.spectra.Spectrum;

class OptionSpectraTest {
  private static final DoubleUnaryOperator WAX = band("paraffin");
  private static final DoubleUnaryOperator PROTEIN = band("protein");
  private static final DoubleUnaryOperator FRACTION = at -> Math.pow(10, -WAX.applyAsDouble(at));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private static DoubleUnaryOperator band(String name) {
    BandTable table = BandTable.named(name);
    double peak = Doubles.max(Doubles.map(Scenes.AXIS.toArray(), table));
    return at -> 0.5 * table.applyAsDouble(at) / peak;
  }

  private static DoubleUnaryOperator wax(String kind) {
    return switch (kind) {
      case "fraction" -> FRACTION;
      case "percent" -> FRACTION.andThen(value -> 100 * value);
      case "beam" ->
          at -> 0.3 * Math.exp(-Math.pow((at - 1800) / 1300, 2)) * FRACTION.applyAsDouble(at);
      case "counts" -> WAX.andThen(value -> 200 + 3000 * value);
      case "derivative" -> at -> WAX.applyAsDouble(at + 4) - WAX.applyAsDouble(at - 4);
      case "difference" -> at -> WAX.applyAsDouble(at) - 0.5 * PROTEIN.applyAsDouble(at);
      case "offset" -> WAX.andThen(value -> value + 0.8);
      case "absorbance" -> WAX;
      default -> band(kind);
    };
  }

  private Path table(String titles, DoubleUnaryOperator... columns) throws IOException {
    StringBuilder text = new StringBuilder("wavenumber," + titles + "\n");
    for (double at : Scenes.AXIS.toArray()) {
      text.append(at);
      for (DoubleUnaryOperator column : columns) {
        text.append(',').append((float) column.applyAsDouble(at));
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve("wax.csv"), text);
  }

  private List<Spectrum> read(Option<?> option, Path file) {
    return OptionSpectra.of(option, Settings.DEFAULTS, warnings::add).all(file);
  }

  @ParameterizedTest
  @CsvSource({"reference,emsc", "materials,mie-fit", "interferents,mie-fit", "constituents,emsc"})
  void everyOptionRefusesUnlabelledPercent(String option, String method) throws IOException {
    String file = table("wax", wax("percent")).toString();
    assertThatThrownBy(() -> Scenes.correct(Scenes.cells(2, 1), "method", method, option, file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file, "option '" + option + "'", "percent transmittance", "(%T)")
        .hasMessageNotContaining("'input'");
  }

  @ParameterizedTest
  @CsvSource({
    "fraction,wax,like transmittance",
    "percent,wax,percent transmittance",
    "fraction,wax (absorbance),is labelled as absorbance",
    "absorbance,wax (%T),rise from a low level",
    "fraction,wax (%T),look like fractions",
    "beam,wax,single beam",
    "counts,wax,Raman counts",
    "derivative,wax,like a derivative",
    "absorbance,wax (Raman),Raman spectra",
    "fraction,wax (reflectance),holds reflectance"
  })
  void namesTheCauseAndTheOneWrongSpectrum(String kind, String title, String cause)
      throws IOException {
    for (Option<?> option : List.of(SharedOptions.MATERIALS, SharedOptions.INTERFERENTS)) {
      Path alone = table(title, wax(kind));
      assertThatThrownBy(() -> read(option, alone)).hasMessageContaining(cause);
      Path library = table("a,b," + title, PROTEIN, band("ps"), wax(kind));
      assertThatThrownBy(() -> read(option, library))
          .hasMessageContainingAll("The spectrum '" + title + "'", cause);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fraction,wax (transmittance)",
    "percent,wax (%T)",
    "absorbance,wax (absorbance)",
    "absorbance,wax"
  })
  void aTitleCuresIt(String kind, String title) throws IOException {
    double[] expected = Doubles.map(Scenes.AXIS.toArray(), WAX);
    assertThat(read(SharedOptions.MATERIALS, table(title, wax(kind))).get(0).values())
        .containsExactly(expected, within(1e-6));
    List<Spectrum> library =
        read(SharedOptions.MATERIALS, table(title + ",wax (transmission),b", wax(kind), WAX, WAX));
    assertThat(library)
        .hasSize(3)
        .allSatisfy(one -> assertThat(one.values()).containsExactly(expected, within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"water-vapour", "carbon-dioxide", "difference", "offset"})
  void takesAnInterferentAsItIsWithNoWarning(String kind) throws IOException {
    assertThat(read(SharedOptions.INTERFERENTS, table("x", wax(kind))).get(0).values())
        .containsExactly(Doubles.map(Scenes.AXIS.toArray(), wax(kind)), within(1e-6));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aShiftThatIsLabelledServesOnlyAsAnInterferent() throws IOException {
    Path file = table("shift (absorbance)", wax("derivative"));
    assertThat(read(SharedOptions.INTERFERENTS, file)).hasSize(1);
    assertThatThrownBy(() -> read(SharedOptions.MATERIALS, file)).hasMessageContaining("swings");
  }

  @ParameterizedTest
  @CsvSource({
    "samples/brandt-pet-pvc.csv,60",
    "samples/fossil-pollen.csv,106",
    "reference/water.mat,1",
    "reference/PCL_ZRef_Raw.mat,1",
    "reference/casein.mat,1"
  })
  void takesMeasuredLibraries(String file, int spectra) {
    assertThat(read(SharedOptions.MATERIALS, Shared.file("data/" + file))).hasSize(spectra);
  }

  @Test
  void tellsOfBandsThatPassNoLight() throws IOException {
    Path file = table("wax (%T)", at -> at == 2920 ? 0 : wax("percent").applyAsDouble(at));
    assertThat(read(SharedOptions.INTERFERENTS, file).get(0).values()).hasSize(375);
    assertThat(warnings).singleElement().asString().contains("'interferents'", "1 value(s)");
  }

  @Test
  void noLabelConvertsWeights() throws IOException {
    Path file = table("Transmittance", FRACTION);
    assertThat(SpectrumFiles.weights(file, warnings::add).get(0).values())
        .containsExactly(Doubles.map(Scenes.AXIS.toArray(), FRACTION), within(1e-6));
    assertThat(warnings).singleElement().asString().contains("'weights'", "not converted");
  }

  @Test
  void aBatchRefusesBeforeItWrites() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("in"));
    Scenes.save(Scenes.cells(2, 1), inputs.resolve("cells.csv"));
    Settings settings = Scenes.quick("interferents", table("wax", FRACTION).toString());
    assertThatThrownBy(() -> new Batch(inputs, folder.resolve("out"), settings, BatchRunner.LOCAL))
        .hasMessageContaining("option 'interferents'");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
