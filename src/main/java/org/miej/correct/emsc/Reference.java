package org.miej.correct.emsc;

import java.util.Arrays;
import org.miej.correct.Problem;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** Makes a problem's reference ready for a method with Mie curves. */
final class Reference {
  /** The published grids of gamma assume a reference whose peak is near 1. */
  private static final double LEAST_USUAL_PEAK = 0.2;

  private static final double MOST_USUAL_PEAK = 5;

  private static final int MOST_BASELINE_COMPONENTS = 6;

  /** Outside its regions a baseline may grow to this many times the largest value within them. */
  private static final double MOST_BASELINE_GROWTH = 2;

  private Reference() {}

  /** The reference without its own baseline if the settings ask for that, and clipped at zero. */
  static double[] prepared(Problem problem) {
    Axis axis = problem.axis();
    if (axis.size() < 4 || axis.first() <= 0) {
      throw new BadInputException(
          "Mie curves need at least 4 bands, all above 0 1/cm, but there are "
              + axis
              + ". Check the wavenumbers and the option 'range'.");
    }
    double[] reference =
        problem.settings().isDefault(EmscOptions.REFERENCE_BASELINE)
            ? problem.reference()
            : withoutBaseline(problem);
    double highest = Arrays.stream(reference).max().orElseThrow();
    if (!(highest > 0)) {
      throw new BadInputException(
          "The reference is at most "
              + Numbers.rounded(highest, 3)
              + " within "
              + Bands.text(axis.range())
              + ". Give the option 'reference' an absorbance spectrum whose bands point up.");
    }
    return Arrays.stream(reference).map(value -> Math.max(value, 0)).toArray();
  }

  /**
   * The absorbance that 1 in the model's reference stands for in the curves. A reference of a usual
   * height enters as it is, as in the published code; any other as if its peak were 1.
   */
  static double unitInCurves(double[] reference, LinearModel model) {
    double peak = Bands.magnitude(reference);
    boolean usual = peak >= LEAST_USUAL_PEAK && peak <= MOST_USUAL_PEAK;
    return usual ? model.referenceUnit() : model.referenceUnit() / peak;
  }

  /**
   * The ALBA notes, Eqs. 7 and 8: a constant and components of non-resonant curves, fitted where
   * nothing absorbs. Components are added only while the baseline stays bounded under the bands.
   */
  private static double[] withoutBaseline(Problem problem) {
    Axis axis = problem.axis();
    double[] regions = Bands.inRegions(problem, EmscOptions.REFERENCE_BASELINE);
    double unit = Doubles.powerOfTwo(Bands.magnitude(problem.reference()));
    Rows rows = new Rows(axis.size());
    float[] reference = Rows.of(problem.reference(), 1 / unit);
    RowList components = plainComponents(axis, rows);
    LinearFit fit = new LinearFit(rows, Rows.of(regions, 1), components.size() + 1);
    double[] values = new double[axis.size()];
    Arrays.setAll(values, band -> regions[band] * reference[band]);
    double bound = MOST_BASELINE_GROWTH * Bands.magnitude(values);
    float[] kept = rows.newRow();
    fit.add(Bands.polynomials(axis, 0)[0]);
    fit.solve(reference, kept);
    float[] trial = rows.newRow();
    for (int i = 0; i < components.size(); i++) {
      fit.add(components.get(i));
      fit.solve(reference, trial);
      Arrays.setAll(values, band -> reference[band] - trial[band]);
      if (Bands.magnitude(values) > bound) {
        break;
      }
      rows.copy(trial, kept);
    }
    Arrays.setAll(values, band -> kept[band] * unit);
    return values;
  }

  private static RowList plainComponents(Axis axis, Rows rows) {
    RowList curves = new RowList(rows);
    float[] nothing = rows.newRow();
    HulstCurves.constant(axis, Grids.opticalSizes(Settings.DEFAULTS)).build(nothing, 1e-5, curves);
    Subspace subspace = new Subspace(rows, null, MOST_BASELINE_COMPONENTS);
    subspace.find(curves, nothing, MOST_BASELINE_COMPONENTS, new RowList(rows));
    return subspace.components();
  }
}
