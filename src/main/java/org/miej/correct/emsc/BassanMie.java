package org.miej.correct.emsc;

import java.util.Arrays;
import org.miej.correct.Corrector;
import org.miej.correct.Problem;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Citations;

/** Resonant Mie EMSC on exact Mie theory: Bassan (2010), J Biophotonics, sections 3.2 and 3.4. */
public final class BassanMie extends PublishedMethod {
  private static final IterationScheme SCHEME = new IterationScheme(5, false, true, true);

  public BassanMie() {
    super(
        "bassan-mie",
        "RMieS with exact Mie theory and a Gaussian fit of each new reference (Bassan 2010); slower than bassan, with like results.",
        EmscOptions.iterative(
            EmscOptions.RADIUS_RANGE, EmscOptions.INDEX_RANGE, EmscOptions.MIE_INDEX),
        Citations.BASSAN_MIE,
        Citations.BASSAN);
  }

  @Override
  public Corrector prepare(Problem problem) {
    Settings settings = problem.settings();
    LinearModel linear =
        new LinearModel(problem, Reference.prepared(problem), BandVectors.weights(problem), 1);
    ScatterCurves curves = ExactMieCurves.of(problem.axis(), settings);
    return new MieModel(problem, linear, SCHEME.with(settings), curves, BandVectors.ones(problem));
  }

  /**
   * The database of section 3.2 for a pure spectrum on an even, ascending axis: {@code Qsca} for 10
   * radii, 10 heights of {@code k} and 10 mean indices, a curve a row. Built on one thread.
   */
  public static float[][] database(Axis axis, double[] pure) {
    Rows rows = new Rows(axis.size());
    RowList curves = new RowList(rows);
    float[] row = Rows.of(pure, 1 / BandVectors.magnitude(pure));
    rows.clipAtZero(row);
    ExactMieCurves.of(axis, Settings.DEFAULTS.with(EmscOptions.MIE_INDEX, "complex"))
        .build(row, 0, curves);
    float[][] database = new float[curves.size()][];
    Arrays.setAll(database, i -> Arrays.copyOf(curves.get(i), axis.size()));
    return database;
  }
}
