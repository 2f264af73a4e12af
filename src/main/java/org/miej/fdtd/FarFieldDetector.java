package org.miej.fdtd;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Turns the fields on the box at one band into what is absorbed, and what the objective collects
 * (Rodrigo et al. 2026, Eqs. 2 to 5). Powers leave out the common factor of one half.
 */
record FarFieldDetector(Scene scene, YeeGrid grid, List<FaceSheet> sheets) {
  /** One band of a {@link RecordedSpectrum}. */
  record BandReading(double loss, double absorption, double extinction) {}

  BandReading read(double wavenumber, float[][][] fields) {
    double omega = Scene.angular(wavenumber);
    Pupil pupil = Pupil.of(scene.na(), Pupil.size(scene, grid, wavenumber, Pupil.COARSE));
    // By Parseval, a mode's power is its density squared times this and its area in the pupil.
    double density = Math.pow(grid.discrete(omega) / Math.PI, 2);
    if (scene.focused()) {
      Modes modes = new Modes(scene, grid, sheets, pupil, omega, 0);
      double background = 0;
      double incident = 0;
      for (int m = 0; m < pupil.size(); m++) {
        for (int n = 0; n < pupil.size() && pupil.weights()[m][n] > 0; n++) {
          for (int tm = 0; tm < 2; tm++) {
            double power = pupil.weights()[m][n] * Math.pow(pupil.beam(m, n, tm == 1), 2) / density;
            background += power;
            incident +=
                scene.substrateIndex() == 1 ? power : power * modes.incidentPower(m, n, tm == 1);
          }
        }
      }
      double loss = 1 - collected(modes, pupil, omega, fields, density) / background;
      return new BandReading(loss, absorbed(fields) / incident, loss);
    }
    Modes axial = new Modes(scene, grid, sheets, Pupil.AXIAL, omega, 0);
    Complex forward = axial.farField(fields)[0][0][1];
    double absorption = absorbed(fields) / axial.incidentPower(0, 0, true);
    if (scene.shape().isFilm()) {
      double loss = 1 - Math.pow(forward.add(1).abs(), 2);
      return new BandReading(loss, absorption, loss);
    }
    // The optical theorem.
    double extinction = -2 * forward.getReal();
    if (scene.na() == 0) {
      return new BandReading(extinction, absorption, extinction);
    }
    Modes modes = new Modes(scene, grid, sheets, pupil, omega, 0);
    double loss = extinction - collected(modes, pupil, omega, fields, density);
    return new BandReading(loss, absorption, extinction);
  }

  /** The power within the aperture: the scattered light, and with it a focused beam. */
  private double collected(
      Modes even, Pupil pupil, double omega, float[][][] fields, double density) {
    double power = 0;
    int mirrors = (grid.x().mirrored() ? 1 : 0) | (grid.y().mirrored() ? 2 : 0);
    for (int parity = 0; parity < 4; parity++) {
      if ((parity & mirrors) != 0) {
        continue;
      }
      Modes modes = parity == 0 ? even : new Modes(scene, grid, sheets, pupil, omega, parity);
      Complex[][][] far = modes.farField(fields);
      for (int m = 0; m < pupil.size(); m++) {
        for (int n = 0; n < pupil.size() && pupil.weights()[m][n] > 0; n++) {
          for (int tm = 0; tm < 2; tm++) {
            double beam = scene.focused() && parity == 0 ? pupil.beam(m, n, tm == 1) / density : 0;
            double re = far[m][n][tm].getReal() + beam;
            double im = far[m][n][tm].getImaginary();
            power += pupil.weights()[m][n] * density * (re * re + im * im);
          }
        }
      }
    }
    return power;
  }

  /** The net power into the box. On the paired sheets Poynting's theorem holds exactly. */
  private double absorbed(float[][][] fields) {
    double power = 0;
    for (int s = 0; s < fields.length; s += 2) {
      double sum = 0;
      for (int part = 0; part < 2; part++) {
        float[] electric = fields[s][part];
        float[] magnetic = fields[s + 1][part];
        for (int i = 0; i < electric.length; i++) {
          sum += (double) electric[i] * magnetic[i];
        }
      }
      power -= sum * sheets.get(s).signedArea(grid);
    }
    return power;
  }
}
