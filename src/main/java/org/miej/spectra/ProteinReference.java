package org.miej.spectra;

/**
 * The built-in reference: a sum of Gaussian bands, fitted by least squares to the spectrum of a
 * Matrigel film that Bassan et al. measured (Analyst 135, 268, 2010), as Solheim et al. distribute
 * it with ME-EMSC.
 *
 * <p>Against that spectrum, clipped at zero and scaled to 1, the RMS difference is 0.0011 and the
 * largest 0.013, in the fine ripple on the amide bands.
 */
public final class ProteinReference {
  /** As users type it. */
  public static final String NAME = "protein";

  /** Centre and half width at half maximum in 1/cm, and height. */
  private static final double[][] BANDS = {
    {1032.9, 11.7, 0.0288},
    {1052.3, 66.5, 0.1471},
    {1056.6, 16.4, 0.0379},
    {1076.3, 12.5, 0.0502},
    {1122.0, 35.0, 0.0991},
    {1152.5, 7.5, 0.0084},
    {1170.7, 19.5, 0.0761},
    {1198.9, 14.1, 0.0365},
    {1234.6, 27.5, 0.1445},
    {1287.3, 32.6, 0.1209},
    {1318.9, 17.2, 0.0716},
    {1345.6, 14.0, 0.0503},
    {1370.2, 7.5, 0.0053},
    {1396.7, 33.7, 0.1666},
    {1401.4, 7.5, 0.0100},
    {1437.9, 7.5, 0.0100},
    {1453.1, 14.7, 0.1042},
    {1471.3, 7.5, 0.0286},
    {1515.8, 25.0, 0.1644},
    {1517.7, 10.4, 0.0790},
    {1519.1, 163.9, 0.0835},
    {1544.9, 17.6, 0.4169},
    {1554.8, 7.5, 0.0787},
    {1567.2, 7.5, 0.1422},
    {1577.9, 7.5, 0.0942},
    {1592.6, 15.0, 0.2133},
    {1609.1, 7.7, 0.1108},
    {1619.7, 7.5, 0.2494},
    {1630.8, 7.5, 0.4249},
    {1640.4, 7.5, 0.0019},
    {1640.6, 7.6, 0.0074},
    {1642.1, 9.7, 0.0038},
    {1642.2, 10.3, 0.0035},
    {1645.2, 9.7, 0.7634},
    {1657.6, 7.5, 0.5507},
    {1668.3, 7.5, 0.5286},
    {1679.7, 7.5, 0.3459},
    {1691.5, 9.1, 0.2318},
    {1708.1, 8.5, 0.0253},
    {1708.2, 24.0, 0.0263},
    {2070.7, 114.7, 0.0066},
    {2445.6, 227.4, 0.0121},
    {2654.7, 75.4, 0.0075},
    {2853.4, 7.8, 0.0053},
    {2873.7, 11.0, 0.0249},
    {2932.5, 10.3, 0.0193},
    {2943.1, 45.7, 0.0597},
    {2961.2, 184.9, 0.1051},
    {2965.4, 14.0, 0.0362},
    {3027.6, 9.0, 0.0029},
    {3067.7, 40.7, 0.0731},
    {3281.6, 121.3, 0.4544},
    {3286.2, 25.9, 0.1014},
    {3320.3, 41.4, 0.0655},
    {3439.2, 83.2, 0.2335},
    {3535.4, 59.9, 0.1222},
    {3607.8, 38.8, 0.0338},
  };

  /** Past so many half widths a band is below 1e-19 of its height. */
  private static final double REACH = 8;

  private ProteinReference() {}

  /** From 1000 to 4000 1/cm in steps of 1, with a maximum of 1. */
  public static Spectrum spectrum() {
    Axis axis = Axis.even(1000, 4000, 3001);
    double[] values = new double[axis.size()];
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      for (double[] band : BANDS) {
        double distance = (axis.at(i) - band[0]) / band[1];
        if (Math.abs(distance) < REACH) {
          values[i] += band[2] * Math.exp(-Math.log(2) * distance * distance);
        }
      }
      largest = Math.max(largest, values[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= largest;
    }
    return new Spectrum(NAME, axis, values);
  }
}
