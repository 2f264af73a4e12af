package org.miej.optics.image;

import org.jspecify.annotations.Nullable;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.ComplexStack;
import org.miej.numerics.ComplexStack.Parts;
import org.miej.numerics.Exponential;
import org.miej.numerics.Lanes;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;

/**
 * The spatial frequencies of the sample that the objective passes, for light from each direction of
 * the condenser, a direction a lane. Each has a square window of its own on the sample's spectrum.
 * Where that lies only tilts the field's phase, so the fields' grid need be no wider than a pupil.
 */
final class Pupils {
  /**
   * Light has detail up to twice the pupil's width, but so little that a grid may alias the last of
   * it.
   */
  private static final double SAMPLES_A_PUPIL = 1.6;

  /** Of the fields' grid. */
  final int size;

  final int lanes;

  /** Of a window. */
  private final int width;

  /** Made when it is needed, so that the many pupils of a fit hold little between its steps. */
  private @Nullable ComplexStack stack;

  /** Where the spectrum has each row, and each place in a row, of the windows. */
  private final int[] rows;

  private final int[] columns;

  private final float[][] amplitude;

  /** The phase that a micrometre of defocus adds. */
  private final float[][] depth;

  /** The amplitude and the phase of one row together. */
  private final Parts transfer;

  private final Instrument instrument;
  private final int cells;
  private final double wavenumber;

  /** The sine from one frequency to the next. */
  private final double step;

  private float defocusUm;

  /** They pass nothing before they are {@link #aim aimed}. */
  Pupils(Instrument instrument, ImageGrid grid, double wavenumber, int lanes) {
    this.instrument = instrument;
    this.wavenumber = wavenumber;
    this.lanes = lanes;
    cells = grid.cells();
    step = 1e4 / wavenumber / grid.sideUm();
    double pupil = 2 * instrument.na() / step;
    size = ComplexStack.fastSize((int) Math.max(SAMPLES_A_PUPIL * pupil, pupil + 6));
    width = (int) pupil + 2;
    rows = new int[width * lanes];
    columns = new int[width * lanes];
    amplitude = Lanes.rows(width, width * lanes);
    depth = Lanes.rows(width, width * lanes);
    transfer = Parts.of(1, width * lanes);
  }

  /** Gives each lane its direction, by the two sines. */
  void aim(double[] tiltX, double[] tiltY) {
    float[] xx = squaredSines(tiltX, rows);
    float[] yy = squaredSines(tiltY, columns);
    float[] along = new float[yy.length];
    for (int place = 0; place < along.length; place++) {
      double x = tiltX[place % lanes];
      double y = tiltY[place % lanes];
      along[place] = (float) Math.sqrt(1 - x * x - y * y);
    }
    float[] squared = new float[yy.length];
    for (int row = 0; row < width; row++) {
      for (int place = 0; place < squared.length; place += lanes) {
        System.arraycopy(xx, row * lanes, squared, place, lanes);
      }
      Vectors.add(squared, squared.length, 1, yy);
      fillAmplitudes(squared, amplitude[row]);
      fillDepths(squared, along, depth[row]);
    }
    // The undeflected light passes whole.
    for (int lane = 0; lane < lanes; lane++) {
      amplitude[-firstFrequency(tiltX[lane])][-firstFrequency(tiltY[lane]) * lanes + lane] = 1;
    }
  }

  private int firstFrequency(double tilt) {
    return (int) Math.ceil((-tilt - instrument.na()) / step - 0.5);
  }

  /**
   * Along one side of the windows; 2 for a frequency that the sample's grid lacks. Fills the places
   * on that grid.
   */
  private float[] squaredSines(double[] tilts, int[] places) {
    float[] squares = new float[places.length];
    for (int i = 0; i < places.length; i++) {
      int frequency = firstFrequency(tilts[i % lanes]) + i / lanes;
      double sine = frequency * step + tilts[i % lanes];
      places[i] = Math.floorMod(frequency, cells);
      squares[i] = Math.abs(frequency) < cells / 2 ? (float) (sine * sine) : 2;
    }
    return squares;
  }

  /** Each rim is as soft as the grid of frequencies is coarse. No light has a sine above 1. */
  private void fillAmplitudes(float[] squared, float[] into) {
    float perStep = (float) (1 / step);
    float outer = (float) instrument.na() * perStep + 0.5f;
    float inner =
        instrument.obscuration() == 0 ? -1 : (float) instrument.innerNa() * perStep - 0.5f;
    for (int i = 0; i < squared.length; i++) {
      float steps = (float) Math.sqrt(squared[i]) * perStep;
      float share = Math.min(outer - steps, 1) * Math.min(steps - inner, 1);
      into[i] = (float) Math.sqrt(Math.max(Math.min(share, 1e9f * (1 - squared[i])), 0));
    }
  }

  private void fillDepths(float[] squared, float[] along, float[] into) {
    float perUm = (float) (2e-4 * Math.PI * wavenumber);
    for (int i = 0; i < squared.length; i++) {
      into[i] = perUm * ((float) Math.sqrt(Math.max(1 - squared[i], 0)) - along[i]);
    }
  }

  Parts newFields() {
    return Parts.of(size, size * lanes);
  }

  private ComplexStack stack() {
    if (stack == null) {
      stack = new ComplexStack(size, size, lanes, width);
    }
    return stack;
  }

  /** Lets go of its scratch. */
  void rest() {
    stack = null;
  }

  void focus(double newDefocusUm) {
    defocusUm = (float) newDefocusUm;
  }

  /** Multiplies a row of the windows by the transfer, or with a sign of -1 by its conjugate. */
  private void transfer(int row, float sign) {
    float[] re = transfer.re()[0];
    float[] im = transfer.im()[0];
    Exponential.ofPhases(depth[row], sign * defocusUm, re, im);
    Lanes.multiply(re, amplitude[row], re, re.length);
    Lanes.multiply(im, amplitude[row], im, im.length);
    stack().spectra.multiply(row, re, im);
  }

  /** Makes the fields that pass. */
  void pass(ComplexPlane spectrum, Parts fields) {
    Parts windows = stack().spectra;
    for (int row = 0; row < width; row++) {
      gather(spectrum, row, windows.re()[row], windows.im()[row]);
      transfer(row, 1);
    }
    windows.clearFrom(width);
    stack().backward(fields);
  }

  private void gather(ComplexPlane spectrum, int row, float[] re, float[] im) {
    float[][] fromRe = new float[lanes][];
    float[][] fromIm = new float[lanes][];
    for (int lane = 0; lane < lanes; lane++) {
      fromRe[lane] = spectrum.re[rows[row * lanes + lane]];
      fromIm[lane] = spectrum.im[rows[row * lanes + lane]];
    }
    for (int first = 0; first < columns.length; first += lanes) {
      for (int lane = 0; lane < lanes; lane++) {
        int column = columns[first + lane];
        re[first + lane] = fromRe[lane][column];
        im[first + lane] = fromIm[lane][column];
      }
    }
  }

  /**
   * The adjoint: adds a cost's slope in the spectrum, from that in its fields. Returns that in the
   * defocus.
   */
  double passBack(Parts byFields, ComplexPlane spectrum, ComplexPlane bySpectrum) {
    stack().forward(byFields);
    Parts windows = stack().spectra;
    double byDefocus = 0;
    for (int row = 0; row < width; row++) {
      transfer(row, -1);
      byDefocus += scatter(windows.re()[row], windows.im()[row], row, spectrum, bySpectrum);
    }
    return byDefocus;
  }

  /** Adds one row of the windows to the slopes, and returns its slope in the defocus. */
  private float scatter(
      float[] byRe, float[] byIm, int row, ComplexPlane spectrum, ComplexPlane bySpectrum) {
    float[] depths = depth[row];
    float byDefocus = 0;
    for (int lane = 0; lane < lanes; lane++) {
      int at = rows[row * lanes + lane];
      float[] re = spectrum.re[at];
      float[] im = spectrum.im[at];
      float[] intoRe = bySpectrum.re[at];
      float[] intoIm = bySpectrum.im[at];
      for (int place = lane; place < columns.length; place += lanes) {
        int column = columns[place];
        byDefocus += depths[place] * (byIm[place] * re[column] - byRe[place] * im[column]);
        intoRe[column] += byRe[place];
        intoIm[column] += byIm[place];
      }
    }
    return byDefocus;
  }
}
