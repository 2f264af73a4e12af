package org.miej.io.binary;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.miej.io.disk.Faults;
import org.miej.io.disk.FileStamp;

/**
 * A file's bytes. Each reading thread borrows a handle of its own: unlike a channel, these survive
 * an interrupt, and unlike a mapping they let go of the file when closed.
 */
public final class FileBytes implements Bytes {
  private final Path path;
  private final long size;
  private final RandomAccessFile first;
  private final FileStamp stamp;
  private final Queue<RandomAccessFile> idle = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  public FileBytes(Path path) throws IOException {
    this.path = path;
    first = new RandomAccessFile(path.toFile(), "r");
    try {
      stamp = FileStamp.of(path);
    } catch (IOException e) {
      first.close();
      throw e;
    }
    size = first.length();
    idle.add(first);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) {
    try {
      RandomAccessFile file = idle.poll();
      if (file == null) {
        if (!stamp.isCurrent()) {
          // The path leads to another file by now, so the threads share the first handle.
          if (closed) {
            throw new IOException("it has changed since it was closed");
          }
          read(first, position, into, offset, length);
          return;
        }
        file = new RandomAccessFile(path.toFile(), "r");
      }
      try {
        read(file, position, into, offset, length);
      } finally {
        idle.add(file);
        if (closed) {
          close();
        }
      }
    } catch (IOException e) {
      throw Faults.unreadable(path, e);
    }
  }

  private static void read(
      RandomAccessFile file, long position, byte[] into, int offset, int length)
      throws IOException {
    synchronized (file) {
      file.seek(position);
      file.readFully(into, offset, length);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (RandomAccessFile file = idle.poll(); file != null; file = idle.poll()) {
      try {
        file.close();
      } catch (IOException e) {
        throw Faults.unreadable(path, e);
      }
    }
  }
}
