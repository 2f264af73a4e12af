package org.miej.result.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.io.disk.Replacement;
import org.miej.spectra.BadInputException;

/**
 * A result folder, held by one run at a time. All is made in a hidden folder within it, and moved
 * out only when complete, so earlier results outlive a failure and nothing looks finished early.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String WORK = ".miej-unfinished";

  /** This file stays: deleting it would let two runs lock two different files of one name. */
  private static final String LOCK = ".miej-lock";

  private static final String CLAIM = ".miej-running";

  /**
   * Closing any channel drops a process's lock on the file, so one JVM must never open it twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path identity;
  private final boolean created;
  private final FileChannel lockFile;
  private final WriteLock lock;

  public OutputFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file. Give a folder for the results.");
    }
    created = !Disk.has(folder);
    identity = (created ? Files.createDirectories(folder) : folder).toRealPath();
    String busy =
        "Another run is writing to " + folder + ". Wait for it to end, or choose another folder.";
    if (!HELD.add(identity)) {
      throw WriteLock.refusal(busy);
    }
    try {
      FileChannel file =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        lock = WriteLock.take(file, folder.resolve(CLAIM), busy);
      } catch (IOException | RuntimeException e) {
        Disk.attempt(file::close);
        throw e;
      }
      lockFile = file;
    } catch (IOException | RuntimeException e) {
      HELD.remove(identity);
      throw e;
    }
  }

  /** Whether a run, finished or not, has left anything in this folder. */
  public static boolean holdsWork(Path folder) {
    return Files.exists(folder.resolve(ReportJson.NAME)) || Files.exists(folder.resolve(WORK));
  }

  /** Whether a batch, finished or not, has left results in this folder. */
  public static boolean holdsResults(Path folder) throws IOException {
    return Files.isDirectory(folder)
        && Disk.list(folder, "*").stream().anyMatch(OutputFolder::holdsWork);
  }

  public Path work() {
    return folder.resolve(WORK);
  }

  /** Where finished files wait for the others. */
  public Path stage() {
    return work().resolve("stage");
  }

  /** Brings the earlier result back, if a run was killed while it replaced that. */
  public void recover() throws IOException {
    replacement().recover(stage());
  }

  /** The files that publishing these names would replace or leave stale. */
  public List<Path> inTheWay(List<String> names) throws IOException {
    Set<String> all = new LinkedHashSet<>();
    // Those that mark a result as finished come first, and so are the first to go.
    List<String> earlier =
        ReportJson.read(folder).map(report -> report.storage().files()).orElse(List.of());
    for (int i = earlier.size() - 1; i >= 0; i--) {
      all.add(earlier.get(i));
    }
    all.addAll(names);
    List<Path> found = new ArrayList<>();
    for (String name : all) {
      if (Disk.has(folder.resolve(name))) {
        found.add(folder.resolve(name));
      }
    }
    return found;
  }

  /** Puts the staged files in place of the earlier result, in the order of their names. */
  public void publish(List<String> names) throws IOException {
    lock.requireHeld();
    replacement().publish(stage(), names, inTheWay(names).stream().map(Names::of).toList());
  }

  private Replacement replacement() {
    return new Replacement(folder, WORK);
  }

  public static void deleteTree(Path root) throws IOException {
    Disk.delete(root);
  }

  /** Lets go, and leaves no folder behind for a run that was refused. */
  @Override
  public void close() {
    try {
      lock.close();
      Disk.attempt(lockFile::close);
      Disk.attempt(
          () -> {
            if (created && Disk.list(folder, "*").equals(List.of(folder.resolve(LOCK)))) {
              Files.delete(folder.resolve(LOCK));
              Files.delete(folder);
            }
          });
    } finally {
      HELD.remove(identity);
    }
  }
}
