package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.miej.spectra.Numbers;
import org.miej.study.Prose;
import org.miej.study.design.Group;

/**
 * What a group is like apart from its chemistry. A correction is never perfect, so a difference in
 * any of these can pass for a chemical one.
 *
 * @param found how many cells there are, usable or not
 * @param size the median area; NaN for spectra that come from no image
 * @param noise the median, over the cell's absorbance
 * @param poorShare of the cells' pixels, those that do not have status 0
 */
public record Confounders(
    Group group, int found, double size, String sizeUnit, double noise, double poorShare) {
  private static final double SIZE_FACTOR = 1.25;
  private static final double NOISE_FACTOR = 1.75;
  private static final double POOR_SHARE_GAP = 0.1;

  /** One way in which groups can differ, and what follows from it. */
  private record Way(
      BiPredicate<Confounders, Confounders> differ,
      Function<Confounders, String> text,
      String warning) {}

  private static final List<Way> WAYS =
      List.of(
          new Way(
              (one, control) -> differ(one.size, control.size, SIZE_FACTOR),
              Confounders::sizeText,
              "the size of their cells: %s. What is left of the scattering depends on size, and can look like a small chemical difference. Check it among cells of like size."),
          new Way(
              (one, control) -> differ(one.noise, control.noise, NOISE_FACTOR),
              Confounders::noiseText,
              "noise over signal: %s. Noisier spectra are corrected less exactly. Record the groups alike."),
          new Way(
              (one, control) -> Math.abs(one.poorShare - control.poorShare) > POOR_SHARE_GAP,
              Confounders::poorText,
              "their share of poor fits: %s. Those are left out, so what remains may not stand for its group. The files' reports say why."));

  /** For each of the groups, in their order. */
  static Map<Group, Confounders> of(List<Group> groups, List<MeasuredFile> files) {
    Map<Group, List<MeasuredCell>> found = byGroup(files.stream());
    Map<Group, List<MeasuredCell>> imaged =
        byGroup(files.stream().filter(file -> file.picture() != null));
    boolean calibrated =
        imaged.values().stream().flatMap(List::stream).allMatch(cell -> cell.areaUm2() > 0);
    Map<Group, Confounders> all = new LinkedHashMap<>();
    for (Group group : groups) {
      List<MeasuredCell> cells = found.getOrDefault(group, List.of());
      double[] sizes =
          imaged.getOrDefault(group, List.of()).stream()
              .filter(MeasuredCell::isUsable)
              .mapToDouble(cell -> calibrated ? cell.areaUm2() : cell.pixels())
              .toArray();
      all.put(
          group,
          new Confounders(
              group,
              cells.size(),
              Numbers.median(sizes),
              calibrated ? "µm²" : "pixels",
              Numbers.median(cells.stream().mapToDouble(MeasuredCell::relativeNoise).toArray()),
              MeasuredCell.poorShare(cells)));
    }
    return all;
  }

  private static Map<Group, List<MeasuredCell>> byGroup(Stream<MeasuredFile> files) {
    return files
        .flatMap(file -> file.cells().stream())
        .collect(Collectors.groupingBy(cell -> cell.origin().group()));
  }

  /** The ways in which groups differ from their controls, each once. */
  static List<String> warnings(Map<Confounders, List<Confounders>> byControl) {
    List<String> warnings = new ArrayList<>();
    for (Way way : WAYS) {
      Function<Confounders, String> text =
          one -> way.text.apply(one) + " in '" + one.group.title() + "'";
      List<String> series = new ArrayList<>();
      byControl.forEach(
          (control, others) -> {
            List<String> differing =
                others.stream().filter(one -> way.differ.test(one, control)).map(text).toList();
            if (!differing.isEmpty()) {
              series.add(Prose.few(differing) + ", against " + text.apply(control));
            }
          });
      if (!series.isEmpty()) {
        warnings.add("Groups differ in " + way.warning.formatted(String.join("; ", series)));
      }
    }
    return warnings;
  }

  public String sizeText() {
    return Double.isFinite(size) ? Numbers.rounded(size, 3) + " " + sizeUnit : "";
  }

  public String noiseText() {
    return percent(noise);
  }

  public String poorText() {
    return percent(poorShare);
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? Numbers.rounded(100 * share, 2) + "%" : "";
  }

  private static boolean differ(double one, double other, double factor) {
    return Math.max(one, other) > factor * Math.min(one, other);
  }
}
