package org.miej.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.miej.io.disk.Faults;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.study.Prose;

/**
 * Groups that are compared with one control.
 *
 * @param name empty in a study that has only one
 * @param groups in the user's order, the control among them
 */
public record GroupSeries(String name, List<Group> groups, Group control) {
  private static final Pattern CONTROL_WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(control(?=s?(?!\\p{L}))|(ctrl|ctl|untreated|vehicle|mock|wt|wild[ _-]?type)(?!\\p{L}))");

  /**
   * Sorts the groups into their series.
   *
   * @param filled the groups that have a file
   * @param note is told of a control that only its place speaks for
   */
  static List<GroupSeries> of(
      List<Group> groups, Set<Group> filled, Settings settings, Consumer<String> note) {
    Optional<String> named = settings.get(DesignOptions.CONTROL);
    Map<String, List<Group>> bySeries =
        ordered(groups, settings).stream()
            .collect(Collectors.groupingBy(Group::series, LinkedHashMap::new, Collectors.toList()));
    List<GroupSeries> all = new ArrayList<>();
    List<String> firsts = new ArrayList<>();
    bySeries.forEach(
        (name, members) -> {
          Optional<Group> control =
              named.map(text -> named(members, text)).or(() -> byWords(members));
          Group first = members.stream().filter(filled::contains).findFirst().orElseThrow();
          if (control.isEmpty() && members.size() > 1) {
            firsts.add(first.title());
          }
          all.add(new GroupSeries(name, members, control.orElse(first)));
        });
    if (!firsts.isEmpty()) {
      note.accept(
          "No group's name marks it as the control, so the first is taken: %s. Choose another with the option 'control'."
              .formatted(Prose.quoted(firsts)));
    }
    return all;
  }

  static boolean soundsLikeControl(String name) {
    return !words(name).isEmpty();
  }

  private static List<Group> ordered(List<Group> groups, Settings settings) {
    List<String> order =
        settings.get(DesignOptions.ORDER).map(GroupSeries::split).orElse(List.of());
    for (String name : order) {
      if (groups.stream()
          .noneMatch(group -> group.name().equals(name) || group.series().equals(name))) {
        throw new BadInputException(
            "There is no group or series %s. Give the option 'order' some of: %s."
                .formatted(Faults.quote(name), names(groups)));
      }
    }
    List<String> series =
        Stream.concat(order.stream(), groups.stream().map(Group::series)).distinct().toList();
    return groups.stream()
        .sorted(
            Comparator.comparing((Group group) -> series.indexOf(group.series()))
                .thenComparing(
                    group ->
                        order.contains(group.name()) ? order.indexOf(group.name()) : order.size()))
        .toList();
  }

  /** A group's own name may hold a comma, so the whole text is tried first. */
  private static Group named(List<Group> groups, String text) {
    boolean whole = groups.stream().anyMatch(group -> group.name().equals(text));
    List<String> names = whole ? List.of(text) : split(text);
    List<Group> found = groups.stream().filter(group -> names.contains(group.name())).toList();
    if (found.size() != 1) {
      String series = groups.get(0).series();
      throw new BadInputException(
          "There is %s %s%s. Give the option 'control' one of: %s.%s"
              .formatted(
                  found.isEmpty() ? "no group" : "more than one group among",
                  Faults.quote(text),
                  series.isEmpty() ? "" : " in the series " + Faults.quote(series),
                  names(groups),
                  series.isEmpty() ? "" : " Name one for each series, with commas between."));
    }
    return found.get(0);
  }

  /** "WT untreated" has all the words of "WT drug" and more; "WT" and "KO control" are a tie. */
  private static Optional<Group> byWords(List<Group> groups) {
    Set<String> all = new HashSet<>();
    groups.forEach(group -> all.addAll(words(group.name())));
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<Group> best = groups.stream().filter(group -> words(group.name()).equals(all)).toList();
    if (best.size() != 1) {
      throw new BadInputException(
          "Several groups could be the control: %s. Name one with the option 'control'. If each is the control of some groups, put those in a series: a column 'series', or folders series/group/file."
              .formatted(
                  Prose.quoted(
                      groups.stream()
                          .filter(group -> soundsLikeControl(group.name()))
                          .map(Group::title)
                          .toList())));
    }
    return Optional.of(best.get(0));
  }

  private static Set<String> words(String name) {
    return CONTROL_WORD
        .matcher(name)
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private static List<String> split(String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).toList();
  }

  private static String names(List<Group> groups) {
    return groups.stream().map(Group::name).distinct().collect(Collectors.joining(", "));
  }
}
