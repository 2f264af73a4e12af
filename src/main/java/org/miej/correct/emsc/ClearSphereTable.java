package org.miej.correct.emsc;

import java.util.Arrays;
import org.miej.optics.SphereBatch;

/**
 * {@code Qsca} of spheres that do not absorb, over their index, for each band and radius. Only the
 * sharpest resonances fall between its nodes. Nobody changes it once it is filled.
 */
final class ClearSphereTable {
  static final float INDEX_STEP = 0.003f;

  /** Above this the resonances are too sharp for that step. */
  private static final double HIGHEST_INDEX = 2.1;

  /** 32 MB. */
  private static final double MOST_VALUES = 8e6;

  /** The nodes of so many bands stay in the processor's second cache. */
  private static final int STRETCH = 160;

  private static final int LINE_FLOATS = 16;

  private final int nodes;

  /** By stretch of bands and radius; then by index from 1 up, with the band fastest. */
  private final float[][][] scattering;

  ClearSphereTable(int bands, int radii) {
    nodes = nodes(bands, radii);
    scattering = new float[(bands + STRETCH - 1) / STRETCH][radii][nodes * STRETCH];
  }

  /** It stops at a lower index where it would grow too large. */
  private static int nodes(int bands, int radii) {
    return (int) Math.min((HIGHEST_INDEX - 1) / INDEX_STEP + 2, MOST_VALUES / bands / radii);
  }

  /** Whether the table for so many bands and radii holds this index. */
  static boolean reaches(int bands, int radii, double index) {
    return index < 1 + (nodes(bands, radii) - 1.01) * INDEX_STEP;
  }

  /** Fills in the radius and band of each lane. */
  void fill(SphereBatch spheres, int[] radii, int[] bands, SphereBatch.Work work) {
    for (int node = 0; node < nodes; node++) {
      float index = 1 + node * INDEX_STEP;
      Arrays.fill(work.n, index);
      spheres.solveClear(work, index);
      for (int lane = 0; lane < bands.length; lane++) {
        scattering[bands[lane] / STRETCH][radii[lane]][node * STRETCH + bands[lane] % STRETCH] =
            work.scattering[lane];
      }
    }
  }

  /** Looks curves up. Serves one thread. */
  final class Reader {
    private final int[][] cells;
    private final float[][] shares;
    private float fetched;

    Reader(int indices) {
      cells = new int[indices][STRETCH];
      shares = new float[indices][STRETCH];
    }

    /**
     * For each index {@code means[i] + peaks[i] unit}, which must not fall below 1, writes the
     * curve of each radius.
     */
    void lookUp(float[] means, float[] peaks, double[] unit, float[][] curves, int first) {
      for (int from = 0; from < unit.length; from += STRETCH) {
        int count = Math.min(STRETCH, unit.length - from);
        int last = 0;
        for (int i = 0; i < means.length; i++) {
          last = Math.max(last, place(i, means[i] - 1, peaks[i], unit, from, count));
        }
        float[][] byRadius = scattering[from / STRETCH];
        for (int radius = 0; radius < byRadius.length; radius++) {
          fetch(byRadius[radius], last);
          for (int i = 0; i < means.length; i++) {
            float[] curve = curves[first + i * byRadius.length + radius];
            interpolate(byRadius[radius], cells[i], shares[i], count, curve, from);
          }
        }
      }
    }

    /** Returns the last cell. */
    private int place(int index, float contrast, float peak, double[] unit, int from, int count) {
      int[] cell = cells[index];
      float[] share = shares[index];
      int last = 0;
      for (int i = 0; i < count; i++) {
        float place = (contrast + peak * (float) unit[from + i]) * (1 / INDEX_STEP);
        int node = (int) place;
        cell[i] = node * STRETCH + i;
        share[i] = place - node;
        last = Math.max(last, cell[i]);
      }
      return last;
    }

    /** Memory that is read in order arrives several times sooner than the lookups would get it. */
    private void fetch(float[] table, int last) {
      for (int i = 0; i < last; i += LINE_FLOATS) {
        fetched = table[i] < 0 ? table[i] : fetched;
      }
    }
  }

  private static void interpolate(
      float[] table, int[] cells, float[] shares, int count, float[] curve, int from) {
    for (int i = 0; i < count; i++) {
      float below = table[cells[i]];
      curve[from + i] = below + shares[i] * (table[cells[i] + STRETCH] - below);
    }
  }
}
