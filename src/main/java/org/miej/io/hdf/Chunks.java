package org.miej.io.hdf;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.ObjectHeader;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.miej.io.binary.Spool;
import org.miej.io.binary.Zlib;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;

/**
 * Unpacks a chunked data set into plain order. Chunks are gathered into boxes of bounded size that
 * are long in the fastest dimensions, so that each write to the spool is a long one.
 */
final class Chunks {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;

  private final Storage storage;
  private final Map<?, ?> written;
  private final byte[] fill;
  private final List<FilterInfo> filters;
  private final int sampleBytes;
  private final int[] shape;
  private final int[] chunk;
  private final int chunkBytes;
  private int unwritten;

  /** Takes a run of so many values, and its index in each of two arrays. */
  private interface Runs {
    void copy(long inner, long outer, int length);
  }

  Chunks(ChunkedDatasetBase dataset, Storage storage, int sampleBytes) {
    ObjectHeader header = dataset.getHeader();
    this.storage = storage;
    written = index(dataset);
    fill = new byte[sampleBytes];
    if (header.hasMessageOfType(FillValueMessage.class)) {
      FillValueMessage stated = header.getMessageOfType(FillValueMessage.class);
      if (stated.isFillValueDefined()
          && stated.getFillValue() != null
          && stated.getFillValue().limit() == sampleBytes) {
        stated.getFillValue().get(0, fill);
      }
    }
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

  /** jHDF tells only its subclasses which chunks there are, and which filters each has skipped. */
  private static Map<?, ?> index(ChunkedDatasetBase dataset) {
    try {
      Method lookup = ChunkedDatasetBase.class.getDeclaredMethod("getChunkLookup");
      lookup.setAccessible(true);
      return lookup.invoke(dataset) instanceof Map<?, ?> chunks ? chunks : Map.of();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (NoSuchMethodException | IllegalAccessException e) {
      throw new LinkageError("This is not the jHDF that MieJ was built with", e);
    }
  }

  /** Gives the number of chunks that were never written. */
  int unpack(Spool spool) {
    spool.reserve(bytes(shape));
    if (spool.size() == 0) {
      return 0;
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
    return unwritten;
  }

  private void gather(int[] corner, int[] extent, byte[] gathered) {
    int[] inBox = new int[shape.length];
    do {
      int[] origin = new int[shape.length];
      Arrays.setAll(origin, d -> corner[d] + inBox[d]);
      byte[] values = chunkAt(origin);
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

  private byte[] chunkAt(int[] origin) {
    // An index of fixed size lists the chunks that were never written with no address.
    if (written.get(new ChunkOffset(Arrays.stream(origin).asLongStream().toArray()))
            instanceof Chunk stored
        && stored.getAddress() != -1) {
      return decode(
          storage.map(stored.getAddress(), stored.getSize()).array(), stored.getFilterMask());
    }
    unwritten++;
    byte[] bytes = new byte[chunkBytes];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = fill[i % sampleBytes];
    }
    return bytes;
  }

  private byte[] decode(byte[] stored, BitSet skipped) {
    byte[] bytes = stored;
    for (int i = filters.size() - 1; i >= 0; i--) {
      if (skipped.get(i)) {
        continue;
      }
      bytes =
          switch (filters.get(i).getId()) {
            case DEFLATE -> Zlib.inflate(bytes, chunkBytes + 4);
            case SHUFFLE -> unshuffled(bytes);
            case FLETCHER -> checked(bytes);
            default -> throw Faults.unsupported("the HDF5 filter " + filters.get(i).getId());
          };
    }
    if (bytes.length != chunkBytes) {
      throw Zlib.broken();
    }
    return bytes;
  }

  /** The bytes before their Fletcher-32 sum, which runs over big-endian 16-bit words. */
  private static byte[] checked(byte[] summed) {
    int length = summed.length - 4;
    long low = 0;
    long high = 0;
    for (int at = 0; at < length; at += 2) {
      low =
          (low + ((summed[at] & 0xff) << 8 | (at + 1 < length ? summed[at + 1] & 0xff : 0)))
              % 0xffff;
      high = (high + low) % 0xffff;
    }
    // HDF5 before 1.6.3 stored each half with its bytes exchanged.
    for (ByteOrder order : List.of(LITTLE_ENDIAN, BIG_ENDIAN)) {
      ByteBuffer sum = ByteBuffer.wrap(summed).order(order);
      if (sum.getChar(length) % 0xffff == low && sum.getChar(length + 2) % 0xffff == high) {
        return Arrays.copyOf(summed, length);
      }
    }
    throw Faults.damaged("some of its values do not match their checksum");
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
