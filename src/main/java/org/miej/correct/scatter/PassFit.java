package org.miej.correct.scatter;

import static org.miej.numerics.CubicSplines.ORDER;

import java.util.Arrays;
import org.miej.numerics.BandedSystem;
import org.miej.numerics.CubicSplines;
import org.miej.numerics.Doubles;
import org.miej.numerics.SplineSums;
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

  /** The curve after the factors. */
  private static final int OFFSET = FACTORS;

  /** A knot's unknowns lie together, with two of the offset's, which keeps the matrix banded. */
  private static final int GROUP = FACTORS + 2;

  private final CubicSplines factors;
  private final CubicSplines offsets;
  private final int stride;
  private final double stiffness;
  private final BandedSystem system;
  private final float[] coefficients;

  // Sums over the samples: of one spline, and by a first spline those of its products with another.
  private final SplineSums ofFactor;
  private final SplineSums ofOffset;
  private final SplineSums[] ofTwoFactors = new SplineSums[ORDER];
  private final SplineSums[] ofFactorAndOffset = new SplineSums[ORDER];
  private final SplineSums[] ofTwoOffsets = new SplineSums[ORDER];
  private final double[] sums = new double[ORDER];

  /** What each factor multiplies, a value a sample; and the same for a weak band, weighted. */
  private final double[][] term;

  private final double[][] termRe;
  private final double[][] termIm;
  private final double[] pure;
  private final double[] slope;
  private final double[] ones;
  private final double[] product;

  PassFit(Axis axis) {
    double span = axis.max() - axis.min();
    int intervals = Math.max(1, (int) (span / SPACING_PER_CM));
    double spacing = Math.max(SPACING_PER_CM, span / intervals);
    Range range = new Range(axis.min(), axis.min() + intervals * spacing);
    factors = CubicSplines.on(axis, range, spacing);
    offsets = CubicSplines.on(axis, range, spacing / 2);
    stride = (int) Math.max(1, Math.min(Math.round(SAMPLE_PER_CM / axis.step()), axis.size() / 64));
    int samples = (axis.size() - 1) / stride + 1;
    stiffness = STIFFNESS * STIFFNESS * samples / factors.count();
    system = new BandedSystem(GROUP * factors.count(), GROUP * ORDER);
    coefficients = new float[offsets.count()];
    term = new double[FACTORS][samples];
    termRe = new double[FACTORS][samples];
    termIm = new double[FACTORS][samples];
    pure = new double[samples];
    slope = new double[samples];
    product = new double[samples];
    ones = Doubles.of(samples, i -> 1);

    Axis sampled = Axis.of(Doubles.of(samples, i -> axis.at(i * stride)));
    CubicSplines wide = CubicSplines.on(sampled, range, spacing);
    CubicSplines narrow = CubicSplines.on(sampled, range, spacing / 2);
    ofFactor = new SplineSums(wide, ones);
    ofOffset = new SplineSums(narrow, ones);
    Arrays.setAll(ofTwoFactors, i -> new SplineSums(wide, wide.weights(i)));
    Arrays.setAll(ofFactorAndOffset, i -> new SplineSums(narrow, wide.weights(i)));
    Arrays.setAll(ofTwoOffsets, i -> new SplineSums(narrow, narrow.weights(i)));
  }

  /** Fills a pass for this input, with its dispersion and its response to a weak band. */
  void fit(float[] p, float[] q, float[] re, float[] im, Target target, Curves.Pass pass) {
    for (int i = 0, band = 0; i < pure.length; i++, band += stride) {
      float weight = target.slopeWeight[band];
      fillTerms(i, p[band], q[band], weight * re[band], weight * im[band]);
      pure[i] = target.pure[band];
      slope[i] = weight * target.slope[band];
    }
    system.clear();
    for (int a = 0; a < FACTORS; a++) {
      for (int b = 0; b <= a; b++) {
        multiplyTerms(a, b);
        addProducts(ofTwoFactors, product, a, b);
      }
      addProducts(ofFactorAndOffset, term[a], a, OFFSET);
      for (int i = 0; i < product.length; i++) {
        product[i] = term[a][i] * pure[i] + termRe[a][i] * slope[i];
      }
      addRightSide(ofFactor, product, a);
    }
    addProducts(ofTwoOffsets, ones, OFFSET, OFFSET);
    addRightSide(ofOffset, pure, OFFSET);
    addStiffness();
    system.solve();
    for (int factor = 0; factor < FACTORS; factor++) {
      fillCurve(factors, factor, pass.factor(factor));
    }
    fillCurve(offsets, OFFSET, pass.offset());
  }

  private void fillTerms(int sample, double p, double q, double re, double im) {
    setTerm(0, sample, p, re, im);
    setTerm(1, sample, q, -im, re);
    setTerm(2, sample, p * p, 2 * p * re, 2 * p * im);
    setTerm(3, sample, p * q, q * re - p * im, q * im + p * re);
    setTerm(4, sample, q * q, -2 * q * im, 2 * q * re);
  }

  private void setTerm(int factor, int sample, double value, double re, double im) {
    term[factor][sample] = value;
    termRe[factor][sample] = re;
    termIm[factor][sample] = im;
  }

  private void multiplyTerms(int a, int b) {
    for (int i = 0; i < product.length; i++) {
      product[i] =
          term[a][i] * term[b][i] + termRe[a][i] * termRe[b][i] + termIm[a][i] * termIm[b][i];
    }
  }

  /** Adds the block of the matrix that joins two curves, whose terms have this product. */
  private void addProducts(SplineSums[] pairs, double[] values, int a, int b) {
    for (int interval = 0; interval < pairs[0].intervals(); interval++) {
      int firstKnot = a != OFFSET && b == OFFSET ? interval / 2 : interval;
      for (int i = 0; i < ORDER; i++) {
        pairs[i].fill(interval, values, sums);
        int row = unknown(a, firstKnot + i);
        for (int j = a == b ? i : 0; j < ORDER; j++) {
          system.add(row, unknown(b, interval + j), sums[j]);
        }
      }
    }
  }

  private void addRightSide(SplineSums splines, double[] values, int curve) {
    for (int interval = 0; interval < splines.intervals(); interval++) {
      splines.fill(interval, values, sums);
      for (int i = 0; i < ORDER; i++) {
        system.values[unknown(curve, interval + i)] += sums[i];
      }
    }
  }

  private void addStiffness() {
    for (int i = 0; i < system.values.length; i++) {
      system.add(i, i, i % GROUP >= FIRST_QUADRATIC && i % GROUP < FACTORS ? stiffness : RIDGE);
    }
    for (int curve = 0; curve <= OFFSET; curve++) {
      int knots = (curve == OFFSET ? offsets : factors).count();
      for (int knot = 1; knot < knots; knot++) {
        system.tie(unknown(curve, knot), unknown(curve, knot - 1), stiffness);
      }
    }
  }

  private void fillCurve(CubicSplines splines, int curve, float[] into) {
    for (int knot = 0; knot < splines.count(); knot++) {
      coefficients[knot] = (float) system.values[unknown(curve, knot)];
    }
    splines.curve(coefficients, 0, into);
  }

  private static int unknown(int curve, int knot) {
    return curve == OFFSET
        ? GROUP * ((knot + 1) >> 1) + FACTORS + ((knot + 1) & 1)
        : GROUP * knot + curve;
  }
}
