package org.miej.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.result.store.FileSet;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.BadInputException;

/**
 * A result's files in Java's temporary folder, where they wait for the user to save or drop them. A
 * report cannot be made later, since by then its input may have been edited or closed.
 */
public final class HeldResult implements AutoCloseable {
  private final Path folder;
  private final Thread atExit = new Thread(this::delete, "MieJ clean-up");

  /** Makes the empty folder. */
  public HeldResult() {
    try {
      folder = Files.createTempDirectory("miej-result");
    } catch (IOException e) {
      throw new BadInputException(
          "Java's temporary folder cannot be written to ("
              + e
              + "). Make room there, or name a folder for the results with the option 'out'.",
          e);
    }
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  public Path folder() {
    return folder;
  }

  /** Refuses a place where saving could replace something. */
  public static void requireVacant(Path target) {
    if (Files.exists(target)) {
      try (Stream<Path> files = Files.list(target)) {
        if (files.anyMatch(file -> !Names.of(file).startsWith("."))) {
          throw new BadInputException(
              target + " holds files already. Name a new or an empty folder.");
        }
      } catch (IOException e) {
        throw new BadInputException(
            target + " is no folder that can be read. Name a new folder.", e);
      }
    }
  }

  /** Copies the files, which appear together or not at all. */
  public synchronized void saveTo(Path target) {
    requireVacant(target);
    List<String> names =
        ResultFolder.at(folder)
            .map(held -> held.report().storage().files())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The result's files are gone from %s. Correct the image again, or save the stack with Save Spectral Image..."
                            .formatted(folder)));
    new FileSet(target, names, false, List.of())
        .write(
            stage -> {
              for (String name : names) {
                Files.copy(folder.resolve(name), stage.resolve(name));
              }
            });
  }

  /** Deletes the files, once any saving has ended. */
  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException expected) {
      // Java is ending, and the hook finds nothing left to do.
    }
  }

  private synchronized void delete() {
    Disk.attempt(() -> OutputFolder.deleteTree(folder));
  }
}
