package org.miej.io.table;

import java.util.Arrays;
import org.miej.io.disk.Limits;
import org.miej.io.text.Decimals;

/** The cells of one row, in one buffer that the next row reuses. */
final class Row {
  static final int MOST_CELLS = 1 << 22;

  private char[] chars = new char[1 << 10];
  private int[] ends = new int[1 << 6];
  private int length;
  private int size;
  private long line;

  /** Starts the row that users know by this number. */
  void start(long number) {
    line = number;
    length = 0;
    size = 0;
  }

  void append(char c) {
    if (length == chars.length) {
      Limits.check(length + 1L, Limits.METADATA_BYTES, "or more characters in a row");
      chars = Arrays.copyOf(chars, 2 * length);
    }
    chars[length++] = c;
  }

  /** Ends a cell, less the blanks at its end but for the first so many characters. */
  void endCell(int kept) {
    while (length > start(size) + kept && isBlank(chars[length - 1])) {
      length--;
    }
    if (size == ends.length) {
      Limits.check(size + 1L, MOST_CELLS, "or more cells in a row");
      ends = Arrays.copyOf(ends, 2 * size);
    }
    ends[size++] = length;
  }

  void add(String cell) {
    cell.strip().chars().forEach(c -> append((char) c));
    endCell(0);
  }

  static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff' || c == '\u200b' || c == '\u202f';
  }

  /** The characters so far of the cell that is not yet ended. */
  int pending() {
    return length - start(size);
  }

  /** Whether all so far is the "#" that NumPy puts before a header, which is no cell of its own. */
  boolean isLoneHash() {
    return size == 0 && length == 1 && chars[0] == '#';
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** The size without the empty cells at the end. */
  int filled() {
    int filled = size;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean isEmpty(int cell) {
    return cell < 0 || cell >= size || ends[cell] == start(cell);
  }

  /** Empty outside the row. */
  String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, start(cell), ends[cell] - start(cell));
  }

  /** NaN unless the cell is a plain number. */
  double number(int cell, char mark) {
    return isEmpty(cell) ? Double.NaN : Decimals.parse(chars, start(cell), ends[cell], mark);
  }

  /** Whether the cell is a plain number under either decimal mark. */
  boolean isNumber(int cell) {
    return !Double.isNaN(number(cell, '.'))
        || (!Double.isNaN(number(cell, ',')) && chars[ends[cell] - 1] != ',');
  }

  int length(int cell) {
    return ends[cell] - start(cell);
  }

  private int start(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }
}
