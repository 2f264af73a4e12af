package org.miej.io.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one way to write a file: under a temporary name, which it leaves only when it is whole. */
public final class Output implements Closeable {
  private final Path target;
  private final Path temporary;
  private final FileChannel file;
  private final OutputStream stream = new Appender();
  private final Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);

  /** Fills a file. */
  public interface Content {
    void writeTo(Output output) throws IOException;
  }

  public Output(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    this.target = target;
    temporary = target.resolveSibling(Disk.unique(".miej-") + ".part");
    file = FileChannel.open(temporary, CREATE_NEW, READ, WRITE);
  }

  /** Replaces the target in one step, or leaves it as it was. */
  public static void write(Path target, Content content) throws IOException {
    try (Output output = new Output(target)) {
      content.writeTo(output);
      output.commit();
    }
  }

  /** For writers that seek. The stream goes on where it was. */
  public void writeAt(long position, byte[] bytes) throws IOException {
    put(position, ByteBuffer.wrap(bytes));
  }

  /** Reads back so many of the bytes that were written. */
  public void readAt(long position, byte[] into, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(into, 0, length);
    Disk.despiteInterrupt(
        () -> {
          while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
              throw new EOFException();
            }
          }
        });
  }

  /** Unbuffered, and closed by this class. */
  public OutputStream stream() {
    return stream;
  }

  /** Buffered UTF-8, flushed and closed by this class. */
  public Writer writer() {
    return writer;
  }

  /** Puts all on the disk, where a lack of space shows at the latest, and replaces the target. */
  public void commit() throws IOException {
    writer.flush();
    Disk.despiteInterrupt(() -> file.force(false));
    file.close();
    Disk.rename(temporary, target);
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() {
    Disk.attempt(file::close);
    Disk.attempt(() -> Disk.delete(temporary));
  }

  private void put(long position, ByteBuffer bytes) throws IOException {
    long start = position - bytes.position();
    Disk.despiteInterrupt(
        () -> {
          while (bytes.hasRemaining()) {
            file.write(bytes, start + bytes.position());
          }
        });
  }

  private final class Appender extends OutputStream {
    private long written;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      put(written, ByteBuffer.wrap(bytes, offset, length));
      written += length;
    }
  }
}
