package org.miej.correct.basis;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.IndexCurve;

/** The pure spectrum that has certain scores, at every band. It belongs to one thread. */
public final class BandChemistry {
  /** The reference has a maximum of 1 on its scale. */
  public final float[] pure;

  private final Prior chemistry;
  private final Basis basis;

  /** The last one is the reference's. */
  private final float[] coefficients;

  private final float[] reference;
  private final float[] toK;

  public BandChemistry(Prior chemistry) {
    this.chemistry = chemistry;
    basis = chemistry.basis;
    coefficients = new float[chemistry.count + 1];
    coefficients[chemistry.count] = 1;
    reference = Vectors.toFloats(basis.reference);
    toK = Vectors.toFloats(Doubles.map(basis.wavenumbers, at -> SpectralRegions.AMIDE_I / at));
    pure = new float[reference.length];
  }

  public void load(float[] scores) {
    chemistry.toCoefficients(scores, coefficients);
    basis.knots.splines.curve(coefficients, 0, pure);
    float kept = 1 - Vectors.dot(basis.projection, coefficients, basis.knots.count);
    Vectors.add(pure, pure.length, kept, reference);
  }

  public float peak() {
    return Vectors.peak(pure);
  }

  public void fillIndex(IndexCurve into) {
    Vectors.multiply(pure, toK, 1, into.k);
    Arrays.fill(into.dn, 0);
    Vectors.addCombination(
        into.dn, pure.length, basis.full.dn(), coefficients, coefficients.length);
  }

  /** The RMS error over its own RMS, from its {@link Prior#meanVariance}. */
  public double relativeError(double meanVariance) {
    double squares = 0;
    for (int band : chemistry.absorbing) {
      squares += pure[band] * pure[band];
    }
    return Math.sqrt(meanVariance) / Math.sqrt(squares / chemistry.absorbing.length);
  }
}
