package org.miej.io.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;

/**
 * Delimited text, within our limits on a row. Commons CSV parses whatever has quotes. The rest
 * needs only splitting, which halves the time that a large table of numbers takes.
 */
final class TextRows {
  /** The quote mode makes an empty cell null unless it is in quotes. */
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setIgnoreSurroundingSpaces(true)
          .setTrailingData(true)
          .setQuoteMode(QuoteMode.ALL_NON_NULL)
          .get();

  private final BufferedReader in;
  private final char separator;
  private final Iterator<CSVRecord> records;

  /**
   * Text in quotes, and any blanks between it and the separator, which the parser would add to the
   * cell.
   */
  private final Pattern padded;

  private Reader pending = Reader.nullReader();
  private long line;
  private long rowChars;
  private long rowCells;

  private TextRows(Reader text, char separator) throws IOException {
    this.separator = separator;
    in = new BufferedReader(new Bounded(text));
    records = FORMAT.builder().setDelimiter(separator).get().parse(new Feed()).iterator();
    padded = Pattern.compile("(\"[^\"]*+\")(?: ++(?=[" + separator + "]|$))?");
  }

  /** A space as the separator stands for any run of blanks. */
  static Stream<Row> of(Reader in, char separator) {
    try {
      TextRows rows = new TextRows(in, separator);
      return Stream.iterate(rows.next(), Objects::nonNull, row -> rows.next())
          .filter(row -> row.filled() > 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Row next() {
    long number = line + 1;
    rowChars = 0;
    rowCells = 0;
    String text = readLine();
    if (text == null) {
      return null;
    }
    List<String> cells = cells(text);
    if (separator == ' ' && cells.size() > 1 && cells.get(0).equals("#")) {
      // NumPy puts this before a header, and it is no cell of its own.
      cells.set(0, "#" + cells.remove(1));
    }
    return new Row(number, cells, false);
  }

  private List<String> cells(String text) {
    int end = text.lastIndexOf('"') + 1;
    if (end == 0) {
      return split(text);
    } else if (text.charAt(0) != '"'
        || text.indexOf('"', 1) != end - 1
        || text.indexOf(separator, end) != end) {
      return parse(text);
    }
    // R quotes the name in front of each row's numbers.
    List<String> cells = parse(text.substring(0, end));
    cells.addAll(split(text.substring(end + 1)));
    return cells;
  }

  private List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    for (String cell : text.split("\\" + separator, -1)) {
      String trimmed = Row.trim(cell);
      if (!trimmed.isEmpty() || separator != ' ') {
        cells.add(trimmed);
      }
    }
    return cells;
  }

  private List<String> parse(String text) {
    long first = line;
    pending =
        new StringReader(
            (text.contains("\" ") ? padded.matcher(text).replaceAll("$1") : text) + "\n");
    List<String> cells = new ArrayList<>();
    try {
      for (String cell : records.next()) {
        // The parser trims only plain blanks. Those that it left stood in quotes, and stay.
        if (cell != null) {
          cells.add(Row.trim(cell).length() < cell.strip().length() ? Row.trim(cell) : cell);
        } else if (separator != ' ') {
          cells.add("");
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            "A quotation mark on line " + first + " is never closed. Close or remove it.", e);
      }
      throw e;
    }
    return cells;
  }

  private @Nullable String readLine() {
    try {
      String text = in.readLine();
      line++;
      if (text != null && rowChars > Row.MOST_CELLS) {
        rowCells += text.chars().filter(c -> c == separator).count();
        Limits.check(rowCells, Row.MOST_CELLS, "or more cells in a row");
      }
      return text == null
          ? null
          : text.replace('\ufeff', ' ').replace(separator == ' ' ? '\t' : ' ', ' ');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the parser a row's first line, and further ones only while a quote is open. */
  private final class Feed extends Reader {
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = pending.read(into, offset, length);
      String more = count < 0 ? readLine() : null;
      if (more == null) {
        return count;
      }
      pending = new StringReader(more + "\n");
      return pending.read(into, offset, length);
    }

    @Override
    public void close() {}
  }

  /** Stops a row before it fills the memory. */
  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      Limits.check(rowChars, Limits.METADATA_BYTES, "or more characters in a row");
      int count = super.read(into, offset, length);
      rowChars += Math.max(0, count);
      return count;
    }
  }
}
