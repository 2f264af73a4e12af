package org.miej.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.miej.io.base.Names;
import org.miej.io.base.Text;
import org.miej.io.envi.EnviReader;
import org.miej.io.vendor.AgilentFiles;
import org.miej.spectra.BadInputException;

/** Finds the data sets in a folder. */
final class Folders {
  private static final Set<String> DATA_ENDINGS =
      Set.of("csv", "tsv", "tab", "dpt", "xyz", "dat", "img", "bsq", "bil", "bip", "dmd", "dms");

  /** These are as often notes as spectra. */
  private static final Set<String> TEXT_ENDINGS = Set.of("txt", "asc", "prn");

  private Folders() {}

  static List<Path> inputsIn(Path folder) throws IOException {
    List<Path> candidates;
    try (Stream<Path> all = Files.list(folder)) {
      candidates = all.filter(Folders::isCandidate).sorted().toList();
    }
    Set<Path> inputs = new TreeSet<>();
    Set<Path> covered = new HashSet<>();
    for (Path path : candidates) {
      List<Path> files = covered.contains(path) ? List.of() : dataSetOf(path);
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
  private static List<Path> dataSetOf(Path path) {
    String ending = Names.ending(path);
    boolean known =
        Detector.MARKED_ENDINGS.contains(ending)
            || DATA_ENDINGS.contains(ending)
            || ending.matches("\\d+");
    try {
      Format format = Detector.of(path);
      List<Path> files = format.files(path);
      return switch (format) {
        // Agilent's ENVI export is a second header for the same data.
        case ENVI_HEADER ->
            Detector.of(files.get(1)) == Format.AGILENT && AgilentFiles.hasMetadata(files.get(1))
                ? Format.AGILENT.files(files.get(1))
                : files;
        case ENVI_BODY -> EnviReader.files(files.get(0), true).contains(path) ? files : List.of();
        case TEXT ->
            known || (TEXT_ENDINGS.contains(ending) && isMostlyNumbers(path)) ? files : List.of();
        // Other programs' files share these containers.
        case WORKBOOK, PTIR, AGILENT, SPC -> known ? files : List.of();
        default -> files;
      };
    } catch (IOException | BadInputException e) {
      return known ? List.of(path) : List.of();
    }
  }

  private static boolean isMostlyNumbers(Path path) throws IOException {
    try (InputStream in = new FileInputStream(path.toFile())) {
      String text = Text.decode(in.readNBytes(1 << 14));
      return text.chars().filter(Character::isDigit).count()
          > text.chars().filter(Character::isLetter).count();
    }
  }
}
