package org.miej.correct.scatter.exact.prior;

import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.numerics.Vectors;

/** How uncertain a pure spectrum is, from the posterior of its scores. Immutable. */
public final class ErrorBars {
  public static final MapSpec EXPECTED_ERROR =
      new MapSpec(
          "expected_error", "", "Likely RMS error of the corrected spectrum, over its own RMS");

  /** Enough to know the mean variance to a tenth. */
  private static final int PROBES = 24;

  /** The variance of a weighted sum of the scores. */
  public interface Variance {
    double of(float[] weights);
  }

  /** A band a row: what each score adds to the pure spectrum there. */
  private final float[][] byBand;

  private final int[] absorbing;

  ErrorBars(Basis basis, Components components) {
    int bands = basis.wavenumbers.length;
    float[][] byScore = new float[components.count][bands];
    for (int c = 0; c < byScore.length; c++) {
      Vectors.addCombination(
          byScore[c], bands, basis.full.k(), components.coefficients[c], byScore.length);
      Vectors.multiply(
          byScore[c], basis.full.wavenumber(), (float) (1 / SpectralRegions.AMIDE_I), byScore[c]);
    }
    byBand = Vectors.transposed(byScore);
    int[] usual =
        IntStream.range(0, bands)
            .filter(
                band ->
                    basis.weights[band] > 0 && SpectralRegions.holdsBands(basis.wavenumbers[band]))
            .toArray();
    absorbing = usual.length >= PROBES ? usual : IntStream.range(0, bands).toArray();
  }

  /** Over the bands where organic matter absorbs. */
  public double meanVariance(Variance variance) {
    double sum = 0;
    for (int i = 0; i < PROBES; i++) {
      sum += variance.of(byBand[absorbing[(int) ((i + 0.5) * absorbing.length / PROBES)]]);
    }
    return sum / PROBES;
  }

  /** The root mean square of a spectrum over those bands. */
  public double size(float[] pure) {
    double squares = 0;
    for (int band : absorbing) {
      squares += pure[band] * pure[band];
    }
    return Math.sqrt(squares / absorbing.length);
  }
}
