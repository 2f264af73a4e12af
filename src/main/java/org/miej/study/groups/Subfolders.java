package org.miej.study.groups;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.spectra.BadInputException;
import org.miej.study.design.Member;
import org.miej.study.output.StudyFiles;

/**
 * Names the subfolder for the results of each folder of inputs. A name follows from that folder's
 * path alone, so a file keeps its results whatever its group, and whichever files come or go.
 */
final class Subfolders {
  private static final int LONGEST_NAME = 100;

  private final Path base;
  private final Map<Path, String> names = new HashMap<>();

  /** Refuses an output folder that would put results among the inputs. */
  Subfolders(Path source, Path output, List<Member> members) throws IOException {
    Path whole = source.toAbsolutePath().normalize();
    base = Files.isDirectory(source) ? whole : Disk.folderOf(whole);
    Set<String> taken = new HashSet<>(StudyFiles.NAMES);
    for (Path parent :
        members.stream().map(member -> parent(member.file())).distinct().sorted().toList()) {
      String name = Names.unused(plainName(parent), taken);
      names.put(parent, name);
      for (Path written : List.of(output, output.resolve(name))) {
        if (Files.isDirectory(written)
            && Files.isDirectory(parent)
            && Files.isSameFile(written, parent)) {
          throw new BadInputException(
              "The results would go among the inputs in '%s'. Name a new folder with the option 'out'."
                  .formatted(parent));
        }
      }
    }
  }

  String of(Path file) {
    return Objects.requireNonNull(names.get(parent(file)));
  }

  /**
   * The path from the study's folder or table; or a name and a hash, if that is long or leads out.
   */
  private String plainName(Path parent) {
    String own = parent.getFileName() == null ? "files" : Names.of(parent);
    if (parent.equals(base)) {
      return own;
    }
    if (parent.startsWith(base)) {
      String path =
          base.relativize(parent).toString().replace(parent.getFileSystem().getSeparator(), "+");
      if (path.length() <= LONGEST_NAME) {
        return path;
      }
    }
    return own + "~" + Integer.toHexString(parent.toString().hashCode());
  }

  private static Path parent(Path file) {
    return Disk.folderOf(file.toAbsolutePath().normalize());
  }
}
