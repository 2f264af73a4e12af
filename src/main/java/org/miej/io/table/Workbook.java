package org.miej.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.text.Decimals;
import org.miej.io.text.TextList;
import org.miej.spectra.BadInputException;

/** The sheets of an Excel workbook (.xlsx), streamed row by row. */
final class Workbook implements Closeable {
  private static final int MOST_COLUMNS = 16_384;

  private final ZipFile zip;
  private final List<String> names = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> shared = new TextList();
  private final DateStyles dates = new DateStyles();

  Workbook(Path path) throws IOException {
    try {
      zip = new ZipFile(path.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw Faults.damaged("it is a truncated or broken archive");
    }
  }

  /** Reads the workbook's index and its shared strings. */
  List<String> sheetNames() throws IOException {
    if (zip.getEntry("xl/workbook.xml") == null) {
      throw new BadInputException(
          "It is an archive, but no .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.");
    }
    Map<String, String> targets = new HashMap<>();
    boolean styled = false;
    try (Xml xml = part("xl/_rels/workbook.xml.rels")) {
      while (xml.next(0)) {
        String target = xml.attribute("Target");
        target = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        if (xml.attribute("Type").endsWith("/sharedStrings") && shared.isEmpty()) {
          readStrings(target);
        } else if (xml.attribute("Type").endsWith("/styles") && !styled) {
          styled = true;
          try (Xml styles = part(target)) {
            dates.read(styles);
          }
        } else if (xml.attribute("Type").endsWith("/worksheet")) {
          targets.put(xml.attribute("Id"), target);
          Limits.entries(targets.size());
        }
      }
    }
    try (Xml xml = part("xl/workbook.xml")) {
      while (xml.next(0)) {
        if (xml.is("workbookPr") && xml.attribute("date1904").matches("1|true")) {
          dates.countFrom1904();
        }
        String target = xml.is("sheet") ? targets.remove(xml.attribute("id")) : null;
        if (target != null) {
          names.add(xml.attribute("name"));
          parts.add(target);
        }
      }
    }
    if (names.isEmpty()) {
      throw Faults.damaged("the workbook has no sheets");
    }
    return names;
  }

  RowSource sheet(int index) {
    return () -> {
      try {
        Sheet sheet = new Sheet(part(parts.get(index)));
        return Stream.iterate(sheet.next(), Objects::nonNull, row -> sheet.next());
      } catch (IOException e) {
        throw Xml.malformed();
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void readStrings(String name) throws IOException {
    try (Xml xml = part(name)) {
      while (xml.next(0)) {
        if (xml.is("si")) {
          shared.add(xml.text());
        }
      }
    }
  }

  private Xml part(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw Faults.damaged("the workbook lacks its part " + Faults.quote(name));
    }
    return new Xml(zip.getInputStream(entry), entry.getCrc());
  }

  private final class Sheet {
    private final Xml xml;
    private long line;

    Sheet(Xml xml) {
      this.xml = xml;
    }

    @Nullable Row next() {
      while (xml.next(0)) {
        if (xml.is("row")) {
          double stated = Decimals.parse(xml.attribute("r"));
          line = stated > 0 ? (long) stated : line + 1;
          List<String> cells = new ArrayList<>();
          for (int inside = xml.depth(); xml.next(inside); ) {
            if (xml.is("c")) {
              addCell(cells);
            }
          }
          Row row = new Row(line, cells, true);
          if (row.filled() > 0) {
            return row;
          }
        }
      }
      return null;
    }

    private void addCell(List<String> row) {
      String reference = xml.attribute("r");
      int column = 0;
      for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
        column =
            Limits.check(column * 26L + reference.charAt(i) - 'A' + 1, MOST_COLUMNS, "columns");
      }
      while (row.size() < column - 1) {
        row.add("");
      }
      String type = xml.attribute("t");
      String style = xml.attribute("s");
      String text = xml.text();
      if (type.equals("s") && !text.isEmpty()) {
        double index = Decimals.parse(text);
        if (!(index >= 0 && index < shared.size())) {
          throw Xml.malformed();
        }
        text = shared.get((int) index);
      } else if (type.equals("b") && !text.isEmpty()) {
        text = text.matches("0|false") ? "FALSE" : "TRUE";
      } else if (type.equals("e")) {
        text = "#N/A";
      } else {
        text = dates.shown(style, text);
      }
      row.add(Row.trim(text.strip()));
    }
  }
}
