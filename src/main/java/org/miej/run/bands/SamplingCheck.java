package org.miej.run.bands;

import java.util.function.Consumer;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Sampling;

/** Keeps spectra from the models unless their light went through the sample. */
public final class SamplingCheck {
  private SamplingCheck() {}

  /** Refuses what no model covers, or only warns if the user has overruled the file's label. */
  static void ofInput(
      Sampling sampling, Settings settings, boolean overruled, Consumer<String> warn) {
    if (isModelled(sampling, settings)) {
      return;
    }
    String cause = "The input was measured " + way(sampling) + ", which MieJ does not model.";
    if (!overruled) {
      throw new BadInputException(
          cause
              + cure(sampling)
              + " If the label is wrong, or only a baseline is to go, say what the values are with the option 'input'.");
    }
    warn.accept(
        cause
            + " It is taken as transmission, as the option 'input' says, so do not use the sizes.");
  }

  /** Libraries are often of ATR spectra, which still show what a material's bands are. */
  public static void ofOption(
      String source, Sampling sampling, Settings settings, Consumer<String> warn) {
    if (!isModelled(sampling, settings)) {
      warn.accept(
          source
              + " was measured "
              + way(sampling)
              + ". Its bands are taken as they stand, though their heights and places differ in transmission. Give such a spectrum if you have one.");
    }
  }

  private static boolean isModelled(Sampling sampling, Settings settings) {
    return sampling == Sampling.UNSTATED
        || (sampling == Sampling.REFLECTION && InstrumentOptions.isTransflection(settings));
  }

  private static String way(Sampling sampling) {
    return switch (sampling) {
      case ATR -> "by ATR";
      case PHOTOACOUSTIC -> "by photoacoustic detection";
      case REFLECTION -> "in reflection";
      case UNSTATED -> "in transmission";
    };
  }

  static String cure(Sampling sampling) {
    return switch (sampling) {
      case ATR -> " Use the ATR correction of the instrument's software.";
      case PHOTOACOUSTIC -> " Use the photoacoustic correction of the instrument's software.";
      case REFLECTION ->
          " If the sample lay on a reflecting slide, set the option 'mode' to transflection; otherwise use the Kramers-Kronig or Kubelka-Munk transform of the instrument's software.";
      case UNSTATED -> "";
    };
  }
}
