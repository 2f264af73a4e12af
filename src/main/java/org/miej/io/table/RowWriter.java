package org.miej.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.miej.io.text.Decimals;
import org.miej.spectra.Numbers;

/** Writes delimited rows in which text stays text when a spreadsheet opens them. */
public final class RowWriter {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final Writer out;
  private final char separator;
  private boolean started;

  public RowWriter(Writer out, char separator) {
    this.out = out;
    this.separator = separator;
  }

  /** Quoted where needed, and behind an apostrophe if it would be taken for a formula. */
  public void text(String text) throws IOException {
    String safe = looksLikeFormula(text) ? "'" + text : text;
    // Commons CSV would mind only this separator, but a reader has to guess among all of them.
    boolean quoted =
        !safe.equals(safe.strip()) || safe.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
    cell(quoted ? QUOTED.format(safe) : safe);
  }

  public void number(float value) throws IOException {
    cell(spelt(value));
  }

  static String spelt(float value) {
    boolean whole = value == (int) value && Math.abs(value) < 1e7 && 1 / value != -1 / 0f;
    return whole ? Integer.toString((int) value) : Float.toString(value);
  }

  public void number(double value) throws IOException {
    cell(Numbers.exact(value));
  }

  /** A whole row of numbers and texts. */
  public void row(List<?> cells) throws IOException {
    for (Object cell : cells) {
      if (cell instanceof Float value) {
        number(value.floatValue());
      } else if (cell instanceof Double value) {
        number(value.doubleValue());
      } else {
        text(String.valueOf(cell));
      }
    }
    endRow();
  }

  public void endRow() throws IOException {
    out.write('\n');
    started = false;
  }

  /** Undoes the guard of {@link #text}. */
  static String unguard(String text) {
    return text.startsWith("'") && looksLikeFormula(text.substring(1)) ? text.substring(1) : text;
  }

  /** Text that already has apostrophes gets one more, so that the guard can be undone. */
  private static boolean looksLikeFormula(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
      at++;
    }
    return at < text.length()
        && "=+-@".indexOf(text.charAt(at)) >= 0
        && Double.isNaN(Decimals.parse(text));
  }

  /** With no quotes and no guard, for a number that is spelt already. */
  void cell(String text) throws IOException {
    if (started) {
      out.write(separator);
    }
    out.write(text);
    started = true;
  }
}
