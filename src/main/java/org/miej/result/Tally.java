package org.miej.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.correct.Reason;
import org.miej.correct.Status;

/** Counts of pixels by reason, and so by status, and by the findings that a report warns of. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 2;

  /** What may be worth saying of a pixel, beside its reason. */
  public enum Finding {
    SIZE_UNDETERMINED,
    FIT_FAILED
  }

  private static final int REASONS = Reason.values().length;
  public static final int LENGTH = REASONS + Finding.values().length;

  /** A warning explains so many; the report lists all. */
  private static final int MOST_REASONS_TOLD = 3;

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

  public long count(Finding finding) {
    return counts[slot(finding)];
  }

  public void add(Reason reason) {
    counts[reason.code()]++;
  }

  public void add(Finding finding) {
    counts[slot(finding)]++;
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

  @SuppressWarnings("EnumOrdinal")
  private static int slot(Finding finding) {
    return REASONS + finding.ordinal();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (count(Status.MASKED) > 0 && count(Status.MASKED) + count(Status.INVALID) == pixels()) {
      warnings.add(
          "The mask left out every pixel: none has a band that stands out of the noise. Set the option 'mask' to none to correct them all the same.");
    }
    tell(
        warnings,
        count(Reason.INVALID_INPUT),
        "are flat, or hold NaN, an infinity, or a transmittance of zero or less. They have status 2, and are NaN in every result.");
    tell(
        warnings,
        count(Reason.BAD_PIXEL),
        "come from bad pixels of the detector: noisy, stuck, or with a wrong gain or offset. They have status 2 and reason 11, and are NaN in every result.");
    tell(
        warnings,
        count(Status.NOT_CONVERGED),
        "did not converge. They have status 3, and keep their last result: check it before use.");
    tell(warnings, count(Status.POOR_FIT), poorFits());
    tell(
        warnings,
        count(Finding.FIT_FAILED),
        "made the method's arithmetic fail. They have status 4, and are NaN.");
    tell(
        warnings,
        count(Finding.SIZE_UNDETERMINED),
        "have no alpha0, since it is too uncertain: the sample is thin there, as at a cell's rim, or scatters too little, or the range is too narrow. Other parameters may be NaN there too.");
    return warnings;
  }

  private String poorFits() {
    StringBuilder text =
        new StringBuilder(
            "have a poor fit. They have status 4, and their result cannot be trusted.");
    for (Reason reason : reasons(Status.POOR_FIT).stream().limit(MOST_REASONS_TOLD).toList()) {
      text.append(
          " Reason " + reason.code() + ", " + reason.label() + " (" + count(reason) + "): ");
      text.append(reason.cause() + " " + reason.cure());
    }
    long poor = count(Status.POOR_FIT) - count(Reason.SATURATED) - count(Finding.FIT_FAILED);
    long good = count(Status.CORRECTED);
    // In simulated spheres far from the reference, most of the few that passed were wrong too.
    return text + (good > 0 && poor > good ? " With so many, doubt those of status 0 too." : "");
  }

  private void tell(List<String> warnings, long count, String text) {
    if (count > 0) {
      warnings.add(count + " of " + pixels() + " spectra " + text);
    }
  }
}
