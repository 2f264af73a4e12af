package org.miej.correct.scatter;

import static org.miej.correct.scatter.UniformSplines.ORDER;

import java.util.Arrays;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/**
 * Finds the smooth curves of one pass by least squares. The pass should take its input to the pure
 * spectrum, and should have the slope that gives a further weak band its true height and shape. It
 * belongs to one thread.
 *
 * <p>A weak band {@code b} adds {@code re b + im H[b]} to the input. A pass multiplies {@code re +
 * i im} by its own complex slope, {@code gain + 2 pp p + pq q + i (turn + pq p + 2 qq q)}.
 */
final class PassFit {
  /**
   * What a pass is fitted to, a value a band. All are of the order of 1.
   *
   * @param slope what {@code re} should become, as {@code im} should become 0
   * @param slopeWeight of a miss in those two, over that of a miss in the pure spectrum
   */
  record Target(float[] pure, float[] slope, float[] slopeWeight) {}

  /** The least spacing of the factors' knots, in 1/cm. The offset has twice as many. */
  private static final double SPACING_PER_CM = 192;

  /** Bands this far apart are samples enough for such curves. */
  private static final double SAMPLE_PER_CM = 8;

  /**
   * The weight of a step from knot to knot, and of a quadratic term's size. Less lets the terms
   * cancel each other on the model and not on a noisy measurement.
   */
  private static final double STIFFNESS = 0.003;

  /** Keeps the equations definite where no band says anything. */
  private static final double RIDGE = 1e-9;

  /** Gain, turn, pp, pq and qq. */
  private static final int FACTORS = 5;

  private static final int FIRST_QUADRATIC = 2;

  /** A knot's unknowns lie together, with two of the offset's, which keeps the matrix banded. */
  private static final int GROUP = FACTORS + 2;

  /** The distinct products of two terms. */
  private static final int PAIRS = FACTORS * (FACTORS + 1) / 2;

  private final UniformSplines factors;
  private final UniformSplines offsets;
  private final int stride;
  private final double stiffness;
  private final BandedSystem system;
  private final float[] coefficients;
  private final double[] term = new double[FACTORS];
  private final double[] termRe = new double[FACTORS];
  private final double[] termIm = new double[FACTORS];
  private final double[] products = new double[PAIRS];

  /** Over one interval, by two of the factors' splines: the sums of the products. */
  private final double[][] pairSums = new double[ORDER * ORDER][PAIRS];

  /** Over half of one, by a factor's spline and term: the sums with the offset's splines. */
  private final double[][] crossSums = new double[ORDER * FACTORS][ORDER];

  PassFit(Axis axis) {
    double span = axis.max() - axis.min();
    int intervals = Math.max(1, (int) (span / SPACING_PER_CM));
    double spacing = Math.max(SPACING_PER_CM, span / intervals);
    Range range = new Range(axis.min(), axis.min() + intervals * spacing);
    factors = new UniformSplines(axis, range, spacing);
    offsets = new UniformSplines(axis, range, spacing / 2);
    stride = (int) Math.max(1, Math.min(Math.round(SAMPLE_PER_CM / axis.step()), axis.size() / 64));
    stiffness = STIFFNESS * STIFFNESS * axis.size() / stride / factors.count();
    system = new BandedSystem(GROUP * factors.count(), GROUP * ORDER);
    coefficients = new float[offsets.count()];
  }

  /** Fills a pass for this input, with its dispersion and its response to a weak band. */
  void fit(float[] p, float[] q, float[] re, float[] im, Target target, Curves.Pass pass) {
    system.clear();
    for (int half = 0; half < offsets.intervals(); half++) {
      int first = (offsets.start(half) + stride - 1) / stride * stride;
      for (int band = first; band < offsets.start(half + 1); band += stride) {
        float weight = target.slopeWeight[band];
        fillTerms(p[band], q[band], weight * re[band], weight * im[band]);
        addFactors(band, half / 2, target.pure[band], weight * target.slope[band]);
        addOffset(band, half, target.pure[band]);
      }
      moveCrossSums(half);
      if (half % 2 == 1) {
        movePairSums(half / 2);
      }
    }
    addStiffness();
    system.solve();
    fillFactor(0, pass.gain());
    fillFactor(1, pass.turn());
    fillFactor(2, pass.pp());
    fillFactor(3, pass.pq());
    fillFactor(4, pass.qq());
    for (int knot = 0; knot < offsets.count(); knot++) {
      coefficients[knot] = (float) system.values[ofOffset(knot)];
    }
    offsets.curve(coefficients, 0, pass.offset());
  }

  private void fillTerms(double p, double q, double re, double im) {
    setTerm(0, p, re, im);
    setTerm(1, q, -im, re);
    setTerm(2, p * p, 2 * p * re, 2 * p * im);
    setTerm(3, p * q, q * re - p * im, q * im + p * re);
    setTerm(4, q * q, -2 * q * im, 2 * q * re);
    for (int a = 0, pair = 0; a < FACTORS; a++) {
      for (int b = 0; b <= a; b++) {
        products[pair++] = term[a] * term[b] + termRe[a] * termRe[b] + termIm[a] * termIm[b];
      }
    }
  }

  private void setTerm(int factor, double value, double re, double im) {
    term[factor] = value;
    termRe[factor] = re;
    termIm[factor] = im;
  }

  private void addFactors(int band, int interval, double pure, double slope) {
    for (int i = 0; i < ORDER; i++) {
      double spline = factors.weight(i, band);
      for (int j = 0; j <= i; j++) {
        double both = spline * factors.weight(j, band);
        double[] sums = pairSums[ORDER * i + j];
        for (int pair = 0; pair < PAIRS; pair++) {
          sums[pair] += both * products[pair];
        }
      }
      for (int a = 0; a < FACTORS; a++) {
        system.values[ofFactor(interval + i, a)] += spline * (term[a] * pure + termRe[a] * slope);
        double[] sums = crossSums[FACTORS * i + a];
        for (int j = 0; j < ORDER; j++) {
          sums[j] += spline * term[a] * offsets.weight(j, band);
        }
      }
    }
  }

  private void addOffset(int band, int half, double pure) {
    for (int i = 0; i < ORDER; i++) {
      double spline = offsets.weight(i, band);
      system.values[ofOffset(half + i)] += spline * pure;
      for (int j = 0; j <= i; j++) {
        system.add(ofOffset(half + i), ofOffset(half + j), spline * offsets.weight(j, band));
      }
    }
  }

  private void moveCrossSums(int half) {
    for (int row = 0; row < crossSums.length; row++) {
      int unknown = ofFactor(half / 2 + row / FACTORS, row % FACTORS);
      for (int j = 0; j < ORDER; j++) {
        system.add(unknown, ofOffset(half + j), crossSums[row][j]);
      }
      Arrays.fill(crossSums[row], 0);
    }
  }

  private void movePairSums(int interval) {
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        double[] sums = pairSums[ORDER * i + j];
        for (int a = 0, pair = 0; a < FACTORS; a++) {
          for (int b = 0; b <= a; b++, pair++) {
            system.add(ofFactor(interval + i, a), ofFactor(interval + j, b), sums[pair]);
            if (i != j && a != b) {
              system.add(ofFactor(interval + i, b), ofFactor(interval + j, a), sums[pair]);
            }
          }
        }
        Arrays.fill(sums, 0);
      }
    }
  }

  private void addStiffness() {
    for (int knot = 0; knot < factors.count(); knot++) {
      for (int a = 0; a < GROUP; a++) {
        int unknown = ofFactor(knot, a);
        system.add(unknown, unknown, a >= FIRST_QUADRATIC && a < FACTORS ? stiffness : RIDGE);
        if (knot > 0 && a < FACTORS) {
          system.tie(unknown, unknown - GROUP, stiffness);
        }
      }
    }
    for (int knot = 1; knot < offsets.count(); knot++) {
      system.tie(ofOffset(knot), ofOffset(knot - 1), stiffness);
    }
  }

  private void fillFactor(int factor, float[] into) {
    for (int knot = 0; knot < factors.count(); knot++) {
      coefficients[knot] = (float) system.values[ofFactor(knot, factor)];
    }
    factors.curve(coefficients, 0, into);
  }

  private static int ofFactor(int knot, int factor) {
    return GROUP * knot + factor;
  }

  private static int ofOffset(int knot) {
    return GROUP * ((knot + 1) / 2) + FACTORS + (knot + 1) % 2;
  }
}
