package org.miej.io.cube;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.miej.io.disk.Limits;
import org.miej.io.disk.Output;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Streams a cube to a writer in pieces of bounded size. */
public final class Blocks {
  private Blocks() {}

  /** Takes the first {@code count} spectra, which are those from pixel {@code first} on. */
  public interface Sink<E extends Exception> {
    void accept(int first, int count, float[][] spectra) throws E;
  }

  public static <E extends Exception> void ofSpectra(Cube cube, Sink<E> sink) throws E {
    CubeInfo info = cube.info();
    float[][] block = new float[Limits.perBlock(info.bands(), info.pixels())][info.bands()];
    for (int first = 0; first < info.pixels(); first += block.length) {
      int count = Math.min(block.length, info.pixels() - first);
      cube.read(first, count, block);
      sink.accept(first, count, block);
    }
  }

  /** Writes one float32 spectrum after another. */
  public static void writeSpectra(Cube cube, OutputStream out) throws IOException {
    int bands = cube.info().bands();
    int each = bands * Float.BYTES;
    ByteBuffer buffer = ByteBuffer.allocate(Math.max(each, 1 << 18)).order(LITTLE_ENDIAN);
    FloatBuffer floats = buffer.asFloatBuffer();
    ofSpectra(
        cube,
        (first, count, spectra) -> {
          for (int i = 0; i < count; i++) {
            floats.put(spectra[i], 0, bands);
            if (floats.remaining() < bands || i == count - 1) {
              out.write(buffer.array(), 0, floats.position() * Float.BYTES);
              floats.clear();
            }
          }
        });
  }

  /** Writes one float32 band after another, in a single pass over the cube. */
  public static void writePlanes(Cube cube, Output out, long offset, ByteOrder order)
      throws IOException {
    CubeInfo info = cube.info();
    ofSpectra(
        cube,
        (first, count, spectra) -> {
          ByteBuffer buffer = ByteBuffer.allocate(count * Float.BYTES).order(order);
          FloatBuffer floats = buffer.asFloatBuffer();
          float[] plane = new float[count];
          for (int band = 0; band < info.bands(); band++) {
            for (int i = 0; i < count; i++) {
              plane[i] = spectra[i][band];
            }
            floats.put(0, plane);
            out.writeAt(
                offset + ((long) band * info.pixels() + first) * Float.BYTES, buffer.array());
          }
        });
  }
}
