package org.miej.result.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.miej.io.Formats;
import org.miej.spectra.BadInputException;

/** The files that some work reads: those that were named, and the headers and tiles beside them. */
public record InputFiles(List<Path> all) {
  public static InputFiles of(List<Path> named) {
    return new InputFiles(
        named.stream().flatMap(file -> withCompanions(file).stream()).distinct().toList());
  }

  /** Whether the file is one of them. */
  public boolean include(Path file) throws IOException {
    return Saving.isAmong(file, all);
  }

  private static List<Path> withCompanions(Path file) {
    try {
      return Formats.files(file);
    } catch (BadInputException e) {
      // It holds no spectra, or whoever reads it will say what is wrong with it.
      return List.of(file);
    }
  }
}
