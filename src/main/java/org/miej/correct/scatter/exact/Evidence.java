package org.miej.correct.scatter.exact;

import static org.miej.correct.scatter.exact.Design.FIRST_BASELINE;
import static org.miej.correct.scatter.exact.Design.FIRST_BUMP;
import static org.miej.numerics.Vectors.square;

import org.miej.correct.basis.Prior;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;

/**
 * Sets how free a fit's baseline and chemistry are, and what its model misses, by the evidence:
 * each deviation becomes the size of its unknowns over the number of them that the data determine
 * (MacKay 1992). It belongs to one thread.
 */
final class Evidence {
  /** A baseline whose deviation reached 0 could never grow again; of the bands' height. */
  private static final float LEAST_BASELINE = 0.001f;

  /** A material that could bend further would imitate any other; in deviations of the prior. */
  private static final double MOST_MATERIAL_CHEMISTRY = 1.3;

  private final Posterior posterior;
  private final FloatCholesky normal;
  private final float[] variances;
  private final MismatchStep mismatchStep = new MismatchStep();
  private double gain;

  Evidence(Posterior posterior, FloatCholesky normal) {
    this.posterior = posterior;
    this.normal = normal;
    variances = new float[posterior.design.firstScore];
  }

  /** Updates the fit after a step, and returns about how much that will lower its cost. */
  double adapt(Fit fit) {
    Design design = posterior.design;
    normal.leadingVariances(FIRST_BASELINE + 1, variances);
    double slopes = determined(FIRST_BASELINE + 1, FIRST_BUMP);
    double bumps = determined(FIRST_BUMP, design.firstScore);
    double scores = determinedScores();
    gain = 0;
    double bump = spread(FIRST_BUMP, design.firstScore, bumps) / posterior.height;
    fit.bumpDeviation = change(fit.bumpDeviation, Vectors.clamp(bump, LEAST_BASELINE, 5), bumps);
    double slope = spread(FIRST_BASELINE + 1, FIRST_BUMP, slopes) / posterior.height;
    slope = Vectors.clamp(slope, Math.max(LEAST_BASELINE, fit.bumpDeviation / 2), 100);
    fit.polynomialDeviation = change(fit.polynomialDeviation, slope, slopes);
    double chemistry = spread(design.firstScore, design.unknowns, scores);
    chemistry =
        Vectors.clamp(
            chemistry,
            Prior.LEAST_DEVIATION,
            design.chemistry.basis.material == null
                ? Prior.MOST_DEVIATION
                : MOST_MATERIAL_CHEMISTRY);
    fit.chemistryDeviation = change(fit.chemistryDeviation, chemistry, scores);
    adaptMismatch(fit, fit.kind.parameters().size() + slopes + bumps + scores);
    return gain;
  }

  /** How many of the scores the data determine, at the last factorisation. */
  double determinedScores() {
    double count = 0;
    for (int j = posterior.design.firstScore; j < posterior.design.unknowns; j++) {
      // Components hardly overlap, so that a pivot tells nearly all about its own.
      count += 1 - posterior.priorPrecision[j] / square(normal.rows[j][j]);
    }
    return count;
  }

  private float change(float from, double to, double determined) {
    double logRatio = Math.log(to / from);
    gain += 2 * Math.max(determined, 0) * logRatio * logRatio;
    return (float) to;
  }

  private double determined(int from, int to) {
    double count = 0;
    for (int j = from; j < to; j++) {
      count += 1 - posterior.priorPrecision[j] * variances[j];
    }
    return count;
  }

  private double spread(int from, int to, double determined) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += square(posterior.departure[j]);
    }
    return Math.sqrt(sum / Math.max(determined, 0.05));
  }

  private void adaptMismatch(Fit fit, double determined) {
    double next =
        mismatchStep.next(
            fit.mismatch, posterior.height, posterior.residual, posterior.precision, determined);
    fit.mismatch = change(fit.mismatch, next, mismatchStep.informative);
  }
}
