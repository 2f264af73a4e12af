package org.miej.study.design;

import java.util.Optional;
import org.miej.option.Option;

/** The options that say how groups are named and compared. */
public final class DesignOptions {
  public static final Option<Optional<String>> CONTROL =
      text(
          "control",
          "Control group",
          "The group that the others are compared with, or one for each series with commas between; auto is the one with a word such as control or untreated in its name, or with no such name the first.");

  public static final Option<Optional<String>> ORDER =
      text(
          "order",
          "Order of groups",
          "Groups or series, with commas between, in the order to show them; auto is that of the table, or of the folders' names.");

  public static final Option<Optional<String>> GROUP_COLUMN =
      text(
          "group-column",
          "Column of groups",
          "The title of the column that names the groups in a table; auto is group or class.");

  private DesignOptions() {}

  private static Option<Optional<String>> text(String key, String label, String help) {
    return Option.text(key, label, help, "", Group::tidy).or("auto");
  }
}
