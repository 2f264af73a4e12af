package org.miej.correct.scatter.image;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.miej.numerics.Doubles;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Lanes;
import org.miej.numerics.Vectors;

/**
 * The background of each field of a mosaic in a tile: what has drifted since the instrument took
 * its own, and what a screen would take for scatter. An image without seams is one field.
 *
 * <p>The measured light times {@code 1 + b} is the sample's. In each field, b is a parabola in the
 * wavenumber plus one in the place. It enters the residual linearly, so it is solved for at each
 * screen that is tried. Immutable.
 */
final class FieldBackground {
  /** Powers of the wavenumber. */
  private static final int POWERS = 3;

  /** Those, and then x, y, xx, xy and yy. */
  private static final int TERMS = POWERS + 5;

  /** The units of the terms. A much narrower range or field shows no slope, and gets none. */
  private static final double UNIT_PER_CM = 1000;

  private static final double UNIT_UM = 100;

  /**
   * The prior on each term, as a share of what the data say of the first. Chemistry mimics a slope
   * over a few bins, which would then be carried far past them.
   */
  private static final double[] STIFFNESS = {0, 0.3, 0.3, 0.01, 0.01, 0.01, 0.01, 0.01};

  /**
   * In absorbance: what a screen misses of a sound image's loss, and a fit takes for background.
   */
  private static final double OWN_ERROR = 0.007;

  /** A field whose background is within this RMS of that has none. */
  private static final double OWN_ERROR_SPREAD = 0.008;

  final Seams seams;
  private final Tile tile;
  private final int[] fittedBins;

  /** The bins' wavenumbers, in units from the middle of the fitted ones. */
  private final float[] unitWavenumber;

  /** For each power, its factor at each place. */
  private final float[][] factors;

  /** None yet. */
  FieldBackground(Tile tile, int[] fittedBins, Seams seams) {
    this.tile = tile;
    this.fittedBins = fittedBins;
    this.seams = seams;
    float[] at = tile.basis.binned.wavenumber();
    double middle = Arrays.stream(fittedBins).mapToDouble(bin -> at[bin]).average().orElseThrow();
    unitWavenumber = Vectors.toFloats(at.length, bin -> (at[bin] - middle) / UNIT_PER_CM);
    factors = new float[POWERS][tile.area];
  }

  /**
   * The one that best explains the residuals of the first so many fitted bins.
   *
   * @param offsetPrecision that of each pixel's own offset, which is allowed for
   * @param weight for each place
   */
  FieldBackground fittedTo(
      float[][] residual, float[] precision, int count, float offsetPrecision, float[] weight) {
    float[][][] products = products(residual, precision, count, offsetPrecision);
    double[][][] sums = new double[seams.fields()][TERMS][TERMS + 1];
    double[] terms = new double[TERMS];
    for (int place = 0; place < tile.area; place++) {
      if (weight[place] > 0) {
        double[][] field = sums[termsAt(place, terms)];
        for (int a = 0; a < TERMS; a++) {
          float[][] with = products[power(a)];
          double weighted = weight[place] * terms[a];
          for (int b = 0; b <= a; b++) {
            field[a][b] += weighted * terms[b] * with[power(b)][place];
          }
          field[a][TERMS] += weighted * with[POWERS][place];
        }
      }
    }
    float[][] solved = Arrays.stream(sums).map(FieldBackground::solve).toArray(float[][]::new);
    FieldBackground fitted = new FieldBackground(tile, fittedBins, seams);
    for (int place = 0; place < tile.area; place++) {
      float[] field = solved[termsAt(place, terms)];
      for (int term = 0; term < TERMS; term++) {
        fitted.factors[power(term)][place] += (float) (field[term] * terms[term]);
      }
    }
    return fitted;
  }

  /**
   * At each place, the weighted products over the bins of the light times each power, with the same
   * and, last, with the residual.
   */
  private float[][][] products(
      float[][] residual, float[] precision, int count, float offsetPrecision) {
    int area = tile.area;
    float[][][] products = new float[POWERS][POWERS + 1][area];
    float[][] sums = new float[POWERS + 1][area];
    float[][] planes = new float[POWERS + 1][area];
    float total = offsetPrecision;
    for (int i = 0; i < count; i++) {
      int bin = fittedBins[i];
      total += precision[i];
      planes[POWERS] = residual[i];
      for (int a = 0; a < POWERS; a++) {
        Vectors.multiply(tile.light[bin], (float) Math.pow(unitWavenumber[bin], a), planes[a]);
      }
      for (int b = 0; b <= POWERS; b++) {
        Vectors.add(sums[b], area, precision[i], planes[b]);
      }
      addProducts(planes, precision[i], products);
    }
    addProducts(sums, -1 / total, products);
    return products;
  }

  private static void addProducts(float[][] planes, float factor, float[][][] sums) {
    for (int a = 0; a < POWERS; a++) {
      for (int b = 0; b <= POWERS; b++) {
        Lanes.addProduct(sums[a][b], factor, planes[a], planes[b], planes[a].length);
      }
    }
  }

  private static int power(int term) {
    return term < POWERS ? term : 0;
  }

  /** Fills in what each term is at a place, beside its power, and returns the place's field. */
  private int termsAt(int place, double[] terms) {
    int column = place % tile.size;
    int row = place / tile.size;
    double x = Seams.fromMiddle(seams.columns(), column, tile.size) * tile.pixelUm / UNIT_UM;
    double y = Seams.fromMiddle(seams.rows(), row, tile.size) * tile.pixelUm / UNIT_UM;
    Arrays.fill(terms, 1);
    terms[POWERS] = x;
    terms[POWERS + 1] = y;
    terms[POWERS + 2] = x * x;
    terms[POWERS + 3] = x * y;
    terms[POWERS + 4] = y * y;
    return seams.fieldAt(column, row);
  }

  /** The lower triangle of the normal equations, with their right side last. */
  private static float[] solve(double[][] sums) {
    FloatCholesky normal = new FloatCholesky(TERMS);
    normal.clear(TERMS);
    Arrays.setAll(normal.rows, term -> Vectors.toFloats(Arrays.copyOf(sums[term], TERMS)));
    // The 1 keeps a field with no measured pixel at zero.
    normal.factor(Vectors.toFloats(TERMS, term -> 1 + STIFFNESS[term] * sums[0][0]));
    float[] right = Vectors.toFloats(TERMS, term -> sums[term][TERMS]);
    normal.whiten(right, TERMS);
    float[] terms = new float[TERMS];
    normal.solve(right, 0, terms);
    return terms;
  }

  /**
   * The same less the screen's own error, which shows in a field that has no background; failing
   * one, the usual error. The level of the light says much of alpha0, so this matters.
   *
   * @param removed the absorbance in each bin that was taken from the whole image before
   */
  FieldBackground anchored(float[] removed, float[] counted) {
    double[][] means = new double[seams.fields()][POWERS];
    int[] fields = new int[tile.area];
    Arrays.setAll(fields, place -> seams.fieldAt(place % tile.size, place / tile.size));
    double[] pixels = new double[means.length];
    for (int place = 0; place < tile.area; place++) {
      pixels[fields[place]] += counted[place];
      for (int power = 0; power < POWERS; power++) {
        means[fields[place]][power] += counted[place] * factors[power][place];
      }
    }
    float[] before = asPowers(removed);
    double[] error = {Math.log(10) * OWN_ERROR, 0, 0};
    double nearest = OWN_ERROR_SPREAD;
    for (int field = 0; field < means.length; field++) {
      double[] whole = Doubles.times(means[field], 1 / pixels[field]);
      Doubles.add(whole, POWERS, 1, Doubles.of(before));
      PolynomialFunction excess = new PolynomialFunction(whole);
      double distance =
          Doubles.rms(
              Doubles.of(
                  fittedBins.length,
                  i -> Math.log10(1 + excess.value(unitWavenumber[fittedBins[i]])) - OWN_ERROR));
      if (distance < nearest) {
        nearest = distance;
        error = whole;
      }
    }
    FieldBackground anchored = new FieldBackground(tile, fittedBins, seams);
    for (int power = 0; power < POWERS; power++) {
      for (int place = 0; place < tile.area; place++) {
        anchored.factors[power][place] = (float) (factors[power][place] - error[power]);
      }
    }
    return anchored;
  }

  boolean exceedsOwnError(float[] counted) {
    double squares = 0;
    for (int bin : fittedBins) {
      float[] excess = Vectors.product(at(bin), counted);
      squares += Vectors.dot(excess, excess, tile.area);
    }
    double rms = Math.sqrt(squares / (fittedBins.length * Vectors.sum(counted)));
    return rms > Math.log(10) * (OWN_ERROR + OWN_ERROR_SPREAD);
  }

  /** A straight baseline, as the factors of the powers. */
  private float[] asPowers(float[] absorbance) {
    SimpleRegression line = new SimpleRegression();
    Arrays.stream(fittedBins)
        .forEach(bin -> line.addData(unitWavenumber[bin], Math.log(10) * absorbance[bin]));
    return new float[] {(float) line.getIntercept(), (float) line.getSlope(), 0};
  }

  /** Takes it from the residual of a bin, which is the model less the measured light. */
  void takeFrom(float[] residual, int bin) {
    Vectors.add(residual, tile.area, -1, Vectors.product(at(bin), tile.light[bin]));
  }

  /** The share of the sample's light that is measured in a bin, at each place. */
  float[] passed(int bin) {
    float[] excess = at(bin);
    return Vectors.toFloats(tile.area, place -> 1 / (1 + excess[place]));
  }

  private float[] at(int bin) {
    float[] excess = new float[tile.area];
    float[] powers = Vectors.toFloats(POWERS, power -> Math.pow(unitWavenumber[bin], power));
    Vectors.addCombination(excess, tile.area, factors, powers, POWERS);
    return excess;
  }
}
