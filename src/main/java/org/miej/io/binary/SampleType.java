package org.miej.io.binary;

import java.nio.ByteBuffer;
import org.miej.io.disk.Faults;

/** How one value is stored. */
public enum SampleType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  public static SampleType integer(int bytes, boolean signed) {
    return switch (bytes) {
      case 1 -> signed ? INT8 : UINT8;
      case 2 -> signed ? INT16 : UINT16;
      case 4 -> signed ? INT32 : UINT32;
      case 8 -> signed ? INT64 : UINT64;
      default -> throw Faults.unsupported("integers of " + bytes + " bytes");
    };
  }

  public static SampleType floating(int bytes) {
    return switch (bytes) {
      case 4 -> FLOAT32;
      case 8 -> FLOAT64;
      default -> throw Faults.unsupported("floating-point numbers of " + bytes + " bytes");
    };
  }

  /** The value that starts at a byte of the buffer. */
  public double get(ByteBuffer from, int at) {
    return switch (this) {
      case INT8 -> from.get(at);
      case UINT8 -> from.get(at) & 0xff;
      case INT16 -> from.getShort(at);
      case UINT16 -> from.getShort(at) & 0xffff;
      case INT32 -> from.getInt(at);
      case UINT32 -> (double) (from.getInt(at) & 0xffffffffL);
      case INT64 -> (double) from.getLong(at);
      case UINT64 -> (from.getLong(at) >>> 1) * 2.0 + (from.getLong(at) & 1);
      case FLOAT32 -> from.getFloat(at);
      case FLOAT64 -> from.getDouble(at);
    };
  }

  /** Decodes values that lie {@code stride} bytes apart. */
  public void decode(ByteBuffer from, int at, int stride, float[] into, int offset, int count) {
    if (this == FLOAT32 && stride == Float.BYTES) {
      from.position(at).asFloatBuffer().get(into, offset, count);
    } else {
      for (int i = 0; i < count; i++) {
        into[offset + i] = (float) get(from, at + i * stride);
      }
    }
  }
}
