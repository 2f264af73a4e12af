package org.miej.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.miej.correct.Reason;
import org.miej.correct.Status;

/** Counts of pixels by reason, and so by status, with what they ask of the user. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 2;

  private static final int REASONS = Reason.values().length;

  /** The reasons' counts, and then that of the corrected spectra without alpha0. */
  public static final int LENGTH = REASONS + 1;

  /** Fewer spectra than this share are left out without harm, and are only counted. */
  private static final double SHARE_TO_ACT_ON = 0.05;

  private final long[] counts;

  public Tally() {
    counts = new long[LENGTH];
  }

  public Tally(long[] counts) {
    this.counts = Arrays.copyOf(counts, LENGTH);
  }

  public long count(Status status) {
    return Arrays.stream(Reason.values())
        .filter(reason -> reason.status() == status)
        .mapToLong(this::count)
        .sum();
  }

  public long count(Reason reason) {
    return counts[reason.code()];
  }

  /** The reasons that pixels have for this status, the commonest first. */
  public List<Reason> reasons(Status status) {
    return Arrays.stream(Reason.values())
        .filter(reason -> reason.status() == status && count(reason) > 0)
        .sorted(Comparator.comparingLong(reason -> -count(reason)))
        .toList();
  }

  /** Corrected spectra whose alpha0 is too uncertain to be given. */
  public long withoutAlpha0() {
    return counts[REASONS];
  }

  public void add(Reason reason) {
    counts[reason.code()]++;
  }

  public void addWithoutAlpha0() {
    counts[REASONS]++;
  }

  public void add(Tally other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
  }

  public void clear() {
    Arrays.fill(counts, 0);
  }

  public long[] toArray() {
    return counts.clone();
  }

  /** The counts under the keys that {@code report.json} has. */
  public Map<String, Long> byStatus() {
    Map<String, Long> byKey = new LinkedHashMap<>();
    for (Status status : Status.values()) {
      byKey.put(status.key(), count(status));
    }
    return byKey;
  }

  public long pixels() {
    return Arrays.stream(counts, 0, REASONS).sum();
  }

  /** What the user should do about these counts, which the summary gives. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long tried = pixels() - count(Status.MASKED) - count(Status.INVALID);
    if (tried == 0 && count(Status.MASKED) > 0) {
      warnings.add(
          "The mask left out every pixel: none has a band that stands out of the noise. Set the option 'mask' to none to correct them all the same.");
    }
    for (Reason reason : faults()) {
      // A detector's faults fall on the background too.
      long all = reason.status() == Status.INVALID ? pixels() : tried;
      if (count(reason) >= SHARE_TO_ACT_ON * all) {
        warnings.add(reason.warning());
      }
    }
    long good = count(Status.CORRECTED);
    // In simulated spheres far from the reference, most of the few that passed were wrong too.
    if (good > 0 && count(Status.POOR_FIT) - count(Reason.SATURATED) > good) {
      warnings.add(
          "Most fits are poor, so the few that passed may be wrong too. Mend the cause before you use any.");
    }
    return warnings;
  }

  /** The reasons for which spectra of the sample cannot be used, the gravest status first. */
  public List<Reason> faults() {
    return Stream.of(Status.POOR_FIT, Status.NOT_CONVERGED, Status.INVALID)
        .flatMap(status -> reasons(status).stream())
        .toList();
  }
}
