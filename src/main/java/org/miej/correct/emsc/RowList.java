package org.miej.correct.emsc;

import java.util.Arrays;

/** A list of rows whose memory is used again: it allocates only to grow past its longest yet. */
final class RowList {
  private final Rows maker;
  private float[][] rows = new float[0][];
  private int size;

  RowList(Rows maker) {
    this.maker = maker;
  }

  /** Appends a row for the caller to overwrite. */
  float[] append() {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + 1);
      rows[size] = maker.newRow();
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
