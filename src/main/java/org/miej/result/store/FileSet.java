package org.miej.result.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Replacement;
import org.miej.spectra.BadInputException;

/**
 * A few files that belong together in a folder. They are made aside, and put in place only when all
 * are whole. Make the set before the work, so that a refusal comes early.
 */
public final class FileSet {
  private final Path folder;
  private final List<String> names;
  private final boolean overwrite;
  private final InputFiles inputs;
  private final Replacement replacement;

  /**
   * Checks that the files may be written.
   *
   * @param names every file that the set may hold, in the order in which they are to appear
   * @param inputs the files that the work reads, which like their companions are never replaced
   */
  public FileSet(Path folder, List<String> names, boolean overwrite, List<Path> inputs) {
    this.folder = folder;
    this.names = List.copyOf(names);
    this.overwrite = overwrite;
    this.inputs = InputFiles.of(inputs);
    replacement = new Replacement(folder, names.get(names.size() - 1));
    try {
      if (Files.isDirectory(folder)) {
        replacement.recover(null);
      }
      guard();
      replacement.requireWritable(names);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Replaces the earlier set, if any, by what the maker writes. */
  public void write(Replacement.Maker maker) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      replacement.write(
          names,
          stage -> {
            maker.make(stage);
            guard();
          });
    } catch (IOException e) {
      throw cannotWrite(e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(Objects.requireNonNull(e.getCause()));
    }
  }

  private void guard() throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file. Give a folder for the results.");
    }
    if (names.contains(ReportJson.NAME) && ReportJson.read(folder).isPresent()) {
      throw new BadInputException(
          folder + " holds a correction, whose report would be lost. Choose another folder.");
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      if (!Disk.has(file)) {
        continue;
      }
      if (inputs.include(file)) {
        throw new BadInputException(
            "The results would replace " + file + ", which is an input. Write them elsewhere.");
      }
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + " is a folder. Write the results elsewhere.");
      }
      if (!overwrite) {
        throw new BadInputException(
            file + " exists. Write the results elsewhere, or set the option 'overwrite'.");
      }
      Replacement.requireReplaceable(file);
    }
  }

  private BadInputException cannotWrite(IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new BadInputException(
        "The results cannot be written to %s (%s). Make room, or write them elsewhere."
            .formatted(folder, reason),
        cause);
  }
}
