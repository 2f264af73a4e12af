package org.miej.io.table;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.miej.io.binary.Spool;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.reading.Reading;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Checks the rows below a table's header, and spools their values. */
final class Body {
  private static final Pattern UNITS = Pattern.compile("(?i)units?[.:]?");

  private final Reading reading;
  private final CellNumbers numbers;
  private final int[] valueColumns;
  private final int[] emptyColumns;
  private final int width;
  private final Spool spool;
  private final float[] values;
  private int rows;
  private long firstSkipped;
  private long footerLine;
  private String footerText = "";

  /**
   * @param emptyColumns those that have no title and were empty in the first rows
   * @param width the columns that the header and the first rows account for
   */
  Body(Reading reading, TableCorner probe, int[] valueColumns, int[] emptyColumns, int width) {
    if (valueColumns.length == 0) {
      throw new BadInputException(
          "It has wavenumbers but no values. Check the file, and the option 'separator'.");
    }
    this.reading = reading;
    this.valueColumns = valueColumns;
    this.emptyColumns = emptyColumns;
    this.width = width;
    numbers = probe.numbers();
    spool = reading.spool();
    values = new float[valueColumns.length];
  }

  /** Whether any of the row's cells for values holds a number or says that there is none. */
  boolean hasValues(Row row) {
    for (int column : valueColumns) {
      if (!Double.isNaN(row.number(column, numbers.mark()))) {
        return true;
      }
      String text = row.text(column);
      if (!text.isEmpty()
          && (!Double.isNaN(numbers.parse(text)) || CellNumbers.isNonFinite(text))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row only states the units, or a total in a cell or two; that is noted. */
  boolean leavesOutRemark(Row row, String title) {
    // A dash for each band's unit, with no label, where the table has labels.
    boolean dashes =
        rows == 0
            && valueColumns.length + emptyColumns.length < width
            && title.equals("-")
            && row.cells().stream().allMatch(cell -> cell.matches("-?"));
    boolean remark =
        (dashes || UNITS.matcher(title).matches())
            ? Arrays.stream(valueColumns).noneMatch(row::isNumber)
            : Statistic.titled(title) != null && isAlmostEmpty(row);
    if (remark) {
      reading.note(SummarySpectra.note("A row", title));
    }
    return remark;
  }

  private boolean isAlmostEmpty(Row row) {
    long filled = Arrays.stream(valueColumns).filter(column -> !row.isEmpty(column)).count();
    return filled > 0 && filled <= 2 && 2 * filled < valueColumns.length;
  }

  /** Passes over a row that is no data. One with numbers is a fault unless no data follow. */
  void skip(Row row) {
    if (Titles.isComment(row.text(0))) {
      return;
    }
    firstSkipped = firstSkipped == 0 ? row.line() : firstSkipped;
    if (footerLine == 0 && hasValues(row)) {
      footerLine = row.line();
      footerText = row.text(0);
    }
  }

  void add(Row row) {
    if (footerLine > 0) {
      throw noWavenumber(footerLine, footerText);
    }
    requireWidth(row, valueColumns[valueColumns.length - 1] + 1, width);
    for (int column : emptyColumns) {
      if (!row.isEmpty(column)) {
        throw new BadInputException(
            "Line "
                + row.line()
                + " has a value in column "
                + (column + 1)
                + ", which is empty at the top. Give that column a title, or remove it.");
      }
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.measured(row, valueColumns[i], reading);
    }
    spool.append(values, values.length);
    Limits.pixels(++rows);
  }

  /** Refuses a row that is wider than the table, or lacks some of the cells that are needed. */
  static void requireWidth(Row row, int needed, int width) {
    if (row.filled() > width || !row.reaches(needed)) {
      throw new BadInputException(
          "Line "
              + row.line()
              + " has "
              + (row.filled() > width ? row.filled() : row.size())
              + " cells where the table has "
              + width
              + ". If the file is truncated, copy it again; otherwise mend that line, or check the options 'separator' and 'decimal'.");
    }
  }

  static BadInputException noWavenumber(long line, String text) {
    return new BadInputException(
        "Line "
            + line
            + " has values, but "
            + Faults.quote(text)
            + " where its wavenumber belongs. Give it one, or remove the line.");
  }

  /** The values as a list of spectra. */
  Cube finish(boolean inRows) {
    if (rows == 0) {
      throw new BadInputException("It has a header but no values. Export the spectra again.");
    }
    if (firstSkipped > 0) {
      reading.note(
          "Lines that are no data were left out, the first being line " + firstSkipped + ".");
    }
    CubeInfo info = inRows ? reading.list(rows, values.length) : reading.list(values.length, rows);
    return spool.cube(info, inRows);
  }
}
