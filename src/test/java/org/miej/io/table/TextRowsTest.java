package org.miej.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;

class TextRowsTest {
  private static List<Row> rows(String text, char separator) {
    return TextRows.of(new StringReader(text), separator).toList();
  }

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> rows(text, ','))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void rowsWithAndWithoutQuotesKeepTheirLines() {
    List<Row> rows =
        rows("\ufeff\"a,b\" , \"\" \r\n\r\n1 ,\u00a02\r\n\"c\r\nd\",5\" disc\r3,", ',');
    assertThat(rows).extracting(Row::line).containsExactly(1L, 3L, 4L, 6L);
    assertThat(rows)
        .extracting(Row::cells)
        .containsExactly(
            List.of("a,b", ""), List.of("1", "2"), List.of("c\nd", "5\" disc"), List.of("3", ""));
  }

  @Test
  void numbersFollowAQuotedName() {
    assertThat(rows("\"a;b\";1;;2\n\"c\";", ';'))
        .extracting(Row::cells)
        .containsExactly(List.of("a;b", "1", "", "2"), List.of("c", ""));
  }

  @Test
  void runOfBlanksIsOneSeparator() {
    assertThat(rows("# x \t\"a b\"  \"\" y\n  1\t 2 ", ' '))
        .extracting(Row::cells)
        .containsExactly(List.of("#x", "a b", "", "y"), List.of("1", "2"));
  }

  @Test
  void writtenTextReadsBack() throws IOException {
    List<String> cells = List.of("", " a ", "=1+1", "b\" ,c", "d;e", "# f", "g \n\nh");
    StringWriter text = new StringWriter();
    new RowWriter(text, ',').row(cells);
    assertThat(text).hasToString(",\" a \",'=1+1,\"b\"\" ,c\",\"d;e\",# f,\"g \n\nh\"\n");
    assertThat(CsvRows.parse(text.toString())).containsExactly(cells);
  }

  @Test
  void rowPastALimitIsRefused() {
    assertRefused("1\n" + ",".repeat(2 * Row.MOST_CELLS), "cells in a row");
    assertRefused("x".repeat(2 * Limits.METADATA_BYTES), "characters in a row");
    assertRefused("\"" + "1234567\n".repeat(Limits.METADATA_BYTES / 4), "characters in a row");
    assertRefused("1\n2,\"a\n3\n", "line 2 is never closed");
  }
}
