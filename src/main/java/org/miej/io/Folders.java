package org.miej.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.miej.io.base.Names;

/** Finds the data sets in a folder. */
final class Folders {
  private Folders() {}

  static List<Path> inputsIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(p -> Set.of("hdr", "tif", "tiff", "csv").contains(Names.ending(p)))
          .sorted()
          .toList();
    }
  }
}
