package org.miej.correct.emsc;

import org.miej.correct.Problem;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** Makes a problem's reference ready for a method with Mie curves. */
final class Reference {
  /** The published grids of gamma assume a reference whose peak is near 1. */
  private static final double LEAST_USUAL_PEAK = 0.2;

  private static final double MOST_USUAL_PEAK = 5;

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
            : ReferenceBaseline.remove(problem);
    double highest = Doubles.max(reference);
    if (!(highest > 0)) {
      throw new BadInputException(
          "The reference is at most "
              + Numbers.rounded(highest, 3)
              + " within "
              + BandVectors.text(axis.range())
              + ". Give the option 'reference' an absorbance spectrum whose bands point up.");
    }
    return Doubles.map(reference, value -> Math.max(value, 0));
  }

  /**
   * The absorbance that 1 in the model's reference stands for in the curves. A reference of a usual
   * height enters as it is, as in the published code; any other as if its peak were 1.
   */
  static double unitInCurves(double[] reference, LinearModel model) {
    double peak = Doubles.extent(reference);
    boolean usual = peak >= LEAST_USUAL_PEAK && peak <= MOST_USUAL_PEAK;
    return usual ? model.referenceUnit() : model.referenceUnit() / peak;
  }
}
