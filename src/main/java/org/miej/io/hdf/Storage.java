package org.miej.io.hdf;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.miej.io.binary.Bytes;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;

/**
 * Gives jHDF a file's bytes. Its own storage allocates whatever size a file states, and maps the
 * file, which then stays locked on Windows.
 */
final class Storage implements HdfBackingStorage {
  /** Each read counts as at least this, so that a loop of small ones also ends soon. */
  private static final int READ_COST = 256;

  private final Bytes file;
  private final Superblock superblock;
  private long budget;

  Storage(Bytes file, long start) {
    this.file = file;
    ByteBuffer head = file.buffer(0, Math.min(start + 512, file.size()));
    superblock = Superblock.readSuperblock(head.position((int) start));
    file.require(0, superblock.getEndOfFileAddress());
    budget = 32 * file.size() + (4 << 20);
  }

  Bytes file() {
    return file;
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    return map(address, length);
  }

  @Override
  public ByteBuffer map(long address, long length) {
    return mapNoOffset(address + getUserBlockSize(), length);
  }

  @Override
  public ByteBuffer mapNoOffset(long address, long length) {
    file.require(address, length);
    budget -= Math.max(length, READ_COST);
    if (budget < 0) {
      throw Faults.damaged("its structure runs in a circle");
    }
    byte[] bytes = new byte[Limits.check(length, Limits.CHUNK_BYTES, "bytes in a chunk")];
    file.read(address, bytes, 0, bytes.length);
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  @Override
  public long getUserBlockSize() {
    return superblock.getBaseAddressByte();
  }

  @Override
  public Superblock getSuperblock() {
    return superblock;
  }

  @Override
  public FileChannel getFileChannel() {
    throw new UnsupportedOperationException("Only writing needs a channel");
  }

  @Override
  public int getSizeOfOffsets() {
    return superblock.getSizeOfOffsets();
  }

  @Override
  public int getSizeOfLengths() {
    return superblock.getSizeOfLengths();
  }

  @Override
  public void close() {}

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public boolean inMemory() {
    return true;
  }
}
