package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.miej.spectra.Numbers;
import org.miej.study.BandColumn;
import org.miej.study.Prose;
import org.miej.study.design.GroupSeries;
import org.miej.study.stats.Effect;

/** A study's answer, with a sentence for each band and not for each group. */
public final class Findings {

  private final List<Differences> all;
  private final String control;

  private Findings(List<Differences> all) {
    this.all = all;
    control = all.get(0).control().title();
  }

  public static List<String> of(Analysis analysis) {
    return analysis.series().stream()
        .flatMap(series -> of(analysis, series).stream())
        .distinct()
        .toList();
  }

  /** The bands that were found come first. */
  public static List<String> of(Analysis analysis, GroupSeries series) {
    List<Differences> all = analysis.differencesIn(series);
    if (analysis.table().rows().isEmpty()) {
      return List.of("No group has a usable cell, so there is nothing to compare.");
    } else if (analysis.cellsOf(series.control()).isEmpty()) {
      return List.of(
          "The control '%s' has no usable cell, so nothing is compared with it. Mend its files, or name another with the option 'control'."
              .formatted(series.control().title()));
    } else if (all.isEmpty()) {
      return List.of(
          "There is only one group with usable cells, '%s', so nothing is compared. Give each group a subfolder of its own, or name the groups in a table."
              .formatted(series.control().title()));
    }
    return new Findings(all).sentences();
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    StrikingBands.clearIn(all).forEach(place -> sentences.add(ofPlace(place)));
    IntStream.range(0, all.get(0).measures().size())
        .filter(measure -> !clearIn(measure).isEmpty())
        .boxed()
        .collect(
            Collectors.groupingBy(
                measure -> column(measure).band(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(measures -> sentences.add(ofNamedBand(measures)));
    long bands = all.stream().mapToLong(one -> one.bands().size()).sum();
    if (bands > 0) {
      sentences.add(
          "Against '%s', bands.csv lists %s in the spectrum."
              .formatted(control, Prose.count(bands, "clear difference")));
    }
    List<Differences> alike = all.stream().filter(one -> !one.differs()).toList();
    Map<Boolean, List<Differences>> byTested =
        alike.stream()
            .collect(
                Collectors.partitioningBy(
                    one ->
                        one.contrast().control().cells().size() > 1
                            && one.contrast().other().cells().size() > 1));
    byTested.forEach(
        (tested, groups) -> {
          if (!groups.isEmpty()) {
            sentences.add(
                (tested
                        ? "No band ratio differs clearly between %s and the control '%s', nor does the spectrum. That does not show them to be alike: the intervals say how large a difference could have been missed."
                        : "Whether %s and the control '%s' differ cannot be told. That takes at least two different files or cells in each group.")
                    .formatted(names(groups), control));
          }
        });
    return sentences;
  }

  private String ofPlace(int number) {
    FoundBand place = all.get(0).places().get(number);
    List<Differences> groups =
        all.stream().filter(one -> one.places().get(number).effect().isClear()).toList();
    ToDoubleFunction<Differences> size = one -> one.places().get(number).size();
    String usual = place.assignment().isEmpty() ? "" : " (usually " + place.assignment() + ")";
    Differences most =
        Collections.max(
            groups, Comparator.comparingDouble(one -> Math.abs(size.applyAsDouble(one))));
    return "%s %s 1/cm%s is %s than in '%s'%s%s."
        .formatted(
            place.isBroad() ? "The absorbance around" : "The band at",
            Math.round(place.wavenumber()),
            usual,
            ways(groups, size, "stronger", "weaker"),
            control,
            groups.size() > 1 ? ", and differs most in '" + most.group().title() + "'" : "",
            scope(groups));
  }

  /** Its first measure that differs in full, and the others by a word. */
  private String ofNamedBand(List<Integer> measures) {
    int first = measures.get(0);
    List<Differences> groups = clearIn(first);
    List<String> others =
        measures.stream().skip(1).map(measure -> column(measure).kind().word()).toList();
    return "%s is %s than in '%s'%s%s.%s"
        .formatted(
            column(first).heading(),
            ways(groups, one -> one.measures().get(first).effect().difference(), "higher", "lower"),
            control,
            groups.size() == 1 ? ", " + size(groups.get(0).measures().get(first)) : "",
            scope(groups),
            others.isEmpty()
                ? ""
                : " Its "
                    + Prose.all(others)
                    + (others.size() > 1 ? " differ" : " differs")
                    + " too.");
  }

  private BandColumn column(int measure) {
    return all.get(0).measures().get(measure).column();
  }

  private List<Differences> clearIn(int measure) {
    return all.stream().filter(one -> one.measures().get(measure).effect().isClear()).toList();
  }

  /** Such as "higher in 'a' and 'b', and lower in 'c',". */
  private String ways(
      List<Differences> groups,
      ToDoubleFunction<Differences> difference,
      String more,
      String less) {
    List<Differences> up =
        groups.stream().filter(one -> difference.applyAsDouble(one) > 0).toList();
    List<Differences> down =
        groups.stream().filter(one -> difference.applyAsDouble(one) < 0).toList();
    String above = more + " in " + names(up);
    String below = less + " in " + names(down);
    return down.isEmpty() ? above : up.isEmpty() ? below : above + ", and " + below + ",";
  }

  private String names(List<Differences> groups) {
    return groups.size() > 2 && groups.size() == all.size()
        ? "each of the " + all.size() + " other groups"
        : Prose.quoted(groups.stream().map(one -> one.group().title()).toList());
  }

  private static String scope(List<Differences> groups) {
    return groups.stream()
        .map(one -> one.contrast().scope())
        .filter(scope -> !scope.isEmpty())
        .findFirst()
        .map(scope -> ";" + scope + " only")
        .orElse("");
  }

  private static String size(MeasureEffect measure) {
    Effect effect = measure.effect();
    double size = Math.abs(effect.difference());
    DoubleFunction<String> text =
        value ->
            measure.hasShare()
                ? Numbers.rounded(measure.percent(value), 2) + "%"
                : Numbers.rounded(value, 2);
    return "by %s (interval %s to %s)"
        .formatted(
            text.apply(size), text.apply(size - effect.reach()), text.apply(size + effect.reach()));
  }
}
