package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.miej.correct.basis.SpectralRegions;
import org.miej.correct.scatter.exact.Design;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Doubles;
import org.miej.numerics.Lanes;
import org.miej.numerics.Lbfgs;
import org.miej.numerics.Parallel;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;
import org.miej.optics.image.ImageGrid;
import org.miej.optics.image.ScreenImager;

/**
 * Fits a {@link Screen} to a tile's light, through the optics. Light is a share of the
 * background's.
 */
public final class ScreenFit {

  /** Each fitted bin has other directions of the condenser, so that few will do. */
  private static final int FIT_DIRECTIONS = 16;

  /** For a spectrum, all bins share their directions, or the errors would look like bands. */
  private static final int DIRECTIONS = 24;

  /** What a thin screen misses of a cell's light at amide I. */
  private static final double LIGHT_MISMATCH = 0.008;

  /** It grows with this power of the wavenumber, as the phase does and faster. */
  private static final double MISMATCH_GROWTH = 1.5;

  /** Past so many variances a bin, a pixel counts less and less. */
  private static final float PIXEL_OUTLIER = 100f;

  /** A detector's pixel drifts by a hundredth. */
  private static final float OFFSET_PRECISION = 1e4f;

  /**
   * Diffraction flattens a cell's bands, so the first guess at its amount is raised by this factor.
   */
  private static final float FIRST_GAIN = 1.3f;

  /**
   * The first descent is so many times smoother, and uses bins up to this multiple of the band's
   * foot.
   */
  private static final double FIRST_STIFFNESS = 5;

  private static final double FIRST_REACH = 1.2;

  /** Evaluations of the cost in the first descent, in the main one, and in each that goes on. */
  private static final int FIRST_EVALUATIONS = 5;

  private static final int MAIN_EVALUATIONS = 12;
  private static final int FURTHER_EVALUATIONS = 14;

  /** Those of the main descent if it fits a background, since more follow once that has settled. */
  private static final int UNSETTLED_EVALUATIONS = 7;

  /** The focus is sought at these distances, to each side. */
  private static final double[] DEFOCUS_UM = {2.5, 5, 8, 12};

  final Tile tile;
  final Design design;
  final Instrument instrument;
  final Parallel threads;

  /** 1 for a pixel that is fitted, and 0 for one that is not. */
  final float[] counted;

  /** That of each bin; at first the prior's mean, everywhere. */
  IntFunction<Screen.Index> index;

  /** That which goes with the best screen so far. */
  FieldBackground background;

  /** That of the screen last tried. */
  private FieldBackground tried;

  private final ThicknessBins bins;
  private final float[] wavenumber;
  private final ScreenUnknowns unknowns;
  private float[] point = {};
  private final int peak;
  private final ScreenImager[] imagers;
  private final Screen.Index[] indices;
  private final float[] precision;

  /** The model less the measurement, and then the cost's slope in the model. */
  private final float[][] residual;

  private boolean fitsBackground;
  private double stiffness = 1;

  /** Where each descent starts. */
  private double firstDefocusUm = Double.NaN;

  /** So many of the fitted bins, from the longest wave on, take part. */
  private int active;

  public ScreenFit(Tile tile, Design design, Instrument instrument, Parallel threads) {
    this.tile = tile;
    this.design = design;
    this.instrument = instrument;
    this.threads = threads;
    index = bin -> Screen.Index.uniform(design.meanK[bin], design.meanDn[bin], tile.area);
    bins = ThicknessBins.of(tile.basis);
    wavenumber = tile.basis.binned.wavenumber();
    ImageGrid grid = tile.grid;
    int[] fitted = bins.fitted();
    imagers = new ScreenImager[fitted.length];
    threads.inParallel(
        fitted.length,
        i ->
            imagers[i] =
                new ScreenImager(instrument, grid, wavenumber[fitted[i]], FIT_DIRECTIONS, i));
    indices = Arrays.stream(fitted).mapToObj(index).toArray(Screen.Index[]::new);
    precision = Vectors.toFloats(fitted.length, i -> 1 / variance(fitted[i]));
    active = fitted.length;
    residual = new float[fitted.length][tile.area];
    counted = tile.measured.clone();
    background = new FieldBackground(tile, fitted, Seams.NONE);
    tried = background;
    unknowns = new ScreenUnknowns(grid, tile.basis);
    peak = tile.basis.peakBin;
  }

  private double variance(int bin) {
    // What the model misses is shared by the pixels within a wavelength, however many they are.
    double mismatch = LIGHT_MISMATCH * Math.max(1, 2 * Tile.CELL_UM / tile.pixelUm);
    double growth =
        Math.pow(Math.max(1, wavenumber[bin] / SpectralRegions.AMIDE_I), MISMATCH_GROWTH);
    return tile.noise[bin] + Math.pow(mismatch * growth, 2);
  }

  /** By Beer and Lambert, from the strongest band over its foot. */
  private float[] absorbingAmount() {
    float height = index.apply(peak).k()[0] - index.apply(bins.foot()).k()[0];
    float[] amount = new float[counted.length];
    for (int i = 0; i < amount.length; i++) {
      amount[i] =
          (float)
              (Math.log(tile.light[bins.foot()][i] / tile.light[peak][i])
                  / (4e-4 * Math.PI * wavenumber[peak] * Math.max(height, 0.05)));
    }
    float[] near = Planes.localMean(amount, counted, 0.5);
    float[] far = Planes.localMean(amount, counted, tile.margin / 2.0);
    for (int i = 0; i < amount.length; i++) {
      amount[i] = FIRST_GAIN * Math.max(0, counted[i] > 0 ? near[i] : far[i]);
    }
    return amount;
  }

  /** A descent alone would make up for a wrong focus with a wrong thickness. */
  private double findFocus() {
    double best = 0;
    double inFocus = misfitAt(0);
    double least = inFocus;
    for (int side = -1; side <= 1; side += 2) {
      double nearer = inFocus;
      for (double distanceUm : DEFOCUS_UM) {
        double cost = misfitAt(side * distanceUm);
        if (cost < least) {
          least = cost;
          best = side * distanceUm;
        }
        if (cost > nearer) {
          break;
        }
        nearer = cost;
      }
    }
    return best;
  }

  private double misfitAt(double defocusUm) {
    unknowns.setDefocus(point, defocusUm);
    return misfit(screen());
  }

  boolean fitsBackground() {
    return fitsBackground;
  }

  Screen screen() {
    return unknowns.screen(point);
  }

  /** Goes on with the sample's own index at each bin, in place of the reference's. */
  void refine(IntFunction<Screen.Index> own) {
    index = own;
    Arrays.setAll(indices, i -> index.apply(bins.fitted()[i]));
    improve(FURTHER_EVALUATIONS);
  }

  /** Fits from the start, with a background for each field of a mosaic. */
  public void approach() {
    fitsBackground = true;
    descend();
    Seams seams = findSeams();
    if (seams.fields() > 1) {
      background = new FieldBackground(tile, bins.fitted(), seams);
      improve(FURTHER_EVALUATIONS);
    }
  }

  /** Goes on under a background that stays, given the baseline that the image has lost already. */
  void settleBackground(double[] slideBaseline) {
    background = background.anchored(tile.basis.bins.average(slideBaseline), counted);
    fitsBackground = false;
    improve(FURTHER_EVALUATIONS);
  }

  /** Whether it has found more of a background than its own error makes. */
  public boolean foundBackground() {
    return background.exceedsOwnError(counted);
  }

  /** Where balls may lie: with a background to trade against, a screen can mimic them. */
  public double approachWithoutBackground() {
    fitsBackground = false;
    return descend();
  }

  /**
   * Short waves and fine detail come last: a rough screen can scatter as much as a thick one, and
   * is a false minimum.
   */
  private double descend() {
    background = new FieldBackground(tile, bins.fitted(), Seams.NONE);
    point = unknowns.start(absorbingAmount());
    if (Double.isNaN(firstDefocusUm)) {
      firstDefocusUm = findFocus();
    }
    unknowns.setDefocus(point, firstDefocusUm);
    stiffness = FIRST_STIFFNESS;
    active =
        (int)
            Arrays.stream(bins.fitted())
                .filter(bin -> wavenumber[bin] < FIRST_REACH * wavenumber[bins.foot()])
                .count();
    improve(FIRST_EVALUATIONS);
    stiffness = 1;
    active = imagers.length;
    return improve(fitsBackground ? UNSETTLED_EVALUATIONS : MAIN_EVALUATIONS);
  }

  private double improve(int evaluations) {
    double[] least = {Double.POSITIVE_INFINITY};
    Lbfgs.Cost keepingBest =
        (at, gradient) -> {
          double cost = cost(at, gradient);
          if (cost < least[0]) {
            least[0] = cost;
            background = tried;
          }
          return cost;
        };
    double total = Vectors.sum(Arrays.copyOf(precision, active));
    return Lbfgs.descend(
        keepingBest, unknowns.preconditioner(point, total, stiffness), point, evaluations, 0.05);
  }

  /** A step that is tilted along the axis may show at long or at short waves alone. */
  private Seams findSeams() {
    compare(screen());
    float[][] halves = new float[2][tile.area];
    for (int i = 0; i < active; i++) {
      Vectors.add(halves[2 * i / active], tile.area, 2f / active, residual[i]);
    }
    return Seams.in(tile, List.of(halves));
  }

  private double cost(float[] at, float[] gradient) {
    Screen screen = unknowns.screen(at);
    double cost = misfit(screen);
    double[] byDefocus = new double[imagers.length];
    forBins(active, i -> byDefocus[i] = pullBack(screen, i));
    int cells = screen.grid().cells();
    float[][] byAmount = new float[cells][cells];
    float[][] byRatio = new float[cells][cells];
    threads.inParallel(
        cells,
        row -> {
          for (ScreenImager imager : Arrays.copyOf(imagers, active)) {
            Vectors.add(byAmount[row], cells, 1, imager.path.im[row]);
            Vectors.add(byRatio[row], cells, 1, imager.path.re[row]);
          }
          Vectors.multiply(byRatio[row], screen.ratio()[row], 1, byRatio[row]);
          Vectors.add(byAmount[row], cells, 1, byRatio[row]);
          Vectors.multiply(byRatio[row], screen.amount()[row], 1, byRatio[row]);
        });
    double[] drift =
        Doubles.of(imagers.length, i -> Screen.driftShare(wavenumber[bins.fitted()[i]]));
    unknowns.gradient(
        new Screen(
            screen.grid(),
            byAmount,
            byRatio,
            Arrays.stream(byDefocus).sum(),
            Doubles.dot(byDefocus, drift)),
        gradient);
    return cost + unknowns.prior(at, gradient, stiffness);
  }

  /** Leaves in the imaginary path the slope in the amount that comes by way of the index. */
  private double pullBack(Screen screen, int i) {
    double byDefocus = imagers[i].pullBack(residual[i]);
    ComplexPlane slopes = imagers[i].path;
    float[] k = new float[slopes.size];
    float[] dn = new float[slopes.size];
    for (int row = 0; row < slopes.size; row++) {
      screen.spread(indices[i], row, k, dn);
      float[] re = slopes.re[row];
      float[] im = slopes.im[row];
      for (int x = 0; x < im.length; x++) {
        im[x] = im[x] * k[x] + re[x] * dn[x];
      }
    }
    return byDefocus;
  }

  /** The shortest waves cost most, and go first, so that the threads finish together. */
  void forBins(int count, IntConsumer task) {
    threads.inParallel(count, i -> task.accept(count - 1 - i));
  }

  private void compare(Screen screen) {
    forBins(
        active,
        i -> {
          int bin = bins.fitted()[i];
          screen.image(imagers[i], wavenumber[bin], indices[i], residual[i]);
          Vectors.add(residual[i], counted.length, -1, tile.light[bin]);
        });
  }

  /** The cost under the background that suits this screen best. */
  private double misfit(Screen screen) {
    compare(screen);
    float[] offset = new float[tile.area];
    float[] weight = new float[tile.area];
    tried = background;
    if (fitsBackground) {
      weigh(offset, weight);
      tried = background.fittedTo(residual, precision, active, OFFSET_PRECISION, weight);
    }
    for (int i = 0; i < active; i++) {
      tried.takeFrom(residual[i], bins.fitted()[i]);
    }
    weigh(offset, weight);
    double cost = 0;
    for (int place = 0; place < counted.length; place++) {
      cost -= counted[place] > 0 ? PIXEL_OUTLIER * active * Math.log(weight[place]) : 0;
    }
    for (int i = 0; i < active; i++) {
      Lanes.subtract(residual[i], offset, residual[i], tile.area);
      Vectors.multiply(residual[i], weight, 2 * precision[i], residual[i]);
    }
    return cost;
  }

  /** Each pixel has an offset of its own, and one that fits badly costs only a logarithm. */
  private void weigh(float[] offset, float[] weight) {
    float[] sums = new float[tile.area];
    float[] squares = new float[tile.area];
    float total = OFFSET_PRECISION;
    for (int i = 0; i < active; i++) {
      Vectors.add(sums, tile.area, precision[i], residual[i]);
      Lanes.addProduct(squares, precision[i], residual[i], residual[i], tile.area);
      total += precision[i];
    }
    for (int place = 0; place < counted.length; place++) {
      offset[place] = sums[place] / total;
      float left = squares[place] - sums[place] * sums[place] / total;
      weight[place] = counted[place] / (1 + left / (PIXEL_OUTLIER * active));
    }
  }

  /** For any bin, from all directions. */
  ScreenImager imager(int bin) {
    return new ScreenImager(instrument, tile.grid, wavenumber[bin], DIRECTIONS, 0);
  }

  /** How well the screen predicts the bins that it was not fitted to. */
  public Prediction predict() {
    Screen screen = screen();
    int[] heldOut = bins.heldOut();
    float[][] missed = new float[heldOut.length][counted.length];
    forBins(
        heldOut.length,
        i -> {
          int bin = heldOut[i];
          screen.image(imager(bin), wavenumber[bin], index.apply(bin), missed[i]);
          Vectors.add(missed[i], counted.length, -1, tile.light[bin]);
          background.takeFrom(missed[i], bin);
        });
    return new Prediction(tile, heldOut, missed);
  }
}
