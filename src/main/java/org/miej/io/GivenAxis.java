package org.miej.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.reading.ReadOptions;
import org.miej.io.text.AxisUnit;
import org.miej.io.text.Decimals;
import org.miej.io.text.Text;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/** The axis of the option 'wavenumbers'. */
public final class GivenAxis {
  private GivenAxis() {}

  /** Null if the option is not set. */
  public static @Nullable Axis of(Settings settings, int bands) {
    double[] wavenumbers = wavenumbers(settings, bands);
    return wavenumbers == null ? null : Axis.of(wavenumbers);
  }

  /** As {@link #of}, but they may repeat. */
  static double @Nullable [] wavenumbers(Settings settings, int bands) {
    if (settings.isDefault(ReadOptions.WAVENUMBERS)) {
      return null;
    }
    String text = settings.get(ReadOptions.WAVENUMBERS);
    AxisUnit unit = ReadOptions.axisUnit(settings);
    String[] ends = text.split(":", -1);
    if (ends.length == 2
        && Double.isFinite(Decimals.parse(ends[0]))
        && Double.isFinite(Decimals.parse(ends[1]))) {
      Axis even = Axis.even(Decimals.parse(ends[0]), Decimals.parse(ends[1]), bands);
      return unit.toWavenumbers(even.toArray());
    }
    Path file = file(text);
    double[] listed = list(file);
    if (listed.length == bands) {
      return unit.toWavenumbers(listed);
    }
    Axis axis = ofSpectrum(file, settings.only(List.of(ReadOptions.AXIS_UNIT)), listed.length);
    if (axis == null || axis.size() != bands) {
      throw new BadInputException(
          "The option 'wavenumbers' gives "
              + (axis == null ? listed.length : axis.size())
              + " wavenumbers for "
              + bands
              + " bands. Give one for each band.");
    }
    return axis.toArray();
  }

  private static Path file(String text) {
    String message =
        "The option 'wavenumbers' cannot be '"
            + text
            + "'. Give FIRST:LAST, such as 4000:900, or a file that exists.";
    try {
      if (Files.isRegularFile(Path.of(text))) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw new BadInputException(message, e);
    }
    throw new BadInputException(message);
  }

  private static @Nullable Axis ofSpectrum(Path file, Settings settings, int listed) {
    try (Cube cube = Formats.open(file, settings)) {
      return cube.info().axis();
    } catch (BadInputException e) {
      if (listed == 0) {
        throw e;
      }
      return null;
    }
  }

  /** The numbers of a file that has one a line, or all on one line; otherwise none. */
  private static double[] list(Path file) {
    try {
      if (Files.size(file) > 16L * Limits.BANDS) {
        return new double[0];
      }
      List<String> lines = Text.read(file).lines().filter(line -> !line.isBlank()).toList();
      if (lines.size() == 1) {
        String line = lines.get(0).strip();
        lines = List.of(line.split(line.matches("(?s).*[;\t].*") ? "[;\t]" : "[, ]+"));
      }
      double[] values =
          lines.stream()
              .map(line -> line.replaceFirst("[,;\\s]$", "").replace(',', '.').replace("\"", ""))
              .mapToDouble(Decimals::parse)
              .dropWhile(Double::isNaN)
              .toArray();
      return Arrays.stream(values).anyMatch(Double::isNaN) ? new double[0] : values;
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    }
  }
}
