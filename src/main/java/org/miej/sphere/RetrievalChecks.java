package org.miej.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.sphere.SphereVerdict.Doubt;

/** Looks for the reasons not to trust a retrieval. */
record RetrievalChecks(
    Measurement measurement, SphereConstraints constraints, SphereVerdict verdict) {
  /**
   * The fit's own deviation of the radius proves several times too small, so it is held to this.
   */
  private static final double SURE_RADIUS = 0.006;

  /** A misfit above this share of the signal, beyond twice the noise, is poor. */
  private static final double POOR_MISFIT = 0.04;

  /** The central ray's optical depth from which a band's top cannot be seen. */
  private static final double OPAQUE_DEPTH = 10;

  void ofSize(SphereSearch.Findings findings, SizeScan scan) {
    if (!Double.isNaN(constraints.radiusUm())) {
      return;
    }
    double radiusUm = findings.best().geometry().radiusUm();
    double deviation = findings.best().radiusDeviation();
    if (!scan.hadSilentBands()) {
      verdict.ambiguous("the spectrum has no silent range, where scatter alone would show it");
    }
    verdict.rivals(findings.rivals());
    if (!(deviation < SURE_RADIUS)) {
      verdict.ambiguous("the spectrum shows too little scatter to fix the radius within 2%");
    }
    if (radiusUm < 1.02 * constraints.radiiUm().low()
        || radiusUm > 0.98 * constraints.radiiUm().high()) {
      verdict.doubt(
          Doubt.AMBIGUOUS_SIZE,
          "The radius lies at or past an end of the scan. Widen the option 'radius-range'.");
    }
  }

  void ofLight(SphereSearch.Findings findings) {
    if (findings.otherLight()) {
      verdict.note(
          "The spectrum hardly tells a hollow cone of light from axial light. Give the option 'illumination' as cone for an FTIR microscope, or as axial for a laser.");
    }
  }

  void ofShape(SphereSearch.Findings findings) {
    double[] k = findings.best().index().k();
    double radiusUm = findings.best().geometry().radiusUm();
    int[] bands = measurement.bands();
    boolean rivalled = findings.otherShapes();
    int deepest =
        Arrays.stream(bands)
            .reduce((a, b) -> depth(radiusUm, k, a) > depth(radiusUm, k, b) ? a : b)
            .orElseThrow();
    if (rivalled || depth(radiusUm, k, deepest) > OPAQUE_DEPTH) {
      verdict.doubt(
          Doubt.UNCERTAIN_K,
          "The sphere is nearly opaque in its strongest bands, such as at "
              + Math.round(measurement.axis().at(deepest))
              + (rivalled
                  ? " 1/cm, and other heights of those bands fit about as well."
                  : " 1/cm, so their heights are inferred from their flanks.")
              + " A smaller sphere of the same material gives a surer k.");
    }
  }

  private double depth(double radiusUm, double[] k, int band) {
    return BandProposals.depth(radiusUm, measurement.axis().at(band), k[band]);
  }

  void ofFit(SphereEstimate estimate, double rmse) {
    if (!estimate.converged()) {
      verdict.doubt(
          Doubt.NOT_CONVERGED,
          "The retrieval did not converge in %s steps, so n and k are not final. Raise the option 'iterations', or try another method."
              .formatted(estimate.steps()));
    }
    if (!(rmse < 2 * measurement.noise() + POOR_MISFIT * measurement.signal())) {
      verdict.doubt(
          Doubt.POOR_FIT,
          "The fit is poor: it misses the spectrum by %s%% of its span. Check the option 'na' and the option 'illumination', and that the particle is one homogeneous sphere."
              .formatted(Numbers.rounded(100 * rmse / measurement.signal(), 2)));
    } else if (estimate.geometry().fill() > 1 || estimate.geometry().n0() < 1.08) {
      verdict.doubt(
          Doubt.POOR_FIT,
          "The best sphere is not a real one: its shadow is larger than the aperture, or its index is nearly that of air. The sample may be a film.");
    } else if (measurement.signal() < 10 * measurement.noise()) {
      verdict.doubt(Doubt.POOR_FIT, "The spectrum is mostly noise. Measure it with more scans.");
    }
  }

  /** Where a fit falls short for a whole band's width, in a range that was taken to be silent. */
  List<Range> bandsInSilence(SphereDescent fit) {
    int[] bands = fit.model().bands();
    double[] residuals = fit.residuals();
    int[] rows =
        IntStream.range(0, bands.length)
            .filter(row -> measurement.axis().at(bands[row]) < 2800)
            .filter(row -> measurement.isSilent(measurement.axis().at(bands[row])))
            .toArray();
    double usual =
        Numbers.median(Arrays.stream(Doubles.pick(residuals, rows)).map(Math::abs).toArray());
    double threshold = Math.max(8 * usual, 0.03 * measurement.signal());
    double[] misses = new double[rows.length];
    for (int i = 1; i < rows.length; i++) {
      misses[i] = Math.min(Math.abs(residuals[rows[i - 1]]), Math.abs(residuals[rows[i]]));
    }
    List<Range> found = new ArrayList<>();
    IntStream.range(0, rows.length)
        .filter(i -> misses[i] > threshold)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -misses[i]))
        .map(i -> measurement.axis().at(bands[rows[i]]))
        .forEachOrdered(
            centre -> {
              if (found.stream().noneMatch(range -> range.contains(centre))) {
                found.add(new Range(centre - 80, centre + 80));
              }
            });
    return found;
  }
}
