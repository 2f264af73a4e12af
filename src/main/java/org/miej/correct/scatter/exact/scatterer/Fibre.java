package org.miej.correct.scatter.exact.scatterer;

import org.miej.correct.basis.Basis;
import org.miej.optics.LossTables;
import org.miej.optics.SphereLoss;

/** A round fibre that crosses the detector, as an endless cylinder with a spread of radii. */
final class Fibre extends Particle {
  private static final Traits TRAITS =
      new Traits(
          "fibre",
          0.1,
          2,
          SphereLoss.SPREAD_STEP,
          SHADOW,
          Parameter.logOf(6, 0.7, 0.5, 25),
          Parameter.logOf(0.33, 0.5, 0.02, 0.75),
          0.55);

  Fibre(LossTables tables, Basis basis) {
    super(TRAITS, tables::cylinders, basis);
  }
}
