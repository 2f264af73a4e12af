package org.miej.optics;

import java.util.Arrays;
import org.miej.numerics.Doubles;

/**
 * Exact scattering by homogeneous spheres (Bohren and Huffman 1983, Eqs. 4.61, 4.62 and 4.88), with
 * the light that an objective collects.
 *
 * <p>Spheres are solved side by side in vector lanes, so give a call a few hundred of them. An
 * instance owns its buffers and serves one thread; it allocates only when it meets a larger sphere
 * than before. The same call always gives the same bits; a sphere's neighbours in a call can move
 * its result by rounding alone.
 */
public final class Mie {
  /** The size parameters that can be solved; outside them a call is refused. */
  public static final double MIN_SIZE = 1e-4;

  public static final double MAX_SIZE = 1000;

  private final MieSeries series = new MieSeries();
  private final Aperture aperture;
  private final double obliquity;
  private final double[] sum = new double[MieSeries.LANES];
  private final double[] scratch = new double[MieSeries.LANES];

  /** For an objective in air; with an aperture of 0 nothing is collected, and a call costs less. */
  public Mie(Instrument instrument) {
    this(new Aperture(instrument), instrument.obliquity(1));
  }

  private Mie(Aperture aperture, double obliquity) {
    this.aperture = aperture;
    this.obliquity = obliquity;
  }

  /** The same with buffers of its own. The two share what they learn of the aperture. */
  Mie copy() {
    return new Mie(aperture, obliquity);
  }

  /** {@code x = 2 pi a nu}. */
  public static double sizeParameter(double radiusUm, double wavenumber) {
    return 2e-4 * Math.PI * radiusUm * wavenumber;
  }

  public static double[] sizeParameters(double radiusUm, double[] wavenumbers) {
    return Doubles.map(wavenumbers, wavenumber -> sizeParameter(radiusUm, wavenumber));
  }

  /** Solves {@code into.size()} spheres, each with its own size parameter: a spectrum, say. */
  public void solve(double[] x, double[] n, double[] k, Efficiencies into) {
    for (int first = 0; first < into.size(); first += MieSeries.LANES) {
      solveLanes(x, n, k, first, into);
    }
  }

  /** One sphere across a spectrum, in new arrays. */
  public Efficiencies spectrum(double radiusUm, double[] wavenumbers, double[] n, double[] k) {
    Efficiencies result = new Efficiencies(wavenumbers.length);
    solve(sizeParameters(radiusUm, wavenumbers), n, k, result);
    return result;
  }

  private void solveLanes(double[] x, double[] n, double[] k, int first, Efficiencies into) {
    int count = Math.min(MieSeries.LANES, into.size() - first);
    System.arraycopy(x, first, series.size, 0, count);
    System.arraycopy(n, first, series.indexRe, 0, count);
    System.arraycopy(k, first, series.indexIm, 0, count);
    int orders = series.expand(count);
    Arrays.fill(sum, 0);
    aperture.collect(series, orders, count, sum, scratch);
    for (int lane = 0; lane < count; lane++) {
      double perArea = 1 / (series.size[lane] * series.size[lane]);
      into.extinction()[first + lane] = 2 * perArea * series.extinction[lane];
      into.scattering()[first + lane] = perArea * series.scattering[lane];
      into.collected()[first + lane] = perArea * sum[lane] / obliquity;
      into.loss()[first + lane] =
          obliquity * (into.extinction()[first + lane] - into.collected()[first + lane]);
    }
  }
}
