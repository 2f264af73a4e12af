package org.miej.io.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.miej.io.disk.Limits;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Numbers that lie one after another from an offset. */
public record StoredArray(SampleType type, ByteOrder order, Bytes bytes, long offset, long length) {
  public StoredArray {
    bytes.require(offset, Math.multiplyExact(length, type.bytes()));
  }

  public double[] doubles() {
    return doubles(0, length, 1);
  }

  /** So many values, from one index on and so many apart. */
  public double[] doubles(long first, long count, long stride) {
    double[] values =
        new double[Limits.check(count, Limits.METADATA_BYTES / 4, "values in a list")];
    int perRead = stride > 64 ? 1 : (int) (8192 / stride);
    for (int done = 0; done < count; done += perRead) {
      int run = (int) Math.min(perRead, count - done);
      long start = offset + (first + done * stride) * type.bytes();
      ByteBuffer buffer = bytes.buffer(start, ((run - 1) * stride + 1) * type.bytes()).order(order);
      for (int i = 0; i < run; i++) {
        values[done + i] = type.get(buffer, (int) (i * stride * type.bytes()));
      }
    }
    return values;
  }

  /** A cube that starts at an index, with strides that count values. */
  public Cube cube(CubeInfo info, long first, long pixelStride, long bandStride) {
    long size = type.bytes();
    return new RasterCube(
        info,
        bytes,
        new Raster(
            type,
            order,
            offset + first * size,
            pixelStride * size,
            pixelStride * size * info.width(),
            bandStride * size));
  }
}
