package org.miej.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;

/** Reads back, as text, the rows that a {@link RowWriter} wrote with commas. */
public final class CsvRows {
  private CsvRows() {}

  /** All rows but the empty ones, less the guard against formulas. An open quote is bad input. */
  public static List<List<String>> parse(String text) throws IOException {
    return TextRows.of(new StringReader(text), ',')
        .map(row -> row.cells().stream().map(RowWriter::unguard).toList())
        .toList();
  }
}
