package org.miej.run.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a stripe's blocks, which are made tile by tile, until they can go on in pixel order. Each
 * has a numbered slot: in memory if the stripe is small, else in a temporary file. Threads may fill
 * different slots at once.
 */
final class Stripe implements AutoCloseable {
  private static final long MOST_BYTES_IN_MEMORY = 48L << 20;

  private final int slotBytes;
  private final byte[][] memory;
  private final @Nullable FileChannel file;

  /** Makes room; the folder is for the file, and null stands for the system's. */
  Stripe(int slots, int slotBytes, @Nullable Path folder) throws IOException {
    this.slotBytes = slotBytes;
    boolean small =
        (long) slots * slotBytes
            <= Math.min(MOST_BYTES_IN_MEMORY, Runtime.getRuntime().maxMemory() / 16);
    memory = new byte[small ? slots : 0][];
    file = small ? null : open(folder);
  }

  private static FileChannel open(@Nullable Path folder) throws IOException {
    Path path =
        folder == null
            ? Files.createTempFile("miej-stripe", null)
            : Files.createTempFile(Files.createDirectories(folder), "stripe", null);
    return FileChannel.open(
        path,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  void put(int slot, ResultBlock block) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(slotBytes);
    block.writeTo(new DataOutputStream(bytes));
    if (file == null) {
      memory[slot] = bytes.toByteArray();
      return;
    }
    ByteBuffer buffer = ByteBuffer.wrap(Arrays.copyOf(bytes.toByteArray(), slotBytes));
    while (buffer.hasRemaining()) {
      file.write(buffer, (long) slot * slotBytes + buffer.position());
    }
  }

  void get(int slot, ResultBlock into) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(file == null ? memory[slot] : new byte[slotBytes]);
    while (file != null && buffer.hasRemaining()) {
      if (file.read(buffer, (long) slot * slotBytes + buffer.position()) < 0) {
        throw new EOFException("A temporary file was cut short");
      }
    }
    into.readFrom(new DataInputStream(new ByteArrayInputStream(buffer.array())));
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
