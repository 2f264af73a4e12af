package org.miej.fdtd;

import java.util.ArrayList;
import java.util.List;
import org.miej.spectra.Axis;

/**
 * The Fourier transform of E in the upright plane through the sample's middle, which holds the beam
 * and its polarisation.
 */
final class FieldPlane {
  private final Scene scene;
  private final YeeGrid grid;
  private final Pulse pulse;
  private final Axis wavenumbers;
  private final List<FaceSheet> sheets = new ArrayList<>();
  private final float[] sample;

  /** As {@code [band][sheet][real or imaginary][node]}. */
  private final double[][][][] sums;

  FieldPlane(Scene scene, YeeGrid grid, Axis wavenumbers) {
    this.scene = scene;
    this.grid = grid;
    this.wavenumbers = wavenumbers;
    pulse = Pulse.of(scene, grid);
    GridLine x = grid.x();
    GridLine z = grid.z();
    int[] count = {x.high() - x.low() + 1, 1, z.high() - z.low() + 1};
    for (int component = 0; component < 3; component++) {
      // Ey lies in the plane, where a mirror makes it zero; the others lie half a cell beside it.
      int row = grid.y().middle() - (component == 1 ? 1 : 0);
      if (row >= 0) {
        sheets.add(new FaceSheet(component, new int[] {x.low(), row, z.low()}, count, 1, 1));
      }
    }
    sample = new float[sheets.get(0).size()];
    sums = new double[wavenumbers.size()][sheets.size()][2][sample.length];
  }

  /** Adds the field of a moment. The moments are {@link FieldMonitor#stride} steps apart. */
  void sample(Fields fields, double time) {
    for (int s = 0; s < sheets.size(); s++) {
      sheets.get(s).read(grid, fields, sample);
      for (int band = 0; band < sums.length; band++) {
        double phase = Scene.angular(wavenumbers.at(band)) * time;
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        for (int i = 0; i < sample.length; i++) {
          sums[band][s][0][i] += cosine * sample[i];
          sums[band][s][1][i] += sine * sample[i];
        }
      }
    }
  }

  /** The amplitude at each of the frame's pixels, over that at the focus with no sample. */
  float[] amplitudes(int band, FieldFrame frame) {
    double omega = Scene.angular(wavenumbers.at(band));
    double interval = FieldMonitor.stride(scene, grid, pulse) * grid.timeStep();
    double scale = interval / pulse.spectrum(omega) / IncidentPulse.atFocus(scene, grid, omega);
    float[] amplitudes = new float[frame.width() * frame.height()];
    for (int pixel = 0; pixel < amplitudes.length; pixel++) {
      double x = grid.x().mirrored() ? Math.abs(frame.xUm(pixel)) : frame.xUm(pixel);
      double squares = 0;
      for (int s = 0; s < sheets.size(); s++) {
        for (double[] part : sums[band][s]) {
          squares += Math.pow(interpolate(part, sheets.get(s), x, frame.zUm(pixel)), 2);
        }
      }
      amplitudes[pixel] = (float) (scale * Math.sqrt(squares));
    }
    return amplitudes;
  }

  private double interpolate(double[] values, FaceSheet sheet, double xUm, double zUm) {
    double across = place(sheet, 0, xUm);
    double up = place(sheet, 2, zUm);
    double right = across % 1;
    int width = sheet.count()[0];
    int row = (int) up;
    int at = row * width + (int) across;
    double below = (1 - right) * values[at] + right * values[at + 1];
    double above = (1 - right) * values[at + width] + right * values[at + width + 1];
    return below + (up - row) * (above - below);
  }

  /** In nodes from the sheet's first. Beside a mirror, the first node's image equals it. */
  private double place(FaceSheet sheet, int axis, double um) {
    double first = grid.position(sheet.component(), axis, sheet.first()[axis]);
    return Math.max(0, (um - first) / grid.line(axis).step());
  }
}
