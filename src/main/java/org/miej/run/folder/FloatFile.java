package org.miej.run.folder;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import org.miej.io.disk.Disk;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A cube being written, pixel after pixel, as little-endian floats: the body of an ENVI file. */
final class FloatFile implements Cube {
  private final CubeInfo info;
  private final FileChannel channel;
  private final int pixelBytes;
  private final int pixelsABuffer;
  private final ByteBuffer buffer;

  /** Opens the file, keeping its first so many pixels. */
  FloatFile(Path file, CubeInfo info, int keptPixels) throws IOException {
    this.info = info;
    pixelBytes = Float.BYTES * info.bands();
    pixelsABuffer = Math.max(1, (1 << 18) / pixelBytes);
    buffer = ByteBuffer.allocateDirect(pixelsABuffer * pixelBytes).order(ByteOrder.LITTLE_ENDIAN);
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      channel.truncate((long) keptPixels * pixelBytes).position((long) keptPixels * pixelBytes);
    } catch (IOException e) {
      Disk.attempt(channel::close);
      throw e;
    }
  }

  synchronized void append(int count, IntFunction<float[]> pixel) throws IOException {
    for (int done = 0; done < count; done += pixelsABuffer) {
      int size = Math.min(pixelsABuffer, count - done);
      FloatBuffer floats = buffer.clear().asFloatBuffer();
      for (int i = 0; i < size; i++) {
        floats.put(pixel.apply(done + i));
      }
      buffer.limit(size * pixelBytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
    }
  }

  void force() throws IOException {
    channel.force(false);
  }

  @Override
  public CubeInfo info() {
    return info;
  }

  @Override
  public synchronized void read(int firstPixel, int count, float[][] into) {
    try {
      for (int done = 0; done < count; done += pixelsABuffer) {
        int size = Math.min(pixelsABuffer, count - done);
        buffer.clear().limit(size * pixelBytes);
        while (buffer.hasRemaining()) {
          if (channel.read(buffer, (long) (firstPixel + done) * pixelBytes + buffer.position())
              < 0) {
            throw new EOFException("The unfinished result was cut short");
          }
        }
        FloatBuffer floats = buffer.flip().asFloatBuffer();
        for (int i = 0; i < size; i++) {
          floats.get(into[done + i], 0, info.bands());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
