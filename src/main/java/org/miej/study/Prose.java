package org.miej.study;

import java.util.List;
import java.util.stream.Stream;

/** Lists and counts within a sentence. */
public final class Prose {
  private static final int MOST_NAMED = 8;

  private Prose() {}

  /** Such as "a, b and c". A long list ends with how many more there are. */
  public static String few(List<String> items) {
    return all(
        items.size() <= MOST_NAMED
            ? items
            : Stream.concat(
                    items.stream().limit(MOST_NAMED - 1),
                    Stream.of(items.size() - MOST_NAMED + 1 + " more"))
                .toList());
  }

  /** The same, however long. */
  public static String all(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** A few names, each in quotes. */
  public static String quoted(List<String> names) {
    return few(names.stream().map(name -> "'" + name + "'").toList());
  }

  /** Such as "1 file" or "3 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
