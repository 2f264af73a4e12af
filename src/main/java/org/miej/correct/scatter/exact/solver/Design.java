package org.miej.correct.scatter.exact.solver;

import org.miej.correct.scatter.exact.prior.Bins;
import org.miej.correct.scatter.exact.prior.Components;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.prior.SampledBasis;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.numerics.Vectors;

/**
 * A model laid out for a solver: on one set of bins, with the first so many components. The
 * unknowns are the scatterer's parameters, the baseline, and the scores, in that order. Immutable.
 */
public final class Design {
  static final int FIRST_BASELINE = Scatterer.MOST_PARAMETERS;
  static final int FIRST_BUMP = FIRST_BASELINE + SampledBasis.FIRST_BUMP;

  public final Model model;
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

  Design(Model model, Bins bins, SampledBasis grid, int mostComponents) {
    this.model = model;
    this.bins = bins;
    this.grid = grid;
    Components components = model.components;
    int count = components.count;
    rank = Math.min(mostComponents, count);
    firstScore = FIRST_BASELINE + grid.baseline().length;
    unknowns = firstScore + rank;
    k = new float[count][bins.count];
    dn = new float[count][bins.count];
    for (int c = 0; c < count; c++) {
      Vectors.addCombination(k[c], bins.count, grid.k(), components.coefficients[c], count);
      Vectors.addCombination(dn[c], bins.count, grid.dn(), components.coefficients[c], count);
    }
    meanK = grid.k()[count].clone();
    meanDn = grid.dn()[count].clone();
    Vectors.addCombination(meanK, bins.count, grid.k(), components.meanCoefficients, count);
    Vectors.addCombination(meanDn, bins.count, grid.dn(), components.meanCoefficients, count);
    rowsK = rows(k, rank, firstScore);
    rowsDn = rows(dn, rank, firstScore);
    rowsBaseline = rows(grid.baseline(), grid.baseline().length, FIRST_BASELINE);
    tailK = variance(k, rank);
    tailDn = variance(dn, rank);
    varianceK = variance(k, 0);
  }

  static Design coarse(Model model, int mostComponents) {
    return new Design(model, model.basis.coarseBins, model.basis.coarse, mostComponents);
  }

  public static Design fine(Model model, int mostComponents) {
    return new Design(model, model.basis.bins, model.basis.binned, mostComponents);
  }

  /** The same on the fine bins, with every component. */
  public Design complete() {
    return fine(model, model.components.count);
  }

  /** Fills the index of the chemistry that has these scores. */
  public void index(float[] scores, float[] intoK, float[] intoDn) {
    System.arraycopy(meanK, 0, intoK, 0, bins.count);
    System.arraycopy(meanDn, 0, intoDn, 0, bins.count);
    Vectors.addCombination(intoK, bins.count, k, scores, rank);
    Vectors.addCombination(intoDn, bins.count, dn, scores, rank);
  }

  private float[][] rows(float[][] curves, int count, int firstColumn) {
    float[][] rows = new float[bins.count][unknowns];
    for (int j = 0; j < count; j++) {
      for (int bin = 0; bin < bins.count; bin++) {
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
