package org.miej.optics;

import java.io.Serializable;

/**
 * The optics that record a spectrum, with the sample in air. Directions are sines of angles.
 *
 * @param na the objective's numerical aperture; at 0 it collects no scattered light
 * @param obscuration the objective's inner NA over its outer; 0 for a full pupil
 */
public record Instrument(double na, double obscuration, Illumination illumination, Mode mode)
    implements Serializable {
  /** How the light meets the sample. */
  public enum Illumination {
    /** From a condenser that matches the objective: a hollow cone, if that is obscured. */
    CONE,
    /** One plane wave along the axis, as from a laser. */
    AXIAL
  }

  /** Which way the light leaves the sample. */
  public enum Mode {
    TRANSMISSION,
    /** Back through the sample, from a reflecting slide. */
    TRANSFLECTION
  }

  public Instrument {
    if (!(na >= 0 && na <= 1 && obscuration >= 0 && obscuration < 1)) {
      throw new IllegalArgumentException("An aperture of " + na + ", obscured by " + obscuration);
    }
  }

  /** One plane wave along the axis, and an objective with a full pupil. */
  public static Instrument axial(double na) {
    return new Instrument(na, 0, Illumination.AXIAL, Mode.TRANSMISSION);
  }

  /** A matched pair of Schwarzschild objectives. */
  public static Instrument cone(double na, double obscuration) {
    return new Instrument(na, obscuration, Illumination.CONE, Mode.TRANSMISSION);
  }

  public Instrument withObscuration(double other) {
    return new Instrument(na, other, illumination, mode);
  }

  public boolean isAxial() {
    return illumination == Illumination.AXIAL || na == 0;
  }

  public double innerNa() {
    return obscuration * na;
  }

  /** The sine of the incoming ray within which this share of the condenser's light lies. */
  public double sourceSine(double share) {
    return isAxial() ? 0 : na * Math.sqrt(obscuration * obscuration * (1 - share) + share);
  }

  /** The mean of 1 / cos over the incoming rays, once refracted into matter of this index. */
  public double obliquity(double index) {
    double outer = Math.sqrt(1 - Math.pow(sourceSine(1) / index, 2));
    double inner = Math.sqrt(1 - Math.pow(sourceSine(0) / index, 2));
    return 2 / (outer + inner);
  }
}
