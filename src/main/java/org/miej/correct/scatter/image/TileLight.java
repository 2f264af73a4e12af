package org.miej.correct.scatter.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.miej.correct.Picture;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Bins;
import org.miej.correct.scatter.exact.solver.Observation;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/** The measured light of a tile, a picture for each bin of the fit. Immutable. */
final class TileLight {
  /** The outer share of a margin, which is not compared with the image. */
  private static final double FREE_SHARE = 0.3;

  /** Darker pixels hold only noise, and brighter ones are defects. */
  private static final Range ABSORBANCE = new Range(-1.5, 4);

  private static final int NOISE_STRIDE = 7;

  final Tile tile;

  /** The share of the light that passed; 1 where nothing was measured. */
  final float[][] light;

  /** 1 for a pixel that was measured, else 0. */
  final float[] measured;

  /** For each bin, the usual variance of the light's noise. */
  final float[] noise;

  TileLight(Picture picture, Tile tile, Basis basis) {
    this.tile = tile;
    int size = tile.size();
    light = new float[basis.bins.count][tile.area()];
    Arrays.stream(light).forEach(plane -> Arrays.fill(plane, 1));
    measured = new float[tile.area()];
    // The grid repeats at its borders, so the outermost pixels are left free to join them up.
    int free = (int) Math.ceil(FREE_SHARE * tile.margin());
    int from = Math.max(0, tile.left() + free);
    int count = Math.min(picture.width(), tile.left() + size - free) - from;
    double[][] row = new double[count][basis.wavenumbers.length];
    boolean[] valid = new boolean[count];
    List<float[]> noises = new ArrayList<>();
    Observation observation = new Observation(basis);
    for (int y = Math.max(0, tile.top() + free);
        y < Math.min(picture.height(), tile.top() + size - free);
        y++) {
      picture.read(from, y, count, row, valid);
      for (int i = 0; i < count; i++) {
        int place = (y - tile.top()) * size + from + i - tile.left();
        if (valid[i]
            && put(basis.bins.average(row[i]), place)
            && (noises.isEmpty() || place % NOISE_STRIDE == 0)) {
          noises.add(noiseOf(observation, row[i], basis.bins, place));
        }
      }
    }
    noise =
        Vectors.toFloats(
            Doubles.of(
                light.length,
                bin ->
                    noises.isEmpty()
                        ? 0
                        : Numbers.median(noises.stream().mapToDouble(one -> one[bin]).toArray())));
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

  private float[] noiseOf(Observation observation, double[] spectrum, Bins bins, int place) {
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
