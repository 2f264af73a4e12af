package org.miej.study.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.io.CsvWriter;
import org.miej.io.Formats;
import org.miej.numerics.Vectors;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.study.analysis.CellTable;
import org.miej.study.analysis.Differences;
import org.miej.study.analysis.FoundBand;
import org.miej.study.analysis.MeasureEffect;
import org.miej.study.analysis.MeasuredCell;
import org.miej.study.design.CellOrigin;
import org.miej.study.stats.Effect;

/** The tables of a study. Columns of earlier releases keep their places, so new ones come last. */
final class ResultTables {
  private ResultTables() {}

  static void writeObjects(CellTable table, Path file) {
    List<String> maps = maps(table);

    try (CsvWriter csv = new CsvWriter(file)) {
      List<Object> header = new ArrayList<>(List.of("group", "file", "object", "name", "x", "y"));
      header.addAll(List.of("pixels", "pixels_used", "area (um^2)", "noise (absorbance)"));
      table.columns().forEach(column -> header.add(column.heading()));
      header.addAll(List.of("series", "replicate"));
      header.addAll(maps);
      csv.row(header);
      for (CellTable.Entry row : table.rows()) {
        MeasuredCell cell = row.cell();
        CellOrigin origin = cell.origin();
        List<Object> cells =
            new ArrayList<>(
                List.of(origin.group().name(), origin.file(), cell.number(), cell.name()));
        cells.addAll(floats(cell.x(), cell.y()));
        cells.addAll(List.of(cell.pixels(), cell.used()));
        cells.addAll(floats(cell.areaUm2(), cell.noise()));
        cells.addAll(floats(row.bands()));
        cells.addAll(List.of(origin.group().series(), origin.replicate()));
        maps.forEach(map -> cells.add(value(cell, map)));
        csv.row(cells);
      }
      csv.commit();
    }
  }

  static void writeSpectra(CellTable table, Path file) {
    List<String> names = table.rows().stream().map(row -> name(row.cell())).toList();
    CsvWriter.writeSpectra(
        file, table.axis(), names, (i, band) -> (float) table.rows().get(i).spectrum()[band]);
  }

  /** The same spectra with their labels and maps, in the format that the file's ending names. */
  static void export(CellTable table, Path file) {
    Map<String, Function<MeasuredCell, String>> labels = new LinkedHashMap<>();
    labels.put(Column.NAME, ResultTables::name);
    labels.put("series", cell -> cell.origin().group().series());
    labels.put("group", cell -> cell.origin().group().name());
    labels.put("file", cell -> cell.origin().file());
    labels.put("replicate", cell -> cell.origin().replicate());
    labels.put("object", cell -> Integer.toString(cell.number()));
    // No other pixel is part of a cell's spectrum.
    labels.put(MapSpec.STATUS.name(), cell -> Integer.toString(Status.CORRECTED.code()));
    maps(table).forEach(map -> labels.put(map, cell -> value(cell, map).toString()));
    List<Column> columns = new ArrayList<>();
    labels.forEach(
        (title, text) ->
            columns.add(
                new Column(
                    title, table.rows().stream().map(row -> text.apply(row.cell())).toList())));
    columns.removeIf(column -> column.values().stream().allMatch(String::isEmpty));
    CubeInfo info = CubeInfo.list(table.rows().size(), table.axis(), columns);
    Formats.write(
        new ArrayCube(
            info,
            table.rows().stream()
                .map(row -> Vectors.toFloats(row.spectrum()))
                .toArray(float[][]::new)),
        file);
  }

  static void writeEffects(List<Differences> all, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row(
          List.of(
              "group control ratio group_mean control_mean difference low high unit verdict series p_value"
                  .split(" ", -1)));
      for (Differences one : all) {
        for (MeasureEffect measure : one.measures()) {
          Effect effect = measure.effect();
          List<Object> cells =
              new ArrayList<>(
                  List.of(one.group().name(), one.control().name(), measure.column().heading()));
          cells.addAll(
              floats(
                  effect.other().value(),
                  effect.control().value(),
                  effect.difference(),
                  effect.low(),
                  effect.high()));
          cells.addAll(
              List.of(one.contrast().unit(), one.contrast().verdict(effect), one.group().series()));
          cells.add(pValue(measure.pValue()));
          csv.row(cells);
        }
      }
      csv.commit();
    }
  }

  static void writeBands(List<Differences> all, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row(
          List.of(
              "series group control wavenumber seen_in difference low high p_value unit verdict assignment"
                  .split(" ", -1)));
      for (Differences one : all) {
        for (FoundBand band : one.bands()) {
          Effect effect = band.effect();
          List<Object> cells =
              new ArrayList<>(
                  List.of(one.group().series(), one.group().name(), one.control().name()));
          cells.addAll(List.of(Math.round(10 * band.wavenumber()) / 10.0, band.seenIn()));
          cells.addAll(
              floats(
                  band.scaled(effect.difference()),
                  band.scaled(effect.low()),
                  band.scaled(effect.high())));
          cells.addAll(
              List.of(
                  pValue(band.pValue()),
                  one.contrast().unit(),
                  one.contrast().verdict(effect),
                  band.assignment()));
          csv.row(cells);
        }
      }
      csv.commit();
    }
  }

  private static String name(MeasuredCell cell) {
    return cell.origin().group().title() + "/" + cell.origin().file() + "/" + cell.number();
  }

  private static List<String> maps(CellTable table) {
    return table.rows().stream()
        .flatMap(row -> row.cell().maps().keySet().stream())
        .distinct()
        .toList();
  }

  private static Float value(MeasuredCell cell, String map) {
    return cell.maps().getOrDefault(map, Double.NaN).floatValue();
  }

  /** As a float, a small one would become zero. */
  private static float pValue(double p) {
    return Math.max((float) p, Float.MIN_NORMAL);
  }

  /** The spectra were floats, so more digits would be noise. */
  private static List<Float> floats(double... values) {
    return Arrays.stream(values).mapToObj(value -> (float) value).toList();
  }
}
