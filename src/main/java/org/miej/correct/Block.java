package org.miej.correct;

import java.util.Arrays;
import java.util.List;

/**
 * Spectra on their way through a worker, with room for the results. All are finite, not flat, and
 * on the problem's axis. A block belongs to one thread and is used again and again.
 */
public final class Block {
  private final double[][] measured;
  private final double[][] corrected;

  private final List<MapSpec> specs;
  private final double[][] maps;
  private final Reason[] reasons;

  /** For each spectrum of a preview: its residual, deviation, baseline, gain and turn. */
  private final double[][][] shown;

  private final int[] pixels;
  private int count;
  private boolean withCurves = true;

  /** Makes a block; only a preview asks for residuals. */
  public Block(int capacity, int bands, List<MapSpec> specs, boolean withResiduals) {
    measured = new double[capacity][bands];
    corrected = new double[capacity][bands];
    shown = new double[withResiduals ? capacity : 0][5][bands];
    pixels = new int[capacity];
    Arrays.fill(pixels, -1);
    this.specs = List.copyOf(specs);
    maps = new double[specs.size()][capacity];
    reasons = new Reason[capacity];
  }

  /**
   * Starts on the first so many spectra: every map and every curve that is only for previews is
   * NaN, and every status {@code CORRECTED}.
   */
  public void reset(int spectra) {
    count = spectra;
    for (double[] map : maps) {
      Arrays.fill(map, Double.NaN);
    }
    for (double[][] curves : shown) {
      Arrays.stream(curves).forEach(curve -> Arrays.fill(curve, Double.NaN));
    }
    Arrays.fill(reasons, Reason.NONE);
  }

  public int count() {
    return count;
  }

  /** The absorbance that was measured. Workers leave it as it is. */
  public double[] measured(int spectrum) {
    return measured[spectrum];
  }

  /** The same for every spectrum, of which the first {@link #count} are in use. */
  public double[][] allMeasured() {
    return measured;
  }

  /**
   * Gives a spectrum the corrected values and the curves of the first of a block with residuals.
   */
  public void copyCurves(Block from, int spectrum) {

    System.arraycopy(from.corrected[0], 0, corrected[spectrum], 0, corrected[0].length);
    if (wantsResiduals()) {
      Arrays.setAll(shown[spectrum], curve -> from.shown[0][curve].clone());
    }
  }

  /** For the worker to fill, whatever the status. */
  public double[] corrected(int spectrum) {
    return corrected[spectrum];
  }

  public boolean wantsResiduals() {
    return shown.length > 0;
  }

  /** Whether a worker that has them is to fill {@link #baseline}, gain and turn, which are dear. */
  public boolean wantsCurves() {
    return wantsResiduals() && withCurves;
  }

  public void leaveOutCurves() {
    withCurves = false;
  }

  /** For a worker that fits a model to fill if wanted: the measured spectrum less that model. */
  public double[] residual(int spectrum) {
    return shown[spectrum][0];
  }

  /**
   * For a worker that knows it to fill if residuals are wanted: the standard deviation of each
   * corrected band.
   */
  public double[] deviation(int spectrum) {
    return shown[spectrum][1];
  }

  /**
   * For a worker that corrects by {@code gain (A - baseline) + turn H[A - baseline]} to fill if
   * residuals are wanted; in absorbance. H is the Kramers-Kronig transform.
   */
  public double[] baseline(int spectrum) {
    return shown[spectrum][2];
  }

  /** Goes with the {@link #baseline}. It is relative: 1 is no change. */
  public double[] gain(int spectrum) {
    return shown[spectrum][3];
  }

  /** Goes with the {@link #baseline}. It is relative: 0 is no change. */
  public double[] turn(int spectrum) {
    return shown[spectrum][4];
  }

  /** Where in the image a spectrum lies, with x fastest; -1 if it is no single pixel's. */
  public int pixel(int spectrum) {
    return pixels[spectrum];
  }

  public void setPixel(int spectrum, int pixel) {
    pixels[spectrum] = pixel;
  }

  /** A value for each spectrum, for the worker to fill. */
  public double[] map(MapSpec spec) {
    return maps[specs.indexOf(spec)];
  }

  public Status status(int spectrum) {
    return reasons[spectrum].status();
  }

  /** Gives the status its general reason. */
  public void setStatus(int spectrum, Status value) {
    setReason(spectrum, Reason.of(value));
  }

  public Reason reason(int spectrum) {
    return reasons[spectrum];
  }

  /** Sets the status too. */
  public void setReason(int spectrum, Reason value) {
    reasons[spectrum] = value;
  }
}
