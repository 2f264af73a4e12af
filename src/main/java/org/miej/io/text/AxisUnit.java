package org.miej.io.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** What a spectral axis is measured in. */
public enum AxisUnit {
  WAVENUMBER("1/cm", 1, false),
  MICROMETRE("micrometres", 1e4, true),
  NANOMETRE("nanometres", 1e7, true),
  ANGSTROM("angstroms", 1e8, true),
  MILLIMETRE("millimetres", 10, true),
  CENTIMETRE("centimetres", 1, true),
  METRE("metres", 0.01, true),
  PER_METRE("1/m", 0.01, false),
  MEGAHERTZ("megahertz", 1 / 29979.2458, false),
  GIGAHERTZ("gigahertz", 1 / 29.9792458, false),
  TERAHERTZ("terahertz", 1 / 0.0299792458, false),
  ELECTRONVOLT("electronvolts", 8065.543937, false),
  MILLIELECTRONVOLT("millielectronvolts", 8.065543937, false),
  /** Called a wavelength, in no stated unit. */
  WAVELENGTH("", 1, false),
  /** Not a spectral axis: points, time or path difference. */
  NONE("", 1, false),
  UNSTATED("", 1, false);

  private static final Pattern PER_CM =
      Pattern.compile(
          "wave[ _-]?num|wellenzahl|nombre d.onde|cm ?\\^? ?[({]?[-−–⁻][1¹]|/ ?cm|^wn$");
  private static final Pattern UM = Pattern.compile("micron|mi[ck]romet|(?<![a-z])[uµμ]m(?![a-z])");
  private static final Pattern NM = Pattern.compile("nanomet|(?<![a-z])nm(?![a-z])");

  /** A unit that stands alone, in brackets, or after the name of the axis. */
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(?:^|[(\\[] ?|(?:length|number|frequency|energy|lambda)[ _/,]+(?:in )?)([^ ()\\[\\]_]+) ?[)\\]]?$");

  private final String plural;
  private final double factor;
  private final boolean length;

  /** The factor is the wavenumber in 1/cm at a value of one. */
  AxisUnit(String plural, double factor, boolean length) {
    this.plural = plural;
    this.factor = factor;
    this.length = length;
  }

  /** The unit that a label such as "Wavelength (µm)" or "1/CM" names. */
  public static AxisUnit of(String label) {
    String text = label.toLowerCase(Locale.ROOT).strip();
    if (text.isEmpty()) {
      return UNSTATED;
    } else if (text.equals("wavenumber")) {
      return WAVENUMBER;
    }
    Matcher last = LAST_WORD.matcher(text.substring(0, Math.min(text.length(), 100)));
    AxisUnit rare = last.find() ? rare(last.group(1).replace("metre", "meter")) : UNSTATED;
    if (rare != UNSTATED) {
      return rare;
    } else if (PER_CM.matcher(text).find()) {
      return WAVENUMBER;
    } else if (UM.matcher(text).find()) {
      return MICROMETRE;
    } else if (NM.matcher(text).find()) {
      return NANOMETRE;
    }
    return text.startsWith("wavel") || text.matches("wl|lambda|λ") ? WAVELENGTH : UNSTATED;
  }

  private static AxisUnit rare(String word) {
    return switch (word) {
      case "å", "angstrom", "angstroms" -> ANGSTROM;
      case "mm", "millimeter", "millimeters" -> MILLIMETRE;
      case "cm", "centimeter", "centimeters" -> CENTIMETRE;
      case "m", "meter", "meters" -> METRE;
      case "1/m", "m-1", "m^-1", "m⁻¹" -> PER_METRE;
      case "mhz" -> MEGAHERTZ;
      case "ghz" -> GIGAHERTZ;
      case "thz" -> TERAHERTZ;
      case "ev" -> ELECTRONVOLT;
      case "mev" -> MILLIELECTRONVOLT;
      default -> UNSTATED;
    };
  }

  public boolean isSpectral() {
    return !plural.isEmpty();
  }

  /** As messages call it. */
  public String plural() {
    return plural;
  }

  /** A value of this unit in 1/cm. */
  public double toWavenumber(double value) {
    return length ? factor / value : factor * value;
  }

  /** Values of this unit in 1/cm. */
  public double[] toWavenumbers(double[] values) {
    for (double value : values) {
      if (length && value <= 0) {
        throw new BadInputException(
            "A wavelength is "
                + Numbers.exact(value)
                + ". Check the axis, or give its unit with the option 'axis-unit'.");
      }
    }
    return Arrays.stream(values).map(this::toWavenumber).toArray();
  }

  /** Whether two lists are one axis, but for rounding: in 1/cm, and in um or nm. */
  public static boolean areOneAxis(double[] one, double[] other) {
    return one.length == other.length
        && Stream.of(MICROMETRE, NANOMETRE)
            .anyMatch(
                unit ->
                    IntStream.range(0, one.length)
                        .allMatch(i -> Math.abs(unit.toWavenumber(one[i]) / other[i] - 1) < 3e-3));
  }
}
