package org.miej.io.table;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;

/** Reads back, as text, the rows that a {@link RowWriter} or a spreadsheet wrote. */
public final class CsvRows {
  private CsvRows() {}

  /** All rows but the empty ones, less the guard against formulas. An open quote is bad input. */
  public static List<List<String>> parse(String text) {
    return parse(text, ',');
  }

  public static List<List<String>> parse(String text, char separator) {
    return stream(text, separator).toList();
  }

  /** The same one at a time, for a table whose cells need not all be held. */
  public static Stream<List<String>> stream(String text, char separator) {
    return TextRows.of(new StringReader(text), separator)
        .map(row -> row.cells().stream().map(RowWriter::unguard).toList());
  }
}
