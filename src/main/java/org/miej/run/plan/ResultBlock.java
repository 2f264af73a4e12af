package org.miej.run.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.miej.correct.Reason;
import org.miej.result.Tally;

/** The results of consecutive pixels. A sink copies what it needs, for the block is used again. */
public final class ResultBlock {
  private final float[][] corrected;
  private final float[][] maps;
  private final Tally tally = new Tally();
  private int firstPixel;
  private int count;

  ResultBlock(int capacity, int bands, int mapCount) {
    corrected = new float[capacity][bands];
    maps = new float[capacity][mapCount];
  }

  void reset(int first, int pixels) {
    firstPixel = first;
    count = pixels;
    tally.clear();
  }

  public int firstPixel() {
    return firstPixel;
  }

  public int count() {
    return count;
  }

  /** The spectrum of pixel {@code firstPixel() + i}, on the plan's output axis. */
  public float[] corrected(int i) {
    return corrected[i];
  }

  /** That pixel's value in each of the plan's maps. */
  public float[] maps(int i) {
    return maps[i];
  }

  /** Leaves a pixel without a result. */
  void blank(int i, Reason reason) {
    Arrays.fill(corrected[i], Float.NaN);
    Arrays.fill(maps[i], Float.NaN);
    mark(i, reason);
  }

  /** Gives a pixel its reason and status, which are the last two maps, and counts it. */
  void mark(int i, Reason reason) {
    maps[i][maps[i].length - 2] = reason.code();
    maps[i][maps[i].length - 1] = reason.status().code();
    tally.add(reason);
  }

  Reason reason(int i) {
    return Reason.ofCode((int) maps[i][maps[i].length - 2]);
  }

  /** What {@link #writeTo} writes of a full block. */
  int mostBytes() {
    return 2 * Integer.BYTES + Tally.LENGTH * Long.BYTES + corrected.length * pixelBytes().length;
  }

  public Tally tally() {
    return tally;
  }

  /** Writes the block for another process of the same run. */
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(firstPixel);
    out.writeInt(count);
    for (long value : tally.toArray()) {
      out.writeLong(value);
    }
    byte[] bytes = pixelBytes();
    for (int i = 0; i < count; i++) {
      ByteBuffer.wrap(bytes).asFloatBuffer().put(corrected[i]).put(maps[i]);
      out.write(bytes);
    }
  }

  /** Becomes the block that {@link #writeTo} wrote. */
  public void readFrom(DataInput in) throws IOException {
    reset(in.readInt(), in.readInt());
    long[] counts = new long[Tally.LENGTH];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = in.readLong();
    }
    tally.add(new Tally(counts));
    byte[] bytes = pixelBytes();
    for (int i = 0; i < count; i++) {
      in.readFully(bytes);
      ByteBuffer.wrap(bytes).asFloatBuffer().get(corrected[i]).get(maps[i]);
    }
  }

  private byte[] pixelBytes() {
    return new byte[Float.BYTES * (corrected[0].length + maps[0].length)];
  }
}
