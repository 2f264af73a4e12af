package org.miej.correct.scatter.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.miej.correct.Picture;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Bins;
import org.miej.correct.basis.Observation;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.image.ImageGrid;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * A square of an image with its margins, which may reach past the image's border, and its measured
 * light: a picture for each bin of the fit. Immutable.
 */
public final class Tile {
  /** Bounds a tile's memory where pixels are small. */
  private static final int MOST_TILE_PIXELS = 144;

  /** Two or three rings of the point spread function at amide I. */
  private static final double MARGIN_UM = 17;

  /** Half the shortest wavelength. */
  static final double CELL_UM = 1.3;

  /** The outer share of a margin, which is not compared with the image. */
  private static final double FREE_SHARE = 0.3;

  /** Darker pixels hold only noise, and brighter ones are defects. */
  private static final Range ABSORBANCE = new Range(-1.5, 4);

  private static final int NOISE_STRIDE = 7;

  final Picture picture;
  final Basis basis;
  public final double pixelUm;
  final ImageGrid grid;

  /** The image's column and row at the grid's first pixel. */
  final int left;

  final int top;

  /** The pixels before the core on each side; after it there may be more. */
  final int margin;

  /** In pixels, along a side and in all. */
  final int size;

  final int area;

  /** The share of the light that passed; 1 where nothing was measured. */
  final float[][] light;

  /** 1 for a pixel that was measured, else 0. */
  final float[] measured;

  /** The pixels that were read, whether they held a spectrum or not. */
  private final BitSet read = new BitSet();

  /** For each bin, the usual variance of the light's noise. */
  final float[] noise;

  /** The tile whose core starts at this column and line, and has at most this side. */
  public Tile(Picture picture, int column, int line, int side, Basis basis, Parallel threads) {
    this.picture = picture;
    this.basis = basis;
    pixelUm = picture.pixelUm();
    margin = margin(pixelUm);
    left = column - margin;
    top = line - margin;
    int core = Math.min(side, Math.max(picture.width() - column, picture.height() - line));
    size = ComplexPlane.fastSize(core + 2 * margin);
    area = size * size;
    int cells = (int) Math.ceil(pixelUm / CELL_UM);
    while (ComplexPlane.fastSize(size * cells) != size * cells) {
      cells++;
    }
    grid = new ImageGrid(size, cells, pixelUm);
    light = new float[basis.bins.count][area];
    Arrays.stream(light).forEach(plane -> Arrays.fill(plane, 1));
    measured = new float[area];
    // The grid repeats at its borders, so the outermost pixels are left free to join them up.
    int free = (int) Math.ceil(FREE_SHARE * margin);
    int from = Math.max(0, left + free);
    int count = Math.min(picture.width(), left + size - free) - from;
    int firstLine = Math.max(0, top + free);
    int lines = Math.max(0, Math.min(picture.height(), top + size - free) - firstLine);
    float[][][] noises = new float[lines][][];
    threads.inParallel(lines, i -> noises[i] = readLine(from, firstLine + i, count));
    for (int y = firstLine; y < firstLine + lines; y++) {
      read.set((y - top) * size + from - left, (y - top) * size + from - left + count);
    }
    List<float[]> all = Arrays.stream(noises).flatMap(Arrays::stream).toList();
    noise = new float[light.length];
    threads.inParallel(
        all.isEmpty() ? 0 : noise.length,
        bin ->
            noise[bin] =
                (float) Numbers.median(all.stream().mapToDouble(one -> one[bin]).toArray()));
  }

  /** Returns the noise of some of its pixels. */
  private float[][] readLine(int from, int y, int count) {
    double[][] row = new double[count][basis.wavenumbers.length];
    boolean[] valid = new boolean[count];
    List<float[]> noises = new ArrayList<>();
    Observation observation = new Observation(basis);
    picture.readSound(from, y, count, row, valid);
    for (int i = 0; i < count; i++) {
      int place = (y - top) * size + from + i - left;
      if (valid[i]
          && put(basis.bins.average(row[i]), place)
          && (noises.isEmpty() || place % NOISE_STRIDE == 0)) {
        noises.add(noiseOf(observation, row[i], place));
      }
    }
    return noises.toArray(float[][]::new);
  }

  /** The side of the core of a tile that is about this wide with its margins. */
  public static int side(double pixelUm, double widthUm) {
    int pixels = (int) Vectors.clamp(widthUm / pixelUm, 32, MOST_TILE_PIXELS);
    return ComplexPlane.fastSize(pixels) - 2 * margin(pixelUm);
  }

  private static int margin(double pixelUm) {
    return (int) Math.min(Math.ceil(MARGIN_UM / pixelUm), MOST_TILE_PIXELS / 4.0);
  }

  /** The place on the grid of an image's pixel. */
  public int place(int pixel) {
    return (pixel / picture.width() - top) * size + pixel % picture.width() - left;
  }

  /** Whether a place is compared with the image, or would be if its pixel were sound. */
  boolean covers(int place) {
    return read.get(place);
  }

  private boolean put(float[] absorbance, int place) {
    for (float value : absorbance) {
      if (!ABSORBANCE.contains(value)) {
        return false;
      }
    }
    for (int bin = 0; bin < absorbance.length; bin++) {
      light[bin][place] = (float) Math.exp(-Math.log(10) * absorbance[bin]);
    }
    measured[place] = 1;
    return true;
  }

  private float[] noiseOf(Observation observation, double[] spectrum, int place) {
    Bins bins = basis.bins;
    float[] variance = new float[bins.count];
    observation.load(spectrum);
    observation.bin(bins, new float[bins.count], variance);
    for (int bin = 0; bin < bins.count; bin++) {
      variance[bin] *=
          Vectors.square((float) (observation.unit * Math.log(10)) * light[bin][place]);
    }
    return variance;
  }
}
