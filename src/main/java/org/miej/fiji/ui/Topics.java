package org.miej.fiji.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.option.Option;

/** Sorts a long list of advanced options under the titles of tabs. */
final class Topics {
  /** So many rows fit under any dialog's basic ones, on a screen 768 pixels high. */
  private static final int MOST_ROWS = 7;

  private static final List<Topic> TOPICS =
      List.of(
          new Topic(
              "Optics",
              "microscope na illumination obscuration mode neighbours beam aperture substrate"),
          new Topic("Focus", "defocus focus-drift rays"),
          new Topic(
              "Spectra",
              "range input wavenumbers weights fit-regions bad-pixels step points noise offset silent"),
          new Topic("Sample", "interferents materials constituents defringe fringes prior"),
          new Topic(
              "Fit",
              "iterations polynomial reference-baseline update-reference gaussian-fit model starts"),
          new Topic(
              "Curves",
              "components grid-size radius-range index-range alpha0-range gamma-range mie-index"),
          new Topic("Groups", "order group-column bands blank"),
          new Topic("Result", "scale maps denoise as-absorbance shape"),
          new Topic("Run", "out format overwrite resume threads device"),
          new Topic("File", "dataset layout width axis-unit axis-from"),
          new Topic("Text", "separator decimal encoding"));

  private record Topic(String title, String keys) {
    boolean holds(Option<?> option) {
      return List.of(keys.split(" ", -1)).contains(option.key());
    }
  }

  private Topics() {}

  /** In the order of the tabs. A short list stays whole, under no title. */
  static Map<String, List<Option<?>>> of(List<Option<?>> options) {
    if (options.size() <= MOST_ROWS) {
      return Map.of("", options);
    }
    Map<String, List<Option<?>>> tabs = new LinkedHashMap<>();
    TOPICS.forEach(topic -> tabs.put(topic.title, new ArrayList<>()));
    options.forEach(
        option -> tabs.computeIfAbsent(titleOf(option), title -> new ArrayList<>()).add(option));
    tabs.values().removeIf(List::isEmpty);
    return tabs;
  }

  private static String titleOf(Option<?> option) {
    return TOPICS.stream()
        .filter(topic -> topic.holds(option))
        .map(Topic::title)
        .findFirst()
        .orElse("More");
  }
}
