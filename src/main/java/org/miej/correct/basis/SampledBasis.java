package org.miej.correct.basis;

/**
 * The linear parts of the model at a set of wavenumbers, be they bands or bins. Each matrix holds
 * one curve a row.
 *
 * @param k the pure spectrum times {@code 1655 / nu}: a row for each coefficient of the chemistry,
 *     and then the reference
 * @param dn the Kramers-Kronig transform of each row of {@code k}
 * @param baseline an offset, the polynomials, and then the bumps
 */
public record SampledBasis(
    float[] wavenumber, float[] logWavenumber, float[][] k, float[][] dn, float[][] baseline) {

  /** The rows of the baseline before this one are the offset and the polynomials. */
  public static final int FIRST_BUMP = 4;

  public int size() {
    return wavenumber.length;
  }
}
