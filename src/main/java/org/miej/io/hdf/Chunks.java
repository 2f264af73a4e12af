package org.miej.io.hdf;

import io.jhdf.ObjectHeader;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.io.base.Faults;
import org.miej.io.base.Limits;
import org.miej.io.base.Spool;
import org.miej.io.base.Zlib;

/**
 * Unpacks a chunked data set into plain order. Chunks are gathered into boxes of bounded size that
 * are long in the fastest dimensions, so that each write to the spool is a long one.
 */
final class Chunks {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;

  private final ChunkedDataset dataset;
  private final List<FilterInfo> filters;
  private final int sampleBytes;
  private final int[] shape;
  private final int[] chunk;
  private final int chunkBytes;

  /** Takes a run of so many values, and its index in each of two arrays. */
  private interface Runs {
    void copy(long inner, long outer, int length);
  }

  Chunks(ChunkedDataset dataset, ObjectHeader header, int sampleBytes) {
    this.dataset = dataset;
    this.sampleBytes = sampleBytes;
    filters =
        header.hasMessageOfType(FilterPipelineMessage.class)
            ? header.getMessageOfType(FilterPipelineMessage.class).getFilters()
            : List.of();
    shape = dataset.getDimensions();
    chunk = Arrays.copyOf(dataset.getChunkDimensions(), shape.length);
    Arrays.stream(chunk)
        .forEach(size -> Limits.positive(size, Limits.CHUNK_BYTES, "values along a chunk"));
    chunkBytes = Limits.check(bytes(chunk), Limits.CHUNK_BYTES, "bytes in a chunk");
  }

  void unpack(Spool spool) {
    spool.reserve(bytes(shape));
    if (spool.size() == 0) {
      return;
    }
    int[] box = clipped(chunk, new int[shape.length]);
    for (int d = shape.length - 1; d >= 0; d--) {
      box[d] = (int) Math.min(shape[d], box[d] * Math.max(1, Limits.BLOCK_BYTES / bytes(box)));
    }
    byte[] gathered = new byte[(int) bytes(box)];
    int[] corner = new int[shape.length];
    do {
      int[] extent = clipped(box, corner);
      gather(corner, extent, gathered);
      forRuns(
          extent,
          extent,
          corner,
          shape,
          (inner, outer, length) ->
              spool.write(
                  outer * sampleBytes, gathered, (int) inner * sampleBytes, length * sampleBytes));
    } while (advance(corner, box, shape, shape.length));
  }

  private void gather(int[] corner, int[] extent, byte[] gathered) {
    int[] inBox = new int[shape.length];
    do {
      int[] origin = new int[shape.length];
      Arrays.setAll(origin, d -> corner[d] + inBox[d]);
      byte[] values = decode(dataset.getRawChunkBuffer(origin).array());
      forRuns(
          clipped(chunk, origin),
          chunk,
          inBox,
          extent,
          (inner, outer, length) ->
              System.arraycopy(
                  values,
                  (int) inner * sampleBytes,
                  gathered,
                  (int) outer * sampleBytes,
                  length * sampleBytes));
    } while (advance(inBox, chunk, extent, shape.length));
  }

  /**
   * The runs of an extent that starts at zero in an inner array and at a corner of an outer one.
   */
  private static void forRuns(int[] extent, int[] inner, int[] corner, int[] outer, Runs runs) {
    int along = extent.length - 1;
    int length = extent[along];
    while (along > 0 && extent[along] == inner[along] && extent[along] == outer[along]) {
      length *= extent[--along];
    }
    int[] at = new int[extent.length];
    int[] ones = new int[extent.length];
    Arrays.fill(ones, 1);
    do {
      long from = 0;
      long to = 0;
      for (int d = 0; d < extent.length; d++) {
        from = from * inner[d] + at[d];
        to = to * outer[d] + corner[d] + at[d];
      }
      runs.copy(from, to, length);
    } while (advance(at, ones, extent, along));
  }

  /** Steps an index through its first dimensions, the last of them fastest; false at the end. */
  private static boolean advance(int[] at, int[] step, int[] end, int dimensions) {
    for (int d = dimensions - 1; d >= 0; d--) {
      if (at[d] < end[d] - step[d]) {
        at[d] += step[d];
        return true;
      }
      at[d] = 0;
    }
    return false;
  }

  private int[] clipped(int[] size, int[] origin) {
    return IntStream.range(0, shape.length)
        .map(d -> Math.min(size[d], shape[d] - origin[d]))
        .toArray();
  }

  private long bytes(int[] size) {
    return Arrays.stream(size).asLongStream().reduce(sampleBytes, Math::multiplyExact);
  }

  private byte[] decode(byte[] stored) {
    byte[] bytes = stored;
    for (int i = filters.size() - 1; i >= 0; i--) {
      bytes =
          switch (filters.get(i).getId()) {
            case DEFLATE -> Zlib.inflate(bytes, chunkBytes + 4);
            case SHUFFLE -> unshuffled(bytes);
            case FLETCHER -> Arrays.copyOf(bytes, bytes.length - 4);
            default -> throw Faults.unsupported("the HDF5 filter " + filters.get(i).getId());
          };
    }
    if (bytes.length != chunkBytes) {
      throw Zlib.broken();
    }
    return bytes;
  }

  /** Shuffling stores the first byte of every value, then the second, and so on. */
  private byte[] unshuffled(byte[] shuffled) {
    byte[] bytes = shuffled.clone();
    int count = bytes.length / sampleBytes;
    for (int part = 0; part < sampleBytes; part++) {
      for (int i = 0; i < count; i++) {
        bytes[i * sampleBytes + part] = shuffled[part * count + i];
      }
    }
    return bytes;
  }
}
