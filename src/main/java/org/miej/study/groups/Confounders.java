package org.miej.study.groups;

import java.util.ArrayList;
import java.util.List;
import org.miej.spectra.Numbers;

/**
 * What a group is like apart from its chemistry. A correction is never perfect, so a difference in
 * any of these can pass for a chemical one.
 *
 * @param found how many cells there are, usable or not
 * @param size the median area; NaN for spectra that come from no image
 * @param poorShare of the cells' pixels, those that do not have status 0
 */
record Confounders(
    String group, int found, double size, String sizeUnit, double noise, double poorShare) {
  private static final double SIZE_FACTOR = 1.25;
  private static final double NOISE_FACTOR = 1.5;
  private static final double POOR_SHARE_GAP = 0.1;

  static Confounders of(String group, List<MeasuredFile> files) {
    List<MeasuredCell> imaged =
        files.stream()
            .filter(file -> file.picture() != null)
            .flatMap(file -> file.cells().stream())
            .toList();
    boolean calibrated = imaged.stream().allMatch(cell -> cell.areaUm2() > 0);
    List<MeasuredCell> cells =
        files.stream()
            .flatMap(file -> file.cells().stream())
            .filter(cell -> cell.group().equals(group))
            .toList();
    double pixels = cells.stream().mapToDouble(MeasuredCell::pixels).sum();
    return new Confounders(
        group,
        cells.size(),
        Numbers.median(
            imaged.stream()
                .filter(cell -> cell.group().equals(group) && cell.isUsable())
                .mapToDouble(cell -> calibrated ? cell.areaUm2() : cell.pixels())
                .toArray()),
        calibrated ? "µm²" : "pixels",
        Numbers.median(cells.stream().mapToDouble(MeasuredCell::noise).toArray()),
        1 - cells.stream().mapToDouble(MeasuredCell::used).sum() / pixels);
  }

  /** The ways in which this group differs from the control. */
  List<String> warnings(Confounders control) {
    String start = "'" + group + "' and '" + control.group + "' differ in ";
    List<String> warnings = new ArrayList<>();
    if (differ(size, control.size, SIZE_FACTOR)) {
      warnings.add(
          start
              + "the size of their cells (%s against %s). What is left of the scattering depends on size, and can look like a small chemical difference. Check it among cells of like size."
                  .formatted(sizeText(), control.sizeText()));
    }
    if (differ(noise, control.noise, NOISE_FACTOR)) {
      warnings.add(
          start
              + "noise (%s against %s absorbance). Noisier spectra are corrected less exactly. Record the groups alike."
                  .formatted(noiseText(), control.noiseText()));
    }
    if (Math.abs(poorShare - control.poorShare) > POOR_SHARE_GAP) {
      warnings.add(
          start
              + "their share of poor fits (%s against %s of the cells' pixels). Those are left out, so what remains may not stand for its group. Look at the pictures."
                  .formatted(poorText(), control.poorText()));
    }
    return warnings;
  }

  String sizeText() {
    return Double.isFinite(size) ? Numbers.rounded(size, 3) + " " + sizeUnit : "";
  }

  String noiseText() {
    return Double.isFinite(noise) ? Numbers.rounded(noise, 2) : "";
  }

  String poorText() {
    return Double.isFinite(poorShare) ? Numbers.rounded(100 * poorShare, 2) + "%" : "";
  }

  private static boolean differ(double one, double other, double factor) {
    return Math.max(one, other) > factor * Math.min(one, other);
  }
}
