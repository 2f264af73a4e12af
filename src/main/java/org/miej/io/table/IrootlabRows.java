package org.miej.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.miej.spectra.BadInputException;

/**
 * IRootLab's text file as a plain table with a spectrum a row. Its axis and the names of its
 * classes stand above the word "table", and the next row titles each band X.
 */
final class IrootlabRows {
  private static final int MOST_PROPERTIES = 20;
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')*+)'");

  /** A group code is what several spectra share, such as a patient or a slide. */
  private static final Map<String, String> TITLES =
      Map.of("obsnames", "name", "classes", "class", "groupcodes", "file");

  private IrootlabRows() {}

  /** Any other table is returned as it is. */
  static RowSource plain(RowSource source) {
    Iterator<Row> rows = source.iterator();
    if (!rows.hasNext() || !rows.next().text(0).startsWith("IRoot")) {
      return source;
    }
    Map<String, Row> properties = new HashMap<>();
    for (int read = 2; read < MOST_PROPERTIES && rows.hasNext(); read++) {
      Row row = rows.next();
      Row axis = properties.get("fea_x");
      if (row.text(0).equals("table") && axis != null && rows.hasNext()) {
        Row header = header(rows.next(), axis);
        Row labels = properties.get("classlabels");
        List<String> classes = classes(labels == null ? "" : labels.text(1));
        int column = header.cells().indexOf("class");
        RowSource body = source.skip(read + 1);
        return () ->
            Stream.concat(Stream.of(header), body.rows().map(one -> named(one, column, classes)));
      }
      properties.put(row.text(0), row);
    }
    return source;
  }

  private static Row header(Row titles, Row axis) {
    List<String> cells = new ArrayList<>();
    int bands = 0;
    for (String title : titles.cells()) {
      cells.add(title.equals("X") ? axis.text(++bands) : TITLES.getOrDefault(title, title));
    }
    if (bands != axis.filled() - 1) {
      throw new BadInputException(
          "Its line 'fea_x' has %d wavenumbers, but %d columns are titled X. Export it again from IRootLab."
              .formatted(axis.filled() - 1, bands));
    }
    return new Row(titles.line(), cells, false);
  }

  /** From a MATLAB list such as {'control', 'treated'}. */
  private static List<String> classes(String list) {
    return QUOTED.matcher(list).results().map(one -> one.group(1).replace("''", "'")).toList();
  }

  /** Classes count from 0. A number with no label, as for an outlier, stays. */
  private static Row named(Row row, int column, List<String> classes) {
    double number = row.number(column, '.');
    if (!(number >= 0 && number < classes.size() && number % 1 == 0)) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(column, classes.get((int) number));
    return new Row(row.line(), cells, row.ragged());
  }
}
