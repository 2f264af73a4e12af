package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Status;
import org.miej.correct.emsc.Emsc;
import org.miej.run.Methods;
import org.miej.simulate.Agreement;
import org.miej.simulate.Score;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/**
 * Writes the tables of {@code docs/accuracy.md} to {@code target/accuracy}. The property {@code
 * methods} names the methods to compare, joined by commas; the default is all.
 */
@Tag("long")
class AccuracyTables {
  private static final List<String> SETS =
      List.of(
          "sphere-na20", "sphere-na65", "mixed-na40", "dome-na40", "fingerprint-na60", "bassan");
  private static final List<String> KINDS =
      List.of("spheres", "spheres", "mixed", "dome", "fingerprint", "additive");
  private static final int DRAWS = 5;

  private final List<Trial> sets = SETS.stream().map(Trial::benchmark).toList();
  private final List<String> lines = new ArrayList<>();

  @Test
  void methods() throws IOException {
    header("Method", names());
    row("The reference alone", sets, set -> format("%.3f", set.referenceScore().error()));
    for (Method method : chosen()) {
      row(code(method.name()), sets, set -> attempt(set, method, block -> text(set.score(block))));
    }
    List<Trial> cells =
        List.of(
            Trial.measured("benchmark/cells.hdr"),
            Trial.measured("data/mie/HeLa-controllo_complete-no-baseline.dat"));
    header("Method", List.of("60 cells", "42 HeLa cells"));
    row("Raw", cells, set -> text(Agreement.of(set.axis(), set.measured())));
    for (Method method : chosen()) {
      row(code(method.name()), cells, set -> attempt(set, method, block -> agreement(set, block)));
    }
    write("methods");
  }

  @Test
  void conditions() throws IOException {
    Spectrum casein = Trial.spectrum("data/reference/casein.mat");
    header("Condition", names());
    condition("As above", set -> set);
    row(
        "`prior=general`, as for one spectrum",
        sets,
        set -> text(set.score(set.fit("prior", "general"))));
    condition("NA 0.15 too low", set -> set.told(set.reference(), set.na() - 0.15));
    condition("NA 0.15 too high", set -> set.told(set.reference(), set.na() + 0.15));
    condition("Casein as the reference", set -> set.told(casein, set.na()));
    row("Casein alone", sets, set -> format("%.3f", set.told(casein, 0).referenceScore().error()));
    condition("Noise of 0.01", set -> set.withNoise(Math.sqrt(99e-6)));
    List<Trial> spheres = sets.stream().filter(set -> !set.truth().isEmpty()).toList();
    header("Condition", spheres.stream().map(set -> names().get(sets.indexOf(set))).toList());
    row("Right NA", spheres, AccuracyTables::maps);
    row("NA 0.15 too low", spheres, set -> maps(set.told(set.reference(), set.na() - 0.15)));
    row("NA 0.15 too high", spheres, set -> maps(set.told(set.reference(), set.na() + 0.15)));
    row("Casein as the reference", spheres, set -> maps(set.told(casein, set.na())));
    row("Noise of 0.01", spheres, set -> maps(set.withNoise(Math.sqrt(99e-6))));
    write("conditions");
  }

  @Test
  void freshDraws() throws IOException {
    header(
        "Drawn like",
        List.of("The reference alone", "Median draw", "Worst draw", "Maps, worst draw"));
    for (int i = 0; i < sets.size(); i++) {
      List<double[]> figures = new ArrayList<>();
      for (int seed = 101; seed <= 100 + DRAWS; seed++) {
        Trial draw =
            Trial.draw(sets.get(i).reference(), KINDS.get(i), sets.get(i).na(), "seed", "" + seed);
        Block block = draw.fit();
        Score score = draw.score(block);
        double[] maps = sets.get(i).truth().isEmpty() ? new double[4] : mapFigures(draw, block);
        figures.add(
            new double[] {
              draw.referenceScore().error(),
              score.error(),
              score.errorP90(),
              score.chemistry(),
              maps[0],
              maps[1],
              maps[2],
              maps[3]
            });
      }
      Function<double[], double[]> at =
          shares ->
              IntStream.range(0, shares.length)
                  .mapToDouble(
                      j ->
                          Numbers.quantile(
                              figures.stream().mapToDouble(f -> f[j]).toArray(), shares[j]))
                  .toArray();
      double[] median = at.apply(new double[] {0.5, 0.5, 0.5, 0.5});
      double[] worst = at.apply(new double[] {1, 1, 1, 0, 1, 1, 0, 0});
      line(
          names().get(i),
          List.of(
              format("%.3f", median[0]),
              scores(median[1], median[2], median[3]),
              scores(worst[1], worst[2], worst[3]),
              sets.get(i).truth().isEmpty() ? "" : mapText(Arrays.copyOfRange(worst, 4, 8))));
    }
    write("draws");
  }

  @Test
  void harm() throws IOException {
    Spectrum matrigel = sets.get(0).reference();
    Trial chemistry = Trial.draw(matrigel, "mixed", 0.65, "seed", "101");
    header("Recorded with", List.of(code("mie-fit"), code("emsc")));
    for (Harm harm : Harm.values()) {
      Trial trial = harm.of(chemistry);
      row(
          harm.label,
          List.of(new MieFit(), new Emsc()),
          (Method method) -> format("%.3f", trial.score(trial.correct(method)).error()));
    }
    List<Double> centres = Arrays.stream(LoneBand.CENTRES).boxed().toList();
    header("Band at, in 1/cm", centres.stream().map(Numbers::exact).toList());
    for (double na : new double[] {0, 0.2, 0.65}) {
      Trial image =
          Trial.draw(
              matrigel, na == 0 ? "no-scatter" : "spheres", na == 0 ? 0.65 : na, "seed", "101");
      Corrector corrector = new MieFit().prepare(image.problem());
      row(
          na == 0 ? "In a film" : "In a sphere at NA " + na,
          centres,
          centre ->
              format("%.0f%%", 100 * LoneBand.kept(image, corrector, centre, na == 0 ? 0 : 3.5)));
    }
    write("harm");
  }

  private static List<Method> chosen() {
    List<String> names = List.of(System.getProperty("methods", "all").split(",", -1));
    return Methods.ALL.stream()
        .filter(m -> names.contains("all") || names.contains(m.name()))
        .toList();
  }

  private static String attempt(Trial set, Method method, Function<Block, String> describe) {
    try {
      return describe.apply(set.correct(method));
    } catch (BadInputException e) {
      return "refused";
    }
  }

  private void condition(String label, Function<Trial, Trial> change) {
    row(label, sets, set -> text(set.score(change.apply(set).fit())));
  }

  private static String agreement(Trial set, Block block) {
    Agreement agreement = Agreement.of(set.axis(), Trial.spectra(block));
    long flagged =
        IntStream.range(0, block.count()).filter(i -> block.status(i) != Status.CORRECTED).count();
    return text(agreement) + format("; %d / %d", agreement.strays(), flagged);
  }

  private static String maps(Trial set) {
    return mapText(mapFigures(set, set.fit()));
  }

  private static double[] mapFigures(Trial set, Block block) {
    return new double[] {
      100 * set.mapError(block, MapSpec.ALPHA0),
      100 * set.mapError(block, MapSpec.GAMMA),
      100 * set.coverage(block, MapSpec.ALPHA0, Estimates.ALPHA0_UNCERTAINTY),
      100 * set.coverage(block, MapSpec.GAMMA, Estimates.GAMMA_UNCERTAINTY)
    };
  }

  private static String mapText(double[] figures) {
    return format("%.1f / %.1f (%.0f / %.0f)", figures[0], figures[1], figures[2], figures[3]);
  }

  private static String text(Agreement agreement) {
    return format("%.1f, %.1f", agreement.amideMean(), agreement.amideDeviation());
  }

  private static String text(Score score) {
    return scores(score.error(), score.errorP90(), score.chemistry());
  }

  private static String scores(double error, double errorP90, double chemistry) {
    return format("%.3f / %.2f / %.2f", error, errorP90, chemistry);
  }

  private static List<String> names() {
    return SETS.stream().map(AccuracyTables::code).toList();
  }

  private static String code(String name) {
    return "`" + name + "`";
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private void header(String first, List<String> columns) {
    lines.add("");
    line(first, columns);
    lines.add("|" + String.join("", Collections.nCopies(columns.size() + 1, "---|")));
  }

  private <T> void row(String label, List<T> columns, Function<T, String> cell) {
    line(label, columns.stream().map(cell).toList());
  }

  private void line(String label, List<String> cells) {
    lines.add(
        "| " + String.join(" | ", Stream.concat(Stream.of(label), cells.stream()).toList()) + " |");
  }

  private void write(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target", "accuracy")).resolve(name + ".md"), lines);
    assertThat(lines).noneMatch(line -> line.contains("`mie-fit` | refused"));
  }
}
