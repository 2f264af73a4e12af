package org.miej.optics;

/**
 * One absorption band as a Lorentz oscillator, weak enough that bands add in the index: {@code n +
 * ik} changes by {@code height * 2 w c / (c^2 - nu^2 - 2 i w nu)}. The two parts are an exact
 * Kramers-Kronig pair.
 *
 * @param centre c, in 1/cm
 * @param halfWidth w, at half maximum, in 1/cm
 * @param height k at the centre
 */
public record Lorentz(double centre, double halfWidth, double height) {
  /** The band's imaginary index. */
  public double k(double wavenumber) {
    return amplitude(wavenumber) * 2 * halfWidth * wavenumber;
  }

  /** What the band adds to the real index: positive below its centre. */
  public double deltaN(double wavenumber) {
    return amplitude(wavenumber) * (centre * centre - wavenumber * wavenumber);
  }

  /** Adds the band to an index. */
  public void addTo(double[] wavenumbers, double[] n, double[] k) {
    for (int band = 0; band < wavenumbers.length; band++) {
      n[band] += deltaN(wavenumbers[band]);
      k[band] += k(wavenumbers[band]);
    }
  }

  private double amplitude(double wavenumber) {
    double detuning = centre * centre - wavenumber * wavenumber;
    double damping = 2 * halfWidth * wavenumber;
    return height * 2 * halfWidth * centre / (detuning * detuning + damping * damping);
  }
}
