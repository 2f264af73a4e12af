package org.miej.spectra;

import java.util.Locale;

/** What a file says that its values are. */
public enum Quantity {
  ABSORBANCE,
  TRANSMITTANCE,
  PERCENT_TRANSMITTANCE,
  REFLECTANCE,
  PERCENT_REFLECTANCE,
  PHOTOTHERMAL,
  SINGLE_BEAM,
  INTERFEROGRAM,
  RAMAN,
  DERIVATIVE,
  /** Labelled, but as none of the above. */
  OTHER,
  UNLABELLED;

  /** The name that users see, such as {@code percent-transmittance}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
