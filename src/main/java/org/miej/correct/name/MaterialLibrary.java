package org.miej.correct.name;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Material;

/**
 * The materials, as a search compares them: by their slopes on the network's grid, which no broad
 * baseline changes. Immutable.
 */
public final class MaterialLibrary {
  /** In points of the grid: a slope over 16 1/cm is little hurt by noise. */
  private static final int LAG = 2;

  /** Each material is also held as thicker samples record it, whose strong bands saturate. */
  private static final double[] DEPTHS = {0.01, 5, 50};

  private final List<Material> materials;

  /** The points from which slopes are taken: where matter has bands, and they were measured. */
  private final int[] points;

  /** A point a row, and a column for each depth of each material. */
  private final float[][] slopes;

  /** Each material on the grid, at a length of 1. */
  private final double[][] spectra;

  public MaterialLibrary(List<Material> materials, Axis axis, NetworkInput input) {
    this.materials = materials;
    points =
        IntStream.range(0, input.grid.size() - LAG)
            .filter(i -> input.seen[i] > 0 || input.seen[i + LAG] > 0)
            .filter(i -> input.grid.at(i) < 1850 || Math.abs(input.grid.at(i) - 3200) < 450)
            .toArray();
    spectra = new double[materials.size()][input.grid.size()];
    float[][] byEntry = new float[materials.size() * DEPTHS.length][points.length];
    double[] onGrid = new double[input.grid.size()];
    for (int place = 0; place < spectra.length; place++) {
      double[] values = materials.get(place).spectrum().onOrZero(axis);
      input.sample(values, onGrid);
      double length = Math.sqrt(Doubles.dot(onGrid, onGrid)) + Double.MIN_NORMAL;
      spectra[place] = Doubles.map(onGrid, value -> value / length);
      for (int i = 0; i < DEPTHS.length; i++) {
        double depth = DEPTHS[i];
        input.sample(Doubles.map(values, value -> Math.log1p(depth * Math.max(value, 0))), onGrid);
        slopesOf(onGrid, byEntry[place * DEPTHS.length + i]);
      }
    }
    slopes = Vectors.transposed(byEntry);
  }

  public List<Material> materials() {
    return materials;
  }

  /** Room for {@link #compare} to work in. */
  float[][] newScratch() {
    return new float[][] {new float[points.length], new float[materials.size() * DEPTHS.length]};
  }

  /**
   * Fills each material's score: the cosine of its slopes and the spectrum's, at its best depth.
   */
  void compare(double[] onGrid, float[][] scratch, double[] scores) {
    float[] cosines = scratch[1];
    slopesOf(onGrid, scratch[0]);
    Arrays.fill(cosines, 0);
    Vectors.addCombination(cosines, cosines.length, slopes, scratch[0], points.length);
    Arrays.fill(scores, -1);
    for (int i = 0; i < cosines.length; i++) {
      scores[i / DEPTHS.length] = Math.max(scores[i / DEPTHS.length], cosines[i]);
    }
  }

  /** The cosine of a material's spectrum and this one, in which broad bands count too. */
  double likeness(int place, double[] onGrid) {
    return Doubles.dot(spectra[place], onGrid) / Math.sqrt(Doubles.dot(onGrid, onGrid));
  }

  /** To the power of 3/4, so that the weak bands have a say, and at a length of 1. */
  private void slopesOf(double[] onGrid, float[] into) {
    for (int i = 0; i < points.length; i++) {
      double slope = onGrid[points[i] + LAG] - onGrid[points[i]];
      double root = Math.sqrt(Math.abs(slope));
      into[i] = (float) Math.copySign(root * Math.sqrt(root), slope);
    }
    Vectors.scale(into, (float) (1 / Math.sqrt(Vectors.dot(into, into, into.length) + 1e-30)));
  }
}
