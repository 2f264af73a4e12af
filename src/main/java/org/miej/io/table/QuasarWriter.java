package org.miej.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.miej.io.cube.Blocks;
import org.miej.io.disk.Output;
import org.miej.io.layout.Positions;
import org.miej.io.text.Decimals;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;

/** Writes a table as Quasar and Orange do: titles, types and flags, then a spectrum a row. */
final class QuasarWriter {
  /** The flag of a map_y that counts from the bottom. Orange keeps it as an attribute. */
  static final String Y_UP = "meta miej_y=up";

  private QuasarWriter() {}

  static void write(Cube cube, Path path, char separator) throws IOException {
    CubeInfo info = cube.info();
    Axis axis = info.axis();
    List<Column> labels = labels(info);
    try (Output output = new Output(path)) {
      RowWriter rows = new RowWriter(output.writer(), separator);
      for (int band = 0; band < info.bands(); band++) {
        rows.number(axis == null ? band + 1.0 : axis.at(band));
      }
      rows.row(labels.stream().map(Column::title).toList());
      header(rows, info, "continuous", labels.stream().map(QuasarWriter::type).toList());
      header(rows, info, "", labels.stream().map(label -> flag(label, info)).toList());
      Blocks.ofSpectra(
          cube,
          (first, count, spectra) -> {
            for (int i = 0; i < count; i++) {
              for (float value : spectra[i]) {
                rows.number(value);
              }
              for (Column label : labels) {
                rows.text(label.values().get(first + i));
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

  private static String flag(Column label, CubeInfo info) {
    boolean up = info.yUp() && !info.table() && label.title().equals("map_y");
    return isClass(label) ? "class" : up ? Y_UP : "meta";
  }

  private static boolean isClass(Column label) {
    return Titles.isClass(label.title());
  }

  private static String type(Column label) {
    if (isClass(label)) {
      return "discrete";
    }
    boolean numeric =
        !Titles.isName(label.title())
            && label.values().stream().noneMatch(text -> Double.isNaN(Decimals.parse(text)));
    return numeric ? "continuous" : "string";
  }

  private static List<Column> labels(CubeInfo info) {
    List<Column> labels = new ArrayList<>();
    if (!info.table()) {
      labels.add(computed("map_x", info, pixel -> Numbers.exact(Positions.x(info, pixel))));
      labels.add(computed("map_y", info, pixel -> Numbers.exact(Positions.y(info, pixel))));
    }
    for (Column column : info.columns()) {
      if (info.table() || !column.title().matches("map_[xy]")) {
        labels.add(column);
      }
    }
    if (info.quantity() != Quantity.UNLABELLED) {
      labels.add(computed(Annotations.QUANTITY, info, pixel -> info.quantity().label()));
    }
    return labels;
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
