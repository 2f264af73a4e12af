package org.miej.correct.scatter.image;

import org.miej.correct.basis.BandChemistry;
import org.miej.correct.basis.Basis;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.ModelInverse;
import org.miej.correct.scatter.image.ScreenResponse.LinearRecord;
import org.miej.numerics.Vectors;
import org.miej.optics.IndexCurve;

/**
 * Fits the chemistry of one pixel of a screen at a time, and finds the curves that undo that model.
 * It belongs to one thread.
 */
public final class ScreenPixel {
  /**
   * A pixel stays near the pooled chemistry, and its screen is rougher. Its narrow bands need no
   * scores, since they come from the measurement.
   */
  private static final ChemistrySolver.Latitude PIXEL =
      new ChemistrySolver.Latitude(0.1f, 0.05, 0.12, 4, 24);

  public static final int STEPS = ChemistrySolver.CHEMISTRY_STEPS;

  /** That around the place last diagnosed, or that of the pixel last fitted. */
  public final BandChemistry chemistry;

  /** Its value is the last fit's record. */
  public final IndexCurve model;

  private final TileFit screen;
  private final Basis basis;
  private final double[] slideBaseline;
  private final ChemistrySolver solver;
  private final LinearRecord record;
  private final ModelInverse inverse;
  private final Curves curves;

  /** For each band, the bin below it, and the share of the next in a smooth curve. */
  private final int[] below;

  private final float[] share;

  public ScreenPixel(TileFit screen, double[] slideBaseline) {
    this.screen = screen;
    this.slideBaseline = slideBaseline;
    basis = screen.tile.basis;
    solver = new ChemistrySolver(screen.design, PIXEL);
    record = new LinearRecord(basis.bins.count);
    chemistry = new BandChemistry(screen.design.chemistry);
    model = new IndexCurve(basis.full.logWavenumber());
    inverse = new ModelInverse(basis.axis);
    curves = new Curves(basis.wavenumbers.length);
    float[] at = basis.binned.wavenumber();
    below = new int[basis.wavenumbers.length];
    share = new float[below.length];
    for (int band = 0, bin = 0; band < below.length; band++) {
      while (bin < at.length - 2 && at[bin + 1] < basis.wavenumbers[band]) {
        bin++;
      }
      below[band] = bin;
      double beyond = basis.wavenumbers[band] - at[bin];
      share[band] = (float) Vectors.clamp(beyond / (at[bin + 1] - at[bin]), -1, 2);
    }
  }

  /** Fills what tells whether the screen describes a place. */
  public void diagnose(int place, Diagnostics diagnostics) {
    PooledChemistry.Node around = screen.pooled.at(place);
    chemistry.load(around.scores());
    diagnostics.screenMisfit = screen.tile.measured[place] > 0 ? screen.misfit[place] : Double.NaN;
    diagnostics.screenStrain = around.deviation();
    diagnostics.screenPeak = chemistry.pure[basis.peakBand];
    diagnostics.missedShare = around.mismatch();
  }

  /** Fits a place that it describes, starting from the chemistry around it. */
  public Curves fit(int place, Diagnostics diagnostics) {
    PooledChemistry.Node around = screen.pooled.at(place);
    screen.response.load(place, screen.tile.noise, 1, record);
    solver.fit(record, around.scores());
    chemistry.load(solver.scores);
    chemistry.fillIndex(model);
    toBands(solver.mended.constant, model.value);
    toBands(solver.mended.byK, model.byK);
    toBands(solver.mended.byDn, model.byDn);
    for (int band = 0; band < slideBaseline.length; band++) {
      model.value[band] +=
          (float) slideBaseline[band]
              + model.byK[band] * model.k[band]
              + model.byDn[band] * model.dn[band];
    }
    double shortfall = inverse.invert(chemistry.pure, model, 1, curves);
    double variance = screen.design.chemistry.meanVariance(solver::variance) + around.variance();
    diagnostics.expectedError = Math.hypot(chemistry.relativeError(variance), shortfall);
    diagnostics.missedShare = solver.mismatch;
    return curves;
  }

  /** The absorbance of the tallest band at the place that was last fitted, by Beer and Lambert. */
  public double absorbance(int place) {
    return Screen.absorbanceOf(solver.amountFactor * screen.amount[place]) * chemistry.peak();
  }

  private void toBands(float[] bins, float[] into) {
    for (int band = 0; band < into.length; band++) {
      float lower = bins[below[band]];
      into[band] = lower + share[band] * (bins[below[band] + 1] - lower);
    }
  }
}
