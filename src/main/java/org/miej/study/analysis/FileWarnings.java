package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.miej.study.Prose;

/** The warnings of a study's files, each once. Figures that differ between files become a range. */
final class FileWarnings {
  private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(?!\\w)");

  private final Set<String> files = new LinkedHashSet<>();
  private final List<List<String>> figures = new ArrayList<>();

  private FileWarnings() {}

  static List<String> of(List<MeasuredFile> files) {
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    files.forEach(file -> byFile.put(file.member().title(), file.folder().report().warnings()));
    return of(byFile);
  }

  static List<String> of(Map<String, List<String>> byFile) {
    Map<List<String>, FileWarnings> byWords = new LinkedHashMap<>();
    byFile.forEach(
        (file, warnings) ->
            warnings.forEach(
                warning ->
                    byWords
                        .computeIfAbsent(words(warning), words -> new FileWarnings())
                        .add(file, warning)));
    List<String> merged = new ArrayList<>();
    byWords.forEach((words, alike) -> merged.add(alike.text(words, byFile.size())));
    return merged;
  }

  private static List<String> words(String warning) {
    return List.of(FIGURE.split(warning, -1));
  }

  private void add(String file, String warning) {
    files.add(file);
    figures.add(FIGURE.matcher(warning).results().map(MatchResult::group).toList());
  }

  private String text(List<String> words, int all) {
    StringBuilder text =
        new StringBuilder(
            all > 1 && files.size() == all
                ? "All " + all + " files"
                : Prose.few(List.copyOf(files)));
    text.append(": ").append(words.get(0));
    for (int i = 1; i < words.size(); i++) {
      int place = i - 1;
      List<String> sorted =
          figures.stream()
              .map(one -> one.get(place))
              .distinct()
              .sorted(Comparator.comparingDouble(Double::parseDouble))
              .toList();
      text.append(sorted.get(0))
          .append(sorted.size() > 1 ? " to " + sorted.get(sorted.size() - 1) : "")
          .append(words.get(i));
    }
    return text.toString();
  }
}
