package org.miej.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Output;
import org.miej.io.table.RowWriter;

/**
 * Writes a CSV file row by row, with commas, decimal points and UTF-8. Text such as {@code =1+1}
 * stays text in a spreadsheet. The file appears on {@link #commit}; closing before that discards
 * it.
 */
public final class CsvWriter implements AutoCloseable {
  private final Path path;
  private final Output output;

  private final RowWriter rows;

  public CsvWriter(Path path) {
    this.path = path;
    try {
      output = new Output(path);
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
    rows = new RowWriter(output.writer(), ',');
  }

  /** A row of numbers and texts. */
  public void row(Object... cells) {
    row(Arrays.asList(cells));
  }

  public void row(List<?> cells) {
    Faults.writing(path, () -> rows.row(cells));
  }

  public void commit() {
    Faults.writing(path, output::commit);
  }

  @Override
  public void close() {
    Faults.writing(path, output::close);
  }
}
