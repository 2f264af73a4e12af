package org.miej.correct.scatter.exact.prior;

import java.util.Arrays;
import org.miej.numerics.Vectors;
import org.miej.optics.IndexCurve;

/** The chemistry that has certain scores, at every band. It belongs to one thread. */
public final class BandChemistry {
  /** The reference has a maximum of 1 on its scale. */
  public final float[] pure;

  private final Model model;
  private final Basis basis;

  /** The last one is the reference's. */
  private final float[] coefficients;

  private final float[] reference;
  private final float[] toK;

  public BandChemistry(Model model) {
    this.model = model;
    basis = model.basis;
    coefficients = new float[basis.coefficients() + 1];
    coefficients[basis.coefficients()] = 1;
    reference = Vectors.toFloats(basis.reference);
    toK =
        Vectors.toFloats(
            Arrays.stream(basis.wavenumbers).map(at -> SpectralRegions.AMIDE_I / at).toArray());
    pure = new float[reference.length];
  }

  public void load(float[] scores) {
    model.components.toCoefficients(scores, coefficients);
    basis.knots.splines.curve(coefficients, 0, pure);
    float kept = 1 - Vectors.dot(basis.projection, coefficients, basis.knots.count);
    Vectors.add(pure, pure.length, kept, reference);
  }

  public float peak() {
    float peak = 0;
    for (float value : pure) {
      peak = value > peak ? value : peak;
    }
    return peak;
  }

  public void fillIndex(IndexCurve into) {
    Vectors.multiply(pure, toK, 1, into.k);
    Arrays.fill(into.dn, 0);
    Vectors.addCombination(
        into.dn, pure.length, basis.full.dn(), coefficients, coefficients.length);
  }
}
