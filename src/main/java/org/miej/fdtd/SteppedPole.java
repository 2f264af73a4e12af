package org.miej.fdtd;

import org.miej.fdtd.Medium.Pole;
import org.miej.spectra.Axis;

/**
 * A pole in central differences (Taflove and Hagness 2005, sec. 9.4). Its oscillator x follows the
 * field, and the polarisation is {@code strength x + skew x' / centre}. The differences are scaled
 * to be exact at the pole's centre, so that a band lies where it should whatever the time step.
 *
 * @param spring the square of the phase that the oscillator turns through in a step
 * @param friction half the damping of a step
 * @param ofSpeed the polarisation for each unit that the oscillator moves in a step
 */
record SteppedPole(double strength, double spring, double friction, double ofSpeed) {
  static SteppedPole of(Pole pole, Axis axis, double timeStep) {
    double exactAt = Math.max(axis.min(), Math.min(pole.centre(), axis.max()));
    double phase = Scene.angular(exactAt) * timeStep;
    double first = phase / Math.sin(phase);
    double second = Math.pow(phase / 2 / Math.sin(phase / 2), 2);
    double turn = Scene.angular(pole.centre()) * timeStep;
    return new SteppedPole(
        pole.strength(),
        turn * turn / second,
        Scene.angular(pole.width()) * timeStep / 2 * first / second,
        pole.skew() * first / turn);
  }

  /** The speed depends on the field of the moment, which therefore adds to the permittivity. */
  double instantPermittivity() {
    return ofSpeed * spring / (1 + friction) / 2;
  }

  /** What the pole adds at the grid's highest frequency, where instability begins. */
  double highestPermittivity() {
    return spring < 3 ? -strength * spring / (4 - spring) : Double.NEGATIVE_INFINITY;
  }

  /** The factors that {@link Kernels#oscillate} takes. */
  float[] factors() {
    double ofLastMove = ofSpeed / (1 + friction);
    return new float[] {
      (float) ((1 - friction) / (1 + friction)),
      (float) (spring / (1 + friction)),
      (float) (strength - instantPermittivity() + ofLastMove),
      (float) -ofLastMove
    };
  }
}
