package org.miej.correct.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.miej.spectra.Numbers;

/** The four freedoms of a {@link Fit}, as values to start from or to compare with. */
record Freedom(double mismatch, double slope, double bump, double chemistry) {
  static final Freedom STIFF = new Freedom(0.015, 0.004, 0.004, 1);
  static final Freedom FREE = new Freedom(0.015, 0.4, 0.3, 1);

  /** The quantile of each freedom among the fits. */
  static Freedom quantile(List<Fit> fits, double share) {
    return new Freedom(
        quantile(fits, share, fit -> fit.mismatch),
        quantile(fits, share, fit -> fit.slopeFreedom),
        quantile(fits, share, fit -> fit.bumpFreedom),
        quantile(fits, share, fit -> fit.chemistryFreedom));
  }

  private static double quantile(List<Fit> fits, double share, ToDoubleFunction<Fit> freedom) {
    return Numbers.quantile(fits.stream().mapToDouble(freedom).toArray(), share);
  }
}
