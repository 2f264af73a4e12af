package org.miej.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.miej.simulate.Microscope.Material;
import org.miej.simulate.RandomStream.Purpose;

/**
 * A tissue section that runs on past the image: patches of different chemistry, uneven and with
 * holes. Immutable.
 */
final class SectionSlide implements Slide {
  private static final double PATCH_UM = 32;
  private static final double THICKEST_UM = 4.8;

  // The size of the features in each of the smooth random fields that shape the section.
  private static final double SWELL_UM = 8;
  private static final double HOLE_UM = 7;
  private static final double NUCLEUS_UM = 5;

  private final List<Material> materials = new ArrayList<>();
  private final List<double[]> centres = new ArrayList<>();
  private final int columns;
  private final int rows;
  private final long key;

  SectionSlide(double widthUm, double heightUm, Chemistry chemistry, int seed) {
    columns = (int) Math.ceil(widthUm / PATCH_UM);
    rows = (int) Math.ceil(heightUm / PATCH_UM);
    key = new SplittableRandom(seed).nextLong();
    for (int patch = 0; patch < columns * rows; patch++) {
      RandomStream random = new RandomStream(seed, Purpose.SPECIMEN, patch);
      int row = patch / columns;
      centres.add(
          new double[] {
            PATCH_UM * (patch % columns + random.between(0.2, 0.8)),
            PATCH_UM * (row + random.between(0.2, 0.8))
          });
      Material tissue = chemistry.tissue(random);
      materials.addAll(List.of(tissue, chemistry.nucleus(tissue, random)));
    }
  }

  @Override
  public List<Material> materials() {
    return materials;
  }

  @Override
  public double heightUm() {
    return THICKEST_UM;
  }

  @Override
  public @Nullable Column at(double x, double y) {
    double solid = Math.min(1, 2 * field(HOLE_UM, x, y) + 2);
    if (solid <= 0) {
      return null;
    }
    double height = solid * (3.2 + (THICKEST_UM - 3.2) * Math.tanh(0.4 * field(SWELL_UM, x, y)));
    double nuclear = Math.max(0, Math.min(1, field(NUCLEUS_UM, x, y) - 0.6));
    int patch = nearest(x, y);
    return new Column(
        patch + 1, 0, height, 2 * patch, new double[] {1 - nuclear, nuclear}, Double.NaN);
  }

  private int nearest(double x, double y) {
    int column = Math.max(0, Math.min(columns - 1, (int) (x / PATCH_UM)));
    int row = Math.max(0, Math.min(rows - 1, (int) (y / PATCH_UM)));
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int j = Math.max(0, row - 1); j <= Math.min(rows - 1, row + 1); j++) {
      for (int i = Math.max(0, column - 1); i <= Math.min(columns - 1, column + 1); i++) {
        double[] centre = centres.get(j * columns + i);
        double squared = Math.pow(x - centre[0], 2) + Math.pow(y - centre[1], 2);
        if (squared < least) {
          least = squared;
          best = j * columns + i;
        }
      }
    }
    return best;
  }

  /** A cubic B-spline through random numbers on a lattice, with a mean of 0 and a spread near 1. */
  private double field(double sizeUm, double x, double y) {
    double u = x / sizeUm;
    double v = y / sizeUm;
    double sum = 0;
    for (int j = (int) Math.floor(v) - 1; j < v + 2; j++) {
      for (int i = (int) Math.floor(u) - 1; i < u + 2; i++) {
        double knot =
            new SplittableRandom(key + (((long) sizeUm << 48) + ((long) j << 24) + i)).nextDouble()
                - 0.5;
        sum += knot * spline(Math.abs(u - i)) * spline(Math.abs(v - j));
      }
    }
    return 7.2 * sum;
  }

  private static double spline(double t) {
    return t < 1 ? 2.0 / 3 - t * t * (1 - t / 2) : (2 - t) * (2 - t) * (2 - t) / 6;
  }
}
