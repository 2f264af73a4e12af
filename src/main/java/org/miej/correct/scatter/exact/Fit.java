package org.miej.correct.scatter.exact;

import java.util.Arrays;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.numerics.Vectors;

/** An explanation of a spectrum, as far as it has been fitted. */
public final class Fit {
  Model.Kind kind;

  public final float[] parameters = new float[Scatterer.MOST_PARAMETERS];
  public final float[] baseline;

  /** On the prior's components. */
  public final float[] scores;

  /** What the model misses beside the noise, as a share of the height of the bands. */
  public float mismatch;

  /** How free the polynomials and the bumps of the baseline are, likewise. */
  float polynomialDeviation;

  float bumpDeviation;

  /** How far the chemistry strays, in deviations of the prior. */
  float chemistryDeviation;

  /** Minus twice the logarithm of the evidence. */
  public double cost;

  Fit(Model model) {
    kind = model.kinds.get(0);
    baseline = new float[model.basis.binned.baseline().length];
    scores = new float[model.chemistry.count];
  }

  public Scatterer scatterer() {
    return kind.scatterer();
  }

  /** NaN if its scatterer has no such property. */
  public double value(Scatterer.Property property) {
    return Math.exp(scatterer().logOf(property, parameters));
  }

  /** From the prior's mean, with a stiff baseline. */
  void start(Model.Kind newKind) {
    kind = newKind;
    Arrays.fill(parameters, 0);
    Arrays.fill(baseline, 0);
    Arrays.fill(scores, 0);
    mismatch = 0.015f;
    polynomialDeviation = 0.004f;
    bumpDeviation = 0.004f;
    chemistryDeviation = 1;
    cost = Double.POSITIVE_INFINITY;
  }

  void copy(Fit other) {
    kind = other.kind;
    Vectors.copy(other.parameters, parameters);
    Vectors.copy(other.baseline, baseline);
    Vectors.copy(other.scores, scores);
    mismatch = other.mismatch;
    polynomialDeviation = other.polynomialDeviation;
    bumpDeviation = other.bumpDeviation;
    chemistryDeviation = other.chemistryDeviation;
    cost = other.cost;
  }
}
