package org.miej.correct.scatter;

import static org.miej.numerics.Vectors.square;

import org.miej.numerics.Vectors;
import org.miej.optics.Hilbert;
import org.miej.optics.IndexCurve;
import org.miej.spectra.Axis;

/**
 * The last step of an estimator that has a physical model: the {@link Curves} that take the model's
 * noiseless record back to its pure spectrum, and that give a band which the model lacks its true
 * height. They never see the measurement, so whatever the fit has left over stays in the result. It
 * belongs to one thread, and allocates nothing once it is made.
 */
public final class ModelInverse {
  private static final int MOST_PASSES = 3;

  /** A fit's own error is larger than this, so a further pass would gain nothing. */
  private static final double CLOSE_ENOUGH = 0.02;

  /** A band that the model lacks counts as if it had this share of the strongest one's height. */
  private static final float UNKNOWN_BAND = 0.05f;

  /** Above this share of the strongest band, the model's own bands fix the gain more and more. */
  private static final float KNOWN_BAND = 0.1f;

  /** Of the usual slope. It keeps the gain finite where the record is blind to the spectrum. */
  private static final float BLIND_SLOPE = 0.06f;

  private final float[] wavenumbers;
  private final Hilbert hilbert;
  private final PassFit passFit;
  private final PassFit.Target target;

  /** The model's record after the passes so far, and its dispersion. */
  private final float[] p;

  private final float[] q;

  /** What a weak band adds to that: so much of itself, and so much of its dispersion. */
  private final float[] re;

  private final float[] im;

  public ModelInverse(Axis axis) {
    wavenumbers = Vectors.toFloats(axis.toArray());
    hilbert = new Hilbert(axis);
    passFit = new PassFit(axis);
    p = new float[axis.size()];
    q = p.clone();
    re = p.clone();
    im = p.clone();
    target = new PassFit.Target(p.clone(), p.clone(), p.clone());
  }

  /**
   * Replaces the curves by those of a fit.
   *
   * @param pure the fit's pure spectrum, at the scale that the result should have
   * @param model at every band: k, which is in proportion to {@code pure / wavenumber}; the record
   *     as its value, with its baseline; and the record's slopes in k and dn
   * @param unit the measured value that the model records as 1
   * @return the shortfall: how far the curves take the record from the pure spectrum, as a relative
   *     RMS. If the model has no band or is not finite, it is infinite and the curves do nothing.
   */
  public double invert(float[] pure, IndexCurve model, double unit, Curves curves) {
    float peak = Vectors.peak(pure);
    Vectors.multiply(pure, 1 / peak, target.pure());
    float size = loadSlopes(model);
    curves.clear();
    level(model.value, size, unit, curves.add());
    double shortfall = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_PASSES && shortfall > CLOSE_ENOUGH; count++) {
      Curves.Pass pass = curves.add();
      hilbert.apply(p, q);
      passFit.fit(p, q, re, im, target, pass);
      turnSlopes(pass);
      pass.apply(p, q);
      shortfall = shortfall();
    }
    if (!Double.isFinite(shortfall)) {
      curves.clear();
      return Double.POSITIVE_INFINITY;
    }
    curves.pass(curves.passes() - 1).scale(peak);
    return shortfall;
  }

  /** Returns the size of the record's slope in the pure spectrum, and fills it over that size. */
  private float loadSlopes(IndexCurve model) {
    float[] pure = target.pure();
    float squares = 0;
    float overlap = 0;
    float recorded = 0;
    for (int i = 0; i < p.length; i++) {
      squares += square(pure[i]);
      overlap += pure[i] * model.k[i] * wavenumbers[i];
      recorded += square(model.k[i]) * (square(model.byK[i]) + square(model.byDn[i]));
    }
    float size = (float) Math.sqrt(recorded / squares);
    float factor = overlap / squares / size;
    for (int i = 0; i < p.length; i++) {
      re[i] = factor * model.byK[i] / wavenumbers[i];
      im[i] = factor * model.byDn[i] / wavenumbers[i];
      float slope = square(re[i]) + square(im[i]);
      target.slope()[i] = slope / (slope + square(BLIND_SLOPE));
      target.slopeWeight()[i] = UNKNOWN_BAND / (float) Math.sqrt(1 + square(pure[i] / KNOWN_BAND));
    }
    return size;
  }

  /** The first pass brings the record to a mean of 0, with bands as high as the target's. */
  private void level(float[] record, float size, double unit, Curves.Pass pass) {
    float offset = -Vectors.sum(record) / p.length / size;
    float gain = (float) (1 / (unit * size));
    for (int i = 0; i < p.length; i++) {
      p[i] = record[i] / size + offset;
      pass.gain()[i] = gain;
      pass.offset()[i] = offset;
    }
  }

  private void turnSlopes(Curves.Pass pass) {
    for (int i = 0; i < p.length; i++) {
      float gain = pass.gain()[i] + 2 * pass.pp()[i] * p[i] + pass.pq()[i] * q[i];
      float turn = pass.turn()[i] + pass.pq()[i] * p[i] + 2 * pass.qq()[i] * q[i];
      float before = re[i];
      re[i] = gain * before - turn * im[i];
      im[i] = gain * im[i] + turn * before;
    }
  }

  private double shortfall() {
    float[] pure = target.pure();
    float missed = 0;
    float squares = 0;
    for (int i = 0; i < p.length; i++) {
      missed += square(p[i] - pure[i]);
      squares += square(pure[i]);
    }
    return Math.sqrt(missed / squares);
  }
}
