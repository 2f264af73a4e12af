package org.miej.io.tiff;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.miej.io.reading.Reading;
import org.miej.io.text.AxisUnit;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/**
 * A stack's Z calibration as an axis. It can have several readings: ImageJ counts the origin in
 * slices, ImageJ2 puts a {@code Dataset}'s first value there, and saving drops the spacing's sign.
 *
 * @param saved whether it has been through a TIFF file
 */
public record ZCalibration(String unit, double origin, double spacing, boolean saved) {
  /** From the amide bands to the CH stretches: hardly a measurement misses all of that. */
  private static final double USUAL_LOW = 1400;

  private static final double USUAL_HIGH = 3100;

  private record Span(double first, double last) {
    boolean isPossible() {
      return first > 0 && last > 0;
    }

    boolean isUsual() {
      return Math.max(first, last) >= USUAL_LOW && Math.min(first, last) <= USUAL_HIGH;
    }

    String text() {
      return Numbers.rounded(first, 8) + ":" + Numbers.rounded(last, 8);
    }
  }

  /** Gives the reading an axis if this is one. Refuses if two readings are equally likely. */
  void describe(int bands, Reading reading) {
    // A Z in micrometres is a depth far more often than a wavelength.
    if (AxisUnit.of(unit) != AxisUnit.WAVENUMBER
        || spacing == 0
        || !Double.isFinite(origin * spacing)
        || reading.hasGivenAxis()) {
      return;
    }
    List<Span> possible =
        (saved ? Stream.of(spacing, -spacing) : Stream.of(spacing))
            .flatMap(
                step ->
                    Stream.of(-origin * step, origin)
                        .map(first -> new Span(first, first + (bands - 1) * step)))
            .filter(Span::isPossible)
            .distinct()
            .toList();
    if (possible.isEmpty()) {
      return;
    }
    List<Span> likely =
        possible.size() == 1 ? possible : possible.stream().filter(Span::isUsual).toList();
    String doubt =
        "The Z calibration can mean the wavenumbers "
            + possible.stream().map(Span::text).collect(Collectors.joining(" or "));
    String cure =
        " with the option 'wavenumbers', or with Plugins > MieJ > Tools > Set Wavenumbers...";
    if (likely.size() != 1) {
      throw new BadInputException(doubt + ". Give the right ones" + cure);
    }
    Span taken = likely.get(0);
    if (possible.size() > 1) {
      reading.note(doubt + "; " + taken.text() + " was taken. Give any others" + cure);
    }
    reading.evenAxis(taken.first(), taken.last(), bands, AxisUnit.WAVENUMBER);
  }
}
