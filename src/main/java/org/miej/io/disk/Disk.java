package org.miej.io.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.miej.spectra.BadInputException;

/** File operations that outlast a virus scanner's refusal, and take no failure for an absence. */
public final class Disk {
  /** The system property that holds {@link #patienceMillis}. */
  public static final String PATIENCE = "miej.patienceMillis";

  private static final long LONGEST_PAUSE_MILLIS = 200;

  private Disk() {}

  /** For how long a refused rename or deletion is tried again. */
  public static long patienceMillis() {
    return Math.max(0, Long.getLong(PATIENCE, 3000));
  }

  /** What is known of a file, or of a link itself; empty only if there is none. */
  public static Optional<BasicFileAttributes> find(Path path) throws IOException {
    try {
      return Optional.of(
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Unlike {@link Files#exists}, this does not say no when the disk fails to answer. */
  public static boolean has(Path path) throws IOException {
    return find(path).isPresent();
  }

  /** The entries of a folder whose names match a glob. */
  public static List<Path> list(Path folder, String glob) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return entries;
  }

  /** The folder that holds a file, even if the path names none. */
  public static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  /** A name that no other writer will choose. */
  static String unique(String prefix) {
    return prefix + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Renames in one step, over whatever file is there. A lasting refusal is bad input. */
  public static void rename(Path from, Path to) throws IOException {
    try {
      insist(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    } catch (FileSystemException e) {
      if (isRefusal(e)) {
        throw refused(Files.exists(to) ? to : from, e);
      }
      throw e;
    }
  }

  private static BadInputException refused(Path file, FileSystemException cause) {
    String reason =
        cause instanceof AccessDeniedException || cause.getReason() == null
            ? "access is denied"
            : cause.getReason().strip();
    return new BadInputException(
        "'%s' cannot be moved or replaced (%s). Close any program or window that has it open, and check that its folder may be written to."
            .formatted(file, reason),
        cause);
  }

  /** Deletes a file, or a folder with all in it, if it is there. Links are not followed. */
  public static void delete(Path path) throws IOException {
    if (find(path).filter(BasicFileAttributes::isDirectory).isPresent()) {
      for (Path entry : list(path, "*")) {
        delete(entry);
      }
    }
    insist(() -> Files.deleteIfExists(path));
  }

  /** Runs a step whose failure costs nothing of a result, and says whether it succeeded. */
  public static boolean attempt(Faults.Step step) {
    try {
      step.run();
      return true;
    } catch (IOException | UncheckedIOException | BadInputException e) {
      return false;
    }
  }

  /** A channel closes itself in an interrupted thread, which may yet have to save its work. */
  static void despiteInterrupt(Faults.Step step) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      step.run();
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("The writing was interrupted.");
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void insist(Faults.Step step) throws IOException {
    for (long waited = 0; ; ) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        if (!isRefusal(e) || waited >= patienceMillis()) {
          throw e;
        }
      }
      long pause = Math.min(waited + 1, LONGEST_PAUSE_MILLIS);
      despiteInterrupt(() -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause)));
      waited += pause;
    }
  }

  /** Windows reports an open file as a denial, or with no class of its own. */
  private static boolean isRefusal(FileSystemException e) {
    return !(e instanceof NoSuchFileException || e instanceof AtomicMoveNotSupportedException);
  }
}
