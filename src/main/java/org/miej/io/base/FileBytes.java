package org.miej.io.base;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A file's bytes. Each reading thread borrows a handle of its own: unlike a channel, these survive
 * an interrupt, and unlike a mapping they let go of the file when closed.
 */
public final class FileBytes implements Bytes {
  private final Path path;
  private final long size;
  private final Queue<RandomAccessFile> idle = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  public FileBytes(Path path) throws IOException {
    this.path = path;
    RandomAccessFile first = new RandomAccessFile(path.toFile(), "r");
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
        file = new RandomAccessFile(path.toFile(), "r");
      }
      try {
        file.seek(position);
        file.readFully(into, offset, length);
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
