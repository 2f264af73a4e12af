package org.miej.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.miej.io.cube.Blocks;
import org.miej.io.disk.Output;
import org.miej.io.layout.ColumnTitles;
import org.miej.io.layout.Positions;
import org.miej.io.text.Decimals;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;

/**
 * Writes a table as Quasar and Orange do: titles, types and flags, then a spectrum a row.
 *
 * <p>The columns have these types, here and in a MATLAB file:
 *
 * <ul>
 *   <li>{@code group}; else {@code class}; else the first of {@code type}, {@code label}, {@code
 *       category}: the one discrete class; in MATLAB, text.
 *   <li>The others of those; {@code series}, {@code file}, {@code replicate}: discrete meta; in
 *       MATLAB, text.
 *   <li>Maps, and labels that are all numbers or {@code NaN}: continuous meta; in MATLAB, a column
 *       vector of doubles; text if a label's spelling would change, as {@code 007} or {@code 1.10}.
 *   <li>Names, and all else: string meta; in MATLAB, text.
 * </ul>
 */
final class QuasarWriter {
  /** The flag of a map_y that counts from the bottom. Orange keeps it as an attribute. */
  static final String Y_UP = "meta miej_y=up";

  /**
   * The flag of a result's map. MieJ takes maps only from files that tie them to the spectra, so it
   * passes over these.
   */
  static final String MAP = "meta miej=map";

  private static final String CONTINUOUS = "continuous";

  private static final Set<String> MISSING = Set.of("", "?", "NaN", "nan", "Infinity");

  private record Field(Column column, String type, String flag) {}

  private QuasarWriter() {}

  static void write(Cube cube, Map<String, float[]> maps, Path path, char separator)
      throws IOException {
    CubeInfo info = cube.info();
    Axis axis = info.axis();
    List<Field> fields = fields(info, maps);
    try (Output output = new Output(path)) {
      RowWriter rows = new RowWriter(output.writer(), separator);
      for (int band = 0; band < info.bands(); band++) {
        rows.number(axis == null ? band + 1.0 : axis.at(band));
      }
      rows.row(fields.stream().map(field -> field.column.title()).toList());
      header(rows, info, CONTINUOUS, fields.stream().map(Field::type).toList());
      header(rows, info, "", fields.stream().map(Field::flag).toList());
      Blocks.ofSpectra(
          cube,
          (first, count, spectra) -> {
            for (int i = 0; i < count; i++) {
              for (float value : spectra[i]) {
                rows.number(value);
              }
              for (Field field : fields) {
                String text = field.column.values().get(first + i);
                if (field.flag.equals(MAP)) {
                  rows.cell(text);
                } else {
                  rows.text(text);
                }
              }
              rows.endRow();
            }
          });

      output.commit();
    }
  }

  private static void header(RowWriter rows, CubeInfo info, String ofBands, List<String> ofLabels)
      throws IOException {
    for (int band = 0; band < info.bands(); band++) {
      rows.text(ofBands);
    }
    rows.row(ofLabels);
  }

  private static List<Field> fields(CubeInfo info, Map<String, float[]> maps) {
    List<Field> fields = new ArrayList<>();
    if (!info.table()) {
      Column x = computed("map_x", info, pixel -> Numbers.exact(Positions.x(info, pixel)));
      Column y = computed("map_y", info, pixel -> Numbers.exact(Positions.y(info, pixel)));
      fields.add(new Field(x, CONTINUOUS, "meta"));
      fields.add(new Field(y, CONTINUOUS, info.yUp() ? Y_UP : "meta"));
    }
    String target = target(info.columns());
    for (Column column : ColumnTitles.beside(maps.keySet(), info.columns())) {
      if (info.table() || !column.title().matches("map_[xy]")) {
        fields.add(
            new Field(column, type(column), target.equals(column.title()) ? "class" : "meta"));
      }
    }
    maps.forEach(
        (name, values) -> {
          Column map = computed(name, info, pixel -> RowWriter.spelt(values[pixel]));
          fields.add(new Field(map, CONTINUOUS, MAP));
        });
    if (info.isLabelled()) {
      Column quantity = computed(Annotations.QUANTITY, info, pixel -> info.valueLabel());
      fields.add(new Field(quantity, "string", "meta"));
    }
    return fields;
  }

  /** The title of the one class, since Orange's learners refuse several. */
  private static String target(List<Column> columns) {
    List<String> titles = columns.stream().map(Column::title).toList();
    return Stream.<Predicate<String>>of(
            "group"::equalsIgnoreCase, "class"::equalsIgnoreCase, ColumnTitles::isClass)
        .flatMap(wanted -> titles.stream().filter(wanted))
        .findFirst()
        .orElse("class");
  }

  private static String type(Column label) {
    if (ColumnTitles.isCategory(label.title())) {
      return "discrete";
    }
    boolean numeric =
        !ColumnTitles.isText(label.title())
            && !label.values().stream().allMatch(String::isEmpty)
            && label.values().stream().allMatch(QuasarWriter::isNumberOrMissing);
    return numeric ? CONTINUOUS : "string";
  }

  private static boolean isNumberOrMissing(String text) {
    // Python knows no minus but the hyphen.
    return Double.isNaN(Decimals.parse(text)) ? MISSING.contains(text) : text.indexOf('−') < 0;
  }

  private static Column computed(String title, CubeInfo info, IntFunction<String> text) {
    return new Column(
        title,
        new AbstractList<>() {
          @Override
          public String get(int pixel) {
            return text.apply(pixel);
          }

          @Override
          public int size() {
            return info.pixels();
          }
        });
  }
}
