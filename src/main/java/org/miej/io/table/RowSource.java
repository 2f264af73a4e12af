package org.miej.io.table;

import java.util.Iterator;
import java.util.stream.Stream;

/** A table's rows, without those that are empty. Each pass reads them anew, one at a time. */
interface RowSource extends Iterable<Row> {
  Stream<Row> rows();

  @Override
  default Iterator<Row> iterator() {
    return rows().iterator();
  }

  /** The rows after the first so many. */
  default RowSource skip(int count) {
    return () -> rows().skip(count);
  }

  /** One of several tables that stand side by side. It leaves out the column {@code to}. */
  default RowSource columns(int from, int to) {
    return () -> rows().map(row -> row.columns(from, to)).filter(row -> row.filled() > 0);
  }
}
