package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;

import java.util.Arrays;
import org.miej.numerics.DenseLayer;
import org.miej.numerics.Vectors;

/**
 * The network's two convolutions: patches of 8 points every 4, and groups of 6 patches every 3. It
 * belongs to one thread.
 *
 * <p>A row holds one value for every loose knot of every spectrum in the batch, so that the loops
 * are long enough to be vectorised. A group's patches lie at three phases of its own knot, and at
 * the same three of the next.
 */
final class Features {
  static final int WIDTH = 48;

  private static final int CHANNELS = 4;
  private static final int PATCH_POINTS = 8;
  private static final int PATCH_STRIDE = 4;
  private static final int PATCH_WIDTH = 32;
  private static final int PHASES = 3;
  private static final int PLACES = LOOSE_KNOTS + 1;
  private static final int MARGIN = 26;

  private final Weights weights = Weights.BUILT_IN;
  private final int start;
  private final float[][] channels = new float[CHANNELS][NetworkInput.POINTS + 2 * MARGIN];

  /** Each ends with a row of ones, for the bias. */
  private final float[][][] points;

  private final float[][] patches;
  private final float[] group;
  private final float[] place = new float[WIDTH * LOOSE_KNOTS];

  Features(NetworkInput input, int batch) {
    start = MARGIN + input.firstPoint;
    System.arraycopy(input.seen, 0, channels[3], start, input.seen.length);
    group = new float[batch * PLACES];
    points = new float[PHASES][PATCH_POINTS * CHANNELS + 1][group.length];
    patches = new float[2 * PHASES * PATCH_WIDTH + 1][group.length];
    for (float[][] phase : points) {
      Arrays.fill(phase[phase.length - 1], 1);
    }
    Arrays.fill(patches[patches.length - 1], 1);
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      System.arraycopy(weights.place[knot], 0, place, knot * WIDTH, WIDTH);
    }
  }

  /** Takes in one spectrum of the batch, and its dispersion. */
  void load(int spectrum, float[] p, float[] q) {
    float[] wide = channels[0];
    System.arraycopy(p, 0, wide, start, p.length);
    System.arraycopy(q, 0, channels[1], start, p.length);
    for (int i = start; i < start + p.length; i++) {
      channels[2][i] = sharp(wide, i);
    }
    // The sharp part reaches two points beyond the range.
    for (int i = 1; i <= 2; i++) {
      int below = start - i;
      int above = start + p.length - 1 + i;
      channels[2][below] = below >= MARGIN ? sharp(wide, below) : 0;
      channels[2][above] = above < MARGIN + NetworkInput.POINTS ? sharp(wide, above) : 0;
    }
    for (int phase = 0; phase < PHASES; phase++) {
      for (int row = 0; row < PATCH_POINTS * CHANNELS; row++) {
        float[] from = channels[row % CHANNELS];
        float[] into = points[phase][row];
        int first = PATCH_STRIDE * phase + row / CHANNELS;
        for (int i = 0; i < PLACES; i++) {
          into[spectrum * PLACES + i] = from[first + PHASES * PATCH_STRIDE * i];
        }
      }
    }
  }

  private static float sharp(float[] p, int i) {
    return 3.2f * p[i] - 0.8f * (p[i - 2] + p[i - 1] + p[i + 1] + p[i + 2]);
  }

  /** Fills, for each of the first so many spectra, the features of one knot after the other. */
  void find(int count, float[][] into) {
    int length = count * PLACES;
    for (int row = 0; row < PHASES * PATCH_WIDTH; row++) {
      float[][] phase = points[row / PATCH_WIDTH];
      float[] patch = patches[row];
      Arrays.fill(patch, 0, length, 0);
      Vectors.addCombination(
          patch, length, phase, weights.patches[row % PATCH_WIDTH], phase.length);
      DenseLayer.bend(patch, length);
      System.arraycopy(patch, 1, patches[PHASES * PATCH_WIDTH + row], 0, length - 1);
    }
    for (int feature = 0; feature < WIDTH; feature++) {
      Arrays.fill(group, 0, length, 0);
      Vectors.addCombination(group, length, patches, weights.groups[feature], patches.length);
      for (int spectrum = 0; spectrum < count; spectrum++) {
        for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
          into[spectrum][knot * WIDTH + feature] = group[spectrum * PLACES + knot];
        }
      }
    }
    for (int spectrum = 0; spectrum < count; spectrum++) {
      Vectors.add(into[spectrum], place.length, 1, place);
      DenseLayer.bend(into[spectrum], place.length);
    }
  }
}
