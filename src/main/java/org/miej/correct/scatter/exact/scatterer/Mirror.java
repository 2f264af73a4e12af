package org.miej.correct.scatter.exact.scatterer;

import org.miej.correct.basis.Basis;
import org.miej.optics.LossTables;
import org.miej.optics.MirrorLoss;

/**
 * An uneven layer on a reflecting slide, whose standing wave weighs each band by its wavelength.
 * Its thickness and its chemistry can imitate each other, so its priors are those of dried tissue
 * that covers the pixel.
 */
final class Mirror extends Particle {
  private static final Traits TRAITS =
      new Traits(
          "mirror",
          0.4,
          0.5,
          MirrorLoss.SPREAD_STEP,
          Parameter.logOf(1, 0.02, 0.01, 1),
          Parameter.logOf(5, 0.8, 0.5, 25),
          Parameter.logOf(0.4, 0.18, 0.02, 0.75),
          0.35);

  Mirror(LossTables tables, Basis basis) {
    super(TRAITS, tables::mirrors, basis);
  }

  @Override
  void toLoss(Response response) {
    for (int i = 0; i < response.value.length; i++) {
      float passed = (float) Math.exp(-response.value[i]);
      response.value[i] = 1 - passed;
      response.byK[i] *= passed;
      response.byDn[i] *= passed;
      response.byParameter[RADIUS][i] *= passed;
      response.byParameter[SHAPE][i] *= passed;
    }
  }

  @Override
  public float[] slopesOf(Property property) {
    return property == Property.RADIUS ? NO_SLOPES : super.slopesOf(property);
  }
}
