package org.miej.io.binary;

import java.nio.ByteOrder;
import org.miej.spectra.CubeInfo;

/**
 * Where a cube's values lie: that of (x, y, band) starts at byte {@code offset + x * pixelStride +
 * y * rowStride + band * bandStride}. Only the row stride may be negative.
 */
public record Raster(
    SampleType type,
    ByteOrder order,
    long offset,
    long pixelStride,
    long rowStride,
    long bandStride) {

  /** One spectrum after another (bip). */
  public static Raster spectra(SampleType type, ByteOrder order, long offset, CubeInfo info) {
    return records(type, order, offset, (long) info.bands() * type.bytes(), info);
  }

  /** Spectra that start so many bytes apart. */
  public static Raster records(
      SampleType type, ByteOrder order, long offset, long stride, CubeInfo info) {
    return new Raster(type, order, offset, stride, stride * info.width(), type.bytes());
  }

  /** One band's picture after another (bsq). */
  public static Raster planes(SampleType type, ByteOrder order, long offset, CubeInfo info) {
    long row = (long) info.width() * type.bytes();
    return new Raster(type, order, offset, type.bytes(), row, row * info.height());
  }

  /** The same values with the last row on top. */
  public Raster flipped(int height) {
    return new Raster(type, order, at(0, height - 1, 0), pixelStride, -rowStride, bandStride);
  }

  long at(int x, int y, int band) {
    return offset + x * pixelStride + y * rowStride + band * bandStride;
  }
}
