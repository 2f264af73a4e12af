package org.miej.simulate;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How close corrected spectra are to the pure ones. Each is first scaled to unit RMS over the bands
 * that absorb.
 *
 * @param spectra how many have a truth; empty background has none
 * @param missing how many of those were not corrected; each counts as error 1 and chemistry 0
 * @param error the median RMS difference from the pure spectrum
 * @param errorP90 its 90th percentile
 * @param chemistry the median correlation of the true and the recovered departure from the mean of
 *     the set; 0 for a method that hands back its reference
 * @param amideError the median distance of amide I from its true position, in 1/cm; NaN if the
 *     range lacks that band
 */
public record Score(
    int spectra, int missing, double error, double errorP90, double chemistry, double amideError) {

  /** The figures under the names that files and tables give them. */
  public Map<String, Number> figures() {
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("spectra", spectra);
    figures.put("missing", missing);
    figures.put("error", error);
    figures.put("error_p90", errorP90);
    figures.put("chemistry", chemistry);
    figures.put("amide_error", amideError);
    return figures;
  }
}
