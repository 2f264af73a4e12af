package org.miej.io.base;

import java.util.Locale;
import java.util.regex.Pattern;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** What a spectral axis is measured in. */
public enum AxisUnit {
  WAVENUMBER,
  MICROMETRE,
  NANOMETRE,
  /** Called a wavelength, in no stated unit. */
  WAVELENGTH,
  /** Not a spectral axis: points, time or path difference. */
  NONE,
  UNSTATED;

  private static final Pattern PER_CM =
      Pattern.compile(
          "wave[ _-]?num|wellenzahl|nombre d.onde|cm ?\\^? ?[({]?[-−–⁻][1¹]|/ ?cm|^wn$");
  private static final Pattern UM = Pattern.compile("micron|mi[ck]romet|(?<![a-z])[uµμ]m(?![a-z])");
  private static final Pattern NM = Pattern.compile("nanomet|(?<![a-z])nm(?![a-z])");

  /** The unit that a label such as "Wavelength (µm)" or "1/CM" names. */
  public static AxisUnit of(String label) {
    String text = label.toLowerCase(Locale.ROOT).strip();
    if (text.isEmpty()) {
      return UNSTATED;
    } else if (text.equals("wavenumber") || PER_CM.matcher(text).find()) {
      return WAVENUMBER;
    } else if (UM.matcher(text).find()) {
      return MICROMETRE;
    }
    return NM.matcher(text).find() ? NANOMETRE : text.startsWith("wavel") ? WAVELENGTH : UNSTATED;
  }

  public boolean isSpectral() {
    return this == WAVENUMBER || this == MICROMETRE || this == NANOMETRE;
  }

  /** Values of this unit in 1/cm. */
  public Axis toAxis(double[] values) {
    if (this != MICROMETRE && this != NANOMETRE) {
      return Axis.of(values);
    }
    double[] wavenumbers = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= 0) {
        throw new BadInputException(
            "A wavelength is "
                + Numbers.exact(values[i])
                + ". Check the axis, or give its unit with the option 'axis-unit'.");
      }
      wavenumbers[i] = (this == MICROMETRE ? 1e4 : 1e7) / values[i];
    }
    return Axis.of(wavenumbers);
  }
}
