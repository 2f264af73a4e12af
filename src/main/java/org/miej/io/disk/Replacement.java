package org.miej.io.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.spectra.BadInputException;

/**
 * Puts files that belong together in place of earlier ones: all of them, or none.
 *
 * <p>The earlier files are moved aside, the new ones are moved in, and only then are the earlier
 * ones deleted. The file that marks a set as whole is the first to leave and the last to arrive.
 * After a failure all goes back; after a kill, the next writer of the set sees to that.
 *
 * @param key names the set among others in the folder
 */
public record Replacement(Path folder, String key) {
  /** Writes some or all of a set's files into an empty folder. */
  public interface Maker {
    void make(Path stage) throws IOException;
  }

  /** Refuses now what would be refused only once the new file is made. */
  public static void requireReplaceable(Path file) throws IOException {
    Optional<BasicFileAttributes> found = Disk.find(file);
    if (found.isPresent() && found.get().isDirectory()) {
      throw new BadInputException("'" + file + "' is a folder. Move it, or write elsewhere.");
    } else if (found.isPresent()) {
      // This changes nothing, but Windows refuses it if the file is open.
      Disk.rename(file, file);
    }
  }

  /** Refuses a folder in which files of these names cannot be made, or that cannot be made. */
  public void requireWritable(List<String> names) throws IOException {
    Path nearest = folder.toAbsolutePath();
    while (!Disk.has(nearest) && nearest.getParent() != null) {
      nearest = Disk.folderOf(nearest);
    }
    Path trial = newStage(nearest);
    try {
      for (String name : names) {
        Files.write(trial.resolve(name), new byte[0]);
      }
    } finally {
      Disk.attempt(() -> Disk.delete(trial));
    }
  }

  /**
   * Replaces the set by what the maker writes.
   *
   * @param names every file that the set may hold, in the order in which they are to appear
   */
  public void write(List<String> names, Maker maker) throws IOException {
    Path stage = newStage(folder);
    try {
      maker.make(stage);
      List<String> made = new ArrayList<>();
      List<String> stale = new ArrayList<>();
      for (String name : names) {
        stale.add(0, name);
        if (Disk.has(stage.resolve(name))) {
          made.add(name);
        }
      }
      recover(null);
      publish(stage, made, stale);
    } finally {
      Disk.attempt(() -> Disk.delete(stage));
    }
  }

  /**
   * Moves files in from a stage, to which they go back if that fails.
   *
   * @param stale the files to take away if they are there, in this order; among them the names
   */
  public void publish(Path stage, List<String> names, List<String> stale) throws IOException {
    for (String name : names) {
      Disk.despiteInterrupt(() -> force(stage.resolve(name)));
    }
    List<String> leaving = new ArrayList<>();
    for (String name : stale) {
      requireReplaceable(folder.resolve(name));
      if (Disk.has(folder.resolve(name))) {
        leaving.add(name);
      }
    }
    if (names.size() == 1 && names.containsAll(leaving)) {
      Disk.rename(stage.resolve(names.get(0)), folder.resolve(names.get(0)));
    } else {
      Swap.of(folder.resolve(Disk.unique(prefix())), leaving, stage, names).run(stage);
    }
  }

  /**
   * Undoes a replacement that was cut short, or clears up after one that was complete.
   *
   * @param stage takes back the new files; without one they are deleted
   */
  public void recover(@Nullable Path stage) throws IOException {
    for (Path aside : Disk.list(folder, prefix() + "*")) {
      Swap.recover(aside, stage);
    }
  }

  private String prefix() {
    return ".miej-earlier-" + Integer.toHexString(key.hashCode()) + "-";
  }

  private static Path newStage(Path parent) throws IOException {
    return Files.createDirectory(parent.resolve(Disk.unique(".miej-")));
  }

  private static void force(Path file) throws IOException {
    try (FileChannel staged = FileChannel.open(file, StandardOpenOption.WRITE)) {
      staged.force(false);
    }
  }
}
