package org.miej.spectra;

/** A named value for each band of an axis. The array is shared, and nobody changes it. */
public record Spectrum(String name, Axis axis, double[] values) {
  public Spectrum {
    if (axis.size() != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + axis);
    }
  }

  /** The values on another axis, interpolated linearly. */
  public double[] on(Axis other) {
    return new Resampler(axis, other).apply(values);
  }

  /** The same, with 0 beyond this spectrum's ends. */
  public double[] onOrZero(Axis other) {
    double[] resampled = on(other);
    Range reach = reach();
    for (int band = 0; band < resampled.length; band++) {
      if (other.at(band) < reach.low() || other.at(band) >= reach.high()) {
        resampled[band] = 0;
      }
    }
    return resampled;
  }

  /** Whether this spectrum spans the range, give or take one of its own steps. */
  public boolean covers(Range range) {
    Range reach = reach();
    return reach.low() <= range.low() && reach.high() >= range.high();
  }

  private Range reach() {
    return new Range(axis.min() - axis.step(), axis.max() + axis.step());
  }
}
