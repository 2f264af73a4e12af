package org.miej.sphere;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.miej.spectra.Numbers;

/** How far a retrieval can be trusted, as doubts for a program and in plain words. */
public final class SphereVerdict {
  /** The ways in which a retrieval may be wrong. */
  public enum Doubt {
    NOT_CONVERGED,
    AMBIGUOUS_SIZE,
    POOR_FIT,
    UNCERTAIN_K
  }

  private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
  private final List<String> warnings = new ArrayList<>();
  private final List<Geometry> rivals = new ArrayList<>();

  public boolean has(Doubt doubt) {
    return doubts.contains(doubt);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Other sizes that explain the spectrum about as well. */
  public List<Geometry> rivals() {
    return Collections.unmodifiableList(rivals);
  }

  void doubt(Doubt doubt, String words) {
    doubts.add(doubt);
    note(words);
  }

  void note(String words) {
    warnings.add(words);
  }

  /** Only the first reason is told, since all have the same cure. */
  void ambiguous(String reason) {
    if (has(Doubt.AMBIGUOUS_SIZE)) {
      return;
    }
    doubt(
        Doubt.AMBIGUOUS_SIZE,
        "The size is ambiguous: "
            + reason
            + ". Give the option 'radius' or the option 'n0' if you know it.");
  }

  void rivals(List<Geometry> others) {
    rivals.addAll(others);
    if (!others.isEmpty()) {
      ambiguous(
          others.stream()
                  .limit(3)
                  .map(
                      g ->
                          Numbers.rounded(g.radiusUm(), 3)
                              + " um with n0 "
                              + Numbers.rounded(g.n0(), 3))
                  .collect(Collectors.joining(", or "))
              + " fits about as well");
    }
  }
}
