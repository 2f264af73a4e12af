package org.miej.numerics;

/**
 * The leading right singular vectors of a list of curves, once each curve has lost its projection
 * on the reference: Konevskikh (2016), step 3. Serves one thread.
 */
public interface Subspace {
  /**
   * Finds so many components, or all that there are.
   *
   * @param reference may be all zero, to take nothing out of the curves
   * @param guess the components of similar curves, which may shorten the search; may be this
   *     object's own, or none
   */
  void find(RowList curves, float[] reference, int wanted, RowList guess);

  /** The components of the last call. */
  RowList components();
}
