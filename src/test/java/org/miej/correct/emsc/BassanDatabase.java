package org.miej.correct.emsc;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

/** The curves of {@link BassanMie} by themselves, as Bassan (2010), J Biophotonics, times them. */
public final class BassanDatabase {
  private BassanDatabase() {}

  /**
   * The database of section 3.2 for a pure spectrum on an even, ascending axis: {@code Qsca} for 10
   * radii, 10 heights of {@code k} and 10 mean indices, a curve a row. Built on one thread.
   */
  public static float[][] of(Axis axis, double[] pure) {
    Rows rows = new Rows(axis.size());
    RowList curves = new RowList(rows);
    float[] row = Rows.of(pure, 1 / Doubles.extent(pure));
    rows.clipAtZero(row);
    ExactMieCurves.of(axis, Settings.DEFAULTS.with(EmscOptions.MIE_INDEX, "complex"))
        .build(row, 0, curves);
    float[][] database = new float[curves.size()][];
    Arrays.setAll(database, i -> Arrays.copyOf(curves.get(i), axis.size()));
    return database;
  }
}
