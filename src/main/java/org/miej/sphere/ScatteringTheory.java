package org.miej.sphere;

import org.miej.numerics.Doubles;
import org.miej.optics.Efficiencies;
import org.miej.optics.Instrument;
import org.miej.optics.Mie;
import org.miej.optics.VanDeHulst;

/** A theory of the light that a sphere keeps from the detector, in units of its shadow. */
interface ScatteringTheory {
  /** The finite difference for slopes. */
  double NUDGE = 1e-6;

  ScatteringTheory VAN_DE_HULST =
      (x, n, k) -> Doubles.of(x.length, i -> VanDeHulst.extinction(x[i], n[i], k[i]));

  double[] loss(double[] x, double[] n, double[] k);

  /** Exact Mie theory less what the objective collects. Serves one thread. */
  static ScatteringTheory exact(Instrument instrument) {
    Mie mie = new Mie(instrument);
    return (x, n, k) -> {
      Efficiencies spheres = new Efficiencies(x.length);
      mie.solve(x, n, k, spheres);
      return spheres.loss();
    };
  }

  /** Konevskikh 2016, Eq. 3, kept finite where a trial sphere would take all the light. */
  static double absorbance(double loss, double fill) {
    return -Math.log10(transmittance(loss, fill));
  }

  /** The slope of that absorbance in the loss. */
  static double gain(double loss, double fill) {
    return fill / (Math.log(10) * transmittance(loss, fill));
  }

  static double[] nudged(double[] values) {
    return Doubles.of(values.length, i -> values[i] + NUDGE);
  }

  private static double transmittance(double loss, double fill) {
    return Math.max(1e-3, 1 - fill * loss);
  }
}
