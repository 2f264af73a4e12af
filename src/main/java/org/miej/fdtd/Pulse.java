package org.miej.fdtd;

/**
 * A sine under a Gaussian envelope, which peaks at the focus at time zero.
 *
 * @param centre the angular frequency of the sine, as {@code spread} is that of the envelope
 * @param halfWindow the pulse touches the box only within this time of zero
 */
record Pulse(double centre, double spread, double halfWindow) {
  /** So many standard deviations out, a Gaussian is below 5e-5. */
  private static final double REACH = 4.5;

  static Pulse of(Scene scene, YeeGrid grid) {
    double low = Scene.angular(scene.axis().min());
    double high = Scene.angular(scene.axis().max());
    double centre = (low + high) / 2;
    double spread = Math.max(0.3 * (high - low), 0.15 * centre);
    double across =
        scene.focused() ? scene.na() * Math.hypot(grid.x().reach(), grid.y().reach()) : 0;
    // The substrate's echo comes back through the bottom; short waves lag on the grid.
    double along = grid.z().reach() + 4 * scene.substrateIndex() * grid.z().step();
    // A box with a margin reaches into the substrate, where light is slower.
    double depth = grid.z().reach() - scene.shape().halfExtentUm(2) - 2 * grid.z().step();
    along += (scene.substrateIndex() - 1) * Math.max(0, depth);
    return new Pulse(centre, spread, REACH / spread + 1.1 * (across + along));
  }

  /** The pulse's spectrum, over i. */
  double spectrum(double omega) {
    double below = (omega - centre) / spread;
    double above = (omega + centre) / spread;
    return Math.exp(-below * below / 2) - Math.exp(-above * above / 2);
  }

  /** The angular frequency above which the pulse has nothing. */
  double top() {
    return centre + REACH * spread;
  }

  /** How many harmonics of the window make up the pulse; an even number. */
  int harmonics() {
    return 2 * (int) Math.ceil(top() * halfWindow / Math.PI / 2);
  }

  double harmonic(int number) {
    return (number + 0.5) * Math.PI / halfWindow;
  }
}
