package org.miej.io;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.miej.io.base.Faults;
import org.miej.io.base.Names;
import org.miej.io.base.ReadOptions;
import org.miej.io.base.Reading;
import org.miej.io.envi.EnviWriter;
import org.miej.io.matlab.MatlabWriter;
import org.miej.io.table.ColumnsWriter;
import org.miej.io.table.QuasarWriter;
import org.miej.io.tiff.TiffWriter;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/** Opens and writes spectral files. Every failure is one {@link BadInputException}. */
public final class Formats {
  /** The options of {@link #open}. */
  public static final List<Option<?>> READ_OPTIONS = ReadOptions.ALL;

  private Formats() {}

  /**
   * Opens a file, recognised by its content. The values are as stored, the axis is in 1/cm in the
   * file's order, and the picture runs from the top down. The caller closes the cube.
   */
  public static Cube open(Path path, Settings settings) {
    settings.only(READ_OPTIONS).check(READ_OPTIONS);
    requireFile(path);
    Reading reading = null;
    try {
      Format format = Detector.of(path);
      reading = new Reading(path, settings, format.label());
      Cube cube = OpenCube.of(format.open(reading), reading);
      reading = null;
      return cube;
    } catch (IOException e) {
      throw Faults.unreadable(path, e);
    } catch (BadInputException e) {
      throw naming(path, e, e);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | ArithmeticException e) {
      // Readers leave the bounds of each field to the buffer that holds it.
      throw naming(path, Faults.damaged("a field lies outside the record that holds it"), e);
    } finally {
      if (reading != null) {
        reading.release();
      }
    }
  }

  /** Every file that the cube is read from, companions and tiles included. */
  public static List<Path> files(Path path) {
    requireFile(path);
    try {
      return Detector.of(path).files(path);
    } catch (IOException e) {
      throw Faults.unreadable(path, e);
    } catch (BadInputException e) {
      throw naming(path, e, e);
    }
  }

  /** One entry for each data set in a folder, sorted. Broken files of a known ending are listed. */
  public static List<Path> inputsIn(Path folder) {
    try {
      return Folders.inputsIn(folder);
    } catch (IOException e) {
      throw Faults.unreadable(folder, e);
    }
  }

  /**
   * Streams a cube to the format that the path's ending names. The files of {@link #outputs} are
   * replaced only once the new ones are whole.
   */
  public static void write(Cube cube, Path path) {
    List<Path> outputs = outputs(path);
    try {
      switch (Names.ending(path)) {
        case "tif", "tiff" -> TiffWriter.write(cube, path);
        case "mat" -> MatlabWriter.write(cube, path);
        case "tab", "tsv" -> QuasarWriter.write(cube, path, '\t');
        case "csv" -> {
          if (Names.of(path).toLowerCase(Locale.ROOT).endsWith(".quasar.csv")) {
            QuasarWriter.write(cube, path, ',');
          } else {
            ColumnsWriter.write(cube, path);
          }
        }
        default -> EnviWriter.write(cube, outputs.get(0), outputs.get(1));
      }
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
  }

  /** The files that {@link #write} makes. Refuses an ending that names no format. */
  public static List<Path> outputs(Path path) {
    return switch (Names.ending(path)) {
      case "hdr" -> List.of(path, path.resolveSibling(Names.stem(path) + ".dat"));
      case "dat", "img" -> List.of(path.resolveSibling(Names.stem(path) + ".hdr"), path);
      case "tif", "tiff", "csv", "tab", "tsv", "mat" -> List.of(path);
      default ->
          throw new BadInputException(
              "The ending of '"
                  + path
                  + "' names no format that MieJ writes. Use .hdr (ENVI), .tif, .csv, .mat, or .tab or .quasar.csv (Quasar).");
    };
  }

  private static void requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException("'" + path + "' is a folder. Name a file in it.");
    } else if (!Files.exists(path)) {
      throw new BadInputException("The file '" + path + "' does not exist. Check its path.");
    } else if (!Files.isRegularFile(path)) {
      throw new BadInputException("'" + path + "' is a pipe or device. Save its data to a file.");
    }
  }

  private static BadInputException naming(Path path, BadInputException fault, Exception cause) {
    String message = String.valueOf(fault.getMessage());
    return message.startsWith("Cannot read")
        ? fault
        : new BadInputException("Cannot read '" + path + "'. " + message, cause);
  }
}
