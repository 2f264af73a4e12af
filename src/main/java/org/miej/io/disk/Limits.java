package org.miej.io.disk;

import org.miej.spectra.BadInputException;

/**
 * Bounds, well above real files, that are checked before anything is allocated.
 *
 * <p>With those that single formats hold, they are:
 *
 * <ul>
 *   <li>Bands; spectra in a table with a row for each value: 2^20.
 *   <li>Spectra: 2^28.
 *   <li>Positions in MATLAB or HDF5: 2^23.
 *   <li>Cells in a row; different texts in a workbook: 2^22.
 *   <li>A header, a row of text, a JCAMP-DX file: 32 MB.
 *   <li>An unpacked chunk, strip or tile; a workbook's row or list of texts: 64 MB.
 *   <li>A Strict Open XML workbook, unpacked: 64 MB.
 *   <li>Rows of a list of files: 1,000,000.
 *   <li>Tiles, pages, variables: 100,000.
 *   <li>Blocks in an OPUS file: 4,096.
 *   <li>Nested MATLAB structs: 16.
 * </ul>
 */
public final class Limits {
  public static final int BANDS = 1 << 20;
  public static final int PIXELS = 1 << 28;

  /** Bytes of any one header, directory or text that is held in memory. */
  public static final int METADATA_BYTES = 32 << 20;

  /** Blocks, variables, measurements or header fields in one file. */
  public static final int ENTRIES = 100_000;

  /** Rows of a plain list, all of which are held in memory. */
  public static final int LIST_ROWS = 1_000_000;

  public static final int NESTING = 16;

  /** Bytes of one compressed chunk, strip or tile, once it is unpacked. */
  public static final int CHUNK_BYTES = 64 << 20;

  /** No compression that we read shrinks data by more than this. */
  public static final int EXPANSION = 4096;

  /** The size of the buffers through which cubes stream. */
  public static final int BLOCK_BYTES = 8 << 20;

  private Limits() {}

  /** The count, if it lies from zero to the limit. */
  public static int check(long count, long limit, String what) {
    if (count < 0) {
      throw Faults.damaged("it states " + count + " " + what);
    }
    if (count > limit) {
      throw new BadInputException(
          "The file has "
              + count
              + " "
              + what
              + ", and the limit is "
              + limit
              + ". If it is not damaged, export it in smaller parts.");
    }
    return (int) count;
  }

  /** The count, if it lies from one to the limit. */
  public static int positive(long count, long limit, String what) {
    if (count == 0) {
      throw Faults.damaged("it states 0 " + what);
    }
    return check(count, limit, what);
  }

  public static int bands(long count) {
    return positive(count, BANDS, "bands");
  }

  public static int pixels(long count) {
    return positive(count, PIXELS, "spectra");
  }

  public static int entries(long count) {
    return check(count, ENTRIES, "entries");
  }

  public static int metadata(long bytes) {
    return check(bytes, METADATA_BYTES, "bytes of metadata in one piece");
  }

  /** How many items of so many floats fill a block; at least one, and at most all. */
  public static int perBlock(int floatsEach, int all) {
    return Math.max(1, Math.min(all, BLOCK_BYTES / (Float.BYTES * (floatsEach + 8))));
  }
}
