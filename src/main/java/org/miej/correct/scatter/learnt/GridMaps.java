package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.numerics.CubicSplines;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;
import org.miej.optics.Hilbert;
import org.miej.spectra.Axis;

/** The parts of the network that depend on a problem's grid, and on no spectrum. Immutable. */
final class GridMaps {
  /** Patches lie so many points apart, and the first begins so many before the whole grid. */
  static final int PATCH_STRIDE = 4;

  static final int MARGIN = 26;

  /** A loose knot has so many patches of its own, and sees those of the next too. */
  static final int PATCHES_A_KNOT = 3;

  /** The sum of the bell around a knot, nearly. */
  static final float BELL = 15;

  private static final double NEAR_PER_CM = 70;

  final int points;

  /** The place of the first of those among the points of all patches. */
  final int start;

  final float[] seen;
  final float seenCount;
  final CubicSplines stiff;
  final CubicSplines loose;

  /** The even points and then the odd ones, which leaves half of {@link #dispersion} empty. */
  final int[] byParity;

  /** {@link Hilbert}'s transform, in that order. */
  final LinearMap dispersion;

  /** The sum around each loose knot, weighted by a bell whose top is 1. */
  final LinearMap near;

  /** That sum of ones, and of what was seen over {@link #BELL}. */
  final float[] insideAround = new float[LOOSE_KNOTS];

  final float[] seenAround = new float[LOOSE_KNOTS];

  /** For each patch, with what was seen there in its bias. */
  final Layer[] patches = new Layer[PATCHES_A_KNOT * (LOOSE_KNOTS + 1)];

  /** The knots before the first, and from the end on, reach no point. */
  final int firstKnot;

  final int endKnot;

  GridMaps(Axis grid, int firstPoint, float[] seen) {
    this.seen = seen;
    points = grid.size();
    start = MARGIN + firstPoint;
    seenCount = Vectors.sum(seen);
    stiff = NetworkInput.stiff(grid);
    loose = NetworkInput.loose(grid);
    int evens = (points + 1) / 2;
    byParity =
        IntStream.range(0, points).map(i -> i < evens ? 2 * i : 2 * (i - evens) + 1).toArray();
    dispersion = dispersion(Hilbert.Tails.of(grid));
    float[][] bells = new float[points][LOOSE_KNOTS];
    Arrays.fill(insideAround, 1e-3f);
    for (int point = 0; point < points; point++) {
      for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
        double away = (grid.at(point) - NetworkInput.looseKnotPerCm(knot)) / NEAR_PER_CM;
        bells[point][knot] = Math.abs(away) < 5 ? (float) Math.exp(-away * away) : 0;
      }
      Vectors.add(insideAround, LOOSE_KNOTS, 1, bells[point]);
      Vectors.add(seenAround, LOOSE_KNOTS, seen[point] / BELL, bells[point]);
    }
    near = new LinearMap(bells);
    Arrays.setAll(patches, this::patch);
    firstKnot = loose.interval(0);
    endKnot = loose.interval(points - 1) + CubicSplines.ORDER;
  }

  private LinearMap dispersion(Hilbert.Tails tails) {
    float[] byLag = Vectors.toFloats(2 * points, i -> Hilbert.weight(i - points));
    float[][] byInput = new float[points][points];
    for (int input = 0; input < points; input++) {
      int from = byParity[input];
      for (int output = 0; output < points; output++) {
        int to = byParity[output];
        byInput[input][output] =
            byLag[points + from - to]
                + (from == 0 ? tails.fromFirst()[to] : 0)
                + (from == points - 1 ? tails.fromLast()[to] : 0);
      }
    }
    return new LinearMap(byInput);
  }

  private Layer patch(int number) {
    Weights weights = Weights.BUILT_IN;
    float[] shift = new float[weights.patches.bias().length];
    for (int i = 0; i < Weights.PATCH_POINTS; i++) {
      int point = number * PATCH_STRIDE + i - start;
      if (point >= 0 && point < points) {
        Vectors.add(shift, shift.length, seen[point], weights.patchesIfSeen[i]);
      }
    }
    return weights.patches.shifted(shift);
  }
}
