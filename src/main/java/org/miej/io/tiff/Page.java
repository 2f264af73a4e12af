package org.miej.io.tiff;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.SampleType;
import org.miej.io.binary.Spool;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;

/** One page's pixels, which lie in strips or tiles. */
final class Page {
  private static final int RGB = 2;

  private final Directory tags;
  private final int width;
  private final int height;
  private final int samples;
  private final SampleType type;
  private final boolean tiled;

  Page(Directory tags) {
    this.tags = tags;
    width = Limits.pixels(tags.integer(Directory.WIDTH, 0));
    height = Limits.pixels(tags.integer(Directory.HEIGHT, 0));
    Limits.pixels((long) width * height);
    samples = Limits.bands(tags.integer(Directory.SAMPLES, 1));
    long bits = tags.integer(Directory.BITS, 1);
    long format = tags.integer(Directory.SAMPLE_FORMAT, 1);
    if (bits % 8 != 0 || bits > 64 || format > 4) {
      throw Faults.unsupported(format > 4 ? "complex values" : bits + "-bit pixels");
    }
    int bytes = (int) bits / 8;
    type = format == 3 ? SampleType.floating(bytes) : SampleType.integer(bytes, format == 2);
    tiled = tags.has(Directory.TILE_OFFSETS);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int samples() {
    return samples;
  }

  SampleType type() {
    return type;
  }

  /** Whether each pixel's samples lie side by side. */
  boolean isInterleaved() {
    return samples > 1 && tags.integer(Directory.PLANAR, 1) == 1;
  }

  long bytes() {
    return (long) width * height * samples * type.bytes();
  }

  /** Equal for pages that can share a stack, as in {@code 64x48-float32}. */
  String kind() {
    return width
        + "x"
        + height
        + (samples > 1 ? "x" + samples : "")
        + "-"
        + type.name().toLowerCase(Locale.ROOT);
  }

  /** The bands in so many such pages, where a photograph counts as one. */
  long bandsOf(int pages) {
    return tags.integer(Directory.PHOTOMETRIC, 1) == RGB && samples <= 4
        ? 1
        : (long) pages * samples;
  }

  Directory tags() {
    return tags;
  }

  /** Where the pixels start if they lie plainly in one piece; otherwise -1. */
  long plainOffset() {
    long[] offsets = tags.integers(Directory.STRIP_OFFSETS);
    long[] lengths = tags.integers(Directory.STRIP_BYTES);
    boolean plain = tags.integer(Directory.COMPRESSION, 1) == 1 && !tiled && offsets.length > 0;
    for (int i = 1; plain && i < offsets.length; i++) {
      plain = offsets[i] == offsets[i - 1] + lengths[i - 1];
    }
    return plain ? offsets[0] : -1;
  }

  /** Writes the pixels in plain order to a place in a spool. */
  void unpack(Bytes file, Spool spool, long position) {
    int pieceWidth = tiled ? Limits.pixels(tags.integer(Directory.TILE_WIDTH, 0)) : width;
    int pieceHeight =
        Limits.pixels(
            tiled
                ? tags.integer(Directory.TILE_HEIGHT, 0)
                : Math.min(height, tags.integer(Directory.ROWS_PER_STRIP, height)));
    int perPixel = isInterleaved() ? samples : 1;
    int pixelBytes = perPixel * type.bytes();
    int rowBytes =
        Limits.check((long) pieceWidth * pixelBytes, Limits.CHUNK_BYTES, "bytes in a row");
    int fullBytes =
        Limits.check((long) rowBytes * pieceHeight, Limits.CHUNK_BYTES, "bytes in a strip or tile");
    long[] offsets = tags.integers(tiled ? Directory.TILE_OFFSETS : Directory.STRIP_OFFSETS);
    long[] lengths = tags.integers(tiled ? Directory.TILE_BYTES : Directory.STRIP_BYTES);
    long compression = tags.integer(Directory.COMPRESSION, 1);
    long predictor = compression == 1 ? 1 : tags.integer(Directory.PREDICTOR, 1);
    int piece = 0;
    for (long plane = 0; plane < samples / perPixel; plane++) {
      for (int top = 0; top < height; top += pieceHeight) {
        for (int left = 0; left < width; left += pieceWidth, piece++) {
          int rows = Math.min(pieceHeight, height - top);
          byte[] packed = file.buffer(offsets[piece], lengths[piece]).array();
          byte[] bytes = Unpacker.unpack(compression, packed, rows * rowBytes, fullBytes);
          for (int y = 0; y < rows; y++) {
            ByteBuffer row =
                ByteBuffer.wrap(bytes).slice(y * rowBytes, rowBytes).order(tags.order());
            Unpacker.undoPredictor(predictor, row, type.bytes(), perPixel);
          }
          long at = position + ((plane * height + top) * width + left) * pixelBytes;
          int together = pieceWidth == width ? rows : 1;
          int length = together * Math.min(pieceWidth, width - left) * pixelBytes;
          for (int y = 0; y < rows; y += together) {
            spool.write(at + (long) y * width * pixelBytes, bytes, y * rowBytes, length);
          }
        }
      }
    }
  }
}
