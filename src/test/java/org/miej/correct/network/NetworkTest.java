package org.miej.correct.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.Status;
import org.miej.fdtd.library.Library;
import org.miej.fdtd.library.LibraryRecipe;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubicResampler;

/** The built-in model, on entries that it was neither trained on nor chosen by. */
class NetworkTest {
  private static final TrainedModel MODEL = TrainedModel.of(Optional.empty(), file -> "");
  private static final Library LIBRARY = Library.builtIn();
  private static final Axis AXIS = LIBRARY.recipe().axis();
  private static final List<LibraryEntry> UNSEEN =
      LIBRARY.entries().stream().filter(entry -> entry.role() == LibraryEntry.Role.TEST).toList();

  private static Corrector prepare(Axis axis, String... options) {
    return new Network()
        .prepare(FixedHost.problem(axis, new double[axis.size()], Settings.of(options)));
  }

  private static Training training(List<LibraryEntry> entries, String... options) {
    LibraryRecipe recipe = LIBRARY.recipe();
    return new Training(
        entries, recipe.permittivity(), AXIS, recipe.instrument(), Settings.of(options));
  }

  private static double[] bands(Axis axis, double height, double... centres) {
    return Arrays.stream(axis.toArray())
        .map(nu -> Arrays.stream(centres).map(c -> height / (1 + Math.pow((nu - c) / 20, 2))).sum())
        .toArray();
  }

  @Test
  void theErrorsAreBelowThePapers() {
    Training.Errors errors = training(LIBRARY.entries()).errors(MODEL, LibraryEntry.Role.TEST);
    assertThat(MODEL.scope().entries())
        .isGreaterThanOrEqualTo(500)
        .isEqualTo(LIBRARY.entries().size());
    assertThat(errors.encoderDecoder()).isLessThan(1.64e-4);
    assertThat(errors.absorbance()).isLessThan(1.13e-4);
    assertThat(errors.absorption()).isLessThan(1.13e-4);
  }

  @Test
  void noiseAndAnOffsetOnAFinerAxisDoLittleHarm() {
    Axis fine = Axis.even(1000.9, 3999.7, 1556);
    CubicResampler toFine = new CubicResampler(AXIS, fine);
    Corrector corrector = prepare(fine);
    Random random = new Random(3);
    double squares = 0;
    for (LibraryEntry entry : UNSEEN) {
      double[] measured = toFine.apply(entry.absorbance());
      Arrays.setAll(measured, i -> measured[i] + 0.01 + 0.001 * random.nextGaussian());
      Block block = FixedHost.correct(corrector, measured);
      assertThat(block.status(0)).isEqualTo(Status.CORRECTED);
      squares += ShapeDescent.cost(block.corrected(0), toFine.apply(entry.absorption()));
    }
    assertThat(squares / UNSEEN.size()).isLessThan(1.64e-4);
  }

  @Test
  void aBandThatTheMaterialLacksIsCarriedOver() {
    double[] plain = MODEL.spectra(new CellShape(9, 9, 1.2, 0.15))[Surrogate.ABSORBANCE];
    double[] labelled = bands(AXIS, 0.02, 2224);
    Arrays.setAll(labelled, i -> labelled[i] + plain[i]);
    Block block = FixedHost.correct(prepare(AXIS), plain, labelled);
    int at = AXIS.nearest(2224);
    // By Beer's law, a thin sample absorbs ln(10) times its absorbance.
    assertThat(block.corrected(1)[at] - block.corrected(0)[at])
        .isCloseTo(Math.log(10) * 0.02, withinPercentage(30));
  }

  @Test
  void spectraUnlikeTheTrainingSetHaveStatus4() {
    double[] polyester = bands(AXIS, 0.5, 1150, 1240, 1730, 2950);
    double[] noise = new Random(1).doubles(AXIS.size(), -0.01, 0.01).toArray();
    double[] slope = Arrays.stream(AXIS.toArray()).map(nu -> nu * 2e-4).toArray();
    double[] huge = Arrays.stream(UNSEEN.get(0).absorbance()).map(a -> 100 * a).toArray();
    double[] negative = Arrays.stream(UNSEEN.get(0).absorbance()).map(a -> -a).toArray();
    Block block = FixedHost.correct(prepare(AXIS), polyester, noise, slope, huge, negative);
    for (int i = 0; i < block.count(); i++) {
      assertThat(block.status(i)).as("spectrum " + i).isEqualTo(Status.POOR_FIT);
      assertThat(Arrays.stream(block.corrected(i))).allMatch(Double::isFinite);
    }
  }

  @Test
  void anotherApertureOrRangeIsRefusedWithTheCommandThatTrainsForIt() {
    assertThat(prepare(AXIS, "na", "0.6").settled().words()).containsEntry("na", "0.6");
    assertThatThrownBy(() -> prepare(AXIS, "na", "0.65"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("miej library my.jsonl --na 0.65");
    assertThatThrownBy(() -> prepare(Axis.even(1000, 1800, 201)))
        .hasMessageContaining("miej train --range 1000-1800");
    assertThatThrownBy(() -> prepare(Axis.even(800, 4000, 801)))
        .hasMessageContaining("'range' as 1000-4000");
  }

  @Test
  void unseenCellsGetTheirThicknessAndARangeThatHoldsTheirWidth() {
    ShapeFit fit = new ShapeFit(MODEL, AXIS);
    int held = 0;
    for (LibraryEntry entry : UNSEEN.subList(0, 8)) {
      ShapeFit.Ranking result = fit.fit(entry.absorbance(), 6);
      CellShape truth = entry.cell();
      assertThat(result.familiar()).isTrue();
      assertThat(result.solutions().get(0).cell().rz()).isCloseTo(truth.rz(), withinPercentage(13));
      assertThat(result.solutions().get(0).cell().k()).isCloseTo(truth.k(), withinPercentage(10));
      held += result.least().rx() <= truth.rx() && truth.rx() <= result.most().rx() ? 1 : 0;
      held += result.least().ry() <= truth.ry() && truth.ry() <= result.most().ry() ? 1 : 0;
    }
    assertThat(held).isGreaterThanOrEqualTo(14);
    assertThat(fit.fit(bands(AXIS, 0.5, 1150, 1730), 3).familiar()).isFalse();
  }

  @Test
  void trainingIsSeededAndBlindToHeldOutEntries() {
    List<LibraryEntry> entries = LIBRARY.entries().subList(0, 33);
    List<LibraryEntry> spoilt =
        entries.stream()
            .map(
                e ->
                    e.role() == LibraryEntry.Role.TRAINING
                        ? e
                        : new LibraryEntry(e.number(), e.cell(), e.absorption(), e.absorbance()))
            .toList();
    String[] options = {"effort", "0.001", "range", "1400-1750"};
    Training training = training(entries, options);
    TrainedModel model = training.run((stage, done) -> {});
    assertThat(training(spoilt, options).run((stage, done) -> {}).toJson())
        .isEqualTo(model.toJson());
    assertThat(model.scope().first()).isCloseTo(1400, within(6.0));
    // An untrained network would give about 0.15.
    assertThat(training.errors(model, LibraryEntry.Role.TEST).absorption()).isLessThan(0.01);
  }

  @Test
  void aNewerOrDamagedModelIsRefused() {
    String text = MODEL.toJson();
    assertThatThrownBy(() -> TrainedModel.parse(text.replace("\"format\":1", "\"format\":2"), "x"))
        .hasMessageContaining("newer MieJ");
    for (String bad :
        List.of(
            "",
            "[]",
            text.substring(0, 5000),
            text.replace("\"limits\"", "\"other\""),
            text.replace("[14,40,", "[40,14,"),
            text.replace("[14,40,\"", "[14,40,\"!"),
            text.replace("\"mean\":[1,251,", "\"mean\":[251,1,"),
            text.replace("\"first\":1000.0", "\"first\":5000.0"),
            text.replace("\"seed\":1", "\"seed\":null"),
            text.replace("\"points\":251", "\"points\":300"))) {
      assertThatThrownBy(() -> TrainedModel.parse(bad, "x"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is no model");
    }
  }
}
