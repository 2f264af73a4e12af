package org.miej.correct.emsc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.miej.correct.Problem;
import org.miej.numerics.LinearFit;
import org.miej.numerics.Rows;
import org.miej.optics.Fft;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.RangeSet;

/**
 * Finds the interference fringes of one spectrum, as a sine and a cosine for the model. Their
 * frequency is the periodogram's peak in a region without bands, refined to the one that leaves the
 * least residual over all fitted bands. Serves one thread.
 */
final class Fringes {

  static final int COLUMNS = 2;

  private static final int LEAST_BANDS = 16;
  private static final int OVERSAMPLING = 4;

  /** Fringes count if their peak is this many times the mean of the periodogram. */
  private static final double LEAST_CONTRAST = 14;

  /** A short region cannot show that contrast: there they must hold this share of its variance. */
  private static final double LEAST_SHARE = 0.6;

  /** The region, as 1 or 0 for each band, with the first and last band that it holds. */
  record SearchRegion(Axis axis, float[] region, int first, int last) {
    static SearchRegion of(Problem problem, LinearModel model, RangeSet range) {
      double[] region = BandVectors.inRegions(problem, range, EmscOptions.FRINGES);
      int[] bands = IntStream.range(0, region.length).filter(band -> region[band] > 0).toArray();
      if (bands.length < LEAST_BANDS) {
        throw new BadInputException(
            "The region "
                + range
                + " of the option 'fringes' holds only "
                + bands.length
                + " bands. Give one with at least "
                + LEAST_BANDS
                + ", and two periods of the fringes.");
      }
      model.requireRoomFor(COLUMNS, "leave out the option 'fringes'");
      return new SearchRegion(
          problem.axis(), Rows.of(region, 1), bands[0], bands[bands.length - 1]);
    }
  }

  private final SearchRegion search;
  private final LinearModel model;
  private final Rows rows;
  private final LinearFit line;
  private final LinearFit whole;
  private final DoubleFFT_1D fft;
  private final double[] periodogram;
  private final double regionBands;
  private final float[] window;
  private final float[] residual;
  private final float[] scratch;
  private final float[] sine;
  private final float[] cosine;

  /** In cycles a band; NaN if there are no fringes. */
  private double frequency;

  Fringes(SearchRegion search, LinearModel model, Rows rows) {
    this.search = search;
    this.model = model;
    this.rows = rows;
    line = new LinearFit(rows, search.region, 2);
    line.addAll(BandVectors.polynomials(search.axis, 1));
    whole = model.newFit(rows, COLUMNS + 1);
    whole.add(model.reference());
    periodogram = new double[2 * OVERSAMPLING * Integer.highestOneBit(search.last - search.first)];
    fft = Fft.ofLength(periodogram.length);
    regionBands = rows.dot(search.region, search.region);
    window = hannWindow(search);
    residual = rows.newRow();
    scratch = rows.newRow();
    sine = rows.newRow();
    cosine = rows.newRow();
  }

  /** Keeps a curved baseline from leaking into the frequencies of fringes. */
  private static float[] hannWindow(SearchRegion search) {
    float[] window = search.region.clone();
    for (int band = search.first; band <= search.last; band++) {
      double sine =
          StrictMath.sin(Math.PI * (band - search.first + 0.5) / (search.last - search.first + 1));
      window[band] *= (float) (sine * sine);
    }
    return window;
  }

  void find(float[] measured) {
    frequency = peakInRegion(measured);
    if (Double.isNaN(frequency)) {
      rows.clear(sine);
      rows.clear(cosine);
      return;
    }
    // The region's peak is only good to a part of its resolution; the whole range resolves more.
    double reach = 0.3 / (search.last - search.first);
    double step = Math.min(reach, 0.2 / rows.bands());
    double centre = frequency;
    double least = Double.POSITIVE_INFINITY;
    int steps = (int) Math.round(reach / step);
    for (int i = -steps; i <= steps; i++) {
      double misfit = misfit(measured, centre + i * step);
      if (misfit < least) {
        least = misfit;
        frequency = centre + i * step;
      }
    }
    for (int round = 0; round < 2; round++, step /= 8) {
      double below = misfit(measured, frequency - step);
      double above = misfit(measured, frequency + step);
      double curvature = below - 2 * misfit(measured, frequency) + above;
      if (curvature > 0) {
        frequency += step * Math.max(-1, Math.min(1, (below - above) / (2 * curvature)));
      }
    }
    fillWaves(frequency);
  }

  /** Adds the columns of the fringes last found, which are zero if there were none. */
  void addTo(LinearFit fit) {
    fit.add(sine);
    fit.add(cosine);
  }

  double period() {
    return search.axis.step() / frequency;
  }

  private double peakInRegion(float[] measured) {
    whole.truncate(model.fixedColumns() + 1);
    whole.solve(measured, scratch);
    line.solve(scratch, residual);
    rows.multiply(residual, window, residual);
    int length = search.last - search.first + 1;
    Arrays.fill(periodogram, 0);
    for (int i = 0; i < length; i++) {
      periodogram[i] = residual[search.first + i];
    }
    fft.realForward(periodogram);
    // Less than two cycles in the region cannot be told from a curved baseline.
    int lowest = (int) Math.ceil(2.0 * periodogram.length / length);
    int best = 0;
    double most = 0;
    for (int bin = lowest; bin < periodogram.length / 2 - 1; bin++) {
      if (power(bin) > most && power(bin) >= power(bin - 1)) {
        most = power(bin);
        best = bin;
      }
    }
    // A pure wave has a contrast of a third of the bands.
    double contrast = most / rows.dot(residual, residual);
    boolean found = contrast > Math.min(LEAST_CONTRAST, LEAST_SHARE * regionBands / 3);
    return found ? (double) best / periodogram.length : Double.NaN;
  }

  private double power(int bin) {
    return periodogram[2 * bin] * periodogram[2 * bin]
        + periodogram[2 * bin + 1] * periodogram[2 * bin + 1];
  }

  private double misfit(float[] measured, double cyclesABand) {
    fillWaves(cyclesABand);
    whole.truncate(model.fixedColumns() + 1);
    addTo(whole);
    whole.solve(measured, residual);
    double rms = model.rms(rows, residual, scratch);
    return rms * rms;
  }

  private void fillWaves(double cyclesABand) {
    double turnRe = StrictMath.cos(2 * Math.PI * cyclesABand);
    double turnIm = StrictMath.sin(2 * Math.PI * cyclesABand);
    double re = 1;
    double im = 0;
    for (int band = 0; band < rows.bands(); band++) {
      cosine[band] = (float) re;
      sine[band] = (float) im;
      double nextRe = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = nextRe;
    }
  }
}
