package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.miej.study.stats.Effect;

/**
 * How a group's spectrum differs from its control's at one place.
 *
 * @param view 0 for the spectrum itself; else which of its second derivatives, from 1
 * @param index of the nearest wavenumber, in rising order
 * @param effect positive where the group absorbs more
 * @param full the control's strongest band, in the effect's units
 * @param pValue adjusted for all of the study's comparisons
 */
public record FoundBand(
    double wavenumber, int view, int index, Effect effect, double full, double pValue) {
  /**
   * By clearness alone a trifle that is measured well would lead, and by size alone no weak label
   * would. A broad difference may be baseline that the correction left, so it comes last.
   */
  static final Comparator<FoundBand> STRIKING_FIRST =
      Comparator.comparing(FoundBand::isBroad)
          .thenComparingDouble(band -> -band.effect.clearness() * Math.sqrt(Math.abs(band.size())));

  /** Bands nearer than this, in 1/cm, are taken for one. */
  private static final double SAME_BAND_PER_CM = 12;

  /** A difference in units of the control's strongest band. */
  public double scaled(double difference) {
    return difference / full;
  }

  double size() {
    return scaled(effect.difference());
  }

  /** Whether it shows in the spectrum alone, and not in a second derivative. */
  boolean isBroad() {
    return view == 0;
  }

  public String seenIn() {
    return isBroad() ? "spectrum" : "second derivative";
  }

  public String assignment() {
    return Assignments.at(wavenumber);
  }

  /** The most striking first, less each that is the same as one before it. */
  static List<FoundBand> apart(Stream<FoundBand> bands, BiPredicate<FoundBand, FoundBand> same) {
    List<FoundBand> kept = new ArrayList<>();
    for (FoundBand band : bands.sorted(STRIKING_FIRST).toList()) {
      if (kept.stream().noneMatch(other -> same.test(band, other))) {
        kept.add(band);
      }
    }
    return kept;
  }

  boolean isNear(FoundBand other) {
    return Math.abs(wavenumber - other.wavenumber) < SAME_BAND_PER_CM;
  }
}
