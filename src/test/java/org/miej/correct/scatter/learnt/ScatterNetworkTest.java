package org.miej.correct.scatter.learnt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.Unscatter;
import org.miej.correct.scatter.Unscattered;
import org.miej.json.JsonValue;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.KramersKronig;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;

class ScatterNetworkTest {
  /** What {@code training/export.py} wrote beside the weights. */
  static List<JsonValue> recipesAnswers() throws IOException {
    try (InputStream in = ScatterNetworkTest.class.getResourceAsStream("answers.json")) {
      return JsonValue.parse(
              new String(in.readAllBytes(), StandardCharsets.UTF_8), BadInputException::new)
          .list();
    }
  }

  private static double[] numbers(JsonValue example, String key) {
    return example.get(key).list().stream().mapToDouble(JsonValue::number).toArray();
  }

  private static double[] corrected(Axis axis, Answer answer, double[] measured) {
    Curves curves = new Curves(axis.size());
    answer.sample(curves);
    return Doubles.of(new Unscatter(axis).apply(curves, measured).p);
  }

  private static NetworkInput input(Axis axis) {
    boolean[] usable = new boolean[axis.size()];
    Arrays.fill(usable, true);
    return new NetworkInput(axis, usable, Settings.DEFAULTS);
  }

  private static double[] scattered(Axis axis) {
    double[] pure = Material.PROTEIN.spectrum().on(axis);
    double[] dispersion = KramersKronig.of(axis).apply(pure);
    return Doubles.of(
        pure.length, i -> 0.2 * pure[i] + 0.08 * dispersion[i] + 0.2 * Math.sin(axis.at(i) / 1900));
  }

  @ParameterizedTest
  @MethodSource("recipesAnswers")
  void answersAsTheRecipeDoes(JsonValue example) {
    double[] record = numbers(example, "record");
    double[] seen = numbers(example, "seen");
    double first = example.get("first").number();
    Axis axis = Axis.even(first, first + 8 * (record.length - 1), record.length);
    boolean[] usable = new boolean[seen.length];
    for (int i = 0; i < usable.length; i++) {
      usable[i] = seen[i] > 0;
    }
    Answer answer =
        new ScatterNetwork(
                new NetworkInput(axis, usable, Vectors.toFloats(numbers(example, "told")), false))
            .ask(record);

    assertThat(corrected(axis, answer, record))
        .containsExactly(numbers(example, "corrected"), within(2e-3));
    assertThat(
            Arrays.stream(Answer.Fact.values()).mapToDouble(f -> Math.log(answer.get(f))).toArray())
        .containsExactly(numbers(example, "facts"), within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {601, 1501, 2401})
  void theResolutionHardlyChangesTheResult(int bands) {
    Axis grid = Axis.even(1000, 3400, 301);
    Axis fine = Axis.even(1000, 3400, bands);
    double[] coarse =
        corrected(grid, new ScatterNetwork(input(grid)).ask(scattered(grid)), scattered(grid));
    double[] found =
        corrected(fine, new ScatterNetwork(input(fine)).ask(scattered(fine)), scattered(fine));

    double[] thinned = Doubles.of(coarse.length, i -> found[i * (bands - 1) / 300]);
    assertThat(Doubles.rms(Doubles.minus(thinned, coarse))).isLessThan(0.03 * Doubles.rms(coarse));
  }

  @Test
  void aStackAppliesTheCurvesAsOneSpectrumAlone() {
    Axis axis = Axis.even(1000, 4000, 1556);
    double[][] spectra = {scattered(axis), Doubles.times(scattered(axis), 0.3)};
    Answer[] answers = new ScatterNetwork(input(axis)).ask(spectra, 2);

    Unscattered second = new AnswerStack(input(axis)).apply(answers, spectra, 1, 1)[0];

    assertThat(Doubles.of(second.p))
        .containsExactly(corrected(axis, answers[1], spectra[1]), within(1e-4));
  }

  @Test
  void aBatchChangesNoBit() {
    Axis axis = Axis.even(900, 3900, 751);
    Random random = new Random(1);
    double[][] spectra = new double[83][];
    for (int i = 0; i < spectra.length; i++) {
      spectra[i] = Doubles.map(scattered(axis), value -> value + 0.01 * random.nextGaussian());
    }
    Answer[] together = new ScatterNetwork(input(axis)).ask(spectra, spectra.length);

    ScatterNetwork alone = new ScatterNetwork(input(axis));
    for (int i = 0; i < spectra.length; i++) {
      Answer answer = alone.ask(spectra[i]);
      assertThat(answer.coefficients).isDeepEqualTo(together[i].coefficients);
      assertThat(answer.facts).isEqualTo(together[i].facts);
    }
  }

  @Test
  void isToldOnlyTheOpticsThatTheUserGave() {
    Settings given = Settings.of("na", "0.4");

    assertThat(NetworkInput.givenOptics(given)).containsExactly(1, -0.75f, 0, 0, 0, 0, 0);
    assertThat(NetworkInput.givenOptics(Settings.DEFAULTS)).containsOnly(0);
    assertThat(NetworkInput.givenOptics(Settings.of("microscope", "bruker-hyperion-na0.4")))
        .containsExactly(1, -0.75f, 1, 0, 1, 0.3f, 0);
  }

  @Test
  void refusesARangeOutsideItsGrid() {
    assertThatThrownBy(() -> input(Axis.even(4200, 7000, 300)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("between 600 and 4000");
  }
}
