package org.miej.result.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Replacement;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** Saves a cube, with progress, and over no other file unless told to. */
public final class Saving {
  public static final Option<Boolean> OVERWRITE =
      Option.flag("overwrite", "Overwrite", "Replace the file if it exists.");

  private Saving() {}

  /** Refuses an ending that names no format, and a file that is in the way. */
  public static void check(Path path, Settings settings) {
    for (Path file : Formats.outputs(path)) {
      Faults.writing(
          file,
          () -> {
            if (Disk.has(file) && !settings.get(OVERWRITE)) {
              throw new BadInputException(
                  "'" + file + "' exists. Choose another name, or set the option 'overwrite'.");
            }
          });
    }
  }

  /** Whether the file is one of these, under whatever name or link. */
  public static boolean isAmong(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      try {
        if (Files.isSameFile(other, file)) {
          return true;
        }
      } catch (NoSuchFileException e) {
        // A file that is not there is none of them, and one that is gone is no longer read.
      }
    }
    return false;
  }

  /** The maps go along in the formats that have a place for them. */
  public static void save(Result result, Path path, Settings settings, Monitor monitor) {
    check(path, settings);
    // Not a part of the check, after which a front end may still close the file.
    for (Path file : Formats.outputs(path)) {
      Faults.writing(file, () -> Replacement.requireReplaceable(file));
    }
    Map<String, float[]> maps = new LinkedHashMap<>();
    result.maps().forEach((map, values) -> maps.put(map.name(), values));
    Formats.write(new Watched(result.spectra(), monitor), maps, path);
  }

  /** Writers know no monitor, so progress is told, and a cancel heard, as they read. */
  private record Watched(Cube cube, Monitor monitor) implements Cube {
    @Override
    public CubeInfo info() {
      return cube.info();
    }

    @Override
    public void read(int firstPixel, int count, float[][] into) {
      monitor.stopIfCancelled();
      monitor.progress("Saving", firstPixel, info().pixels());
      cube.read(firstPixel, count, into);
    }

    @Override
    public void readBands(int firstBand, int count, float[][] into) {
      monitor.stopIfCancelled();
      monitor.progress("Saving", firstBand, info().bands());
      cube.readBands(firstBand, count, into);
    }
  }
}
