package org.miej.spectra;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A closed interval, usually of wavenumbers. */
public record Range(double low, double high) {
  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)";
  private static final Pattern TEXT = Pattern.compile(NUMBER + "\\s*[-:]\\s*" + NUMBER);

  /** In 1/cm: instruments that are set alike still differ by a band or two. */
  public static final double TOLERANCE = 20;

  /** Reads {@code LOW-HIGH}, with the ends in either order. */
  public static Range parse(String text) {
    Matcher matcher = TEXT.matcher(text.strip());
    if (!matcher.matches()) {
      throw new IllegalArgumentException("two numbers joined by a hyphen, such as 1000-3600");
    }
    double one = Double.parseDouble(matcher.group(1));
    double other = Double.parseDouble(matcher.group(2));
    if (one == other || Double.isInfinite(one + other)) {
      throw new IllegalArgumentException("two different, finite numbers");
    }
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  /** This range, if it lies in another; else it is refused as {@link #parse} refuses a text. */
  public Range within(double least, double most, String expected) {
    if (low < least || high > most) {
      throw new IllegalArgumentException(expected);
    }
    return this;
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Whether it holds the other range of wavenumbers, give or take a band or two. */
  public boolean nearlyCovers(Range other) {
    return low <= other.low + TOLERANCE && high >= other.high - TOLERANCE;
  }

  public boolean isLike(Range other) {
    return nearlyCovers(other) && other.nearlyCovers(this);
  }

  /** What both hold, unless that is a point or nothing. */
  public Optional<Range> overlap(Range other) {
    return Optional.of(new Range(Math.max(low, other.low), Math.min(high, other.high)))
        .filter(shared -> shared.low < shared.high);
  }

  @Override
  public String toString() {
    return Numbers.exact(low) + "-" + Numbers.exact(high);
  }
}
