package org.miej.correct.emsc;

import java.util.Arrays;
import org.miej.optics.Efficiencies;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;

/**
 * Exact {@code Qsca} for every radius, height of {@code k} and mean index: Bassan (2010), J
 * Biophotonics, section 3.2. Mie's ripples allow no shorter list.
 */
final class ExactMieCurves implements Curves {
  private static final double HIGHEST_K = 0.4;
  private static final Range INDEX = new Range(1, 1.5);
  private static final int LARGEST_GRID = 20;

  private final Axis axis;
  private final Settings settings;
  private final Range indices;
  private final double[][] sizes;
  private final KramersKronig transform;
  private final Mie mie = new Mie(0);
  private final Efficiencies efficiencies;
  private final double[] unitK;
  private final double[] unitN;
  private final double[] k;
  private final double[] n;

  ExactMieCurves(Axis axis, Settings settings) {
    this.axis = axis;
    this.settings = settings;
    indices = settings.get(EmscOptions.INDEX_RANGE).orElse(INDEX);
    double[] radii = Grids.even(settings, EmscOptions.RADIUS_RANGE, Grids.BASSAN_RADIUS_UM);
    if (radii.length > LARGEST_GRID) {
      throw new BadInputException(
          "The method bassan-mie would solve the cube of "
              + radii.length
              + " spheres in each band and pass. Set the option 'grid-size' to at most "
              + LARGEST_GRID
              + ".");
    }
    int bands = axis.size();
    sizes = new double[radii.length][bands];
    for (int i = 0; i < radii.length; i++) {
      double radius = radii[i];
      Arrays.setAll(sizes[i], band -> Mie.sizeParameter(radius, axis.at(band)));
    }
    if (sizes[0][0] < Mie.MIN_SIZE || sizes[radii.length - 1][bands - 1] > Mie.MAX_SIZE) {
      throw new BadInputException(
          "The spheres are too small or too large for Mie theory within "
              + Bands.text(axis.range())
              + ". Change the option 'radius-range'.");
    }
    transform = KramersKronig.of(axis);
    efficiencies = new Efficiencies(bands);
    unitK = new double[bands];
    unitN = new double[bands];
    k = new double[bands];
    n = new double[bands];
  }

  @Override
  public int count() {
    return sizes.length * sizes.length * sizes.length;
  }

  @Override
  public Curves copy(Rows rows) {
    return new ExactMieCurves(axis, settings);
  }

  @Override
  public void build(float[] pure, double tolerance, RowList into) {
    double dip = setUnitIndex(pure);
    int steps = sizes.length - 1;
    for (int height = 0; height <= steps; height++) {
      double peak = HIGHEST_K * height / steps;
      double lowest = Math.max(indices.low(), 1 + peak * dip);
      double highest = Math.max(indices.high(), lowest);
      for (int level = 0; level <= steps; level++) {
        double mean = lowest + (highest - lowest) * level / steps;
        for (int band = 0; band < k.length; band++) {
          k[band] = peak * unitK[band];
          n[band] = mean + peak * unitN[band];
        }
        for (double[] size : sizes) {
          mie.solve(size, n, k, efficiencies);
          float[] curve = into.append();
          for (int band = 0; band < k.length; band++) {
            curve[band] = (float) efficiencies.scattering()[band];
          }
        }
      }
    }
  }

  /** Sets the index for a {@code k} whose peak is 1, and returns how far its real part dips. */
  private double setUnitIndex(float[] pure) {
    float peak = 0;
    for (int band = 0; band < unitK.length; band++) {
      peak = Math.max(peak, pure[band]);
    }
    for (int band = 0; band < unitK.length; band++) {
      unitK[band] = pure[band] / peak;
    }
    transform.apply(unitK, unitN);
    double dip = 0;
    for (double value : unitN) {
      dip = Math.max(dip, -value);
    }
    return dip;
  }
}
