package org.miej.sphere;

/**
 * All of a sphere and its measurement but the chemistry.
 *
 * @param fill the sphere's shadow over the area that the detector sees
 * @param offset a flat baseline, in absorbance
 */
public record Geometry(double radiusUm, double n0, double fill, double offset) {
  static Geometry of(double[] unknowns) {
    return new Geometry(
        Math.exp(unknowns[SphereModel.LOG_RADIUS]),
        unknowns[SphereModel.N0],
        Math.exp(unknowns[SphereModel.LOG_FILL]),
        unknowns[SphereModel.OFFSET]);
  }

  /** Lukacs 2015, Eq. 25: {@code a (n0 - 1)}, which is {@code alpha0 / 4 pi}. */
  public double sizeFactorUm() {
    return radiusUm * (n0 - 1);
  }

  /** What the microscope records of a loss in units of the shadow. */
  double absorbance(double loss) {
    return ScatteringTheory.absorbance(loss, fill) + offset;
  }

  /** The usual material in this geometry. */
  double[] startFor(SphereModel model) {
    double[] unknowns = model.prior().mean().clone();
    unknowns[SphereModel.LOG_RADIUS] = Math.log(radiusUm);
    unknowns[SphereModel.N0] = n0;
    unknowns[SphereModel.LOG_FILL] = Math.log(fill);
    unknowns[SphereModel.OFFSET] = offset;
    return unknowns;
  }
}
