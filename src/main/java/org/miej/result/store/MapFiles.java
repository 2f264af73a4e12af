package org.miej.result.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.disk.Output;
import org.miej.io.disk.Replacement;
import org.miej.io.tiff.TiffFormat;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

/** Keeps a result's maps with the file that its spectra are saved in, and finds them again. */
public final class MapFiles {
  /** The line of an image's Info that marks a result, even where ImageJ has lost all else. */
  public static final String CORRECTED_BY = "Corrected by MieJ";

  private static final String ENDING = ".maps.json";

  private MapFiles() {}

  /** As {@link Saving#save}; a result gets one more file, which holds its maps. */
  public static void save(Result result, Path path, Settings settings, Monitor monitor) {
    Saving.check(path, settings);
    Path beside = beside(path);
    Faults.writing(
        beside,
        () -> {
          if (Disk.has(beside) && !settings.get(Saving.OVERWRITE)) {
            throw new BadInputException(
                "'" + beside + "' exists. Choose another name, or set the option 'overwrite'.");
          }
          Replacement.requireReplaceable(beside);
          if (!result.isCorrected()) {
            Saving.save(result, path, settings, monitor);
            Files.deleteIfExists(beside);
            return;
          }
          // Written first, since the cube may be reading the file that it replaces.
          try (Output out = new Output(beside)) {
            out.writer().write(PortableMaps.of(result).text());
            Saving.save(result, path, settings, monitor);
            out.commit();
          }
        });
  }

  /**
   * The cube that was opened from this file, with its maps: from beside it, from within a TIFF that
   * ImageJ saved, or from the result's folder.
   */
  public static Result of(Path file, Cube cube) {
    List<Path> files = Files.isRegularFile(file) ? Formats.files(file) : List.of();
    Map<String, String> properties =
        cube.info().format().equals("tiff") && !files.isEmpty()
            ? TiffFormat.properties(file)
            : Map.of();
    List<String> texts = new ArrayList<>();
    files.stream().map(MapFiles::beside).filter(Files::exists).forEach(at -> texts.add(text(at)));
    Optional.ofNullable(properties.get(PortableMaps.PROPERTY)).ifPresent(texts::add);
    Result found = Result.plain(cube);
    for (String text : texts) {
      found = found.maps().isEmpty() ? PortableMaps.parse(text).fittedTo(cube) : found;
    }
    if (found.isCorrected()) {
      return found;
    } else if (isNamedAsResult(Names.of(file))) {
      return inFolder(files, cube);
    }
    boolean marked = properties.getOrDefault("Info", "").contains(CORRECTED_BY);
    return marked ? Result.lost(cube, "") : found;
  }

  /** Whether a result's folder gives its corrected cube such a name. */
  public static boolean isNamedAsResult(String fileName) {
    return fileName.startsWith("corrected.");
  }

  /** Whether {@link #of} could find anything but the properties of a TIFF. */
  public static boolean mayExistFor(Path file) {
    return isNamedAsResult(Names.of(file)) || Files.exists(beside(file));
  }

  private static Result inFolder(List<Path> files, Cube cube) {
    Path folder = files.isEmpty() ? null : Disk.folderOf(files.get(0).toAbsolutePath());
    Report report = folder == null ? null : ReportJson.read(folder).orElse(null);
    if (folder == null
        || report == null
        || files.stream().map(Names::of).noneMatch(report.storage().files()::contains)) {
      return Result.lost(cube, "");
    }
    try {
      return new ResultFolder(folder, report).with(cube);
    } catch (BadInputException e) {
      return Result.lost(cube, report.input());
    }
  }

  private static Path beside(Path file) {
    return file.resolveSibling(Names.of(file) + ENDING);
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    }
  }
}
