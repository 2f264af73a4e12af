package org.miej.correct;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Why a pixel has its status. The codes are stored in the reason map, and never change. */
public enum Reason {
  NONE(0, Status.CORRECTED, "none", "Nothing speaks against the result.", ""),
  MASKED(
      1,
      Status.MASKED,
      "masked",
      "The pixel is background or halo, or lies outside the mask or selection.",
      "If it is sample, set the option 'mask' to none, or give a mask image."),
  INVALID_INPUT(
      2,
      Status.INVALID,
      "invalid input",
      "The spectrum is flat, or holds NaN, an infinity, or a transmittance of zero or less.",
      "Check the export, or narrow the option 'range' to the bands that hold data."),
  NOT_CONVERGED(
      3,
      Status.NOT_CONVERGED,
      "not converged",
      "The result was still changing at the last pass.",
      "Raise the option 'iterations'."),
  POOR_FIT(
      4,
      Status.POOR_FIT,
      "poor fit",
      "The method's model does not explain the spectrum.",
      "Another method, reference or range may suit it."),
  UNLIKE_EXAMPLES(
      5,
      Status.POOR_FIT,
      "unlike any example",
      "It does not look like an infrared absorbance spectrum, and is left as measured. It may be a derivative, Raman, noise or a single beam.",
      "Give the unprocessed absorbance, and check the option 'input'."),
  SATURATED(
      6,
      Status.POOR_FIT,
      "saturated band",
      "A band is cut off flat or blacked out, so its true height is unknown.",
      "Measure a thinner sample, or leave that band out with the option 'range'. If it is water's, set the option 'interferents' to water."),
  NOISY(
      7,
      Status.POOR_FIT,
      "too noisy",
      "The bands drown in noise.",
      "Take more scans, open the aperture, or bin the pixels."),
  WATER(
      8,
      Status.POOR_FIT,
      "liquid water",
      "The spectrum holds too much or too little liquid water, whose bands hide the sample's.",
      "Set the option 'interferents' to water. If that is not enough, measure through less water, and take the background through the same depth."),
  UNCERTAIN(
      9,
      Status.POOR_FIT,
      "uncertain",
      "Scatter and chemistry cannot be told apart well enough, so the expected error is large.",
      "Measure a wider range, and give the option 'microscope' or the option 'na'."),
  CROWDED(
      10,
      Status.POOR_FIT,
      "crowded cells",
      "Round cells lie so close that their light mixes.",
      "Seed them more thinly, or measure each through its own aperture."),
  BAD_PIXEL(
      11,
      Status.INVALID,
      "bad pixel",
      "The detector's element is noisy or stuck, or repeats its neighbours' spectrum with another gain or offset. It counts as unmeasured.",
      "Move the sample off it, or have the instrument's software replace its bad pixels. If it is a real speck, set the option 'bad-pixels' to keep.");

  /** Kept, since {@code values()} would make a copy for each pixel. */
  private static final Reason[] BY_CODE = values();

  private final int code;
  private final Status status;
  private final String label;
  private final String cause;
  private final String cure;

  Reason(int code, Status status, String label, String cause, String cure) {
    this.code = code;
    this.status = status;
    this.label = label;
    this.cause = cause;
    this.cure = cure;
  }

  public static Reason ofCode(int code) {
    return BY_CODE[code];
  }

  /** For a value of a stored map, which may be anything. */
  public static Optional<Reason> ofValue(float code) {
    return Arrays.stream(BY_CODE).filter(reason -> reason.code == code).findAny();
  }

  /** The general reason of a status, which has the same code. */
  public static Reason of(Status status) {
    return ofCode(status.code());
  }

  /** Whether it says no more than its status does. */
  public boolean isGeneral() {
    return code == status.code();
  }

  public int code() {
    return code;
  }

  public Status status() {
    return status;
  }

  /** Its name in {@code report.json}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people. */
  public String label() {
    return label;
  }

  /** With its status where that says less, as in "poor fit: too noisy". */
  public String verdict() {
    return isGeneral() ? status.label() : status.label() + ": " + label;
  }

  /** What a user is told when many spectra have it. */
  public String warning() {
    return "Do not use the spectra marked \"" + label + "\". " + cause + " " + cure;
  }

  /** What is wrong, in whole sentences. */
  public String cause() {
    return cause;
  }

  /** What to do about it, in whole sentences; empty for {@link #NONE}. */
  public String cure() {
    return cure;
  }
}
