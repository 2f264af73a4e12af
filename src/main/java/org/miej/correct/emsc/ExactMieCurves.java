package org.miej.correct.emsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.numerics.Subspace;
import org.miej.numerics.ThinnedSvd;
import org.miej.numerics.Vectors;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.optics.SphereBatch;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;

/**
 * Exact {@code Qsca} for every height of {@code k}, mean index and radius, in that order: Bassan
 * (2010), J Biophotonics, section 3.2. Mie's ripples allow no shorter list.
 */
final class ExactMieCurves implements ScatterCurves {
  private static final double HIGHEST_K = 0.4;
  private static final Range INDEX = new Range(1, 1.5);
  private static final int LARGEST_GRID = 20;
  private static final Range SIZES = new Range(1e-3, 200);
  private static final int LANES = SphereBatch.LANES;

  /** The processor has a table for spheres that do not absorb. A device solves them all. */
  private record SphereGrid(
      int bands,
      int size,
      Range indices,
      List<SizeBatch> batches,
      @Nullable ClearSphereTable table,
      @Nullable DeviceSpheres device) {}

  private final SphereGrid grid;
  private final KramersKronig transform;
  private final SphereBatch.Work work = new SphereBatch.Work();
  private final double[] unitK;
  private final double[] unitN;
  private final float[] laneK = new float[LANES];
  private final float[] laneN = new float[LANES];
  private final ClearSphereTable.@Nullable Reader reader;

  /** The mean index and the height of k, for each pair of the two. */
  private final float[] means;

  private final float[] peaks;

  private ExactMieCurves(SphereGrid grid, KramersKronig transform) {
    this.grid = grid;
    this.transform = transform;
    unitK = new double[grid.bands];
    unitN = new double[grid.bands];
    means = new float[grid.size * grid.size];
    peaks = new float[means.length];
    reader = grid.table == null ? null : grid.table.new Reader(means.length);
  }

  static ExactMieCurves of(Axis axis, Settings settings) {
    double[] radii = Grids.even(settings, EmscOptions.RADIUS_RANGE, Grids.BASSAN_RADIUS_UM);
    if (radii.length > LARGEST_GRID) {
      throw new BadInputException(
          "The method bassan-mie would solve "
              + radii.length * radii.length * radii.length
              + " spheres in each band and pass. Set the option 'grid-size' to at most "
              + LARGEST_GRID
              + ".");
    }
    int bands = axis.size();
    double[] sizes =
        Doubles.of(
            radii.length * bands,
            pair -> Mie.sizeParameter(radii[pair / bands], axis.at(pair % bands)));
    if (!SIZES.contains(sizes[0]) || !SIZES.contains(sizes[sizes.length - 1])) {
      throw new BadInputException(
          "The method bassan-mie takes spheres whose girth is "
              + SIZES
              + " wavelengths, which does not hold within "
              + BandVectors.text(axis.range())
              + ". Change the option 'radius-range'.");
    }
    Range indices = settings.get(EmscOptions.INDEX_RANGE).orElse(INDEX);
    List<SizeBatch> batches = batches(sizes, bands);
    ClearSphereTable table = null;
    boolean clear = settings.get(EmscOptions.MIE_INDEX).equals("real");
    DeviceSpheres device =
        SharedOptions.usesOpenCl(settings)
            ? new DeviceSpheres(batches, bands, radii.length, clear)
            : null;
    if (clear && device == null) {
      table = new ClearSphereTable(bands, radii.length);
      SphereBatch.Work work = new SphereBatch.Work();
      for (SizeBatch batch : batches) {
        table.fill(batch.spheres(), batch.radii(), batch.bands(), work);
      }
    }
    SphereGrid grid = new SphereGrid(bands, radii.length, indices, batches, table, device);
    return new ExactMieCurves(grid, KramersKronig.of(axis));
  }

  private static List<SizeBatch> batches(double[] sizes, int bands) {
    List<Integer> ascending =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(pair -> sizes[pair]))
            .toList();
    List<SizeBatch> batches = new ArrayList<>();
    // The smallest pair fills the spare lanes, since small spheres cost least.
    for (int end = sizes.length; end > 0; end -= LANES) {
      int[] pairs =
          IntStream.range(end - LANES, end).map(i -> ascending.get(Math.max(0, i))).toArray();
      batches.add(
          new SizeBatch(
              new SphereBatch(Doubles.pick(sizes, pairs)),
              Arrays.stream(pairs).map(pair -> pair / bands).toArray(),
              Arrays.stream(pairs).map(pair -> pair % bands).toArray()));
    }
    return batches;
  }

  @Override
  public boolean resonant() {
    return true;
  }

  @Override
  public int count() {
    return grid.size * grid.size * grid.size;
  }

  @Override
  public ScatterCurves copy(Rows rows) {
    return new ExactMieCurves(grid, transform.copy());
  }

  @Override
  public Subspace newSubspace(Rows rows, float @Nullable [] observed, int components) {
    return new ThinnedSvd(rows, observed, count(), components);
  }

  @Override
  public void build(float[] pure, double tolerance, RowList into) {
    setUnitIndex(pure);
    double dip = 0;
    double rise = 0;
    for (double value : unitN) {
      dip = Math.max(dip, -value);
      rise = Math.max(rise, value);
    }
    setLevels(dip);
    int first = into.size();
    for (int curve = 0; curve < count(); curve++) {
      into.append();
    }
    boolean tabulated =
        ClearSphereTable.reaches(grid.bands, grid.size, means[means.length - 1] + HIGHEST_K * rise);
    if (grid.device != null) {
      grid.device.solve(means, peaks, unitN, unitK, tabulated, into.array(), first);
    } else if (reader != null && tabulated) {
      reader.lookUp(means, peaks, unitN, into.array(), first);
    } else {
      for (SizeBatch batch : grid.batches) {
        solve(batch, into.array(), first);
      }
    }
  }

  private void setLevels(double dip) {
    int steps = grid.size - 1;
    for (int height = 0; height <= steps; height++) {
      double peak = HIGHEST_K * height / steps;
      double lowest = Math.max(grid.indices.low(), 1 + peak * dip);
      double highest = Math.max(grid.indices.high(), lowest);
      for (int level = 0; level <= steps; level++) {
        means[height * grid.size + level] = (float) (lowest + (highest - lowest) * level / steps);
        peaks[height * grid.size + level] = (float) peak;
      }
    }
  }

  private void solve(SizeBatch batch, float[][] curves, int first) {
    double rise = 0;
    for (int lane = 0; lane < LANES; lane++) {
      laneK[lane] = (float) unitK[batch.bands()[lane]];
      laneN[lane] = (float) unitN[batch.bands()[lane]];
      rise = Math.max(rise, laneN[lane]);
    }
    for (int i = 0; i < means.length; i++) {
      setIndex(means[i], peaks[i]);
      double real = means[i] + peaks[i] * rise;
      if (reader == null) {
        batch.spheres().solve(work, Math.hypot(real, peaks[i]));
      } else {
        batch.spheres().solveClear(work, real);
      }
      scatter(batch, curves, first + i * grid.size);
    }
  }

  private void setIndex(float mean, float peak) {
    for (int lane = 0; lane < LANES; lane++) {
      work.n[lane] = mean + peak * laneN[lane];
      work.k[lane] = peak * laneK[lane];
    }
  }

  private void scatter(SizeBatch batch, float[][] curves, int firstRadius) {
    for (int lane = 0; lane < LANES; lane++) {
      curves[firstRadius + batch.radii()[lane]][batch.bands()[lane]] = work.scattering[lane];
    }
  }

  /** Sets the index for a {@code k} whose peak is 1. */
  private void setUnitIndex(float[] pure) {
    float peak = Vectors.peak(pure);
    for (int band = 0; band < unitK.length; band++) {
      unitK[band] = pure[band] / peak;
    }
    transform.apply(unitK, unitN);
  }
}
