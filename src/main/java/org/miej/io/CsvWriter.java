package org.miej.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Output;
import org.miej.io.table.RowWriter;
import org.miej.spectra.Axis;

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

  /** A column of wavenumbers, and one for each name; only the titles if there is no name. */
  public static void writeSpectra(Path path, Axis axis, List<String> names, Values values) {
    try (CsvWriter csv = new CsvWriter(path)) {
      csv.row(Stream.concat(Stream.of("wavenumber"), names.stream()).toList());
      for (int band = 0; band < axis.size() && !names.isEmpty(); band++) {
        List<Object> row = new ArrayList<>(List.of(axis.at(band)));
        for (int spectrum = 0; spectrum < names.size(); spectrum++) {
          row.add(values.at(spectrum, band));
        }
        csv.row(row);
      }
      csv.commit();
    }
  }

  /** A float is written with fewer digits than a double. */
  public interface Values {
    Number at(int spectrum, int band);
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
