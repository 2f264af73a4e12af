package org.miej.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/**
 * A band to measure. In several ranges, each has its own baseline: their areas add up, and the
 * tallest gives height and position. Owns buffers, and so serves one thread.
 */
final class Band {
  private final List<BandPart> parts;

  Band(Axis axis, RangeSet ranges, boolean linearBaseline) {
    parts =
        ranges.parts().stream().map(range -> new BandPart(axis, range, linearBaseline)).toList();
  }

  /** Reads ranges, a usual band's name, or one wavenumber as a range of no width. */
  static RangeSet parse(String text) {
    for (NamedBand band : NamedBand.USUAL) {
      if (band.isCalled(text.strip())) {
        return band.range();
      }
    }
    if (text.strip().matches("\\d{1,9}(\\.\\d*)?")) {
      double wavenumber = new BigDecimal(text.strip()).doubleValue();
      return RangeSet.of(new Range(wavenumber, wavenumber));
    }
    return RangeSet.parse(text);
  }

  double height(double[] spectrum) {
    return tallest(spectrum).height(spectrum);
  }

  double area(double[] spectrum) {
    return parts.stream().mapToDouble(part -> part.area(spectrum)).sum();
  }

  double position(double[] spectrum) {
    return tallest(spectrum).position(spectrum);
  }

  /** One that holds NaN counts as the tallest, so that the measure is NaN too. */
  private BandPart tallest(double[] spectrum) {
    return Collections.max(parts, Comparator.comparingDouble(part -> part.height(spectrum)));
  }

  @Override
  public String toString() {
    return parts.stream().map(BandPart::toString).collect(Collectors.joining(","));
  }
}
