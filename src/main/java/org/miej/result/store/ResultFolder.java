package org.miej.result.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.miej.correct.MapSpec;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.table.CsvRows;
import org.miej.io.text.Decimals;
import org.miej.io.text.Text;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.PlaneCube;

/** A finished result in its folder. */
public record ResultFolder(Path path, Report report) {
  public static final String MAP_TABLE = "maps.csv";

  /** Empty unless the folder holds a whole result. */
  public static Optional<ResultFolder> at(Path path) {
    return ReportJson.read(path)
        .filter(
            report -> report.storage().files().stream().map(path::resolve).allMatch(Files::exists))
        .map(report -> new ResultFolder(path, report));
  }

  public Path correctedFile() {
    return path.resolve(report.storage().correctedFile());
  }

  /** The result, whose spectra stay on disk. Refuses one whose maps no longer belong to them. */
  public Result open() {
    Cube spectra = Formats.open(correctedFile(), Settings.DEFAULTS);
    try {
      Result result = with(spectra);
      if (result.lost()) {
        throw new BadInputException(
            "The spectra or the status in '%s' were changed after the correction, so they no longer belong together. Set the option 'overwrite' to correct the input again."
                .formatted(path));
      }
      return result;
    } catch (RuntimeException | OutOfMemoryError e) {
      spectra.close();
      throw e;
    }
  }

  /** Whether it would {@link #open}. */
  public boolean isIntact() {
    try {
      open().close();
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** The result with spectra that were read from the folder's file; lost if its maps do not fit. */
  Result with(Cube spectra) {
    Result result = new Result(spectra, maps(report.maps()), report);
    return ResultChecksum.fits(result) ? result : Result.lost(spectra, report.input());
  }

  /** The values of those of these maps that the run made. */
  public Map<MapSpec, float[]> maps(List<MapSpec> wanted) {
    Map<MapSpec, float[]> maps = new LinkedHashMap<>();
    try {
      boolean pictures = report.storage().files().contains(MapSpec.STATUS.name() + ".tif");
      List<List<String>> table =
          pictures ? List.of() : CsvRows.parse(Text.read(path.resolve(MAP_TABLE)));
      for (MapSpec map : wanted) {
        if (report.maps().contains(map)) {
          maps.put(map, pictures ? picture(path.resolve(map.name() + ".tif")) : column(table, map));
        }
      }
      return maps;
    } catch (IOException e) {
      throw Faults.unreadable(path.resolve(MAP_TABLE), e);
    } catch (OutOfMemoryError e) {
      throw tooLargeToShow(path, e);
    }
  }

  /** The refusal for a result that is safe on disk, but does not fit in memory. */
  public static BadInputException tooLargeToShow(Path folder, OutOfMemoryError cause) {
    return new BadInputException(
        "The results are complete in '"
            + folder
            + "', but there is too little memory to show all their maps. Open them one by one.",
        cause);
  }

  /** The values of a map's file. */
  public static float[] picture(Path file) {
    try (Cube map = Formats.open(file, Settings.DEFAULTS)) {
      return PlaneCube.copyOf(map).planes()[0];
    }
  }

  private float[] column(List<List<String>> table, MapSpec map) {
    int column = table.isEmpty() ? -1 : table.get(0).lastIndexOf(map.name());
    if (column < 0 || table.stream().anyMatch(row -> row.size() <= column)) {
      throw new BadInputException(
          "'%s' has lost values of %s. Set the option 'overwrite' to correct the input again."
              .formatted(path.resolve(MAP_TABLE), map.name()));
    }
    float[] values = new float[table.size() - 1];
    for (int row = 0; row < values.length; row++) {
      values[row] = (float) Decimals.parse(table.get(row + 1).get(column));
    }
    return values;
  }
}
