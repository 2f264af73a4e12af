package org.miej.spectra;

/**
 * The protein that is simulated. Stored libraries and models were made of it, so it never changes.
 */
public final class ProteinReference {
  /** As users type it. */
  public static final String NAME = "protein";

  /** In 1/cm. */
  public static final Range RANGE = new Range(1000, 4000);

  private ProteinReference() {}

  /** In steps of 1 1/cm, with a maximum of 1. */
  public static Spectrum spectrum() {
    return BandTable.named("simulated-protein").spectrum(NAME, RANGE);
  }
}
