package org.miej.command.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.disk.FileStamp;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * The values behind a virtual stack: its file as that was on opening, or else a copy. ImageJ goes
 * on using an image that it has closed, so the file is opened again whenever it is needed.
 */
final class StackFile implements Cube {
  private final Stacks.Origin origin;
  private final CubeInfo info;
  private final List<FileStamp> stamps = new ArrayList<>();
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private @Nullable Cube values;
  private volatile boolean copied;

  /** Takes over the closing of the cube, which was just opened from there. */
  StackFile(Cube cube, Stacks.Origin origin) {
    this.origin = origin;
    values = cube;
    info = cube.info();
    try {
      for (Path file : Formats.files(origin.file())) {
        stamps.add(FileStamp.of(file));
      }
    } catch (IOException e) {
      cube.close();
      throw Faults.unreadable(origin.file(), e);
    }
  }

  /** The file with its companions and tiles. */
  List<Path> files() {
    return stamps.stream().map(FileStamp::path).toList();
  }

  boolean isUnchanged() {
    return stamps.stream().allMatch(FileStamp::isCurrent);
  }

  boolean isCopied() {
    return copied;
  }

  /** Refuses to read other values than those that were opened. */
  void requireValues() {
    if (!copied && !isUnchanged()) {
      throw new BadInputException(
          "'"
              + origin.file()
              + "' has been changed, moved or deleted since it was opened as a virtual stack."
              + " Close the stack, and open the file again.");
    }
  }

  /** Lets go of the file for good, and takes over the closing of the copy. */
  void replaceWith(Cube copy) {
    exclusively(
        () -> {
          close();
          values = copy;
          copied = true;
        });
  }

  /** Closes the file until the next read. A copy cannot be opened again, so it stays. */
  void release() {
    exclusively(
        () -> {
          if (!copied) {
            close();
          }
        });
  }

  @Override
  public CubeInfo info() {
    return info;
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    use(cube -> cube.read(firstPixel, count, into));
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    use(cube -> cube.readBands(firstBand, count, into));
  }

  @Override
  public void close() {
    exclusively(
        () -> {
          Cube open = values;
          values = null;
          if (open != null) {
            open.close();
          }
        });
  }

  private void use(Consumer<Cube> reader) {
    while (true) {
      lock.readLock().lock();
      try {
        if (values != null) {
          reader.accept(values);
          return;
        }
      } finally {
        lock.readLock().unlock();
      }
      exclusively(this::reopen);
    }
  }

  private void reopen() {
    if (values == null) {
      requireValues();
      values = Formats.open(origin.file(), origin.settings());
    }
  }

  private void exclusively(Runnable step) {
    lock.writeLock().lock();
    try {
      step.run();
    } finally {
      lock.writeLock().unlock();
    }
  }
}
