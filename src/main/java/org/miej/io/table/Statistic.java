package org.miej.io.table;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.miej.spectra.Numbers;

/** What a row or column that sums up a table's spectra may hold, and its usual titles. */
enum Statistic {
  SUM("((grand|sub|column|row)[ -]?)?(totals?|sum|summe|gesamt\\w*)"),
  MEAN("mean|average|avg|mittelwert"),
  MEDIAN("median"),
  MIN("min(imum)?"),
  MAX("max(imum)?"),
  DEVIATION("s\\.?d|std\\.?( ?dev)?|stdev|standard deviation"),
  VARIANCE("variance");

  private static final Statistic[] ALL = values();

  private final Pattern titles;

  Statistic(String titles) {
    this.titles = Pattern.compile("(?i)(" + titles + ")[.:]?");
  }

  static @Nullable Statistic titled(String title) {
    if (title.length() >= 20 || title.isEmpty() || !Character.isLetter(title.charAt(0))) {
      return null;
    }
    return Arrays.stream(ALL)
        .filter(one -> one.titles.matcher(title).matches())
        .findFirst()
        .orElse(null);
  }

  /** Whether it is a word of the title, as in "control mean". */
  boolean isIn(String title) {
    return Arrays.stream(title.split("[ _(),-]")).anyMatch(word -> titled(word) == this);
  }

  boolean isSpread() {
    return this == DEVIATION || this == VARIANCE;
  }

  /**
   * Whether a value is this statistic of two or more others.
   *
   * @param slack how far rounding may have moved the value
   * @param theirs the same for each of the others
   */
  boolean gives(double value, double slack, double[] others, double theirs) {
    int count = others.length;
    double sum = Arrays.stream(others).sum();
    if (isSpread()) {
      // Some divide by the count, and some by one less.
      double squares = Arrays.stream(others).map(x -> Math.pow(x - sum / count, 2)).sum();
      double least = Math.max(0, Math.sqrt(squares / count) - theirs);
      double most = Math.sqrt(squares / (count - 1)) + 1.5 * theirs;
      int power = this == VARIANCE ? 2 : 1;
      return value >= Math.pow(least, power) - slack && value <= Math.pow(most, power) + slack;
    }
    double expected =
        switch (this) {
          case SUM -> sum;
          case MEAN -> sum / count;
          case MEDIAN -> Numbers.median(others);
          default -> Numbers.quantile(others, this == MAX ? 1 : 0);
        };
    return Math.abs(value - expected) <= slack + theirs * (this == SUM ? count : 1);
  }
}
