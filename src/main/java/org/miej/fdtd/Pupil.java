package org.miej.fdtd;

/**
 * Directions that sample one quadrant of the objective's aperture, on a square grid of direction
 * cosines. A cell on the rim is weighted by its share inside.
 *
 * @param cosines along x, and the same along y
 * @param weights the area of each cell, as {@code [x][y]}
 */
record Pupil(double[] cosines, double[][] weights, double na) {
  /** The one direction of a plane wave. */
  static final Pupil AXIAL = new Pupil(new double[] {0}, new double[][] {{1}}, 1);

  /** The fewest directions along an axis: to build the beam, and to sum what is collected. */
  static final int FINE = 24;

  static final int COARSE = 16;

  private static final int STRIPS = 16;

  /** How many directions along an axis resolve the light from the whole box. */
  static int size(Scene scene, YeeGrid grid, double wavenumber, int atLeast) {
    double wavelengths = Math.max(grid.x().reach(), grid.y().reach()) * wavenumber * 1e-4;
    // Near grazing, the centre of a cell on the rim must still be a direction.
    double forRim = 1.5 / (1 - scene.na());
    return (int) Math.ceil(Math.max(Math.max(atLeast, 4 * scene.na() * wavelengths), forRim));
  }

  static Pupil of(double na, int count) {
    double side = na / count;
    double[] cosines = new double[count];
    double[][] weights = new double[count][count];
    for (int m = 0; m < count; m++) {
      cosines[m] = (m + 0.5) * side;
      for (int strip = 0; strip < STRIPS; strip++) {
        double x = m + (strip + 0.5) / STRIPS;
        double rim = Math.sqrt(count * count - x * x);
        for (int n = 0; n < rim; n++) {
          weights[m][n] += Math.min(rim - n, 1) * side * side / STRIPS;
        }
      }
    }
    return new Pupil(cosines, weights, na);
  }

  int size() {
    return cosines.length;
  }

  /**
   * The beam's amplitude in a direction. Its intensity falls to 1/e^2 at the rim, and an aplanatic
   * condenser carries its polarisation over from x.
   */
  double beam(int m, int n, boolean transverseMagnetic) {
    double x = cosines[m];
    double y = cosines[n];
    double square = x * x + y * y;
    if (square == 0) {
      return transverseMagnetic ? 1 : 0;
    }
    return Math.exp(-square / (na * na)) * (transverseMagnetic ? x : y) / Math.sqrt(square);
  }
}
