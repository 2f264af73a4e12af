package org.miej.correct.fit;

/**
 * The light that a particle takes from an objective, {@code Qext - Qcollected}, over {@code ln x},
 * {@code n}, {@code k} and a shape. Nobody changes it once it is filled. The slopes that it gives
 * are those of the interpolation itself, so that they agree with the values.
 */
final class LossTable {
  static final int SHAPES = 4;
  static final int SIZES = 224;
  static final float LOG_SIZE_STEP = 0.022f;
  static final float INDEX_STEP = 0.0125f;
  static final int ABSORPTIONS = 16;
  private static final int INDICES = 96;

  /** The values for one size, index by index, with k fastest. */
  static final int ROW = INDICES * ABSORPTIONS;

  private static final float FIRST_LOG_SIZE = (float) Math.log(0.3);
  private static final float FIRST_INDEX = 0.7f;

  /** Node j lies at j squared times this. */
  private static final float K_UNIT = 0.003f;

  private static final float LAST_SIZE = SIZES - 1.001f;
  private static final float LAST_INDEX = INDICES - 1.001f;

  /** By shape, then size. */
  final float[][][] loss = new float[SHAPES][SIZES][ROW];

  static double size(int node) {
    return Math.exp(FIRST_LOG_SIZE + node * LOG_SIZE_STEP);
  }

  static double index(int node) {
    return FIRST_INDEX + node * INDEX_STEP;
  }

  static double absorption(int node) {
    return node * node * K_UNIT;
  }

  /** A cancelled run skips tasks, and leaves rows empty. */
  boolean isComplete() {
    for (float[][] shape : loss) {
      for (float[] row : shape) {
        if (row[ROW - 1] == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Looks up a particle whose index is {@code n0 + strength (swing + i k)}. Leaves the loss in
   * place of the response's absorbance, and its slopes in n and k in those for the swing and k.
   *
   * @param shape from 0 to {@code SHAPES - 1}
   * @param bySize for the slopes in the logarithm of the radius
   */
  void lookUp(
      float logRadiusUm,
      float n0,
      float strength,
      float shape,
      Response response,
      float[] bySize,
      float[] byShape) {
    int lower = Math.min((int) shape, SHAPES - 2);
    float toUpper = shape - lower;
    float[][] lowerRows = loss[lower];
    float[][] upperRows = loss[lower + 1];
    float logSize = (float) Math.log(2e-4 * Math.PI) + logRadiusUm - FIRST_LOG_SIZE;
    float[] logWavenumber = response.grid.logWavenumber();
    for (int i = 0; i < logWavenumber.length; i++) {
      float x = (logSize + logWavenumber[i]) * (1 / LOG_SIZE_STEP);
      float n = (n0 - FIRST_INDEX + strength * response.swing[i]) * (1 / INDEX_STEP);
      float k = strength * response.k[i] * (1 / K_UNIT);
      float insideX = x > 0 ? x < LAST_SIZE ? x : LAST_SIZE : 0;
      float insideN = n > 0 ? n < LAST_INDEX ? n : LAST_INDEX : 0;
      int atX = (int) insideX;
      int atN = (int) insideN;
      int atK = k < 1 ? 0 : Math.min((int) Math.sqrt(k), ABSORPTIONS - 2);
      float perK = 1f / (2 * atK + 1);
      float tx = insideX - atX;
      float tn = insideN - atN;
      // Past its ends k goes on straight: a noisy pure spectrum dips below zero.
      float tk = (k - atK * atK) * perK;
      int at = atN * ABSORPTIONS + atK;
      float[] a = lowerRows[atX];
      float[] b = lowerRows[atX + 1];
      float[] c = upperRows[atX];
      float[] d = upperRows[atX + 1];
      float value = 0;
      float slopeX = 0;
      float slopeShape = 0;
      float slopeN = 0;
      float slopeK = 0;
      for (int corner = 0; corner < 4; corner++) {
        int place = at + (corner & 1) + (corner >> 1) * ABSORPTIONS;
        float shareK = (corner & 1) == 0 ? 1 - tk : tk;
        float shareN = corner < 2 ? 1 - tn : tn;
        float lowerRise = b[place] - a[place];
        float upperRise = d[place] - c[place];
        float lowerValue = a[place] + tx * lowerRise;
        float reshaping = c[place] + tx * upperRise - lowerValue;
        float here = lowerValue + toUpper * reshaping;
        float share = shareK * shareN;
        value += share * here;
        slopeX += share * (lowerRise + toUpper * (upperRise - lowerRise));
        slopeShape += share * reshaping;
        slopeN += (corner < 2 ? -shareK : shareK) * here;
        slopeK += ((corner & 1) == 0 ? -shareN : shareN) * here;
      }
      response.absorbance[i] = value;
      bySize[i] = x == insideX ? slopeX * (1 / LOG_SIZE_STEP) : 0;
      byShape[i] = slopeShape;
      response.bySwing[i] = n == insideN ? slopeN * (1 / INDEX_STEP) : 0;
      response.byK[i] = slopeK * perK * (1 / K_UNIT);
    }
  }
}
