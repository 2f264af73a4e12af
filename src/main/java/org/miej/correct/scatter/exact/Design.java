package org.miej.correct.scatter.exact;

import org.miej.correct.basis.Bins;
import org.miej.correct.basis.Prior;
import org.miej.correct.basis.SampledBasis;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.numerics.Vectors;

/**
 * A chemistry laid out for a solver: on one set of bins, with the first so many components. The
 * unknowns are the scatterer's parameters, the baseline, and the scores, in that order. Immutable.
 */
public final class Design {
  static final int FIRST_BASELINE = Scatterer.MOST_PARAMETERS;
  static final int FIRST_BUMP = FIRST_BASELINE + SampledBasis.FIRST_BUMP;

  public final Prior chemistry;
  final Bins bins;
  final SampledBasis grid;
  final int rank;
  final int firstScore;
  final int unknowns;

  /** Every component's {@code k} and dn, a component a row. */
  public final float[][] k;

  public final float[][] dn;
  public final float[] meanK;
  public final float[] meanDn;

  /** A bin a row, an unknown a column, and zero in the columns of the other unknowns. */
  final float[][] rowsK;

  final float[][] rowsDn;
  final float[][] rowsBaseline;

  /** The variance of k and of dn in the components that are left out. */
  final float[] tailK;

  final float[] tailDn;

  /** The variance of k in all components. */
  final float[] varianceK;

  Design(Prior chemistry, Bins bins, SampledBasis grid, int mostComponents) {
    this.chemistry = chemistry;
    this.bins = bins;
    this.grid = grid;
    int count = chemistry.count;
    rank = Math.min(mostComponents, count);
    firstScore = FIRST_BASELINE + grid.baseline().length;
    unknowns = firstScore + rank;
    k = chemistry.combined(grid.k());
    dn = chemistry.combined(grid.dn());
    meanK = grid.k()[count].clone();
    meanDn = grid.dn()[count].clone();
    Vectors.addCombination(meanK, bins.count, grid.k(), chemistry.meanCoefficients, count);
    Vectors.addCombination(meanDn, bins.count, grid.dn(), chemistry.meanCoefficients, count);
    rowsK = columns(k, rank, firstScore, unknowns);
    rowsDn = columns(dn, rank, firstScore, unknowns);
    rowsBaseline = columns(grid.baseline(), grid.baseline().length, FIRST_BASELINE, unknowns);
    tailK = variance(k, rank);
    tailDn = variance(dn, rank);
    varianceK = variance(k, 0);
  }

  public static Design fine(Prior chemistry, int mostComponents) {
    return new Design(chemistry, chemistry.basis.bins, chemistry.basis.binned, mostComponents);
  }

  /** On the fine bins, with every component. */
  public static Design complete(Prior chemistry) {
    return fine(chemistry, chemistry.count);
  }

  /** Fills the index of the chemistry that has these scores. */
  public void index(float[] scores, float[] intoK, float[] intoDn) {
    Vectors.copy(meanK, intoK);
    Vectors.copy(meanDn, intoDn);
    Vectors.addCombination(intoK, bins.count, k, scores, rank);
    Vectors.addCombination(intoDn, bins.count, dn, scores, rank);
  }

  /** The first so many curves as columns of a matrix, which has a bin a row. */
  public static float[][] columns(float[][] curves, int count, int firstColumn, int width) {
    float[][] rows = new float[curves[0].length][width];
    for (int j = 0; j < count; j++) {
      for (int bin = 0; bin < rows.length; bin++) {
        rows[bin][firstColumn + j] = curves[j][bin];
      }
    }
    return rows;
  }

  private float[] variance(float[][] curves, int first) {
    float[] variance = new float[bins.count];
    for (int j = first; j < curves.length; j++) {
      for (int bin = 0; bin < bins.count; bin++) {
        variance[bin] += curves[j][bin] * curves[j][bin];
      }
    }
    return variance;
  }
}
