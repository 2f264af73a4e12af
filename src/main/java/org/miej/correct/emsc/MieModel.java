package org.miej.correct.emsc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.numerics.LanczosSvd;
import org.miej.numerics.LinearFit;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/**
 * An EMSC model with the principal components of Mie curves, after its first pass: that pass
 * depends on the reference alone, so all pixels share it. Immutable.
 */
final class MieModel implements Corrector {
  private static final double EXPLAINED_VARIANCE = 0.9996;
  private static final int MOST_AUTOMATIC_COMPONENTS = 40;
  private static final double FIRST_TOLERANCE = 1e-5;

  /** The share of the weakest component's amplitude that a shortened grid may leave out. */
  private static final double TOLERANCE_SHARE = 0.25;

  /** A polynomial with an order for each so many 1/cm follows Mie's ripples, but no band. */
  private static final double WAVENUMBERS_AN_ORDER = 400;

  private static final int MOST_SMOOTH_ORDER = 12;

  final Axis axis;
  final LinearModel linear;
  final IterationScheme scheme;
  final ScatterCurves curves;
  final float @Nullable [] observed;

  /** Multiplies each pure estimate, if there is any. */
  final float @Nullable [] taper;

  final float[] firstReference;
  final RowList firstComponents;

  /** How far a later pass may shorten the grid. */
  final double tolerance;

  private final double explained;
  private final List<String> warnings;

  MieModel(
      Problem problem,
      LinearModel linear,
      IterationScheme scheme,
      ScatterCurves curves,
      double[] taper) {
    axis = problem.axis();
    this.linear = linear;
    this.scheme = scheme;
    this.curves = curves;
    this.taper = BandVectors.unlessAllOne(taper);
    observed = BandVectors.unlessAllOne(BandVectors.observed(problem));
    warnings = new ArrayList<>(linear.warnings());
    Rows rows = new Rows(axis.size());
    firstReference = tapered(rows);
    Optional<Integer> asked = problem.settings().get(EmscOptions.COMPONENTS);
    asked.ifPresent(this::requireRoomFor);

    RowList grid = new RowList(rows);
    curves.copy(rows).build(firstReference, FIRST_TOLERANCE, grid);
    LanczosSvd subspace = new LanczosSvd(rows, observed, asked.orElse(MOST_AUTOMATIC_COMPONENTS));
    // Smooth curves cannot compete with the reference, so they keep their share of it.
    float[] removed = curves.resonant() ? firstReference : rows.newRow();
    double total = subspace.totalVariance(grid, removed);
    firstComponents = subspace.components();
    RowList noGuess = new RowList(rows);
    subspace.find(grid, removed, asked.orElse(MOST_AUTOMATIC_COMPONENTS), noGuess);
    int count = 0;
    double held = 0;
    while (count < firstComponents.size()
        && (asked.isPresent() || held <= EXPLAINED_VARIANCE * total)) {
      held += subspace.variance(count++);
    }
    requireRoomFor(count);
    firstComponents.truncate(count);
    explained = Math.min(1, held / total);
    tolerance =
        TOLERANCE_SHARE
            * Math.sqrt(subspace.variance(Math.max(0, count - 1)) / subspace.variance(0));
    if (count < asked.orElse(0)) {
      warnings.add(
          "On this range the Mie curves have only "
              + count
              + " components, which are all used. Lower the option 'components', or widen the range.");
    }
  }

  private float[] tapered(Rows rows) {
    float[] reference = linear.reference().clone();
    if (taper != null) {
      rows.multiply(reference, taper, reference);
    }
    rows.clipAtZero(reference);
    float[] scratch = rows.newRow();
    if (!(linear.rms(rows, reference, scratch)
        > 1e-3 * linear.rms(rows, linear.reference(), scratch))) {
      throw new BadInputException(
          "The weighted reference does not absorb within "
              + BandVectors.text(axis.range())
              + ". Set the option 'weights' to none, widen the option 'range', or give another"
              + " reference.");
    }
    return reference;
  }

  private void requireRoomFor(int components) {
    linear.requireRoomFor(components, "lower the option 'components'");
    if (components > curves.count()) {
      throw new BadInputException(
          "The option 'components' asks for "
              + components
              + ", but the grid has only "
              + curves.count()
              + " curves. Lower it, or raise the option 'grid-size'.");
    }
  }

  /**
   * Whether the scale is at least the reference's coefficient over a smooth baseline. The
   * components are orthogonal to the reference, so its coefficient in the whole model takes in its
   * share of the scatter. Once there is a slope for the curves to mimic, that share can swing far
   * enough to cancel the absorption.
   */
  boolean boundsScale() {
    return curves.resonant() && linear.polynomialOrder() > 0;
  }

  /** The fixed columns and a baseline that follows all but the bands, with room for more. */
  LinearFit newSmoothFit(Rows rows, int moreColumns) {
    int order =
        (int)
            Math.min(
                MOST_SMOOTH_ORDER, Math.round((axis.max() - axis.min()) / WAVENUMBERS_AN_ORDER));
    LinearFit fit = linear.newFit(rows, order + moreColumns);
    float[][] polynomials = BandVectors.polynomials(axis, order);
    for (int degree = linear.polynomialOrder() + 1; degree <= order; degree++) {
      fit.add(polynomials[degree]);
    }
    return fit;
  }

  @Override
  public List<MapSpec> maps() {
    return linear.maps(MapSpec.ITERATIONS);
  }

  @Override
  public Worker newWorker() {
    return new MieWorker(this);
  }

  @Override
  public Settled settled() {
    return Settled.NOTHING
        .noting("components", Integer.toString(firstComponents.size()))
        .noting("explained_variance", Numbers.rounded(explained, 6))
        .noting("polynomial", Integer.toString(linear.polynomialOrder()))
        .noting("most_passes", Integer.toString(scheme.passes()));
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
