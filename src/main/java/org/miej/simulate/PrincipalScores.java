package org.miej.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.miej.spectra.Axis;

/**
 * Each spectrum's scores on the first two principal components, after scaling as {@link Scorer}
 * does. A spectrum that is NaN has NaN scores.
 *
 * @param firstShare of the variance, as is {@code secondShare}
 */
public record PrincipalScores(
    double[] first, double[] second, double firstShare, double secondShare) {

  public static PrincipalScores of(Axis axis, double[][] spectra) {
    int[] bands = Scorer.absorbingBands(axis);
    double[][] scaled =
        Arrays.stream(spectra).map(one -> Scorer.unitRms(one, bands)).toArray(double[][]::new);
    int[] present =
        IntStream.range(0, scaled.length).filter(i -> Scorer.isFinite(scaled[i])).toArray();
    double[][] scores = new double[2][spectra.length];
    Arrays.stream(scores).forEach(row -> Arrays.fill(row, Double.NaN));
    DMatrixRMaj centred = new DMatrixRMaj(present.length, bands.length);
    double variance = 0;
    for (int band = 0; band < bands.length; band++) {
      double mean = 0;
      for (int i : present) {
        mean += scaled[i][band] / present.length;
      }
      for (int row = 0; row < present.length; row++) {
        centred.set(row, band, scaled[present[row]][band] - mean);
        variance += centred.get(row, band) * centred.get(row, band);
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, false, true);
    if (Math.min(present.length, bands.length) < 2 || !svd.decompose(centred)) {
      return new PrincipalScores(scores[0], scores[1], Double.NaN, Double.NaN);
    }
    DMatrixRMaj left = svd.getU(null, false);
    double[] values = svd.getSingularValues();
    SingularOps_DDRM.descendingOrder(
        left, false, values, svd.numberOfSingularValues(), null, false);
    for (int row = 0; row < present.length; row++) {
      scores[0][present[row]] = left.get(row, 0) * values[0];
      scores[1][present[row]] = left.get(row, 1) * values[1];
    }
    return new PrincipalScores(
        scores[0], scores[1], values[0] * values[0] / variance, values[1] * values[1] / variance);
  }
}
