package org.miej.io.binary;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * Room for values that cannot be read in place, such as parsed text or what was compressed. A
 * little stays in memory; more goes to a temporary file, which closing deletes. One thread fills it
 * before any reads.
 */
public final class Spool implements Bytes {
  private static final int MEMORY_BYTES = 8 << 20;

  /** The last bytes, from {@link #flushed} on; all of them until there is a file. */
  private byte[] tail = new byte[1 << 12];

  private int held;
  private long flushed;
  private @Nullable RandomAccessFile file;
  private @Nullable Path undeleted;

  @Override
  public long size() {
    return flushed + held;
  }

  public void append(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      if (held == tail.length) {
        makeRoom();
      }
      int count = Math.min(length - done, tail.length - held);
      System.arraycopy(bytes, offset + done, tail, held, count);
      held += count;
      done += count;
    }
  }

  /** Appends little-endian floats. */
  public void append(float[] values, int count) {
    ByteBuffer buffer = ByteBuffer.allocate(count * Float.BYTES).order(LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(values, 0, count);
    append(buffer.array(), 0, buffer.capacity());
  }

  /** The appended floats as a cube: one spectrum after another, or else one band after another. */
  public Cube cube(CubeInfo info, boolean bySpectrum) {
    StoredArray floats =
        new StoredArray(SampleType.FLOAT32, LITTLE_ENDIAN, this, 0, size() / Float.BYTES);
    return bySpectrum
        ? floats.cube(info, 0, info.bands(), 1)
        : floats.cube(info, 0, 1, info.pixels());
  }

  /** Appends exactly so many bytes of a stream. */
  public void append(InputStream from, long length) throws IOException {
    byte[] buffer = new byte[(int) Math.min(length, 1 << 16)];
    for (long done = 0; done < length; ) {
      int count = from.read(buffer, 0, (int) Math.min(buffer.length, length - done));
      if (count < 0) {
        throw Faults.truncated(length, done);
      }
      append(buffer, 0, count);
      done += count;
    }
  }

  /** Sets the size of an empty spool, which {@link #write} then fills in any order. */
  public void reserve(long size) {
    if (size <= MEMORY_BYTES) {
      tail = new byte[(int) Math.max(size, 1)];
      held = (int) size;
      return;
    }
    onDisk(() -> file().setLength(size));
    flushed = size;
  }

  public void write(long position, byte[] bytes, int offset, int length) {
    require(position, length);
    if (file == null) {
      System.arraycopy(bytes, offset, tail, (int) position, length);
      return;
    }
    onDisk(() -> at(position).write(bytes, offset, length));
  }

  @Override
  public synchronized void read(long position, byte[] into, int offset, int length) {
    int fromFile = (int) Math.max(0, Math.min(length, flushed - position));
    if (fromFile > 0) {
      onDisk(() -> at(position).readFully(into, offset, fromFile));
    }
    if (fromFile < length) {
      int at = (int) (position + fromFile - flushed);
      System.arraycopy(tail, at, into, offset + fromFile, length - fromFile);
    }
  }

  @Override
  public synchronized void close() {
    if (file != null) {
      onDisk(file::close);
    }
    Path left = undeleted;
    if (left != null) {
      onDisk(() -> Files.deleteIfExists(left));
    }
  }

  private void makeRoom() {
    if (tail.length < MEMORY_BYTES) {
      tail = Arrays.copyOf(tail, tail.length * 2);
      return;
    }
    onDisk(() -> at(flushed).write(tail, 0, held));
    flushed += held;
    held = 0;
  }

  private RandomAccessFile at(long position) throws IOException {
    file().seek(position);
    return file();
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      Path path = Files.createTempFile("miej-", ".spool");
      file = new RandomAccessFile(path.toFile(), "rw");
      // Where an open file can be deleted, not even a kill leaves it behind.
      if (!path.toFile().delete()) {
        undeleted = path;
        path.toFile().deleteOnExit();
      }
    }
    return file;
  }

  private static void onDisk(Faults.Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot unpack the values into the temporary folder '"
              + System.getProperty("java.io.tmpdir")
              + "': "
              + e.getMessage()
              + ". Free some space there, or name another folder with -Djava.io.tmpdir.",
          e);
    }
  }
}
