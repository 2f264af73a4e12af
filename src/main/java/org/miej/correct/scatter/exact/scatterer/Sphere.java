package org.miej.correct.scatter.exact.scatterer;

import org.miej.correct.basis.Basis;
import org.miej.optics.LossTables;
import org.miej.optics.SphereLoss;

/** Homogeneous spheres with a spread of sizes, by exact Mie theory. */
final class Sphere extends Particle {
  private static final int RIPPLE_STARTS = 11;
  private static final float RIPPLE_STEP = 0.06f;
  private static final float ONE_SIZE = 0.2f;

  private static final Traits TRAITS =
      new Traits(
          "sphere",
          0.3,
          2,
          SphereLoss.SPREAD_STEP,
          SHADOW,
          Parameter.logOf(4, 0.6, 0.5, 25),
          Parameter.logOf(0.25, 0.6, 0.02, 0.75),
          0.55);

  Sphere(LossTables tables, Basis basis) {
    super(TRAITS, tables::spheres, basis);
  }

  /** A single sphere has ripples, which tell its radius from its index, but only from nearby. */
  @Override
  public boolean vary(int number, float[] values) {
    float change = RIPPLE_STEP * (number - (RIPPLE_STARTS + 1) / 2f);
    values[RADIUS] += change;
    values[CONTRAST] -= change;
    values[SHAPE] = ONE_SIZE;
    return number <= RIPPLE_STARTS;
  }

  @Override
  public boolean isRound() {
    return true;
  }
}
