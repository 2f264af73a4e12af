package org.miej.correct.basis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.miej.numerics.Vectors;

/**
 * The pure spectra to expect: a normal prior on the coefficients of a {@link Basis}, as principal
 * components, largest first, each scaled so that its score has unit variance. A fit that uses only
 * the first few is cheap, and loses least. Immutable.
 */
public final class Prior {
  /** Keeps a noisy spectrum from collapsing onto the reference; in deviations of the prior. */
  public static final float LEAST_DEVIATION = 0.36f;

  /** Keeps the chemistry from taking up scatter that the model lacks. */
  public static final float MOST_DEVIATION = 5;

  /** Enough to know the mean variance to a tenth. */
  private static final int PROBES = 24;

  public final Basis basis;
  public final double[] mean;
  public final double[][] covariance;
  public final int count;
  public final float[] meanCoefficients;

  /** A component a row. */
  private final float[][] coefficients;

  /** The inverse of {@link #coefficients}: a coefficient a row. */
  private final float[][] scores;

  /** The bands where organic matter absorbs. */
  final int[] absorbing;

  /** For some of those, what each score adds to the pure spectrum there. */
  private final float[][] probes = new float[PROBES][];

  public Prior(Basis basis, double[] mean, double[][] covariance) {
    this.basis = basis;
    this.mean = mean;
    this.covariance = covariance;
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
        weighted.set(i, j, covariance[i][j] * reach[i] * reach[j]);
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
    meanCoefficients = Vectors.toFloats(mean);
    int[] all = IntStream.range(0, basis.weights.length).toArray();
    int[] usual =
        Arrays.stream(all)
            .filter(
                band ->
                    basis.weights[band] > 0 && SpectralRegions.holdsBands(basis.wavenumbers[band]))
            .toArray();
    absorbing = usual.length >= PROBES ? usual : all;
    float[][] byBand = Vectors.transposed(combined(basis.full.k()));
    for (int i = 0; i < PROBES; i++) {
      int band = absorbing[(int) ((i + 0.5) * absorbing.length / PROBES)];
      probes[i] = byBand[band].clone();
      Vectors.scale(probes[i], (float) (1 / SpectralRegions.AMIDE_I));
      Vectors.scale(probes[i], basis.full.wavenumber()[band]);
    }
  }

  /** Before anything is learnt. */
  public static Prior general(Basis basis) {
    return new Prior(basis, new double[basis.coefficients()], GeneralPrior.covariance(basis));
  }

  /**
   * Many spectra together can tell broad bands from scatter, so learning starts with them freer.
   */
  public static Prior withBroadBands(Basis basis) {
    return new Prior(basis, new double[basis.coefficients()], GeneralPrior.withBroadBands(basis));
  }

  /** A curve for each component, from one for each coefficient. */
  public float[][] combined(float[][] curves) {
    float[][] sums = new float[count][curves[0].length];
    for (int c = 0; c < count; c++) {
      Vectors.addCombination(sums[c], sums[c].length, curves, coefficients[c], count);
    }
    return sums;
  }

  /**
   * Of a pure spectrum where matter absorbs, from the variance of any weighted sum of its scores.
   */
  public double meanVariance(ToDoubleFunction<float[]> variance) {
    double sum = 0;
    for (float[] probe : probes) {
      sum += variance.applyAsDouble(probe);
    }
    return sum / PROBES;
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
