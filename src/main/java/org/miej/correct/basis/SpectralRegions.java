package org.miej.correct.basis;

import org.miej.numerics.Vectors;

/** Where in the mid-infrared organic matter absorbs, and how sharply. Wavenumbers are in 1/cm. */
public final class SpectralRegions {
  /** {@code k} is scaled to equal the pure absorbance at this wavenumber. */
  public static final double AMIDE_I = 1655;

  private static final double EDGE_WIDTH = 20;

  private SpectralRegions() {}

  /** 1 in the fingerprint region and among the C-H stretches, else 0, with soft edges. */
  static double narrow(double wavenumber) {
    return 1 - above(wavenumber, 1800) + above(wavenumber, 2810) - above(wavenumber, 3020);
  }

  /** 1 wherever cells absorb, and 0 in the silent regions. */
  static double absorbing(double wavenumber) {
    return 1 - above(wavenumber, 1830) + above(wavenumber, 2750) - above(wavenumber, 3680);
  }

  /** Whether organic matter has no band here. */
  public static boolean isSilent(double wavenumber) {
    return absorbing(wavenumber) < 0.7 && !(wavenumber > 2650 && wavenumber < 3680);
  }

  /**
   * The fingerprint region and the stretches of C-H, N-H and O-H, over which errors are reckoned.
   */
  public static boolean holdsBands(double wavenumber) {
    return wavenumber < 1800 || (wavenumber > 2800 && wavenumber < 3600);
  }

  /** 1 where the carbon dioxide of the air absorbs. */
  public static double carbonDioxide(double wavenumber) {
    return Vectors.clamp((62 - Math.abs(wavenumber - 2342)) / 12, 0, 1);
  }

  private static double above(double wavenumber, double edge) {
    return 1 / (1 + Math.exp(2 * (edge - wavenumber) / EDGE_WIDTH));
  }
}
