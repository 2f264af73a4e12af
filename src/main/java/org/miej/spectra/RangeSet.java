package org.miej.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One range of wavenumbers, or several. They are kept in rising order, and overlaps are joined. */
public record RangeSet(List<Range> parts) {
  public RangeSet {
    List<Range> apart = new ArrayList<>();
    for (Range part : parts.stream().sorted(Comparator.comparingDouble(Range::low)).toList()) {
      if (!apart.isEmpty() && part.low() < apart.get(apart.size() - 1).high()) {
        Range last = apart.remove(apart.size() - 1);
        apart.add(new Range(last.low(), Math.max(last.high(), part.high())));
      } else {
        apart.add(part);
      }
    }
    parts = List.copyOf(apart);
  }

  public static RangeSet of(Range range) {
    return new RangeSet(List.of(range));
  }

  /** Reads ranges that are joined by commas or semicolons. */
  public static RangeSet parse(String text) {
    try {
      return new RangeSet(Arrays.stream(text.split("[,;]", -1)).map(Range::parse).toList());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + ", or several ranges, such as 1000-1800,2800-3000", e);
    }
  }

  /** From the lowest end to the highest. */
  public Range span() {
    return new Range(parts.get(0).low(), parts.get(parts.size() - 1).high());
  }

  public boolean contains(double value) {
    for (Range part : parts) {
      if (part.contains(value)) {
        return true;
      }
    }
    return false;
  }

  /** What of them lies within the limits, unless that is nothing. */
  public Optional<RangeSet> overlap(Range limits) {
    return Optional.of(parts.stream().flatMap(part -> part.overlap(limits).stream()).toList())
        .filter(left -> !left.isEmpty())
        .map(RangeSet::new);
  }

  /** For a sentence, in whole wavenumbers: "from 1000 to 1800 and from 2800 to 3000". */
  public String inWords() {
    return parts.stream()
        .map(part -> "from " + Math.round(part.low()) + " to " + Math.round(part.high()))
        .collect(Collectors.joining(" and "));
  }

  @Override
  public String toString() {
    return parts.stream().map(Range::toString).collect(Collectors.joining(","));
  }
}
