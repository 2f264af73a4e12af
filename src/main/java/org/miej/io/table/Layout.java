package org.miej.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.io.layout.AxisLikeness;
import org.miej.io.reading.ReadOptions;
import org.miej.io.reading.Reading;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/**
 * Where a table's axis lies.
 *
 * @param inRows whether each spectrum is a row
 * @param firstRow the row of the axis if spectra are rows, else the first row of values
 * @param axisColumn the column of the axis if spectra are columns
 * @param likeness NONE for a table with no axis
 * @param length how many of the axis's values were seen
 */
record Layout(boolean inRows, int firstRow, int axisColumn, AxisLikeness likeness, int length) {
  private static final int LEADING_COLUMNS = 6;
  private static final int TITLE_ROWS = 20;

  boolean hasAxis() {
    return likeness != AxisLikeness.NONE;
  }

  static Layout of(TableCorner probe, Settings settings) {
    int first = firstNumericRow(probe);
    Layout rows = alongRow(probe, first);
    if (rows.likeness == AxisLikeness.COUNT && first + 1 < probe.rows()) {
      // pandas numbers the columns above whatever was the first row.
      Layout below = alongRow(probe, first + 1);
      rows = below.likeness == AxisLikeness.STRONG ? below : rows;
    }
    Layout columns = downColumn(probe, first);
    String asked = settings.get(ReadOptions.LAYOUT);
    boolean axisGiven = !settings.isDefault(ReadOptions.WAVENUMBERS);
    Layout chosen =
        asked.equals("auto")
            ? likelier(rows, columns, probe)
            : asked.equals("rows") ? rows : columns;
    String corner =
        chosen.inRows
            ? probe.text(chosen.firstRow, 0)
            : probe.text(chosen.firstRow - 1, chosen.axisColumn);
    boolean vouchedFor = Titles.isAxis(corner) || (!axisGiven && !asked.equals("auto"));
    if (chosen.likeness == AxisLikeness.ORDERED ? vouchedFor : chosen.hasAxis()) {
      return chosen;
    }
    // An axis that starts in the far infrared shows what it is only further down.
    if (chosen.likeness == AxisLikeness.ORDERED
        && !chosen.inRows
        && (!axisGiven || asked.equals("auto"))
        && AxisLikeness.of(probe.wholeColumn(chosen.axisColumn, chosen.firstRow)).isAxis()) {
      return chosen;
    }
    if (asked.equals("auto") || !axisGiven) {
      throw new BadInputException(
          "Neither the first row nor the first column is a list of distinct wavenumbers. Put them there, or give the options 'wavenumbers' and 'layout'.");
    }
    return new Layout(chosen.inRows, first, -1, AxisLikeness.NONE, 0);
  }

  private static Layout likelier(Layout rows, Layout columns, TableCorner probe) {
    if (!rows.likeness.isAxis() || !columns.likeness.isAxis()) {
      return rows.likeness.compareTo(columns.likeness) > 0 ? rows : columns;
    }
    // Positions and numbered names can look like an axis too, but then their titles tell.
    String corner = Titles.clean(probe.text(rows.firstRow, columns.axisColumn), true);
    String above = probe.text(columns.firstRow - 1, columns.axisColumn);
    if (columns.firstRow - 1 > rows.firstRow && (Titles.isLabel(above) || Titles.isAxis(above))) {
      return columns;
    }
    boolean untitledPair =
        (corner.isEmpty() && probe.text(rows.firstRow, columns.axisColumn + 1).isEmpty())
            || probe.filled(rows.firstRow) < probe.usualWidth(rows.firstRow + 1);
    if (Titles.isLabel(corner) && rows.length > 2) {
      return rows;
    } else if (Math.min(rows.length, columns.length) < 3
        && Math.max(rows.length, columns.length) >= 3) {
      // One or two numbers are in order by chance.
      return rows.length > columns.length ? rows : columns;
    } else if (rows.likeness != columns.likeness) {
      return rows.likeness == AxisLikeness.STRONG ? rows : columns;
    } else if (Titles.isAxis(corner) || untitledPair) {
      return Titles.isAxis(corner) ? columns : rows;
    }
    throw new BadInputException(
        "Both the first row and the first column could be the wavenumbers. Say where the spectra lie with the option 'layout' (columns or rows).");
  }

  /** The first row that has about as many numbers as the fullest, which no title has. */
  private static int firstNumericRow(TableCorner probe) {
    int most = IntStream.range(0, probe.rows()).map(probe::numbersIn).max().orElse(0);
    if (most == 0) {
      throw new BadInputException(
          "It holds no numbers, so it is no table of spectra, nor any other format that MieJ reads. Export the spectra as ENVI, MATLAB or CSV.");
    }
    int row = 0;
    while (2 * probe.numbersIn(row) <= most) {
      row++;
    }
    return row;
  }

  /** The best axis among the first row of numbers and the rows above it. */
  private static Layout alongRow(TableCorner probe, int firstNumeric) {
    Layout best = new Layout(true, firstNumeric, -1, AxisLikeness.NONE, 0);
    for (int row = firstNumeric; row >= Math.max(0, firstNumeric - TITLE_ROWS); row--) {
      double[] axis = new double[probe.size(row)];
      int count = 0;
      for (int column = 0; column < axis.length; column++) {
        double value =
            probe.numbers().parseTitle(Titles.clean(probe.text(row, column), column == 0));
        // MATLAB's users fill the corner with zeros.
        if (!Double.isNaN(value) && (value != 0 || count > 0)) {
          axis[count++] = value;
        }
      }
      AxisLikeness likeness = AxisLikeness.of(Arrays.copyOf(axis, count));
      boolean spans = probe.filled(row) > 2 && probe.filled(row) >= probe.filled(firstNumeric);
      if ((spans || (count > 1 && 2 * count > probe.numbersIn(firstNumeric)))
          && row + 1 < probe.rows()
          && likeness.compareTo(best.likeness) > 0) {
        best = new Layout(true, row, -1, likeness, count);
      }
    }
    return best;
  }

  /** The first column with numbers that do not just count, or else one titled as an axis. */
  private static Layout downColumn(TableCorner probe, int firstNumeric) {
    Layout best = new Layout(false, 0, 0, AxisLikeness.NONE, 0);
    boolean leading = true;
    for (int column = 0; column < probe.size(firstNumeric); column++) {
      int start = firstRun(probe, column);
      boolean titled = start > 0 && probe.titlesAxis(start, column);
      if (start < 0 || !(titled || (leading && column < LEADING_COLUMNS))) {
        continue;
      }
      double[] axis = probe.column(column, start);
      Layout layout = new Layout(false, start, column, AxisLikeness.of(axis), axis.length);
      if (numbersRows(probe, column, start)) {
        continue;
      } else if (layout.likeness.isAxis() || (titled && layout.hasAxis())) {
        return layout;
      }
      best = best.hasAxis() ? best : layout;
      leading &= Reading.countsBands(axis);
    }
    return best;
  }

  /** Whether a column is a data frame's row numbers, which may start anywhere, before an axis. */
  private static boolean numbersRows(TableCorner probe, int column, int start) {
    double[] values = probe.column(column, start);
    // R writes no title over its row numbers.
    int shift = start > 0 && probe.size(start - 1) == probe.size(start) - 1 ? 1 : 0;
    if (column >= LEADING_COLUMNS
        || !AxisColumns.areWhole(values)
        || probe.titlesAxis(start, column - shift)) {
      return false;
    }
    boolean counts = AxisColumns.count(values);
    for (int next = column + 1; next < probe.size(start); next++) {
      double[] axis = probe.column(next, start);
      boolean titled = probe.titlesAxis(start, next - shift);
      boolean even = next == column + 1 && counts && AxisColumns.isEven(axis);
      boolean expected = counts || shift > 0 || Titles.isIndex(probe.text(start - 1, column));
      if ((even || (titled && expected))
          && axis.length == values.length
          && AxisLikeness.of(axis).isAxis()
          && (titled || AxisLikeness.of(axis) == AxisLikeness.STRONG)) {
        return true;
      }
    }
    return false;
  }

  /** Where the column's first run of numbers starts, a lone number in a title aside; or -1. */
  private static int firstRun(TableCorner probe, int column) {
    int best = -1;
    int longest = 0;
    for (int row = 0, run = 0; row < probe.rows() && longest < 3; row++) {
      if (Titles.isComment(probe.text(row, 0)) && !probe.isNumber(row, column)) {
        continue;
      }
      boolean corner =
          run == 0 && probe.number(row, column) == 0 && probe.number(row + 1, column) > 200;
      run = probe.isNumber(row, column) && probe.size(row) > 1 && !corner ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        best = startOf(probe, column, row, run);
      }
    }
    return best;
  }

  private static int startOf(TableCorner probe, int column, int last, int run) {
    int row = last;
    for (int left = run - 1; left > 0; ) {
      left -= probe.isNumber(--row, column) ? 1 : 0;
    }
    return row;
  }
}
