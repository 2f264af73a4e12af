package org.miej.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.FileBytes;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.reading.FileHead;
import org.miej.io.reading.ReadOptions;
import org.miej.io.text.Text;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/** Reads a plain list, such as one of files and their groups, from text or a workbook. */
public final class ListFile {
  private static final int TOP_ROWS = 50;
  private static final int TOP_BYTES = 1 << 16;

  private ListFile() {}

  /**
   * The header and the rows below it that are not empty. Cells are stripped, and each row has at
   * least as many as the header.
   *
   * @param isHeader gets the cells of each of the first rows that is no comment
   * @return empty if the file has no such header, which the top of a text file shows
   */
  public static Optional<List<List<String>>> rows(
      Path file, Settings settings, Predicate<List<String>> isHeader) {
    settings.only(ReadOptions.ALL).check(ReadOptions.ALL);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) == 0) {
        return Optional.empty();
      }
      FileHead head = FileHead.of(file, List.of());
      if (TableFormat.WORKBOOK.knows().test(head)) {
        return ofWorkbook(file, settings, isHeader);
      }
      return head.isText() ? ofText(file, settings, isHeader) : Optional.empty();
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    } catch (BadInputException e) {
      throw Faults.naming(file, e, e);
    }
  }

  /** The separator is the one that gives the header most cells, so no line need state it. */
  private static Optional<List<List<String>>> ofText(
      Path path, Settings settings, Predicate<List<String>> isHeader) throws IOException {
    String top = top(path, settings);
    char separator = 0;
    int widest = 0;
    for (char tried : TableFormat.askedSeparator(settings).orElse("\t;,|").toCharArray()) {
      int width =
          header(() -> TextRows.of(new StringReader(top), tried), isHeader)
              .map(Row::filled)
              .orElse(0);
      separator = width > widest ? tried : separator;
      widest = Math.max(widest, width);
    }
    if (widest == 0) {
      return Optional.empty();
    }
    try (Bytes file = new FileBytes(path)) {
      Charset charset = TableFormat.charset(file, settings);
      try {
        return list(TableFormat.rows(file, charset, separator), isHeader);
      } catch (UncheckedIOException e) {
        throw TableFormat.undecodable(charset, e);
      }
    }
  }

  private static String top(Path path, Settings settings) throws IOException {
    byte[] bytes = FileHead.first(path, TOP_BYTES);
    int end = bytes.length;
    // Half a character would make UTF-8 look like another encoding.
    while (bytes.length == TOP_BYTES && end > 0 && bytes[end - 1] < 0) {
      end--;
    }
    return settings.isDefault(ReadOptions.ENCODING)
        ? Text.decode(Arrays.copyOf(bytes, end))
        : new String(bytes, Charset.forName(settings.get(ReadOptions.ENCODING)));
  }

  /** The option 'dataset' may name no sheet, and be meant for the files that are listed. */
  private static Optional<List<List<String>>> ofWorkbook(
      Path path, Settings settings, Predicate<List<String>> isHeader) throws IOException {
    try (Workbook workbook = Workbook.open(path)) {
      List<String> names = workbook.sheetNames();
      String wanted = settings.get(ReadOptions.DATASET);
      boolean named =
          !settings.isDefault(ReadOptions.DATASET)
              && names.stream().anyMatch(wanted::equalsIgnoreCase);
      Optional<List<List<String>>> list = Optional.empty();
      for (int i = 0; i < names.size() && list.isEmpty(); i++) {
        if (!named || names.get(i).equalsIgnoreCase(wanted)) {
          list = list(workbook.sheet(i), isHeader);
        }
      }
      return list;
    }
  }

  private static Optional<List<List<String>>> list(
      RowSource source, Predicate<List<String>> isHeader) {
    Row header = header(source, isHeader).orElse(null);
    if (header == null) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    for (Row row : source) {
      if (row.line() >= header.line()) {
        Limits.check(rows.size(), Limits.LIST_ROWS, "or more rows below its header");
        rows.add(cells(row, header.filled()));
      }
    }
    return Optional.of(rows);
  }

  private static Optional<Row> header(RowSource source, Predicate<List<String>> isHeader) {
    try {
      return source
          .rows()
          .limit(TOP_ROWS)
          // A lone # titles the numbers of the rows.
          .filter(row -> row.text(0).equals("#") || !Titles.isComment(row.text(0)))
          .filter(row -> isHeader.test(cells(row, 0)))
          .findFirst();
    } catch (BadInputException e) {
      // The wrong separator, or the cut, can leave a quotation open.
      return Optional.empty();
    }
  }

  private static List<String> cells(Row row, int least) {
    String[] cells = new String[Math.max(least, row.filled())];
    Arrays.setAll(cells, i -> Row.trim(RowWriter.unguard(row.text(i))).strip());
    return List.of(cells);
  }
}
