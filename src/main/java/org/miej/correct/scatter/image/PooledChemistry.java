package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.miej.correct.basis.Prior;
import org.miej.correct.scatter.exact.Design;
import org.miej.correct.scatter.image.ScreenResponse.LinearRecord;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;

/**
 * The chemistry of the light around each pixel. What a screen gets wrong mostly moves light between
 * neighbours, so their sum shows broad changes of chemistry that one pixel cannot. It is fitted at
 * nodes about as far apart as the sum reaches, and interpolated. Immutable.
 */
final class PooledChemistry {
  /** The errors of the screen cancel within about a wavelength. */
  private static final double POOL_UM = 4;

  /** Pooled light with less amount than this is left with the prior's mean. */
  private static final double LEAST_POOLED_AMOUNT = 0.015;

  /**
   * Pooled light leaves the chemistry as free as one spectrum does, and its screen is nearly right.
   */
  private static final ChemistrySolver.Latitude POOLED =
      new ChemistrySolver.Latitude(
          1, Prior.LEAST_DEVIATION, Prior.MOST_DEVIATION, 1, Integer.MAX_VALUE);

  private static final int TASKS = 16;

  /** What was found at a node: its scores, and how far they can be trusted. */
  record Node(float[] scores, float weight, float variance, float mismatch, float deviation) {}

  private final Design design;
  private final Tile tile;
  private final int stride;
  private final int side;
  private final Node[] nodes;

  /** The index at the nodes, a bin a row. */
  private final float[][] k;

  private final float[][] dn;

  PooledChemistry(ScreenFit fit, ScreenResponse response) {
    design = fit.design;
    tile = fit.tile;
    double reach = Math.max(0.5, POOL_UM / tile.pixelUm);
    stride = (int) Math.max(1, Math.round(1.3 * reach));
    side = (tile.size - 2) / stride + 2;
    float[] coverage = atNodes(Planes.blurred(fit.counted, reach));
    UnaryOperator<float[]> pool =
        plane -> {
          float[] sums = atNodes(Planes.blurred(Vectors.product(plane, fit.counted), reach));
          for (int i = 0; i < sums.length; i++) {
            sums[i] /= coverage[i] + 1e-9f;
          }
          return sums;
        };
    ScreenResponse pooled = response.filtered(pool, fit.threads);
    Screen screen = fit.screen();
    float[] amount = pool.apply(screen.perPixel(screen.amount()));
    nodes = new Node[side * side];
    Node unknown = new Node(new float[design.k.length], 1e-12f, 1, 1, 1);
    Arrays.fill(nodes, unknown);
    fit.threads.inParallel(
        TASKS,
        task -> {
          ChemistrySolver solver = new ChemistrySolver(design, POOLED);
          LinearRecord record = new LinearRecord(design.meanK.length);
          for (int i = task; i < nodes.length; i += TASKS) {
            if (coverage[i] > 0.1 && amount[i] > LEAST_POOLED_AMOUNT) {
              double pixels = 4 * Math.PI * reach * reach * coverage[i];
              pooled.load(i, tile.noise, (float) Math.min(1, 1 / pixels), record);
              solver.fit(record, unknown.scores);
              float variance = (float) design.chemistry.meanVariance(solver::variance);
              if (Float.isFinite(variance + solver.mismatch)) {
                nodes[i] =
                    new Node(
                        solver.scores.clone(),
                        coverage[i] * amount[i],
                        variance,
                        solver.mismatch,
                        solver.chemistryDeviation);
              }
            }
          }
        });
    float[][] kByNode = new float[nodes.length][design.meanK.length];
    float[][] dnByNode = new float[nodes.length][design.meanK.length];
    for (int i = 0; i < nodes.length; i++) {
      design.index(nodes[i].scores, kByNode[i], dnByNode[i]);
    }
    k = Vectors.transposed(kByNode);
    dn = Vectors.transposed(dnByNode);
  }

  private float[] atNodes(float[] plane) {
    float[] values = new float[side * side];
    int last = tile.size - 1;
    for (int i = 0; i < values.length; i++) {
      values[i] =
          plane[Math.min(last, i / side * stride) * tile.size + Math.min(last, i % side * stride)];
    }
    return values;
  }

  /** Fills the four nodes around a pixel and their shares, in which more matter counts for more. */
  private void corners(int place, int[] corners, float[] shares) {
    int x = place % tile.size;
    int y = place / tile.size;
    int column = Math.min(x / stride, side - 2);
    int row = Math.min(y / stride, side - 2);
    float across = (float) x / stride - column;
    float down = (float) y / stride - row;
    float total = 0;
    for (int i = 0; i < 4; i++) {
      corners[i] = (row + i / 2) * side + column + i % 2;
      shares[i] =
          nodes[corners[i]].weight * (i % 2 == 0 ? 1 - across : across) * (i < 2 ? 1 - down : down);
      total += shares[i];
    }
    Vectors.scale(shares, 1 / total);
  }

  Node at(int place) {
    int[] corners = new int[4];
    float[] shares = new float[4];
    corners(place, corners, shares);
    float[] scores = new float[design.k.length];
    float[] rest = new float[4];
    for (int i = 0; i < 4; i++) {
      Node node = nodes[corners[i]];
      Vectors.add(scores, scores.length, shares[i], node.scores);
      float[] own = {node.weight, node.variance, node.mismatch, node.deviation};
      Vectors.add(rest, rest.length, shares[i], own);
    }
    return new Node(scores, rest[0], rest[1], rest[2], rest[3]);
  }

  /**
   * How far the sample's k is from the reference's in the bins that fix the thickness, as an RMS
   * share.
   */
  double departure() {
    double squares = 0;
    double total = Double.MIN_NORMAL;
    for (int bin : ThicknessBins.of(design.chemistry.basis).fitted()) {
      for (int i = 0; i < nodes.length; i++) {
        squares += nodes[i].weight * Vectors.square(k[bin][i] - design.meanK[bin]);
        total += nodes[i].weight * Vectors.square(design.meanK[bin]);
      }
    }
    return Math.sqrt(squares / total);
  }

  Screen.Index index(int bin) {
    Screen.Index index = new Screen.Index(new float[tile.area], new float[tile.area]);
    int[] corners = new int[4];
    float[] shares = new float[4];
    for (int place = 0; place < tile.area; place++) {
      corners(place, corners, shares);
      for (int i = 0; i < 4; i++) {
        index.k()[place] += shares[i] * k[bin][corners[i]];
        index.dn()[place] += shares[i] * dn[bin][corners[i]];
      }
    }
    return index;
  }
}
