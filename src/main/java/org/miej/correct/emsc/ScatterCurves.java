package org.miej.correct.emsc;

import org.jspecify.annotations.Nullable;
import org.miej.numerics.LanczosSvd;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.numerics.Subspace;

/** The scatter curves that a pure spectrum could show. Owns buffers, and so serves one thread. */
interface ScatterCurves {
  /**
   * Appends the curves, or fewer weighted ones with the same principal components.
   *
   * @param pure not negative, and not all zero
   * @param tolerance the share of a curve that a shorter list may leave out
   */
  void build(float[] pure, double tolerance, RowList into);

  /** Whether the curves follow the bands of the pure spectrum. */
  boolean resonant();

  /** The number of curves in the whole grid. */
  int count();

  /** What finds the components of these curves soonest. */
  default Subspace newSubspace(Rows rows, float @Nullable [] observed, int components) {
    return new LanczosSvd(rows, observed, components);
  }

  /** The same curves with buffers of their own. */
  ScatterCurves copy(Rows rows);
}
