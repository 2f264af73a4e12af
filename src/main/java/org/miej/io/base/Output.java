package org.miej.io.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under a temporary name, and gets its own only when it is whole. */
public final class Output implements Closeable {
  private final Path target;
  private final Path temporary;
  private final FileOutputStream stream;

  public Output(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".miej-" + unique + ".part");
    stream = new FileOutputStream(temporary.toFile());
  }

  /** The temporary file, for writers that seek. */
  public Path temporary() {
    return temporary;
  }

  /** Unbuffered, and closed by this class. */
  public OutputStream stream() {
    return stream;
  }

  /** Buffered UTF-8, to be flushed before {@link #commit}. */
  public Writer writer() {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
  }

  /** Puts all on the disk, where a lack of space shows at the latest. */
  public void sync() throws IOException {
    stream.getFD().sync();
  }

  /** Replaces the target in one step. */
  public void commit() throws IOException {
    sync();
    stream.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
