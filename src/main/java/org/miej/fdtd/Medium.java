package org.miej.fdtd;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A passive material: a constant permittivity plus Lorentz poles (Taflove and Hagness 2005, ch. 9).
 *
 * @param background the permittivity far above every pole
 */
public record Medium(double background, List<Pole> poles) {

  /**
   * Adds {@code (strength c^2 - i skew c nu) / (c^2 - nu^2 - i width nu)}, with the centre c and
   * the width in 1/cm. The skew lets neighbours cancel each other's tails, which real bands lack.
   */
  public record Pole(double strength, double skew, double centre, double width) {
    Pole times(double factor) {
      return new Pole(strength * factor, skew * factor, centre, width);
    }
  }

  public Medium {
    poles = List.copyOf(poles);
  }

  /** A material that neither absorbs nor disperses. */
  public static Medium clear(double index) {
    return new Medium(index * index, List.of());
  }

  public Complex permittivity(double wavenumber) {
    double real = background;
    double imaginary = 0;
    for (Pole pole : poles) {
      double detuning = pole.centre * pole.centre - wavenumber * wavenumber;
      double damping = pole.width * wavenumber;
      double weight = pole.centre / (detuning * detuning + damping * damping);
      double inPhase = pole.strength * pole.centre;
      double lagging = pole.skew * wavenumber;
      real += weight * (inPhase * detuning + lagging * damping);
      imaginary += weight * (inPhase * damping - lagging * detuning);
    }
    return new Complex(real, imaginary);
  }

  /** The refractive index n + ik. */
  public Complex index(double wavenumber) {
    Complex permittivity = permittivity(wavenumber);
    double real = permittivity.getReal();
    double imaginary = permittivity.getImaginary();
    double n = Math.sqrt((Math.sqrt(real * real + imaginary * imaginary) + real) / 2);
    return new Complex(n, imaginary / (2 * n));
  }

  /** The largest k of any band. */
  public double peakK() {
    double peak = 0;
    for (Pole pole : poles) {
      for (int step = -32; step <= 32; step++) {
        double wavenumber = Math.max(pole.centre + step * pole.width / 32, 0);
        peak = Math.max(peak, index(wavenumber).getImaginary());
      }
    }
    return peak;
  }

  /** The same bands at the concentration that makes the largest k this one. */
  public Medium withPeakK(double k) {
    if (k == 0 || poles.isEmpty()) {
      return new Medium(background, List.of());
    }
    Medium scaled = this;
    for (int pass = 0; pass < 30; pass++) {
      double factor = k / scaled.peakK();
      scaled = scaled.times(factor);
      if (Math.abs(factor - 1) < 1e-7) {
        break;
      }
    }
    return scaled;
  }

  /** How many times this concentration makes the largest k that one. */
  public double concentrationFor(double k) {
    return k == 0 ? 0 : withPeakK(k).poles.get(0).strength / poles.get(0).strength;
  }

  /** The same bands at so many times the concentration. */
  public Medium times(double factor) {
    return new Medium(background, poles.stream().map(pole -> pole.times(factor)).toList());
  }
}
