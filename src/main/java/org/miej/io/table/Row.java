package org.miej.io.table;

import java.util.List;
import org.miej.io.text.Decimals;

/**
 * The cells of one row.
 *
 * @param line the number that users know it by
 * @param ragged whether it may leave out the empty cells at its end, as a workbook's rows do
 */
record Row(long line, List<String> cells, boolean ragged) {
  static final int MOST_CELLS = 1 << 22;

  /** Without the blanks at its ends, among them those that a web page or a document leaves. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff' || c == '\u200b' || c == '\u202f';
  }

  int size() {
    return cells.size();
  }

  /** The size without the empty cells at the end. */
  int filled() {
    int filled = size();
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Whether it has so many cells, be they empty. */
  boolean reaches(int width) {
    return ragged || size() >= width;
  }

  boolean isEmpty(int cell) {
    return text(cell).isEmpty();
  }

  /** Empty outside the row. */
  String text(int cell) {
    return cell < 0 || cell >= size() ? "" : cells.get(cell);
  }

  /** NaN unless the cell is a plain number. */
  double number(int cell, char mark) {
    return Decimals.parse(text(cell), mark);
  }

  /** Whether the cell is a plain number under either decimal mark. */
  boolean isNumber(int cell) {
    return !Double.isNaN(number(cell, '.')) || !Double.isNaN(CellNumbers.plain(text(cell), ','));
  }

  Row columns(int from, int to) {
    return new Row(line, cells.subList(Math.min(from, size()), Math.min(to, size())), ragged);
  }
}
