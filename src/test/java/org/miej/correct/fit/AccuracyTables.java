package org.miej.correct.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.Shared;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.Method;
import org.miej.correct.Status;
import org.miej.correct.emsc.Emsc;
import org.miej.run.Methods;
import org.miej.simulate.Agreement;
import org.miej.simulate.Score;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/**
 * Prints the tables of {@code docs/accuracy.md} that need no scenes, for {@code benchmark/run
 * accuracy}. The arguments name the methods to compare; the default is all that the page lists.
 */
public final class AccuracyTables {
  private static final List<String> SETS =
      List.of(
          "Spheres, NA 0.2",
          "Spheres, NA 0.65",
          "Mixed, NA 0.4",
          "Domes, NA 0.4",
          "Fingerprint, NA 0.6",
          "Bassan's");
  private static final List<String> METHODS =
      List.of(
          "mie-fit",
          "me-emsc",
          "konevskikh",
          "bassan",
          "bassan-mie",
          "kohler",
          "emsc",
          "rubber-band");

  private final Spectrum matrigel = Shared.matrigel();
  private final List<Trial> sets =
      List.of(
          draw("spheres", 0.2),
          draw("spheres", 0.65),
          draw("mixed", 0.4),
          draw("dome", 0.4),
          draw("fingerprint", 0.6),
          Trial.bassan());
  private final List<Method> methods;

  private AccuracyTables(List<String> names) {
    methods = Methods.ALL.stream().filter(method -> names.contains(method.name())).toList();
  }

  public static void main(String[] arguments) {
    List<String> names = arguments.length == 0 ? METHODS : List.of(arguments);
    if (!METHODS.containsAll(names)) {
      throw new IllegalArgumentException("The methods are " + METHODS + ", not " + names);
    }
    AccuracyTables tables = new AccuracyTables(names);
    tables.measuredCells();
    tables.axialSets();
    tables.harm();
  }

  private void axialSets() {
    Map<String, List<Score>> scores = new LinkedHashMap<>();
    for (Method method : methods) {
      scores.put(
          code(method.name()), sets.stream().map(set -> set.score(set.correct(method))).toList());
    }
    scores.put(
        "`mie-fit`, with noise of 0.01",
        sets.stream().map(set -> set.score(set.withNoise(Math.sqrt(99e-6)).fit())).toList());
    header("Error", SETS);
    row("The reference alone", sets, set -> format("%.3f", set.referenceScore().error()));
    scores.forEach((label, all) -> row(label, all, score -> format("%.3f", score.error())));
    header("Chemistry", SETS);
    scores.forEach((label, all) -> row(label, all, score -> format("%.2f", score.chemistry())));
  }

  private void measuredCells() {
    for (String file :
        List.of(
            "data/mie/measuredSpectra.mat", "data/mie/HeLa-controllo_complete-no-baseline.dat")) {
      Trial cells = Trial.measured(file);
      header(cells.measured().length + " cells", List.of("Amide I", "Spread", "Flagged"));
      line("Uncorrected", agreement(cells, cells.measured(), ""));
      for (Method method : methods) {
        Block block = cells.correct(method);
        long flagged =
            IntStream.range(0, block.count())
                .filter(i -> block.status(i) != Status.CORRECTED)
                .count();
        line(code(method.name()), agreement(cells, Trial.spectra(block), Long.toString(flagged)));
      }
    }
  }

  private void harm() {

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
  }

  private static List<String> agreement(Trial cells, double[][] spectra, String flagged) {
    Agreement agreement = Agreement.of(cells.axis(), spectra);
    return List.of(
        format("%.1f", agreement.amideMean()), format("%.1f", agreement.amideDeviation()), flagged);
  }

  private Trial draw(String kind, double na) {
    return Trial.draw(matrigel, kind, na, "seed", "7");
  }

  private static String code(String name) {
    return "`" + name + "`";
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static void header(String first, List<String> columns) {
    System.out.println();
    line(first, columns);
    System.out.println("|" + String.join("", Collections.nCopies(columns.size() + 1, "---|")));
  }

  private static <T> void row(String label, List<T> columns, Function<T, String> cell) {
    line(label, columns.stream().map(cell).toList());
  }

  private static void line(String label, List<String> cells) {
    System.out.println(
        "| " + String.join(" | ", Stream.concat(Stream.of(label), cells.stream()).toList()) + " |");
  }
}
