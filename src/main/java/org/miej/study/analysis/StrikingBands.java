package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.study.design.Group;

/** Chooses the few found bands that lead a study's page. */
public final class StrikingBands {
  /** So many fit into the page's grid, and so many of a series get a sentence. */
  private static final int MOST_PLACES = 4;

  private static final int MOST_TOLD = 3;

  private StrikingBands() {}

  /** The most striking bands of each series, by rising wavenumber. */
  static List<FoundBand> of(List<Contrast> contrasts, List<List<FoundBand>> bands) {
    Map<Group, List<FoundBand>> bySeries = new LinkedHashMap<>();
    for (int i = 0; i < contrasts.size(); i++) {
      bySeries
          .computeIfAbsent(contrasts.get(i).control().group(), control -> new ArrayList<>())
          .addAll(bands.get(i));
    }
    int each = (int) Math.ceil((double) MOST_PLACES / bySeries.size());
    Stream<FoundBand> leading =
        bySeries.values().stream()
            .flatMap(
                found -> FoundBand.apart(found.stream(), FoundBand::isNear).stream().limit(each));
    return FoundBand.apart(leading, FoundBand::isNear).stream()
        .sorted(Comparator.comparingDouble(FoundBand::wavenumber))
        .toList();
  }

  /** Which of the places are clear in any of these groups, the most striking first. */
  public static List<Integer> clearIn(List<Differences> all) {
    return all.stream()
        .flatMap(
            one ->
                IntStream.range(0, one.places().size())
                    .mapToObj(place -> Map.entry(place, one.places().get(place))))
        .filter(entry -> entry.getValue().effect().isClear())
        .sorted(Map.Entry.comparingByValue(FoundBand.STRIKING_FIRST))
        .map(Map.Entry::getKey)
        .distinct()
        .limit(MOST_TOLD)
        .toList();
  }
}
