package org.miej.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.reading.FileFormat;
import org.miej.io.reading.FileHead;
import org.miej.spectra.BadInputException;

/** Finds the data sets in a folder. */
final class Folders {

  private Folders() {}

  static List<Path> inputsIn(Path folder, List<Supplier<FileFormat>> formats) {
    List<Path> candidates;
    try (Stream<Path> all = Files.list(folder)) {
      candidates = all.filter(Folders::isCandidate).sorted().toList();
    } catch (IOException e) {
      throw Faults.unreadable(folder, e);
    }
    Set<Path> inputs = new TreeSet<>();
    Set<Path> covered = new HashSet<>();
    for (Path path : candidates) {
      List<Path> files = covered.contains(path) ? List.of() : dataSetOf(path, formats);
      if (!files.isEmpty()) {
        inputs.add(files.get(0));
        covered.addAll(files);
      }
    }
    return List.copyOf(inputs);
  }

  /** Hidden files and Office's lock files are none, nor are Agilent's raw interferograms. */
  private static boolean isCandidate(Path path) {
    String name = Names.of(path);
    return Files.isRegularFile(path)
        && !name.startsWith(".")
        && !name.startsWith("~$")
        && !Names.ending(path).matches("seq|drd");
  }

  /** The files of the data set that a file belongs to, the one to open first; or none. */
  private static List<Path> dataSetOf(Path path, List<Supplier<FileFormat>> formats) {
    try {
      FileHead file = FileHead.of(path, formats);
      return file.format().listing().of(file, file.files());
    } catch (IOException | BadInputException e) {
      return FileHead.hasKnownEnding(path, formats) ? List.of(path) : List.of();
    }
  }
}
