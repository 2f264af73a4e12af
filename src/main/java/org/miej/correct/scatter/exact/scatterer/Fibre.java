package org.miej.correct.scatter.exact.scatterer;

import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.optics.LossTables;
import org.miej.optics.SphereLoss;

/** A round fibre that crosses the detector, as an endless cylinder with a spread of radii. */
final class Fibre extends Particle {
  Fibre(LossTables tables, Basis basis) {
    super(
        tables.cylinders(),
        2,
        basis,
        SHADOW,
        Parameter.logOf(6, 0.7, 0.5, 25),
        Parameter.logOf(0.33, 0.5, 0.02, 0.75),
        0.55);
  }

  @Override
  public String name() {
    return "fibre";
  }

  @Override
  public double share() {
    return 0.1;
  }

  @Override
  public double sizeSpread(float[] values) {
    return SphereLoss.SPREAD_STEP * values[SHAPE];
  }
}
