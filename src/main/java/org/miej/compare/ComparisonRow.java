package org.miej.compare;

import java.util.Map;
import org.miej.simulate.PrincipalScores;
import org.miej.spectra.Cube;

/**
 * One row of a comparison: a method's result, or the input, or the truth.
 *
 * @param cube on its own axis
 * @param spectra the same on the axis that all rows share
 * @param figures under the names that files and tables give them
 */
public record ComparisonRow(
    String name,
    Cube cube,
    double[][] spectra,
    PrincipalScores scores,
    Map<String, Number> figures) {
  /** NaN if this row has no such figure. */
  public double figure(String column) {
    return figures.getOrDefault(column, Double.NaN).doubleValue();
  }
}
