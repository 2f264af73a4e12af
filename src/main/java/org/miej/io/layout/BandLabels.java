package org.miej.io.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.miej.io.reading.Reading;
import org.miej.io.reading.RepeatedBands;
import org.miej.io.text.AxisUnit;
import org.miej.io.text.Decimals;

/** An axis that is spelt out in the names of the bands. */
public record BandLabels(double[] values, AxisUnit unit) {
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)";
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?<![\\d.,])" + NUMBER + "[ _]?(cm\\^?[-−⁻?][1¹]|1/cm|/cm|[uµμ]m|nm)(?![a-z])",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern BARE =
      Pattern.compile(
          "(?:(?:wn|wavenumbers?)[ :=_]*)?" + NUMBER + "(?:\\.tiff?)?", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_LABEL = 200;

  /**
   * Null unless each band has a number, all in one unit, that seldom repeats and does not count.
   */
  public static @Nullable BandLabels parse(List<? extends @Nullable String> labels, int bands) {
    if (labels.size() != bands) {
      return null;
    }
    double[] values = new double[bands];
    String unit = "";
    Set<Double> seen = new HashSet<>();
    for (int band = 0; band < bands; band++) {
      String label = labels.get(band);
      if (label == null) {
        return null;
      }
      // ImageJ keeps a slice's own metadata after the label's first line.
      int end = label.indexOf('\n') < 0 ? label.length() : label.indexOf('\n');
      String line = label.substring(0, Math.min(end, LONGEST_LABEL)).strip();
      Matcher match = WITH_UNIT.matcher(line);
      String found = match.find() ? match.group(2) : "";
      if (found.isEmpty()) {
        match = BARE.matcher(line);
        if (!match.matches()) {
          return null;
        }
      }
      values[band] = Decimals.parse(match.group(1).replace(',', '.'));
      seen.add(values[band]);
      if (band > 0 && !found.equals(unit)) {
        return null;
      }
      unit = found;
    }
    if ((unit.isEmpty() && Reading.countsBands(values))
        || !RepeatedBands.areFew(seen.size(), bands)) {
      return null;
    }
    return new BandLabels(values, unit.contains("cm") ? AxisUnit.WAVENUMBER : AxisUnit.of(unit));
  }
}
