package org.miej.fiji;

import ij.measure.ResultsTable;
import java.util.Map;
import org.miej.spectra.CubeInfo;

/** The maps of a table of spectra are strips one pixel high, so a user gets them as rows. */
final class SpectrumRows {
  private SpectrumRows() {}

  /** A row for each spectrum, with its labels and then each map's value under its heading. */
  static ResultsTable of(CubeInfo info, Map<String, float[]> maps) {
    ResultsTable table = new ResultsTable();
    for (int row = 0; row < info.pixels(); row++) {
      table.addRow();
      for (CubeInfo.Column column : info.columns()) {
        table.addValue(column.title(), column.values().get(row));
      }
      for (Map.Entry<String, float[]> map : maps.entrySet()) {
        table.addValue(map.getKey(), map.getValue()[row]);
      }
    }
    table.showRowNumbers(true);
    return table;
  }
}
