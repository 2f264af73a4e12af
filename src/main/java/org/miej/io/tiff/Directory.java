package org.miej.io.tiff;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.SampleType;
import org.miej.io.disk.Limits;
import org.miej.io.text.Decimals;

/**
 * One page's directory of tags, in classic TIFF or BigTIFF.
 *
 * <p>No library serves here. The image readers of TwelveMonkeys and Commons Imaging need {@code
 * java.awt}, NGA's holds the whole file, and TwelveMonkeys' reader of tags passes over a cut one.
 */
final class Directory {
  static final int KIND = 254;
  static final int OLD_KIND = 255;
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int DESCRIPTION = 270;
  static final int STRIP_OFFSETS = 273;
  static final int SAMPLES = 277;
  static final int ROWS_PER_STRIP = 278;
  static final int STRIP_BYTES = 279;
  static final int X_RESOLUTION = 282;
  static final int Y_RESOLUTION = 283;
  static final int PLANAR = 284;
  static final int RESOLUTION_UNIT = 296;
  static final int PREDICTOR = 317;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int SAMPLE_FORMAT = 339;
  static final int IMAGEJ_COUNTS = 50838;
  static final int IMAGEJ_METADATA = 50839;

  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private final Bytes file;
  private final ByteOrder order;
  private final int wordBytes;
  private final ByteBuffer entries;
  private final Map<Integer, Integer> entryOfTag = new HashMap<>();

  private Directory(Bytes file, ByteOrder order, int wordBytes, long position) {
    this.file = file;
    this.order = order;
    this.wordBytes = wordBytes;
    int countBytes = wordBytes == 8 ? 8 : 2;
    ByteBuffer head = file.buffer(position, countBytes).order(order);
    long stated = (long) SampleType.integer(countBytes, false).get(head, 0);
    int count = Limits.check(stated, 1000, "tags on a page");
    int entryBytes = 4 + 2 * wordBytes;
    entries =
        file.buffer(position + countBytes, (long) count * entryBytes + wordBytes).order(order);
    for (int i = 0; i < count; i++) {
      entryOfTag.put(entries.getShort(i * entryBytes) & 0xffff, i * entryBytes);
    }
  }

  static Directory first(Bytes file) {
    ByteBuffer head = file.buffer(0, 16);
    head.order(head.get(0) == 'M' ? BIG_ENDIAN : LITTLE_ENDIAN);
    return head.getShort(2) == 43
        ? new Directory(file, head.order(), 8, head.getLong(8))
        : new Directory(file, head.order(), 4, head.getInt(4) & 0xffffffffL);
  }

  /** Where the next page's directory lies; 0 after the last. */
  long nextPosition() {
    return word(entries.limit() - wordBytes);
  }

  Directory next() {
    return new Directory(file, order, wordBytes, nextPosition());
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return entryOfTag.containsKey(tag);
  }

  /** A tag's value as it is stored; empty if there is no such tag. */
  ByteBuffer bytes(int tag) {
    Integer at = entryOfTag.get(tag);
    if (at == null) {
      return ByteBuffer.allocate(0);
    }
    long length = Math.multiplyExact(word(at + 4), typeBytes(at));
    int value = at + 4 + wordBytes;
    return length >= 0 && length <= wordBytes
        ? entries.slice(value, (int) length).order(order)
        : file.buffer(word(value), length).order(order);
  }

  String description() {
    ByteBuffer text = bytes(DESCRIPTION);
    return UTF_8.decode(text).toString().replace("\0", "").strip();
  }

  /** Whether the page is a smaller copy of another, or a mask for one. */
  boolean isThumbnail() {
    return (integer(KIND, 0) & 5) != 0 || integer(OLD_KIND, 1) == 2;
  }

  long[] integers(int tag) {
    Integer at = entryOfTag.get(tag);
    if (at == null) {
      return new long[0];
    }
    ByteBuffer bytes = bytes(tag);
    SampleType type = SampleType.integer(typeBytes(at), false);
    long[] values = new long[Limits.check(bytes.limit() / type.bytes(), 1 << 22, "tag values")];
    Arrays.setAll(values, i -> (long) type.get(bytes, i * type.bytes()));
    return values;
  }

  long integer(int tag, long byDefault) {
    long[] values = integers(tag);
    return values.length == 0 ? byDefault : values[0];
  }

  /** One over a rational tag, to the digits that a rounded numerator has; NaN if there is none. */
  double reciprocal(int tag) {
    ByteBuffer bytes = bytes(tag);
    if (bytes.limit() != 8) {
      return Double.NaN;
    }
    double numerator = SampleType.UINT32.get(bytes, 0);
    double denominator = SampleType.UINT32.get(bytes, 4);
    // ImageJ cuts the numerator of a fraction over a million.
    int digits = denominator == 1e6 ? (int) Math.max(3, Math.log10(numerator) - 0.3) : 9;
    return Decimals.rounded(denominator / numerator, digits);
  }

  private int typeBytes(int entry) {
    int type = entries.getShort(entry + 2) & 0xffff;
    return type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
  }

  private long word(int at) {
    return wordBytes == 8 ? entries.getLong(at) : entries.getInt(at) & 0xffffffffL;
  }
}
