package org.miej.study.design;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;

/** Finds the groups of a table's spectra, alike for a study and for a plot. */
public final class SpectrumGroups {
  static final List<String> SERIES = List.of("series");

  /** A group's name, and then the cell's number. */
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+?)[ _.#-]+\\d+");

  private SpectrumGroups() {}

  /** Each spectrum's group under its title, which is empty where the table names none. */
  public static List<String> titles(CubeInfo info, Settings settings) {
    Optional<Column> groups = column(info, settings);
    if (groups.isEmpty() && !settings.isDefault(DesignOptions.GROUP_COLUMN)) {
      throw new BadInputException(
          "The table has no column '%s'. Give the option 'group-column' one of %s, or auto."
              .formatted(settings.text(DesignOptions.GROUP_COLUMN), candidates(info)));
    }
    Optional<Column> series =
        find(info.columns(), SERIES).filter(one -> !groups.equals(Optional.of(one)));
    return IntStream.range(0, info.pixels())
        .mapToObj(row -> new Group(cell(series, row), cell(groups, row)).title())
        .toList();
  }

  /** The titles of the columns that could name groups. */
  public static List<String> candidates(CubeInfo info) {
    return info.columns().stream()
        .filter(column -> makesGroups(column.values()))
        .map(Column::title)
        .toList();
  }

  /** The column that the option names, or else a usual one, or else one made from the names. */
  static Optional<Column> column(CubeInfo info, Settings settings) {
    return find(info.columns(), columnTitles(settings))
        .or(
            () ->
                settings.isDefault(DesignOptions.GROUP_COLUMN)
                    ? fromNames(info.names())
                    : Optional.empty());
  }

  static List<String> columnTitles(Settings settings) {
    return settings.get(DesignOptions.GROUP_COLUMN).map(List::of).orElse(List.of("group", "class"));
  }

  /** The column with the first of these titles that there is. */
  static Optional<Column> find(List<Column> columns, List<String> titles) {
    return titles.stream()
        .flatMap(
            title ->
                columns.stream()
                    .filter(column -> Group.tidy(column.title()).equalsIgnoreCase(title)))
        .findFirst();
  }

  /** From names such as drug_1 and drug_2. */
  private static Optional<Column> fromNames(List<String> names) {
    List<String> groups =
        names.stream()
            .map(NUMBERED::matcher)
            .filter(Matcher::matches)
            .map(name -> String.valueOf(name.group(1)))
            .toList();
    return Optional.of(new Column("group", groups))
        .filter(any -> groups.size() == names.size() && makesGroups(groups));
  }

  /** Whether there are several, of several spectra each on average. */
  private static boolean makesGroups(List<String> values) {
    long count = values.stream().distinct().count();
    return count >= 2 && 2 * count <= values.size();
  }

  private static String cell(Optional<Column> column, int row) {
    return column.map(found -> found.values().get(row)).orElse("");
  }
}
