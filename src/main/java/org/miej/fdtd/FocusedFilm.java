package org.miej.fdtd;

import org.apache.commons.math3.complex.Complex;

/**
 * A film in a focused beam. No box holds a film, but it mixes no directions, so each plane wave of
 * the beam is solved by itself, on one column of the grid and one frequency at a time.
 */
final class FocusedFilm {
  private static final int RINGS = 32;

  private FocusedFilm() {}

  static RecordedSpectrum solve(Scene scene, YeeGrid grid) {
    GridLine line = grid.z();
    double[][] shares = new double[2][line.cells()];
    for (int k = 0; k < line.cells(); k++) {
      for (int half = 0; half < 2; half++) {
        double z = line.position(k, half == 1);
        double face = scene.shape().halfExtentUm(2);
        double inside = Math.min(z + line.step() / 2, face) - Math.max(z - line.step() / 2, -face);
        shares[half][k] = Math.max(inside, 0) / line.step();
      }
    }
    double[] loss = new double[scene.axis().size()];
    double[] absorption = new double[loss.length];
    for (int band = 0; band < loss.length; band++) {
      double omega = Scene.angular(scene.axis().at(band));
      Complex film = scene.media().get(0).permittivity(scene.axis().at(band));
      Complex inverse = film.reciprocal();
      double[] across = new double[2 * line.cells()];
      double[] along = new double[across.length];
      for (int k = 0; k < line.cells(); k++) {
        across[2 * k] =
            scene.bare(line.position(k, false), false) + shares[0][k] * (film.getReal() - 1);
        across[2 * k + 1] = shares[0][k] * film.getImaginary();
        along[2 * k] =
            1 / scene.bare(line.position(k, true), true) + shares[1][k] * (inverse.getReal() - 1);
        along[2 * k + 1] = shares[1][k] * inverse.getImaginary();
      }
      LayeredWave[] covered = {
        new LayeredWave(line, omega, across, along), new LayeredWave(line, omega, across, along)
      };
      LayeredWave[] bare = {
        LayeredWave.bare(scene, line, omega), LayeredWave.bare(scene, line, omega)
      };
      double background = 0;
      double transmitted = 0;
      double incident = 0;
      for (int mode = 0; mode < 2 * RINGS; mode++) {
        // Rings of equal area, each with both polarisations in equal parts.
        double share = ((mode >> 1) + 0.5) / RINGS;
        double sineSquared = share * scene.na() * scene.na();
        double power = Math.exp(-2 * share);
        double arriving = power * incidentPower(bare, sineSquared, mode % 2 == 1);
        double leaving = arriving / incidentPower(covered, sineSquared, mode % 2 == 1);
        background += power;
        incident += arriving;
        transmitted += leaving;
        absorption[band] += leaving * (covered[0].powerFromBelow() - 1);
      }
      loss[band] = 1 - transmitted / background;
      absorption[band] /= incident;
    }
    return new RecordedSpectrum(loss, absorption, loss, 0, true);
  }

  /** The power from below for which unit power leaves at the top. */
  private static double incidentPower(LayeredWave[] pair, double sineSquared, boolean magnetic) {
    pair[0].aim(sineSquared, magnetic);
    pair[1].aim(sineSquared, magnetic);
    return LayeredWave.incidentPower(pair[0], pair[1]);
  }
}
