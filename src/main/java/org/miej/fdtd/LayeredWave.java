package org.miej.fdtd;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A plane wave through flat layers, as an exact solution of the grid's own equations. Being exact,
 * it enters the box without a leak, and the far field that it measures has no phase error.
 *
 * <p>With {@code u} the tangential E on the nodes and {@code v} the tangential H between them, the
 * equations are {@code u' = i w a v} and {@code v' = i w b u}. For sine {@code s}, a TE wave has
 * {@code a = 1, b = eps - s^2} and a TM wave {@code a = 1 - s^2 / eps, b = eps}.
 *
 * <p>Arrays hold real and imaginary parts in turn. An instance serves one thread.
 */
final class LayeredWave {
  private final GridLine line;
  private final double omega;
  private final double[] permittivity;
  private final double[] inverseAlongZ;
  private final int low;
  private final int high;
  final double[] u;
  final double[] v;
  private double sineSquared;
  private boolean magnetic;

  /**
   * Prepares for one discrete frequency.
   *
   * @param permittivity on the nodes, for a field across z
   * @param inverseAlongZ one over the permittivity between the nodes, for a field along z
   */
  LayeredWave(GridLine line, double omega, double[] permittivity, double[] inverseAlongZ) {
    this.line = line;
    this.omega = omega;
    this.permittivity = permittivity;
    this.inverseAlongZ = inverseAlongZ;
    low = line.low() - 1;
    high = line.high();
    u = new double[2 * line.cells()];
    v = new double[u.length];
  }

  /** For the substrate and the air above it. */
  static LayeredWave bare(Scene scene, GridLine line, double omega) {
    double[] across = new double[2 * line.cells()];
    double[] along = new double[across.length];
    for (int k = 0; k < line.cells(); k++) {
      across[2 * k] = scene.bare(line.position(k, false), false);
      along[2 * k] = 1 / scene.bare(line.position(k, true), true);
    }
    return new LayeredWave(line, omega, across, along);
  }

  /** Chooses the direction and the polarisation. */
  void aim(double squaredSine, boolean transverseMagnetic) {
    sineSquared = squaredSine;
    magnetic = transverseMagnetic;
  }

  /** Solves for the wave from below that leaves at the top with unit power and zero phase. */
  void rise() {
    leave(high, line.position(high, false), 1);
    double h = omega * line.step();
    for (int k = high; k > low; k--) {
      stepMagnetic(k, k, k - 1, -h);
      stepElectric(k - 1, k, k - 1, -h);
    }
  }

  /** Solves for the wave from above that leaves at the bottom with unit power. */
  private void fall() {
    leave(low, 0, -1);
    double h = omega * line.step();
    for (int k = low; k < high; k++) {
      stepElectric(k, k, k + 1, h);
      stepMagnetic(k + 1, k, k + 1, h);
    }
  }

  /**
   * Solves a rising and a falling wave, and gives their Wronskian. Its size is twice the amplitude
   * that either needs on its way in.
   */
  static Complex wronskian(LayeredWave rising, LayeredWave falling) {
    rising.rise();
    falling.fall();
    int k = rising.high;
    return at(rising.u, k)
        .multiply(at(falling.v, k))
        .subtract(at(falling.u, k).multiply(at(rising.v, k)));
  }

  /** Solves both, and gives the power from below for which unit power leaves at the top. */
  static double incidentPower(LayeredWave rising, LayeredWave falling) {
    return Math.pow(wronskian(rising, falling).abs() / 2, 2);
  }

  /** The net power that flows up through the bottom. */
  double powerFromBelow() {
    return u[2 * low] * v[2 * low] + u[2 * low + 1] * v[2 * low + 1];
  }

  /** One over the real permittivity that a field along z sees above node k. */
  double inverseAlongZ(int k) {
    return inverseAlongZ[2 * k];
  }

  private static Complex at(double[] values, int k) {
    return new Complex(values[2 * k], values[2 * k + 1]);
  }

  private void leave(int k, double z, int direction) {
    double medium = permittivity[2 * k];
    double a = magnetic ? 1 - sineSquared / medium : 1;
    double normal = Math.sqrt(medium - sineSquared);
    double sine = omega * line.step() / 2 * normal;
    if (sine >= 1) {
      // Too short a wave for this mesh; only the pulse's faint upper tail can be.
      Arrays.fill(u, 0);
      Arrays.fill(v, 0);
      return;
    }
    double cosine = Math.sqrt(1 - sine * sine);
    double admittance = normal / a;
    double size = 1 / Math.sqrt(admittance * cosine);
    double phase = z == 0 ? 0 : 2 * Math.asin(sine) * z / line.step();
    double re = size * Math.cos(phase);
    double im = size * Math.sin(phase);
    u[2 * k] = re;
    u[2 * k + 1] = im;
    v[2 * k] = admittance * (direction * cosine * re - sine * im);
    v[2 * k + 1] = admittance * (direction * cosine * im + sine * re);
  }

  private void stepMagnetic(int node, int from, int to, double h) {
    double re = permittivity[2 * node] - (magnetic ? 0 : sineSquared);
    advance(v, from, to, h * re, h * permittivity[2 * node + 1], u, node);
  }

  private void stepElectric(int between, int from, int to, double h) {
    double bend = magnetic ? sineSquared : 0;
    double re = 1 - bend * inverseAlongZ[2 * between];
    advance(u, from, to, h * re, -h * bend * inverseAlongZ[2 * between + 1], v, between);
  }

  /** Sets {@code y[to] = y[from] + i (re + i im) x[at]}. */
  private static void advance(
      double[] y, int from, int to, double re, double im, double[] x, int at) {
    y[2 * to] = y[2 * from] - (re * x[2 * at + 1] + im * x[2 * at]);
    y[2 * to + 1] = y[2 * from + 1] + (re * x[2 * at] - im * x[2 * at + 1]);
  }
}
