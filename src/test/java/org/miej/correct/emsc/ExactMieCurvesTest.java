package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.miej.correct.emsc.Samples.band;
import static org.miej.correct.emsc.Samples.plus;
import static org.miej.correct.emsc.Samples.protein;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.numerics.Doubles;
import org.miej.numerics.LinearFit;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.numerics.Subspace;
import org.miej.optics.Instrument;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

/** The table of clear spheres and the thinned search, against Mie's series and a dense SVD. */
class ExactMieCurvesTest {
  private static final Axis AXIS = Axis.even(1000, 3800, 1401);
  private static final int GRID = 5;

  private final Rows rows = new Rows(AXIS.size());

  private static double[] pure(double ester) {
    double[] pure =
        Doubles.map(
            plus(protein(AXIS), 1, band(AXIS, 1740, 8, ester)), value -> Math.max(value, 0));
    return Samples.times(1 / Doubles.max(pure), pure);
  }

  private RowList curves(ScatterCurves maker, double[] pure) {
    RowList curves = new RowList(rows);
    maker.build(Rows.of(pure, 1), 0, curves);
    return curves;
  }

  private static ScatterCurves maker(double highestIndex) {
    return ExactMieCurves.of(
        AXIS, Settings.of("grid-size", "" + GRID, "index-range", "1-" + highestIndex));
  }

  /** An index of 4 lies beyond the table. */
  @ParameterizedTest
  @CsvSource({"1.5, 0", "1.5, 2", "4, 0"})
  void theCurvesAreThoseOfClearSpheres(double highestIndex, double ester) {
    double[] unitN = KramersKronig.of(AXIS).apply(pure(ester));
    double dip = -Arrays.stream(unitN).min().orElseThrow();
    RowList curves = curves(maker(highestIndex), pure(ester));
    assertThat(curves.size()).isEqualTo(GRID * GRID * GRID);
    Mie mie = new Mie(Instrument.axial(0));
    for (int curve = 0; curve < curves.size(); curve += 4) {
      double peak = 0.1 * Math.floorDiv(curve, GRID * GRID);
      double mean = Grids.even(1 + peak * dip, highestIndex, GRID)[curve / GRID % GRID];
      double[] n = Doubles.map(unitN, value -> mean + peak * value);
      double[] exact =
          mie.spectrum(2 + 1.5 * (curve % GRID), AXIS.toArray(), n, new double[n.length])
              .scattering();
      float[] found = curves.get(curve);
      double meanError =
          Arrays.stream(Doubles.of(n.length, i -> Math.abs(found[i] - exact[i])))
              .average()
              .orElseThrow();
      assertThat(meanError).as("curve %d", curve).isLessThan(0.005);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void theComponentsLeaveHardlyMoreThanTheBestOnes(double ester) {
    int wanted = 20;
    float[] reference = Rows.of(pure(ester), 1);
    ScatterCurves maker = maker(1.5);
    RowList curves = curves(maker, pure(ester));
    Subspace subspace = maker.newSubspace(rows, null, wanted);
    subspace.find(curves, reference, wanted, new RowList(rows));
    assertThat(subspace.components().size()).isEqualTo(wanted);

    LinearFit fit = new LinearFit(rows, null, wanted + 1);
    fit.add(reference);
    double[] values = SingularOps_DDRM.singularValues(residuals(fit, curves));
    double least =
        Arrays.stream(values)
            .map(value -> value * value)
            .sorted()
            .limit(values.length - wanted)
            .sum();
    for (int i = 0; i < wanted; i++) {
      float[] component = subspace.components().get(i);
      assertThat(rows.dot(component, reference) / Math.sqrt(rows.dot(component, component)))
          .isCloseTo(0, within(1e-3));
      fit.add(component);
    }
    double[] left = residuals(fit, curves).data;
    assertThat(Doubles.dot(left, left)).isBetween(0.999 * least, 1.05 * least);
  }

  private DMatrixRMaj residuals(LinearFit fit, RowList curves) {
    double[][] left = new double[curves.size()][];
    float[] residual = rows.newRow();
    for (int curve = 0; curve < left.length; curve++) {
      fit.solve(curves.get(curve), residual);
      left[curve] = Doubles.of(AXIS.size(), band -> residual[band]);
    }
    return new DMatrixRMaj(left);
  }
}
