package org.miej.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Lanczos's iteration finds the subspace without forming a Gram matrix. The singular values fall so
 * steeply that it needs only a few more steps than there are components, and each step costs one
 * weighted sum of the curves and one dot product with each.
 */
public final class LanczosSvd implements Subspace {
  private static final double USUAL_TOLERANCE = 1e-4;

  /** Components with less than this share of the first one's variance are rounding noise. */
  private static final double NOISE = 1e-11;

  private static final int LEAST_EXTRA_STEPS = 3;
  private static final int MOST_EXTRA_STEPS = 40;

  private final Rows rows;
  private final float @Nullable [] observed;
  private final double tolerance;
  private final Tridiagonal projected;
  private final RowList images;
  private final RowList components;
  private final float[] seenReference;
  private final float[] seen;
  private final double[] weights;
  private double[][] basis;
  private double inverseReferenceNorm;
  private int steps;
  private int decomposedSteps;

  /** Only the bands where {@code observed} is 1 shape the components, which span all bands. */
  public LanczosSvd(Rows rows, float @Nullable [] observed, int mostComponents) {
    this(rows, observed, mostComponents, USUAL_TOLERANCE);
  }

  /** A vector counts as found once the residual of its Ritz pair is this share of its value. */
  LanczosSvd(Rows rows, float @Nullable [] observed, int mostComponents, double tolerance) {
    this.tolerance = tolerance;
    this.rows = rows;
    this.observed = observed;
    int mostSteps = mostComponents + MOST_EXTRA_STEPS;
    projected = new Tridiagonal(mostSteps);
    images = new RowList(rows);
    components = new RowList(rows);
    seenReference = rows.newRow();
    seen = rows.newRow();
    weights = new double[mostSteps];
    basis = new double[mostSteps + 1][0];
  }

  /** The components of the last call, of length 1. */
  @Override
  public RowList components() {
    return components;
  }

  /** The sum of squares of the curves along a component of the last call. */
  public double variance(int component) {
    return projected.value(component);
  }

  /** The number of Lanczos steps in the last call. */
  public int steps() {
    return steps;
  }

  /** The sum of squares of the curves along all components that there are. */
  public double totalVariance(RowList curves, float[] reference) {
    setReference(reference);
    float[] remainder = rows.newRow();
    double total = 0;
    for (int i = 0; i < curves.size(); i++) {
      rows.copy(curves.get(i), remainder);
      removeReference(remainder, reference);
      total += rows.dot(remainder, observedPart(remainder));
    }
    return total;
  }

  @Override
  public void find(RowList curves, float[] reference, int wanted, RowList guess) {
    int count = curves.size();
    if (basis[0].length < count) {
      basis = new double[basis.length][2 * count];
    }
    setReference(reference);
    images.truncate(0);
    start(curves, reference, guess);
    int most = Math.min(count, wanted + MOST_EXTRA_STEPS);
    steps = 0;
    decomposedSteps = 0;
    do {
      addImage(curves, reference);
    } while (steps < most && !converged(wanted) && extendBasis(curves));
    assemble(wanted);
  }

  private void setReference(float[] reference) {
    rows.copy(observedPart(reference), seenReference);
    double norm = rows.dot(reference, seenReference);
    inverseReferenceNorm = norm > 0 ? 1 / norm : 0;
  }

  /**
   * Starts from the curves' overlaps with a spectrum. That weighs each component by its singular
   * value, which keeps the rounding of the strong ones out of the weak ones.
   */
  private void start(RowList curves, float[] reference, RowList guess) {
    float[] spectrum = images.append();
    rows.clear(spectrum);
    for (int i = 0; i < guess.size(); i++) {
      rows.add(1, guess.get(i), spectrum);
    }
    if (guess.size() == 0) {
      for (int i = 0; i < rows.bands(); i++) {
        // A chirp holds some of every frequency.
        spectrum[i] = (float) StrictMath.cos(0.7 + (double) i * i / rows.bands());
      }
    }
    removeReference(spectrum, reference);
    overlaps(curves, spectrum, basis[0]);
    Doubles.orthonormalise(basis[0], basis, 0, curves.size());
    images.truncate(0);
  }

  /** The first half of a step. */
  private void addImage(RowList curves, float[] reference) {
    float[] image = images.append();
    rows.combine(curves.array(), basis[steps], curves.size(), image);
    removeReference(image, reference);
    projected.diagonal[steps] = rows.dot(image, observedPart(image));
    steps++;
  }

  /** The second half. Returns false if the curves span nothing more. */
  private boolean extendBasis(RowList curves) {
    overlaps(curves, images.get(steps - 1), basis[steps]);
    double length = Doubles.orthonormalise(basis[steps], basis, steps, curves.size());
    projected.beside[steps - 1] = length;
    return length > 0.01 * NOISE * projected.diagonal[0];
  }

  private boolean converged(int wanted) {
    if (steps < wanted + LEAST_EXTRA_STEPS) {
      return false;
    }
    decompose();
    // The matrix falls along its diagonal, so the last entry stands in for the next one beside it,
    // which would cost the dearer half of a step.
    double beside = projected.diagonal[steps - 1];
    double floor = NOISE * projected.value(0);
    for (int i = 0; i < wanted; i++) {
      double residual = beside * Math.abs(projected.vector(i)[steps - 1]);
      if (residual > Math.max(tolerance * projected.value(i), floor)) {
        return false;
      }
    }
    return true;
  }

  private void decompose() {
    if (decomposedSteps != steps) {
      projected.decompose(steps, steps);
      decomposedSteps = steps;
    }
  }

  private void assemble(int wanted) {
    decompose();
    components.truncate(0);
    double floor = NOISE * projected.value(0);
    for (int i = 0; i < Math.min(wanted, steps) && projected.value(i) > floor; i++) {
      double factor = 1 / Math.sqrt(projected.value(i));
      for (int step = 0; step < steps; step++) {
        weights[step] = factor * projected.vector(i)[step];
      }
      rows.combine(images.array(), weights, steps, components.append());
    }
  }

  private void overlaps(RowList curves, float[] spectrum, double[] into) {
    float[] part = observedPart(spectrum);
    for (int i = 0; i < curves.size(); i++) {
      into[i] = rows.dot(curves.get(i), part);
    }
  }

  private void removeReference(float[] row, float[] reference) {
    rows.add((float) (-rows.dot(row, seenReference) * inverseReferenceNorm), reference, row);
  }

  private float[] observedPart(float[] row) {
    if (observed == null) {
      return row;
    }
    rows.multiply(row, observed, seen);
    return seen;
  }
}
