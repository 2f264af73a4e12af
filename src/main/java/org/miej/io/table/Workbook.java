package org.miej.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** The sheets of an Excel workbook (.xlsx), which fastexcel streams row by row. */
final class Workbook implements Closeable {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

  private final ReadableWorkbook book;
  private final List<Sheet> sheets;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private Workbook(Path path) throws IOException, XMLStreamException {
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      WorkbookCheck check = new WorkbookCheck(zip);
      ReadingOptions options = new ReadingOptions(check.hasStyles(), true);
      book =
          check.isStrict()
              ? new ReadableWorkbook(transitional(zip), options)
              : new ReadableWorkbook(path.toFile(), options);
      sheets = book.getSheets().filter(sheet -> !check.isChart(sheet)).toList();
    }
  }

  static Workbook open(Path path) {
    return guarded(() -> new Workbook(path));
  }

  List<String> sheetNames() {
    Limits.positive(sheets.size(), Limits.ENTRIES, "sheets");
    return sheets.stream().map(sheet -> Objects.requireNonNullElse(sheet.getName(), "")).toList();
  }

  RowSource sheet(int index) {
    return () -> {
      Iterator<Row> rows = guarded(() -> sheets.get(index).openStream().map(this::row).iterator());
      return Stream.iterate(next(rows), Objects::nonNull, row -> next(rows))
          .filter(row -> row.filled() > 0);
    };
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** A copy without the two things in Strict Open XML that fastexcel does not know. */
  private static InputStream transitional(ZipFile zip) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] part = zip.getInputStream(entry).readNBytes(Limits.CHUNK_BYTES);
        Limits.check(
            (long) copy.size() + part.length,
            Limits.CHUNK_BYTES - 1,
            "or more bytes of Strict Open XML");
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(part, ISO_8859_1)
                .replace(
                    "purl.oclc.org/ooxml/officeDocument",
                    "schemas.openxmlformats.org/officeDocument/2006")
                .replace(" t=\"d\"", " t=\"str\"")
                .getBytes(ISO_8859_1));
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  private static @Nullable Row next(Iterator<Row> rows) {
    return guarded(rows::hasNext) ? rows.next() : null;
  }

  private Row row(org.dhatim.fastexcel.reader.Row row) {
    int line = row.getFirstNonEmptyCell().map(cell -> cell.getAddress().getRow() + 1).orElse(0);
    return new Row(line, row.stream().map(this::text).toList(), true);
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getRawValue() == null) {
      return "";
    } else if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    } else if (cell.getValue() instanceof BigDecimal days && isDate(cell, days)) {
      LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
      return days.doubleValue() % 1 == 0 ? time.toLocalDate().toString() : time.toString();
    } else if (cell.getValue() instanceof BigDecimal number) {
      // As it was typed: 1 may be stored as 1.0, and 0.1 as 0.10000000000000001.
      return Numbers.exact(number.doubleValue());
    }
    String text = Row.trim(cell.getRawValue().strip());
    boolean error =
        cell.getType() != CellType.STRING && text.startsWith("#") && text.matches(".*[!?]");
    return error ? "#N/A" : text;
  }

  /** Excel makes a date of a typed 1.5, and only the cell's format shows that. */
  private boolean isDate(Cell cell, BigDecimal days) {
    String format = cell.getDataFormatString();
    return format != null
        && dateFormats.computeIfAbsent(format, Workbook::showsDate)
        && days.signum() >= 0
        && days.doubleValue() < 3e6;
  }

  private static boolean showsDate(String format) {
    String start = format.substring(0, Math.min(format.length(), 255));
    return LITERAL.matcher(start).replaceAll("").matches("(?is)[^0#]*[dy].*");
  }

  /** The libraries meet a damaged file with any exception, and an interrupt by closing the file. */
  private static <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (BadInputException e) {
      throw e;
    } catch (Exception e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The reading was interrupted.");
      }
      throw Faults.damaged("it is a truncated archive, or a part of the workbook is malformed", e);
    }
  }
}
