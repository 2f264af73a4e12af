package org.miej.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.io.text.AxisUnit;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/**
 * What the columns are, in a table that may have a row for each single value.
 *
 * @param keys the columns that say which spectrum a row belongs to
 * @param values the columns that could each be its value
 * @param titles empty for a column with none
 */
record LongColumns(
    int firstRow, int axis, List<Integer> keys, List<Integer> values, List<String> titles) {
  private static final int MOST_COLUMNS = 16;
  private static final Pattern VALUE = Pattern.compile("(?i).*(value|intens|signal|abs|trans).*");

  /** Null if the top of the table rules that layout out. */
  static @Nullable LongColumns of(TableCorner probe) {
    int width = width(probe);
    if (width < 3 || width > MOST_COLUMNS) {
      return null;
    }
    int first = 0;
    while (first < probe.rows()
        && !(isHeader(probe, first, width) || isValue(probe, first, width))) {
      first++;
    }
    List<String> titles = Collections.nCopies(width, "");
    if (first < probe.rows() && probe.numbersIn(first) == 0) {
      titles = cells(probe, first++, width);
      if (first < probe.rows() && probe.numbersIn(first) == 0) {
        titles = withUnits(titles, cells(probe, first++, width));
      }
    }
    return of(probe, first, titles);
  }

  private static @Nullable LongColumns of(TableCorner probe, int top, List<String> titles) {
    int width = titles.size();

    int axis =
        IntStream.range(0, width)
            .filter(column -> Titles.isAxis(titles.get(column)))
            .findFirst()
            .orElse(Numbers.median(probe.column(width - 2, top)) >= 200 ? width - 2 : -1);
    if (axis < 0 || probe.column(axis, top).length == 0) {
      return null;
    }
    LongColumns columns = new LongColumns(top, axis, new ArrayList<>(), new ArrayList<>(), titles);
    return columns.assign(probe) ? columns : null;
  }

  /** The first spectrum may be masked, and leave the last column empty but for its title. */
  private static int width(TableCorner probe) {
    int usual = probe.usualWidth(0);
    boolean more =
        IntStream.range(0, probe.rows())
            .anyMatch(
                row ->
                    probe.filled(row) == usual + 1
                        && probe.numbersIn(row) == 0
                        && VALUE.matcher(probe.text(row, usual)).matches());
    return more ? usual + 1 : usual;
  }

  private static boolean isHeader(TableCorner probe, int row, int width) {
    return probe.numbersIn(row) == 0
        && probe.filled(row) > 2
        && cells(probe, row, width).stream().anyMatch(title -> !title.isEmpty())
        && (cells(probe, row, width).stream().anyMatch(Titles::isAxis)
            || (row + 1 < probe.rows() && isValue(probe, row + 1, width)));
  }

  private static boolean isValue(TableCorner probe, int row, int width) {
    return probe.size(row) >= width
        && probe.numbersIn(row) >= Math.max(2, probe.numbersIn(probe.rows() / 2) - 1);
  }

  private static List<String> withUnits(List<String> titles, List<String> below) {
    return IntStream.range(0, titles.size())
        .mapToObj(
            i -> {
              String unit = below.get(i).replaceAll("^[(\\[]|[)\\]]$", "");
              boolean known = AxisUnit.of(unit).isSpectral() || unit.matches("px|pixels?|%.?");
              return known ? titles.get(i) + " (" + unit + ")" : titles.get(i);
            })
        .toList();
  }

  private static List<String> cells(TableCorner probe, int row, int width) {
    List<String> cells =
        new ArrayList<>(
            IntStream.range(0, probe.filled(row))
                .limit(2L * width)
                .mapToObj(column -> Titles.clean(probe.text(row, column), true))
                .toList());
    if (cells.size() > width) {
      // Renishaw's WiRE pads its titles with tabs.
      cells.removeIf(String::isEmpty);
    } else if (cells.size() == width - 1) {
      // R writes no title over its row numbers.
      cells.add(0, "");
    }
    return cells.size() == width ? cells : Collections.nCopies(width, "");
  }

  /** Sorts the columns into keys and values, and says whether they make a long table. */
  private boolean assign(TableCorner probe) {
    boolean axisRepeats = repeats(probe, axis);
    boolean keyRepeats = false;
    int last = titles.size() - 1;
    while (last >= 0 && (last == axis || isText(probe, last) || Titles.isLabel(titles.get(last)))) {
      last--;
    }
    for (int column = 0; column < titles.size(); column++) {
      String title = titles.get(column);
      double[] numbers = probe.column(column, firstRow);
      boolean repeats = repeats(probe, column);
      boolean whole = AxisColumns.areWhole(numbers);
      boolean rowNumbers =
          column == 0
              && whole
              && !repeats
              && !Titles.isLabel(title)
              && Titles.isIndex(title)
              && Arrays.stream(numbers).distinct().count() == numbers.length
              && titles.size() > 3
              && titles.stream().anyMatch(Titles::isAxis);
      if (column == axis
          || rowNumbers
          || (probe.isEmptyColumn(column, firstRow) && !VALUE.matcher(title).matches())
          || (Titles.isAxis(title) && !Titles.isLabel(title))) {
        continue;
      }
      boolean measured = column == last || VALUE.matcher(title).matches();
      if (isText(probe, column)
          || Titles.isLabel(title)
          || (!measured && (repeats || (axisRepeats && (whole || column < axis))))) {
        keys.add(column);
        keyRepeats |= repeats && !probe.text(firstRow, column).isEmpty();
      } else {
        values.add(column);
      }
    }
    if (values.isEmpty() && axisRepeats && hasPositions()) {
      throw new BadInputException(
          "It has positions and wavenumbers, but no column of values. Export the spectra again.");
    }
    return !values.isEmpty() && !keys.isEmpty() && (axisRepeats || keyRepeats);
  }

  private boolean isText(TableCorner probe, int column) {
    return IntStream.range(firstRow, probe.rows())
        .filter(
            row -> probe.isNumber(row, axis) && !CellNumbers.isNonFinite(probe.text(row, column)))
        .limit(1)
        .anyMatch(row -> !probe.isNumber(row, column));
  }

  /** Whether the column has clearly fewer different cells than rows. */
  private boolean repeats(TableCorner probe, int column) {
    List<String> cells =
        IntStream.range(firstRow, probe.rows())
            .filter(row -> probe.isNumber(row, axis))
            .mapToObj(row -> probe.text(row, column))
            .toList();
    return cells.size() > 1 && 4L * Set.copyOf(cells).size() <= 3L * cells.size();
  }

  /** Whether the keys are titled as names or positions, and so cannot be remarks or spectra. */
  boolean namesSpectra(TableCorner probe) {
    return hasPositions()
        || keys.stream().anyMatch(key -> Titles.isName(titles.get(key)) && isText(probe, key));
  }

  boolean hasPositions() {
    return Stream.of("x", "y")
        .allMatch(
            letter -> keys.stream().anyMatch(key -> Titles.isCoordinate(titles.get(key), letter)));
  }
}
