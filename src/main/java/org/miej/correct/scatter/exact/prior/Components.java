package org.miej.correct.scatter.exact.prior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.miej.numerics.Vectors;

/**
 * A prior as principal components, largest first, each scaled so that its score has unit variance.
 * A fit that uses only the first few is cheap, and loses least.
 */
public final class Components {
  /** Keeps a noisy spectrum from collapsing onto the reference; in deviations of the prior. */
  public static final float LEAST_CHEMISTRY = 0.36f;

  /** Keeps the chemistry from taking up scatter that the model lacks. */
  public static final float MOST_CHEMISTRY = 5;

  public final int count;
  public final float[] meanCoefficients;

  /** A component a row. */
  public final float[][] coefficients;

  /** The inverse of {@link #coefficients}: a coefficient a row. */
  private final float[][] scores;

  Components(Basis basis, Prior prior) {
    count = basis.coefficients();
    SampledBasis grid = basis.binned;
    // A coefficient counts by how much of the binned spectrum it moves.
    double[] reach = new double[count];
    for (int j = 0; j < count; j++) {
      float[] curve = j < basis.knots.count ? grid.k()[j] : grid.dn()[j];
      reach[j] = Math.sqrt(Vectors.dot(curve, curve, curve.length) + 0.01);
    }
    DMatrixRMaj weighted = new DMatrixRMaj(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        weighted.set(i, j, prior.covariance()[i][j] * reach[i] * reach[j]);
      }
    }
    var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (!eigen.decompose(weighted)) {
      throw new IllegalStateException("The prior has no principal components");
    }
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .mapToInt(Integer::intValue)
            .toArray();
    coefficients = new float[count][count];
    scores = new float[count][count];
    for (int c = 0; c < count; c++) {
      double deviation = Math.sqrt(Math.max(eigen.getEigenvalue(order[c]).real, 1e-14));
      DMatrixRMaj vector = eigen.getEigenVector(order[c]);
      for (int j = 0; j < count; j++) {
        coefficients[c][j] = (float) (deviation * vector.get(j) / reach[j]);
        scores[j][c] = (float) (vector.get(j) * reach[j] / deviation);
      }
    }
    meanCoefficients = Vectors.toFloats(prior.mean());
  }

  /** The coefficients of the chemistry that has these scores. */
  public void toCoefficients(float[] given, float[] into) {
    System.arraycopy(meanCoefficients, 0, into, 0, count);
    Vectors.addCombination(into, count, coefficients, given, count);
  }

  /** The scores of the chemistry that has these coefficients. */
  public void toScores(float[] given, float[] into) {
    float[] departure = given.clone();
    Vectors.add(departure, count, -1, meanCoefficients);
    Arrays.fill(into, 0);
    Vectors.addCombination(into, count, scores, departure, count);
  }

  /** The covariance of the coefficients, from the lower triangle of that of the scores. */
  public float[][] toCovariance(float[][] ofScores) {
    float[][] half = new float[count][count];
    float[] row = new float[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        row[j] = ofScores[Math.max(i, j)][Math.min(i, j)];
      }
      Vectors.addCombination(half[i], count, coefficients, row, count);
    }
    float[][] columns = Vectors.transposed(half);
    float[][] covariance = new float[count][count];
    for (int i = 0; i < count; i++) {
      Vectors.addCombination(covariance[i], count, coefficients, columns[i], count);
    }
    return covariance;
  }
}
