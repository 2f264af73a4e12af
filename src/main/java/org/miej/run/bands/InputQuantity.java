package org.miej.run.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;
import org.miej.spectra.Sampling;

/** What a cube's values are taken for, and their conversion to absorbance. */
public enum InputQuantity {
  ABSORBANCE("absorbance"),
  TRANSMITTANCE("transmittance"),
  PERCENT_TRANSMITTANCE("percent-transmittance");

  /** No absorbance or fractional transmittance stays above this over most of a spectrum. */
  private static final double HIGHEST_PLAIN_LEVEL = 8;

  /** No fractional transmittance rises above this. */
  static final double HIGHEST_FRACTION = 1.5;

  private final String word;

  InputQuantity(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }

  /** Not finite where the transmittance is zero or negative. */
  public double absorbance(float value) {
    return switch (this) {
      case ABSORBANCE -> value;
      case TRANSMITTANCE -> -Math.log10(value);
      case PERCENT_TRANSMITTANCE -> 2 - Math.log10(value);
    };
  }

  /** The same for these bands of a spectrum. */
  void fillAbsorbance(float[] raw, int[] bands, double[] into) {
    boolean asIs = this == ABSORBANCE;
    for (int i = 0; i < bands.length; i++) {
      into[i] = asIs ? raw[bands[i]] : absorbance(raw[bands[i]]);
    }
  }

  /** The quantity that a word of the option 'input' states; empty for auto. */
  public static Optional<InputQuantity> ofWord(String word) {
    return Arrays.stream(values()).filter(quantity -> quantity.word.equals(word)).findAny();
  }

  /** The quantity that a label states; any other label leaves values as they are. */
  public static InputQuantity ofLabel(Quantity label) {
    return switch (label) {
      case TRANSMITTANCE -> TRANSMITTANCE;
      case PERCENT_TRANSMITTANCE -> PERCENT_TRANSMITTANCE;
      default -> ABSORBANCE;
    };
  }

  /** Whether the label alone says that this is no kind of infrared absorbance. */
  public static boolean isRuledOut(Quantity label) {
    return switch (label) {
      case SINGLE_BEAM, INTERFEROGRAM, RAMAN, DERIVATIVE -> true;
      default -> false;
    };
  }

  /** The user's word if there is one, else the label if the values bear it out. */
  public static InputQuantity decide(
      Settings settings, CubeInfo info, Axis axis, List<float[]> sample, Consumer<String> warn) {
    String option = settings.get(CorrectionOptions.INPUT);
    Quantity label = inMode(info.quantity(), settings);
    Optional<InputQuantity> stated = ofWord(option);
    if (!isRuledOut(label)) {
      SamplingCheck.ofInput(info.sampling(), settings, stated.isPresent(), warn);
    }
    if (stated.isPresent()) {
      if (label != Quantity.UNLABELLED && !label.label().equals(option)) {
        warn.accept(
            "The input is labelled as "
                + label.label()
                + ", but is taken as "
                + option
                + ", as the option 'input' says."
                + (onMirror(label) == label ? "" : cure(label)));
      }
      return stated.get();
    }
    SpectralShape shape = SpectralShape.of(axis, sample);
    String doubt = doubt(label, shape);
    if (!doubt.isEmpty()) {
      throw new BadInputException("The input " + doubt + cure(label));
    }
    if (label == Quantity.UNLABELLED && shape.bandsPointDown()) {
      // Strong scatter can turn bands over, so at a low level this is no reason to refuse.
      warn.accept(
          "Check that the input is absorbance: it has no label, and its bands point down. If it is transmittance, say so with the option 'input'. A single beam cannot be corrected.");
    } else if (label == Quantity.PHOTOTHERMAL) {
      warn.accept(
          "The input is a photothermal signal, which is taken as absorbance. It holds little Mie scatter, so do not use the sizes that are fitted to it.");
    }
    return ofLabel(label);
  }

  /** The label as the option 'mode' has it understood. */
  public static Quantity inMode(Quantity label, Settings settings) {
    return InstrumentOptions.isTransflection(settings) ? onMirror(label) : label;
  }

  /** What returns from a reflecting slide has passed through the sample. */
  private static Quantity onMirror(Quantity label) {
    return switch (label) {
      case REFLECTANCE -> Quantity.TRANSMITTANCE;
      case PERCENT_REFLECTANCE -> Quantity.PERCENT_TRANSMITTANCE;
      default -> label;
    };
  }

  /** Why these values cannot be corrected as labelled, as the end of a sentence; or nothing. */
  static String doubt(Quantity label, SpectralShape shape) {
    boolean high = shape.level() > HIGHEST_PLAIN_LEVEL;
    String level = Numbers.rounded(shape.level(), 3);
    return switch (label) {
      case SINGLE_BEAM -> "holds single-beam spectra, not absorbance.";
      case INTERFEROGRAM -> "holds interferograms, not absorbance spectra.";
      case RAMAN -> "holds Raman spectra, not infrared absorbance.";
      case DERIVATIVE -> "holds spectra that are already differentiated.";
      case REFLECTANCE, PERCENT_REFLECTANCE -> "holds " + label.label() + ", not absorbance.";
      case OTHER -> "is labelled as neither absorbance nor transmittance.";
      case PHOTOTHERMAL -> "";
      case TRANSMITTANCE ->
          high
              ? "is labelled as transmittance, but values near " + level + " look like percent."
              : "";
      case PERCENT_TRANSMITTANCE ->
          shape.highest() < HIGHEST_FRACTION
              ? "is labelled as percent transmittance, but values near "
                  + level
                  + " look like fractions."
              : "";
      case ABSORBANCE, UNLABELLED -> {
        if (shape.swingsAboutZero()) {
          yield "swings about zero, like a derivative or an interferogram and unlike absorbance.";
        }
        if (high) {
          yield "has values near "
              + level
              + ", too high for absorbance: like percent transmittance, a single beam or Raman counts.";
        }
        yield label == Quantity.UNLABELLED
                && shape.level() > SpectralShape.LEAST_CLEAR_FRACTION
                && (shape.bandsPointDown() || (shape.highest() < 1.1 && !shape.bandsPointUp()))
            ? "has no bands that rise from its level of "
                + level
                + ", like transmittance, reflectance or a single beam."
            : "";
      }
    };
  }

  private static String cure(Quantity label) {
    return switch (label) {
      case SINGLE_BEAM, INTERFEROGRAM ->
          " Compute absorbance against a background in the instrument's software, and export that.";
      case RAMAN -> " MieJ corrects infrared absorbance and transmittance only.";
      case DERIVATIVE -> " Correct the original spectra, and differentiate afterwards.";
      case REFLECTANCE, PERCENT_REFLECTANCE -> SamplingCheck.cure(Sampling.REFLECTION);
      default ->
          " If it is absorbance, transmittance or percent-transmittance, say which with the option 'input'; otherwise export it again as absorbance.";
    };
  }
}
