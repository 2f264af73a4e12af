package org.miej.correct.emsc;

import org.jspecify.annotations.Nullable;
import org.miej.numerics.LinearFit;
import org.miej.numerics.Rows;

/** Turns one pass's result into the pure spectrum that the next one assumes. Serves one thread. */
final class PureEstimate {
  /** An estimate this many times larger or smaller than the reference cannot recover. */
  private static final double MOST_GROWTH = 1e3;

  private final MieModel model;
  private final Rows rows;
  private final @Nullable LinearFit quadratic;
  private final @Nullable GaussianPeaks peaks;
  private final double referenceSquares;
  private final float[] pure;
  private final float[] residual;

  PureEstimate(MieModel model, Rows rows) {
    this.model = model;
    this.rows = rows;
    quadratic = model.scheme.settles() ? quadraticFit(model, rows) : null;
    peaks = model.scheme.fitsGaussians() ? new GaussianPeaks(model.axis) : null;
    referenceSquares = rows.dot(model.firstReference, model.firstReference);
    pure = rows.newRow();
    residual = rows.newRow();
  }

  private static LinearFit quadraticFit(MieModel model, Rows rows) {
    LinearFit fit = model.linear.newPlainFit(rows, 4);
    fit.addAll(BandVectors.polynomials(model.axis, 2));
    fit.add(model.linear.reference());
    return fit;
  }

  float[] pure() {
    return pure;
  }

  /** Returns false if the result has blown up, so that no further pass can be made. */
  boolean update(float[] corrected) {
    rows.copy(corrected, pure);
    if (quadratic != null) {
      quadratic.solve(corrected, residual);
      rows.copy(model.linear.reference(), pure);
      rows.add((float) (1 / quadratic.coefficient(quadratic.size() - 1)), residual, pure);
    }
    fillGaps(pure);
    if (!(rows.dot(pure, pure) < MOST_GROWTH * MOST_GROWTH * referenceSquares)) {
      return false;
    }
    if (peaks != null) {
      peaks.replace(pure);
    }
    float[] taper = model.taper;
    if (taper != null) {
      rows.multiply(pure, taper, pure);
    }
    rows.clipAtZero(pure);
    return rows.dot(pure, pure) * MOST_GROWTH * MOST_GROWTH > referenceSquares;
  }

  /** Where nothing was measured, the reference is the best guess of the absorption. */
  private void fillGaps(float[] row) {
    float[] observed = model.observed;
    if (observed != null) {
      float[] reference = model.linear.reference();
      for (int band = 0; band < rows.bands(); band++) {
        row[band] = observed[band] > 0 ? row[band] : reference[band];
      }
    }
  }
}
