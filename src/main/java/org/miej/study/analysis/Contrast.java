package org.miej.study.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.miej.study.stats.Effect;

/**
 * One group against its control.
 *
 * @param pairs the replicates that both have, if they are compared in pairs; else empty
 * @param logSize the natural logarithm of the factor between the areas of their cells, less what
 *     chance gives; 0 if unknown
 */
public record Contrast(GroupCells control, GroupCells other, List<String> pairs, double logSize) {
  /** Like groups differ so much in size, and what that does is in the variance of their files. */
  private static final double LOG_SIZE_BY_CHANCE = 0.1;

  /** Groups are paired if they share two replicates or more, and most of the smaller one's. */
  static Contrast of(GroupCells control, GroupCells other, double sizeFactor) {
    Set<String> theirs = other.units().keySet();
    Set<String> ours = control.units().keySet();
    List<String> shared = ours.stream().filter(theirs::contains).toList();
    boolean paired =
        control.unit() == GroupCells.Unit.REPLICATE
            && other.unit() == GroupCells.Unit.REPLICATE
            && 2 * shared.size() > Math.min(ours.size(), theirs.size());
    return new Contrast(
        control,
        other,
        paired ? shared : List.of(),
        sizeFactor > 0 ? Math.max(0, Math.abs(Math.log(sizeFactor)) - LOG_SIZE_BY_CHANCE) : 0);
  }

  /** The replicates that pairing leaves out. */
  List<String> unpaired() {
    return Stream.of(control, other)
        .flatMap(group -> group.units().keySet().stream())
        .filter(name -> !pairs.isEmpty() && !pairs.contains(name))
        .toList();
  }

  /** What counts once: a pair, or the lesser of the groups' units. */
  public String unit() {
    return pairs.isEmpty() ? Collections.min(List.of(control.unit(), other.unit())).word() : "pair";
  }

  /** Such as " in these cells" where they stand in for replicates; else empty. */
  public String scope() {
    return control.isReplicated() && other.isReplicated() ? "" : " in these " + unit() + "s";
  }

  /** A word or two for a table. */
  public String verdict(Effect effect) {
    if (!effect.isClear()) {
      return effect.hasInterval() ? "no clear difference" : "cannot be told";
    }
    return (effect.difference() > 0 ? "higher" : "lower") + scope();
  }
}
