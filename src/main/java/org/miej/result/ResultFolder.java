package org.miej.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.text.Decimals;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.PlaneCube;

/** Reads the parts of a result back from its folder. */
public final class ResultFolder {
  public static final String MAP_TABLE = "maps.csv";

  private ResultFolder() {}

  /** Whether the folder holds a whole result. */
  public static boolean isFinished(Path folder) {
    return ReportJson.read(folder)
        .filter(report -> report.files().stream().map(folder::resolve).allMatch(Files::exists))
        .isPresent();
  }

  /** The corrected cube's file in a finished folder. */
  public static Path correctedFile(Path folder) {
    List<String> files = ReportJson.read(folder).orElseThrow().files();
    return folder.resolve(files.get(files.size() - 1));
  }

  /** The marks of a file that is the corrected cube of the folder it lies in; else none. */
  public static Marks marksOf(Path file) {
    return Optional.ofNullable(file.toAbsolutePath().getParent())
        .filter(
            folder ->
                Names.stem(file).equals("corrected")
                    && Files.isReadable(folder.resolve(ReportJson.NAME)))
        .flatMap(ReportJson::read)
        .filter(report -> report.files().contains(Names.of(file)))
        .map(ReportJson.StoredRun::marks)
        .orElse(Marks.NONE);
  }

  /** The refusal for a result that is safe on disk, but does not fit in memory. */
  public static BadInputException tooLargeToShow(Path folder, OutOfMemoryError cause) {
    return new BadInputException(
        "The results are complete in '"
            + folder
            + "', but there is too little memory to show all their maps. Open them one by one.",
        cause);
  }

  /** The values of the map with this name, a pixel each; empty if the run made no such map. */
  public static Optional<float[]> map(Path folder, String name) {
    List<String> files = ReportJson.read(folder).map(ReportJson.StoredRun::files).orElse(List.of());
    if (files.contains(name + ".tif")) {
      return Optional.of(picture(folder.resolve(name + ".tif")));
    }
    return files.contains(MAP_TABLE) ? column(folder.resolve(MAP_TABLE), name) : Optional.empty();
  }

  /** The values of a map's file. */
  public static float[] picture(Path file) {
    try (Cube map = Formats.open(file, Settings.DEFAULTS)) {
      return PlaneCube.copyOf(map).planes()[0];
    }
  }

  private static Optional<float[]> column(Path file, String name) {
    List<String> rows;
    try {
      // Only the spectra's names and labels are ever quoted, and they may hold commas and lines.
      rows = new ArrayList<>(Files.readString(file).replaceAll("\"[^\"]*+\"", "").lines().toList());
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    }
    int column = List.of(rows.remove(0).split(",", -1)).lastIndexOf(name);
    if (column < 0) {
      return Optional.empty();
    }
    float[] values = new float[rows.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = (float) Decimals.parse(rows.get(row).split(",", -1)[column]);
    }
    return Optional.of(values);
  }
}
