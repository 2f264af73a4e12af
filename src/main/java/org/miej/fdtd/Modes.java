package org.miej.fdtd;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The plane waves of a pupil at one frequency, combined in fours into patterns that stand in x and
 * y: Ex goes as cos(kx x) cos(ky y), or as a sine along an odd axis. Each pattern is a product of
 * one factor an axis, which makes sums over a sheet cheap.
 *
 * <p>One direction of the transform builds the incident beam. The other is the far-field transform,
 * by Lorentz reciprocity with the waves that the objective would send down.
 */
final class Modes {
  private final YeeGrid grid;
  private final List<FaceSheet> sheets;
  private final Pupil pupil;
  private final double omega;
  private final LayeredWave rising;
  private final LayeredWave falling;

  /** As {@code [axis][sine or not][node][direction]}. */
  private final double[][][][] patterns = new double[2][2][][];

  private final double[] factors = new double[6];

  Modes(Scene scene, YeeGrid grid, List<FaceSheet> sheets, Pupil pupil, double omega, int parity) {
    this.grid = grid;
    this.sheets = sheets;
    this.pupil = pupil;
    this.omega = grid.discrete(omega);
    rising = LayeredWave.bare(scene, grid.z(), this.omega);
    falling = LayeredWave.bare(scene, grid.z(), this.omega);
    for (int axis = 0; axis < 2; axis++) {
      GridLine line = grid.line(axis);
      double shift = (parity >> axis & 1) * Math.PI / 2;
      for (int sine = 0; sine < 2; sine++) {
        // Ex, and so the cosine, sits between the nodes in x and on them in y.
        boolean half = (axis == 0) == (sine == 0);
        double[][] pattern = new double[line.cells()][pupil.size()];
        for (int i = Math.max(line.low() - 1, 0); i <= line.high(); i++) {
          for (int m = 0; m < pupil.size(); m++) {
            double phase = this.omega * pupil.cosines()[m] * line.position(i, half) + shift;
            pattern[i][m] = sine == 1 ? Math.sin(phase) : Math.cos(phase);
          }
        }
        patterns[axis][sine] = pattern;
      }
    }
  }

  /** The incident beam on every sheet, as {@code [sheet][real or imaginary][node]}. */
  float[][][] beam() {
    double[][][] columns = new double[6][pupil.size() * pupil.size()][2 * grid.z().cells()];
    for (int m = 0; m < pupil.size(); m++) {
      for (int n = 0; n < pupil.size() && pupil.weights()[m][n] > 0; n++) {
        for (int tm = 0; tm < 2; tm++) {
          aim(m, n, tm == 1);
          rising.rise();
          double amplitude = pupil.weights()[m][n] * pupil.beam(m, n, tm == 1);
          for (int c = 0; c < 6; c++) {
            double[] profile = profile(rising, c);
            double[] column = columns[c][m * pupil.size() + n];
            for (int k = grid.z().low() - 1; k <= grid.z().high(); k++) {
              double size = amplitude * factors[c] * (c == 2 ? rising.inverseAlongZ(k) : 1);
              column[2 * k] += size * profile[c % 3 == 2 ? 2 * k + 1 : 2 * k];
              column[2 * k + 1] += size * (c % 3 == 2 ? -profile[2 * k] : profile[2 * k + 1]);
            }
          }
        }
      }
    }
    float[][][] beam = new float[sheets.size()][2][];
    for (int s = 0; s < beam.length; s++) {
      FaceSheet sheet = sheets.get(s);
      for (int part = 0; part < 2; part++) {
        beam[s][part] = transform(sheet).expand(columns[sheet.component()], part);
      }
    }
    return beam;
  }

  /**
   * The scattered light that leaves upwards in each mode, integrated over the plane against the
   * mode's pattern, from the fields as {@code [sheet][real or imaginary][node]}.
   */
  Complex[][][] farField(float[][][] fields) {
    double[][][] columns = new double[6][pupil.size() * pupil.size()][2 * grid.z().cells()];
    for (int s = 0; s < fields.length; s++) {
      FaceSheet partner = sheets.get(s ^ 1);
      double area = partner.signedArea(grid) * (s % 2 == 0 ? 1 : -1);
      for (int part = 0; part < 2; part++) {
        transform(partner).reduce(fields[s][part], area, columns[partner.component()], part);
      }
    }
    Complex[][][] amplitudes = new Complex[pupil.size()][pupil.size()][2];
    for (int m = 0; m < pupil.size(); m++) {
      for (int n = 0; n < pupil.size() && pupil.weights()[m][n] > 0; n++) {
        for (int tm = 0; tm < 2; tm++) {
          aim(m, n, tm == 1);
          Complex wronskian = LayeredWave.wronskian(rising, falling);
          Complex sum = Complex.ZERO;
          for (int c = 0; c < 6; c++) {
            if (factors[c] != 0) {
              sum = sum.add(overlap(c, columns[c][m * pupil.size() + n]));
            }
          }
          amplitudes[m][n][tm] = sum.divide(wronskian);
        }
      }
    }
    return amplitudes;
  }

  /** The power that must come from below for a mode to leave the bare substrate with unit power. */
  double incidentPower(int m, int n, boolean transverseMagnetic) {
    aim(m, n, transverseMagnetic);
    return LayeredWave.incidentPower(rising, falling);
  }

  private Complex overlap(int c, double[] column) {
    double[] profile = profile(falling, c);
    double re = 0;
    double im = 0;
    for (int k = grid.z().low() - 1; k <= grid.z().high(); k++) {
      double size = c == 2 ? falling.inverseAlongZ(k) : 1;
      re += size * (profile[2 * k] * column[2 * k] - profile[2 * k + 1] * column[2 * k + 1]);
      im += size * (profile[2 * k] * column[2 * k + 1] + profile[2 * k + 1] * column[2 * k]);
    }
    return (c % 3 == 2 ? new Complex(im, -re) : new Complex(re, im)).multiply(factors[c]);
  }

  /** Sets each component's share of its profile; that of Ez and Hz is also times -i. */
  private void aim(int m, int n, boolean magnetic) {
    double x = sine(grid.x(), m);
    double y = sine(grid.y(), n);
    double sine = Math.sqrt(x * x + y * y);
    double c = sine == 0 ? 1 : x / sine;
    double s = sine == 0 ? 0 : y / sine;
    factors[0] = magnetic ? c : s;
    factors[1] = magnetic ? -s : c;
    factors[2] = magnetic ? sine : 0;
    factors[3] = magnetic ? s : -c;
    factors[4] = magnetic ? c : s;
    factors[5] = magnetic ? 0 : sine;
    rising.aim(sine * sine, magnetic);
    falling.aim(sine * sine, magnetic);
  }

  /** A direction cosine as the grid's differences see it. */
  private double sine(GridLine line, int direction) {
    double halfPhase = omega * line.step() / 2;
    return line.isUniform() ? 0 : Math.sin(halfPhase * pupil.cosines()[direction]) / halfPhase;
  }

  private static double[] profile(LayeredWave wave, int component) {
    return YeeGrid.isHalf(component, 2) ? wave.v : wave.u;
  }

  private SheetTransform transform(FaceSheet sheet) {
    int c = sheet.component();
    return new SheetTransform(
        sheet,
        patterns[0][YeeGrid.isHalf(c, 0) ? 0 : 1],
        patterns[1][YeeGrid.isHalf(c, 1) ? 1 : 0]);
  }
}
