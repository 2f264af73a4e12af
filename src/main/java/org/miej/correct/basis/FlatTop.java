package org.miej.correct.basis;

/**
 * Tells a band that was cut off from one that is just blunt. A cut leaves a line, nearly level,
 * which meets the flanks in corners. A doublet's top is as flat, but a quartic follows it over its
 * shoulders. Both models are fitted and their likelihoods compared, so no height matters. It
 * belongs to one thread.
 */
final class FlatTop {
  /** In 1/cm. Interpolation alone makes shorter stretches straight. */
  private static final double LEAST_WIDTH = 7;

  /** In 1/cm, beside a tenth of the top's width. Further out, a flank has a shape of its own. */
  private static final double WIDEST_FLANK = 7;

  /** In 1/cm. Closer bands may share their noise. */
  private static final double RESOLUTION = 4;

  /** Each flank must fall by this share of the spectrum's height, and clear of the noise. */
  private static final double LEAST_FALL_SHARE = 0.015;

  private static final double LEAST_FALL_OVER_NOISE = 14;
  private static final double LEAST_FALL_OVER_SCATTER = 8;

  /** The top's slope, which a baseline gave it, over the flanks'. */
  private static final double MOST_TILT = 0.03;

  /** The logarithm of the ratio of the likelihoods. */
  private static final double LEAST_EVIDENCE = 4.5;

  private final double[] weights;
  private final double stepPerCm;
  private final Line top = new Line();

  /** Two orthogonal polynomials in a row. */
  private final double[] lower;

  private final double[] current;

  FlatTop(Basis basis) {
    weights = basis.weights;
    stepPerCm = basis.axis.step();
    lower = new double[weights.length];
    current = lower.clone();
  }

  /**
   * Grows a line from a band, toward the neighbour that is nearer to it, until it no longer fits.
   *
   * @param noise the deviation of one value
   * @param height of the spectrum
   * @return a value just below the cut; infinite if there is none
   */
  double ceiling(double[] values, int seed, double noise, double height) {
    double tolerance = 5 * noise + 1e-3 * height;
    top.start(values, seed);
    while (top.scatter() <= tolerance && isFitted(top.first - 1) && isFitted(top.last + 1)) {
      top.grow();
      if (isCut(noise, height)) {
        return Math.min(values[top.first], values[top.last]) - 4 * top.scatter() - 1e-3 * height;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isCut(double noise, double height) {
    int count = top.count();
    if (count < 3 || (count - 1) * stepPerCm < LEAST_WIDTH) {
      return false;
    }
    double reach = Math.min(0.35 * count, WIDEST_FLANK / stepPerCm + 0.1 * count);
    int flank = (int) Math.max(2, Math.round(reach));
    for (int away = 1; away <= flank; away++) {
      if (!isFitted(top.first - away) || !isFitted(top.last + away)) {
        return false;
      }
    }
    double fall = Math.min(top.above(top.first - flank), top.above(top.last + flank));
    return fall > LEAST_FALL_SHARE * height
        && fall > LEAST_FALL_OVER_NOISE * noise
        && fall > LEAST_FALL_OVER_SCATTER * top.scatter()
        && Math.abs(top.slope) * flank < MOST_TILT * fall
        && hasCorners(flank);
  }

  private boolean hasCorners(int flank) {
    double[] values = top.values;
    int from = top.first - flank;
    int count = top.count() + 2 * flank;
    int degree = Math.min(2, flank - 1);
    int freedoms = count - 2 - 2 * (degree + 1);
    double cornered =
        top.squares
            + misfit(values, from, flank, degree)
            + misfit(values, top.last + 1, flank, degree);
    // Rounded values lie on a line by chance, so no fit counts as closer than their last digit.
    double rounding = 0.4 * leastStep(values, from, count);
    double ratio =
        misfit(values, from, count, 4) / Math.max(cornered, freedoms * rounding * rounding);
    double independent = freedoms * Math.min(1, stepPerCm / RESOLUTION);
    return ratio > 2 && independent / 2 * Math.log(ratio) > LEAST_EVIDENCE;
  }

  private static double leastStep(double[] values, int from, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int band = from + 1; band < from + count; band++) {
      double step = Math.abs(values[band] - values[band - 1]);
      least = step > 0 ? Math.min(least, step) : least;
    }
    return least;
  }

  /** The sum of squares that a polynomial leaves, by the recurrence of Gram's polynomials. */
  private double misfit(double[] values, int from, int count, int degree) {
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double value = values[from + i] - values[from];
      squares += value * value;
      lower[i] = 0;
      current[i] = 1;
    }
    double lowerNorm = 1;
    for (int order = 0; order <= degree; order++) {
      double norm = 0;
      double overlap = 0;
      for (int i = 0; i < count; i++) {
        norm += current[i] * current[i];
        overlap += current[i] * (values[from + i] - values[from]);
      }
      squares -= overlap * overlap / norm;
      for (int i = 0; i < count; i++) {
        double higher = (i - (count - 1) / 2.0) * current[i] - norm / lowerNorm * lower[i];
        lower[i] = current[i];
        current[i] = higher;
      }
      lowerNorm = norm;
    }
    return Math.max(0, squares);
  }

  private boolean isFitted(int band) {
    return band >= 0 && band < weights.length && weights[band] > 0;
  }

  /** The least-squares line through a growing run of bands. Its origin is the seed. */
  private static final class Line {
    double[] values = {};
    int first;
    int last;
    double slope;

    /** What the line leaves. */
    double squares;

    private int origin;
    private double level;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;
    private double sumYy;

    void start(double[] values, int origin) {
      this.values = values;
      this.origin = origin;
      first = origin;
      last = origin;
      level = 0;
      slope = 0;
      squares = 0;
      sumX = 0;
      sumY = 0;
      sumXx = 0;
      sumXy = 0;
      sumYy = 0;
    }

    int count() {
      return last - first + 1;
    }

    double scatter() {
      return Math.sqrt(squares / Math.max(1, count() - 2));
    }

    /** How far the line lies above a band's value. */
    double above(int band) {
      return values[origin] + level + slope * (band - origin) - values[band];
    }

    void grow() {
      int band = Math.abs(above(first - 1)) < Math.abs(above(last + 1)) ? --first : ++last;
      double x = band - origin;
      double y = values[band] - values[origin];
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumXy += x * y;
      sumYy += y * y;
      double covariance = sumXy - sumX * sumY / count();
      slope = covariance / (sumXx - sumX * sumX / count());
      level = (sumY - slope * sumX) / count();
      squares = Math.max(0, sumYy - sumY * sumY / count() - slope * covariance);
    }
  }
}
