package org.miej.correct.scatter.image;

import static org.miej.correct.basis.SampledBasis.FIRST_BUMP;
import static org.miej.numerics.Vectors.square;

import java.util.Arrays;
import org.miej.correct.basis.SampledBasis;
import org.miej.correct.basis.SpectralRegions;
import org.miej.correct.scatter.exact.Design;
import org.miej.correct.scatter.exact.MismatchStep;
import org.miej.correct.scatter.image.ScreenResponse.LinearRecord;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;

/**
 * Fits the chemistry to a {@link LinearRecord}, whose screen may be somewhat wrong: the baseline,
 * the amount, and the two slopes in a few wide stretches each have unknowns of their own, which
 * come before the scores. The evidence sets their deviations as in the solver of one spectrum. It
 * belongs to one thread.
 */
final class ChemistrySolver {
  /**
   * The second step has the deviations that the first one found; more steps fit the screen's
   * errors.
   */
  static final int CHEMISTRY_STEPS = 2;

  /** In 1/cm: the errors of a screen's slopes change over about this much. */
  private static final double STRETCH_WIDTH = 700;

  /**
   * The deviations of those errors, over Beer and Lambert's slope, and how far the evidence may
   * lower them.
   */
  private static final float K_SLOPE_ERROR = 0.02f;

  private static final float DN_SLOPE_ERROR = 0.06f;

  private static final float LEAST_SLOPE_ERROR = 0.3f;

  /** The first and the least deviation of the baseline's bumps, over the height of the bands. */
  private static final float FIRST_BUMPS = 0.005f;

  private static final float LEAST_BUMPS = 0.001f;

  /** In absorbance: an offset is small unless the first step finds it large. */
  private static final float FIRST_OFFSET = 0.001f;

  /** Without a silent region that step cannot, and a detector's drift would pass for chemistry. */
  private static final float BLIND_OFFSET = 0.01f;

  /**
   * How free a fit is.
   *
   * @param chemistry the first deviation of the scores, in those of the prior
   * @param least where the evidence may take it, as is most
   * @param screen a factor on the deviations of the screen's errors
   * @param components so many of the largest scores may move
   */
  record Latitude(float chemistry, double least, double most, float screen, int components) {}

  /** The factor on the deviation of some unknowns, and how many of them the data determine. */
  private record Growth(float factor, float determined) {
    float of(float deviation, double least, double most) {
      return (float) Vectors.clamp(deviation * factor, least, most);
    }
  }

  /** The scores, as far as they are fitted. */
  final float[] scores;

  /** The record with the errors of its screen mended. */
  final LinearRecord mended;

  /** The absorbance of the strongest band by Beer and Lambert. */
  private float height;

  /** As a share of that height. */
  float mismatch;

  /** How far the scores stray from where they started, in deviations of the prior. */
  float chemistryDeviation;

  /** The amount over the screen's. */
  float amountFactor;

  private final Design design;
  private final int bins;
  private final int amount;
  private final int firstOfK;
  private final int firstScore;
  private final int size;
  private final float[][] baseline;
  private final float[][] stretches;
  private final float[][] rowsK;
  private final float[][] rowsDn;
  private final float[][] jacobian;
  private final FloatCholesky normal;
  private final float[] unknowns;
  private final float[] move;
  private final float[] priorPrecision;
  private final float[] variances;
  private final float[] k;
  private final float[] dn;
  private final float[] slope;
  private final float[] residual;
  private final float[] precision;
  private final Latitude latitude;
  private final MismatchStep mismatchStep = new MismatchStep();
  private float offsetDeviation;
  private float bumpDeviation;
  private float slopeDeviation;

  ChemistrySolver(Design design, Latitude latitude) {
    this.latitude = latitude;
    this.design = design;
    SampledBasis grid = design.chemistry.basis.binned;
    bins = grid.size();
    baseline = Vectors.transposed(grid.baseline());
    float[] at = grid.wavenumber();
    int count = (int) Math.ceil((at[bins - 1] - at[0]) / STRETCH_WIDTH) + 1;
    stretches = new float[bins][count];
    for (int bin = 0; bin < bins; bin++) {
      for (int j = 0; j < count; j++) {
        stretches[bin][j] = (float) Math.exp(-Math.pow((at[bin] - at[0]) / STRETCH_WIDTH - j, 2));
      }
    }
    amount = grid.baseline().length;
    firstOfK = amount + 2 + count;
    firstScore = firstOfK + count;
    scores = new float[design.k.length];
    size = firstScore + Math.min(scores.length, latitude.components);
    rowsK = Design.columns(design.k, size - firstScore, firstScore, size);
    rowsDn = Design.columns(design.dn, size - firstScore, firstScore, size);
    jacobian = new float[bins][size];
    normal = new FloatCholesky(size);
    unknowns = new float[size];
    move = new float[size];
    priorPrecision = new float[size];
    variances = new float[firstScore];
    mended = new LinearRecord(bins);
    k = new float[bins];
    dn = new float[bins];
    slope = new float[bins];
    residual = new float[bins];
    precision = new float[bins];
  }

  /** Fits the departure from these scores. */
  void fit(LinearRecord record, float[] mean) {
    float[] at = design.chemistry.basis.binned.wavenumber();
    float sum = 0;
    for (int bin = 0; bin < bins; bin++) {
      slope[bin] = at[bin] / (float) SpectralRegions.AMIDE_I;
      sum += (float) Math.sqrt(square(record.byK[bin]) + square(record.byDn[bin])) / slope[bin];
    }
    height = Math.max(sum / bins, 1e-4f);
    Vectors.scale(slope, height);
    Arrays.fill(unknowns, 0);
    mismatch = 0.01f;
    bumpDeviation = latitude.screen * FIRST_BUMPS;
    slopeDeviation = latitude.screen;
    offsetDeviation =
        latitude.screen * (design.chemistry.basis.seesSilence ? FIRST_OFFSET : BLIND_OFFSET);
    chemistryDeviation = latitude.chemistry;
    evaluate(record, mean);
    for (int step = 0; step < CHEMISTRY_STEPS; step++) {
      step(record, step > 0);
      evaluate(record, mean);
      adapt();
    }
  }

  private void evaluate(LinearRecord record, float[] mean) {
    Vectors.copy(mean, scores);
    for (int j = firstScore; j < size; j++) {
      scores[j - firstScore] += unknowns[j];
    }
    design.index(scores, k, dn);
    amountFactor = 1 + unknowns[amount];
    for (int bin = 0; bin < bins; bin++) {
      float ofDn = unknowns[amount + 1];
      float ofK = 0;
      for (int j = 0; j < stretches[bin].length; j++) {
        ofDn += stretches[bin][j] * unknowns[amount + 2 + j];
        ofK += stretches[bin][j] * unknowns[firstOfK + j];
      }
      mended.byK[bin] = amountFactor * record.byK[bin] + slope[bin] * ofK;
      mended.byDn[bin] = amountFactor * record.byDn[bin] + slope[bin] * ofDn;
      mended.constant[bin] = record.constant[bin] + Vectors.dot(baseline[bin], unknowns, amount);
      residual[bin] =
          record.measured[bin]
              - mended.constant[bin]
              - mended.byK[bin] * k[bin]
              - mended.byDn[bin] * dn[bin];
    }
  }

  private void step(LinearRecord record, boolean robust) {
    weigh(0, 1, offsetDeviation);
    weigh(1, FIRST_BUMP, 0.003f + 2 * bumpDeviation * height);
    weigh(FIRST_BUMP, amount, bumpDeviation * height);
    weigh(amount, amount + 1, 0.2f);
    weigh(amount + 1, amount + 2, 2 * DN_SLOPE_ERROR * slopeDeviation);
    weigh(amount + 2, firstOfK, DN_SLOPE_ERROR * slopeDeviation);
    weigh(firstOfK, firstScore, K_SLOPE_ERROR * slopeDeviation);
    weigh(firstScore, size, chemistryDeviation);
    float[] weights = design.chemistry.basis.bins.weight;
    for (int bin = 0; bin < bins; bin++) {
      precision[bin] = square(weights[bin]) / (record.noise[bin] + square(mismatch * height));
      float squared = precision[bin] * square(residual[bin]);
      float trust = robust && squared > MismatchStep.OUTLIER ? MismatchStep.OUTLIER / squared : 1;
      float weight = (float) Math.sqrt(precision[bin] * trust);
      fillRow(record, bin, weight);
      residual[bin] *= weight;
    }
    normal.clear(size);
    normal.addSquares(jacobian, bins);
    normal.factor(priorPrecision);
    Vectors.multiply(unknowns, priorPrecision, -1, move);
    Vectors.addCombination(move, size, jacobian, residual, bins);
    normal.whiten(move, size);
    normal.solve(move, 0, move);
    Vectors.add(unknowns, size, 1, move);
  }

  private void weigh(int from, int to, float deviation) {
    Arrays.fill(priorPrecision, from, to, 1 / square(deviation));
  }

  private void fillRow(LinearRecord record, int bin, float weight) {
    float[] row = jacobian[bin];
    float byK = weight * mended.byK[bin];
    float byDn = weight * mended.byDn[bin];
    float[] ofK = rowsK[bin];
    float[] ofDn = rowsDn[bin];
    for (int j = 0; j < row.length; j++) {
      row[j] = byK * ofK[j] + byDn * ofDn[j];
    }
    Vectors.add(row, amount, weight, baseline[bin]);
    // Along the prior's mean: otherwise more matter would pass for a smaller change of chemistry.
    row[amount] =
        weight * (record.byK[bin] * design.meanK[bin] + record.byDn[bin] * design.meanDn[bin]);
    row[amount + 1] = weight * slope[bin] * dn[bin];
    for (int j = 0; j < stretches[bin].length; j++) {
      row[amount + 2 + j] = row[amount + 1] * stretches[bin][j];
      row[firstOfK + j] = weight * slope[bin] * design.meanK[bin] * stretches[bin][j];
    }
  }

  /** MacKay's updates, and a step of Fisher scoring for the mismatch. */
  private void adapt() {
    normal.leadingVariances(FIRST_BUMP, variances);
    offsetDeviation = Math.max(offsetDeviation, 2 * Math.abs(unknowns[0]));
    Growth bumps = growth(FIRST_BUMP, amount);
    Growth slopes = growth(amount + 1, firstScore);
    Growth chemistry = growth(firstScore, size);
    bumpDeviation = bumps.of(bumpDeviation, latitude.screen * LEAST_BUMPS, 3);
    slopeDeviation = slopes.of(slopeDeviation, latitude.screen * LEAST_SLOPE_ERROR, 8);
    chemistryDeviation = chemistry.of(chemistryDeviation, latitude.least, latitude.most);
    float used = FIRST_BUMP + 1 + (bumps.determined + slopes.determined + chemistry.determined);
    mismatch = (float) mismatchStep.next(mismatch, height, residual, precision, used);
  }

  private Growth growth(int from, int to) {
    float squares = 0;
    float determined = 0;
    for (int j = from; j < to; j++) {
      squares += priorPrecision[j] * square(unknowns[j]);
      determined +=
          1 - priorPrecision[j] * (j < firstScore ? variances[j] : 1 / square(normal.rows[j][j]));
    }
    return new Growth((float) Math.sqrt(squares / Math.max(determined, 0.05f)), determined);
  }

  /** The variance, at the last step, of a weighted sum of the scores. */
  double variance(float[] ofScores) {
    Arrays.fill(move, 0);
    System.arraycopy(ofScores, 0, move, firstScore, size - firstScore);
    normal.whiten(move, size);
    return Vectors.dot(move, move, size);
  }
}
