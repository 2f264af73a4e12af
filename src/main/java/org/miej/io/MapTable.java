package org.miej.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.miej.io.cube.Blocks;
import org.miej.io.layout.ColumnTitles;
import org.miej.io.table.SpectrumNames;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;

/** Writes maps as a table: a row a spectrum, with its name and labels, and a column a map. */
public final class MapTable {
  private MapTable() {}

  /** Each band of the cube is a map, under one of the names. */
  public static void write(Cube maps, List<String> names, Path csv) {
    CubeInfo info = maps.info();
    if (names.size() != info.bands()) {
      throw new IllegalArgumentException(names.size() + " names for " + info.bands() + " maps");
    }
    boolean named = info.columns().stream().anyMatch(column -> column.title().equals(Column.NAME));
    List<String> header = new ArrayList<>(named ? List.of() : List.of(Column.NAME));
    ColumnTitles.beside(names, info.columns()).forEach(column -> header.add(column.title()));
    header.addAll(names);
    IntFunction<String> spectrumNames = SpectrumNames.of(info);
    try (CsvWriter out = new CsvWriter(csv)) {
      out.row(header);
      Blocks.ofSpectra(
          maps,
          (first, count, values) -> {
            for (int i = 0; i < count; i++) {
              List<Object> row = new ArrayList<>();
              if (!named) {
                row.add(spectrumNames.apply(first + i));
              }
              for (Column column : info.columns()) {
                row.add(column.values().get(first + i));
              }
              for (float value : values[i]) {
                row.add(value);
              }
              out.row(row);
            }
          });
      out.commit();
    }
  }
}
