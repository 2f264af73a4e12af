package org.miej.io.tiff;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.miej.io.binary.Zlib;
import org.miej.io.disk.Faults;

/**
 * Undoes TIFF's compressions and predictors.
 *
 * <p>TwelveMonkeys keeps its LZW and predictors private. The LZW of Commons Imaging and of NGA
 * takes an impossible code for a valid one, and PackBits alone is not worth a library.
 */
final class Unpacker {
  private static final int CLEAR = 256;
  private static final int END = 257;

  private Unpacker() {}

  /** Exactly so many bytes. */
  static byte[] unpack(long compression, byte[] packed, int length, int fullLength) {
    byte[] bytes =
        switch ((int) compression) {
          case 1 -> packed;
          case 5 -> lzw(packed, length);
          case 8, 32946 -> Zlib.inflate(packed, fullLength);
          case 32773 -> packBits(packed, length);
          default -> throw Faults.unsupported("the TIFF compression " + compression);
        };
    if (bytes.length < length) {
      throw Zlib.broken();
    }
    return bytes;
  }

  private static byte[] packBits(byte[] packed, int length) {
    byte[] bytes = new byte[length];
    for (int at = 0, done = 0; done < length; ) {
      int code = packed[at++];
      int run = code == -128 ? 0 : Math.min(Math.abs(code) + 1, length - done);
      if (code >= 0) {
        System.arraycopy(packed, at, bytes, done, run);
        at += run;
      } else if (run > 0) {
        Arrays.fill(bytes, done, done + run, packed[at++]);
      }
      done += run;
    }
    return bytes;
  }

  /** Each code stands for a stretch of what has been unpacked already. */
  private static byte[] lzw(byte[] packed, int length) {
    byte[] bytes = new byte[length];
    int[] starts = new int[4096];
    int[] lengths = new int[4096];
    int next = END + 1;
    long bits = 0;
    for (int at = 0, held = 0, done = 0, width = 9; done < length; ) {
      for (; held < width; held += 8) {
        bits = bits << 8 | (packed[at++] & 0xff);
      }
      held -= width;
      int code = (int) (bits >> held) & ((1 << width) - 1);
      if (code == CLEAR) {
        next = END + 1;
        width = 9;
        continue;
      } else if (code == END || code >= next) {
        throw Zlib.broken();
      }
      int run = code < CLEAR ? 1 : Math.min(lengths[code], length - done);
      for (int i = 0; i < run; i++) {
        bytes[done + i] = code < CLEAR ? (byte) code : bytes[starts[code] + i];
      }
      if (next < starts.length) {
        starts[next] = done;
        lengths[next++] = run + 1;
      }
      width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
      done += run;
    }
    return bytes;
  }

  /** Turns one row's differences back into values, with so many samples to a pixel. */
  static void undoPredictor(long predictor, ByteBuffer row, int sampleBytes, int samples) {
    if (predictor == 2) {
      for (int at = samples * sampleBytes; at < row.limit(); at += sampleBytes) {
        int before = at - samples * sampleBytes;
        switch (sampleBytes) {
          case 1 -> row.put(at, (byte) (row.get(at) + row.get(before)));
          case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(before)));
          case 4 -> row.putInt(at, row.getInt(at) + row.getInt(before));
          default -> row.putLong(at, row.getLong(at) + row.getLong(before));
        }
      }
    } else if (predictor == 3) {
      // The bytes are differences, and are sorted by their significance.
      byte[] sorted = new byte[row.limit()];
      for (int at = 0; at < sorted.length; at++) {
        sorted[at] = (byte) (row.get(at) + (at < samples ? 0 : sorted[at - samples]));
      }
      int values = sorted.length / sampleBytes;
      for (int at = 0; at < sorted.length; at++) {
        int part = row.order().equals(BIG_ENDIAN) ? at / values : sampleBytes - 1 - at / values;
        row.put(at % values * sampleBytes + part, sorted[at]);
      }
    } else if (predictor != 1) {
      throw Faults.unsupported("the TIFF predictor " + predictor);
    }
  }
}
