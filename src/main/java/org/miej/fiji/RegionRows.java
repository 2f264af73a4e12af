package org.miej.fiji;

import ij.measure.ResultsTable;
import java.util.List;
import java.util.Set;
import org.miej.correct.MapSpec;
import org.miej.result.Result;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;
import org.miej.spectra.Spectrum;
import org.miej.study.RegionRow;

/** Puts what was measured in regions of the selected stack into the Results table. */
final class RegionRows {
  private static final int DECIMALS = 6;

  /** A second derivative's values are some ten thousand times smaller. */
  private static final int SCIENTIFIC = -6;

  private static final Set<String> AS_IMAGEJ_LIKES =
      Set.of("x", "y", "pixels", "spectra", "poor_fit");

  private RegionRows() {}

  /** The selected stack, for a picture that leaves its poor fits out. Says how many. */
  static Result withoutPoorFits(Call call) {
    Result result = call.result();
    if (result.poorFits() > 0) {
      call.mention(call.image().getTitle() + ": poor fits left out: " + result.poorFits() + ".");
    }
    return result;
  }

  static void add(List<RegionRow> rows, String input, Call call) {
    CubeInfo info = call.info();
    Axis axis = info.requireAxis();
    ResultsTable table = call.results();
    int firstRow = table.size();
    for (RegionRow row : rows) {
      call.addRow(call.image().getTitle() + ":" + row.name());
      row.figures()
          .forEach(
              (heading, value) -> {
                table.addValue(heading, value);
                if (!AS_IMAGEJ_LIKES.contains(heading)) {
                  int decimals = heading.equals(MapSpec.GAMMA.name()) ? 0 : DECIMALS;
                  table.setDecimalPlaces(table.getColumnIndex(heading), decimals);
                }
              });
      if (!input.isEmpty()) {
        table.addValue("input", input);
      }
    }
    for (int band = 0; band < axis.size(); band++) {
      int column = column(table, RegionRow.heading(axis.at(band)));
      for (int row = 0; row < rows.size(); row++) {
        table.setValue(column, firstRow + row, rows.get(row).mean().values()[band]);
      }
      table.setDecimalPlaces(
          column, info.quantity() == Quantity.DERIVATIVE ? SCIENTIFIC : DECIMALS);
    }
  }

  /** The mean spectra of those rows that have one. */
  static List<Spectrum> spectra(List<RegionRow> rows, Call call) {
    Axis axis = call.info().requireAxis();
    return rows.stream()
        .filter(row -> row.mean().spectra() > 0)
        .map(row -> new Spectrum(row.name(), axis, row.mean().values()))
        .toList();
  }

  private static int column(ResultsTable table, String heading) {
    int column = table.getColumnIndex(heading);
    return column == ResultsTable.COLUMN_NOT_FOUND ? table.getFreeColumn(heading) : column;
  }
}
