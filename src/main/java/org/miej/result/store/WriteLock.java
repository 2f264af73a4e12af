package org.miej.result.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Disk;
import org.miej.spectra.BadInputException;

/**
 * Keeps other runs out, by the system's lock on a file. Where a share has no locks, a claim serves:
 * a small file that its owner keeps changing. One that has stopped changing is a dead run's, which
 * can be told without comparing two machines' clocks.
 */
public final class WriteLock implements AutoCloseable {
  /** A claim is taken over after so many beats without a change. */
  private static final int SILENT_BEATS = 30;

  private final Path claim;
  private final String owner = UUID.randomUUID().toString();
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Thread heart;

  /** The cause of a refusal that may be waited out. */
  private static final class Taken extends Exception {
    private static final long serialVersionUID = 1;
  }

  private WriteLock(Path claim) {
    this.claim = claim;
  }

  /**
   * Locks the file until its channel is closed, or else makes the claim until this is closed.
   *
   * @param busy the message if another run has either
   */
  public static WriteLock take(FileChannel file, Path claim, String busy) throws IOException {
    WriteLock lock = new WriteLock(claim);
    boolean locked;
    try {
      if (file.tryLock() == null) {
        throw refusal(busy);
      }
      locked = true;
    } catch (OverlappingFileLockException e) {
      throw refusal(busy);
    } catch (IOException e) {
      locked = false;
    }
    // Another machine may lack locks on the same share, so a claim counts for all.
    if (lock.isClaimed() || (!locked && !lock.makeClaim())) {
      throw refusal(busy);
    }
    return lock;
  }

  static BadInputException refusal(String busy) {
    return new BadInputException(busy, new Taken());
  }

  /** Whether all that is wrong is that another run is at work there. */
  public static boolean isRefusal(BadInputException fault) {
    return fault.getCause() instanceof Taken;
  }

  /** Refuses to go on if this run slept for so long that another has taken over its claim. */
  public void requireHeld() throws IOException {
    if (!isHeld()) {
      throw refusal(
          "Another run has taken over in '"
              + Disk.folderOf(claim.toAbsolutePath())
              + "' while this one was silent. Let that one finish.");
    }
  }

  private boolean isHeld() throws IOException {
    return heart == null || read().filter(text -> text.startsWith(owner)).isPresent();
  }

  private boolean isClaimed() throws IOException {
    Optional<String> first = read();
    for (int beat = 0; first.isPresent() && beat < SILENT_BEATS; beat++) {
      awaitBeat();
      Optional<String> now = read();
      if (!now.equals(first)) {
        return now.isPresent();
      }
    }
    if (first.isPresent()) {
      Disk.delete(claim);
    }
    return false;
  }

  private boolean makeClaim() throws IOException {
    try {
      Files.writeString(claim, owner, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (FileAlreadyExistsException e) {
      return false;
    }
    Thread thread = new Thread(this::beat, "MieJ claim");
    thread.setDaemon(true);
    heart = thread;
    thread.start();
    return true;
  }

  private void beat() {
    for (long beats = 0; awaitBeat(); beats++) {
      String text = owner + " " + beats;
      Disk.attempt(
          () -> {
            if (isHeld()) {
              // The text only grows, so it is never empty for a moment.
              Files.writeString(claim, text, StandardOpenOption.WRITE);
            }
          });
    }
  }

  /** Waits a beat, a second as a rule; false once this is closed. */
  private boolean awaitBeat() {
    try {
      return !closed.await(Math.max(1, Disk.patienceMillis() / 3), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new CancellationException("The run was interrupted.");
    }
  }

  private Optional<String> read() throws IOException {
    try {
      return Optional.of(new String(Files.readAllBytes(claim), StandardCharsets.ISO_8859_1));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Gives up the claim, if there is one. */
  @Override
  public void close() {
    closed.countDown();
    Thread thread = heart;
    if (thread == null) {
      return;
    }
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Disk.attempt(
        () -> {
          if (isHeld()) {
            Disk.delete(claim);
          }
        });
  }
}
