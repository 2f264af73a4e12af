package org.miej.io.binary;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.InputStream;
import java.nio.ByteBuffer;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;

/** Bytes that several threads may read at any position. */
public interface Bytes extends AutoCloseable {
  long size();

  /** Fills part of an array, or throws {@link BadInputException}. */
  void read(long position, byte[] into, int offset, int length);

  @Override
  void close();

  /** Refuses a stretch that lies outside these bytes. */
  default void require(long position, long length) {
    if (position < 0 || length < 0 || position + length < 0) {
      throw Faults.damaged("it states an impossible size or position");
    }
    if (position > size() - length) {
      throw Faults.truncated(position + length, size());
    }
  }

  /** A little-endian copy of a stretch of metadata, checked before it is allocated. */
  default ByteBuffer buffer(long position, long length) {
    require(position, length);
    byte[] bytes = new byte[Limits.metadata(length)];
    read(position, bytes, 0, bytes.length);
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  /** A stretch as an unbuffered stream, whose closing leaves these bytes open. */
  default InputStream stream(long position, long length) {
    require(position, length);
    return new InputStream() {
      private long done;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int wanted) {
        if (done == length) {
          return -1;
        }
        int count = (int) Math.min(wanted, length - done);
        Bytes.this.read(position + done, into, offset, count);
        done += count;
        return count;
      }
    };
  }
}
