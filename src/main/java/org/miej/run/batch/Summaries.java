package org.miej.run.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.miej.correct.Status;
import org.miej.result.Marks;
import org.miej.result.MaterialCount;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.result.particle.Microparticle;
import org.miej.spectra.Numbers;

/** A run, or a batch of them, in a few words. */
public final class Summaries {
  private static final int MOST_MATERIALS = 8;

  private Summaries() {}

  /** Such as "1365 corrected, 2731 masked, 9 poor fit (7 too noisy) in 1.2 s". */
  public static String of(Tally tally, double seconds) {
    StringJoiner counts = new StringJoiner(", ");
    for (Status status : Status.values()) {
      if (status == Status.CORRECTED || tally.count(status) > 0) {
        counts.add(tally.count(status) + " " + status.label() + reasons(tally, status));
      }
    }
    return counts + " in " + Numbers.rounded(seconds, 2) + " s";
  }

  /**
   * Such as "Particles: 7 pe, 4 pet, 1 none."; empty unless a plastic or the like is among them.
   */
  public static Optional<String> ofParticles(Report report) {
    List<MaterialCount> found =
        report.materials().stream()
            .filter(count -> count.particles() > 0)
            .sorted(Comparator.comparingInt(count -> -count.particles()))
            .toList();
    String most =
        found.stream()
            .limit(MOST_MATERIALS)
            .map(count -> count.particles() + " " + count.name())
            .collect(Collectors.joining(", "));
    return found.stream().anyMatch(count -> Microparticle.isSolid(count.name()))
        ? Optional.of(
            "Particles: " + most + (found.size() > MOST_MATERIALS ? ", and others." : "."))
        : Optional.empty();
  }

  private static String reasons(Tally tally, Status status) {
    if (status == Status.CORRECTED && tally.withoutAlpha0() > 0) {
      return " (" + tally.withoutAlpha0() + " without alpha0)";
    }
    String particular =
        tally.reasons(status).stream()
            .filter(reason -> !reason.isGeneral())
            .map(reason -> tally.count(reason) + " " + reason.label())
            .collect(Collectors.joining(", "));
    return particular.isEmpty() ? "" : " (" + particular + ")";
  }

  /** Such as ", 12 s left", from the work done since a time; empty if none is done yet. */
  public static String timeLeft(long sinceNanos, long done, long left) {
    if (done <= 0) {
      return "";
    }
    long seconds = (long) Math.ceil((System.nanoTime() - sinceNanos) / 1e9 * left / done);
    return ", " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
  }

  /** What stands in the way of comparing a batch's results. */
  static List<String> warnings(List<Marks> results) {
    List<String> differing =
        results.stream()
            .flatMap(one -> one.differences(results.get(0)).stream())
            .distinct()
            .toList();
    List<String> warnings = new ArrayList<>();
    if (!differing.isEmpty()) {
      warnings.add(
          "The results differ in "
              + String.join(" and ", differing)
              + " (see "
              + Batch.SUMMARY
              + "), which can look like a difference between the samples. Before you compare them, run again with those options and the option 'overwrite'.");
    }
    if (results.stream().map(one -> one.get(Marks.NEIGHBOURS)).distinct().count() > 1) {
      warnings.add(
          "Some files were fitted as a whole and others pixel by pixel (see "
              + Batch.SUMMARY
              + "), so their maps do not mean the same. Set the option 'neighbours' to yes or no before you compare them.");
    }
    return warnings;
  }

  /** Such as "3 done, 0 skipped, 1 failed". */
  public static String of(List<Outcome> outcomes) {
    StringJoiner counts = new StringJoiner(", ");
    for (Outcome.Fate fate : Outcome.Fate.values()) {
      counts.add(outcomes.stream().filter(one -> one.fate() == fate).count() + " " + fate.label());
    }
    return counts.toString();
  }
}
