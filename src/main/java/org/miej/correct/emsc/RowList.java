package org.miej.correct.emsc;

import java.util.Arrays;

/** A list of rows whose memory is used again: it allocates only to grow past its longest yet. */
final class RowList {
  private final int bands;
  private float[][] rows = new float[0][];
  private int size;

  RowList(int bands) {
    this.bands = bands;
  }

  /** Appends a row for the caller to overwrite. */
  float[] append() {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + 8 + size / 8);
      for (int i = size; i < rows.length; i++) {
        rows[i] = Rows.newRow(bands);
      }
    }
    return rows[size++];
  }

  float[] get(int index) {
    return rows[index];
  }

  /** The rows, of which only the first {@link #size} count. */
  float[][] array() {
    return rows;
  }

  int size() {
    return size;
  }

  /** Keeps only the first so many rows. */
  void truncate(int count) {
    size = count;
  }
}
