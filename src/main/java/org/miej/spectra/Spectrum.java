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

  /** Whether this spectrum spans the range, give or take one of its own steps. */
  public boolean covers(Range range) {
    return axis.min() - axis.step() <= range.low() && axis.max() + axis.step() >= range.high();
  }
}
