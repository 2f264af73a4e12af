package org.miej.correct;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.spectra.Numbers;

/**
 * What a method's first pass settled. A run acts on the values; the words are for the report.
 *
 * @param optics those that the fit assumes; null if it assumes none
 * @param trainedNa the aperture that a trained model knows, which then holds for the maps too
 * @param wholeImage whether the image is fitted as a whole
 * @param words all of that and whatever else was learnt, by key
 */
public record Settled(
    @Nullable Instrument optics,
    OptionalDouble trainedNa,
    boolean wholeImage,
    Map<String, String> words) {
  public static final Settled NOTHING = new Settled(null, OptionalDouble.empty(), false, Map.of());

  /** The options in whose settled values two results must agree to be compared. */
  public static final List<Option<?>> MARKS =
      List.of(
          SharedOptions.PRIOR,
          InstrumentOptions.NA,
          InstrumentOptions.ILLUMINATION,
          InstrumentOptions.OBSCURATION,
          InstrumentOptions.MODE,
          SharedOptions.NEIGHBOURS);

  /** The key of why an image is, or is not, fitted as a whole. */
  public static final String NEIGHBOURS_REASON = "neighbours_reason";

  public Settled {
    words = Collections.unmodifiableMap(new LinkedHashMap<>(words));
  }

  public Settled noting(String key, String text) {
    return and(new Settled(null, OptionalDouble.empty(), false, Map.of(key, text)));
  }

  public Settled withOptics(Instrument chosen) {
    return and(new Settled(chosen, OptionalDouble.empty(), false, InstrumentOptions.texts(chosen)));
  }

  public Settled withTrainedNa(double na) {
    return new Settled(optics, OptionalDouble.of(na), wholeImage, words)
        .noting(InstrumentOptions.NA.key(), Numbers.exact(na));
  }

  public Settled withWholeImage(boolean whole) {
    return new Settled(optics, trainedNa, whole, words)
        .noting(SharedOptions.NEIGHBOURS.key(), whole ? "yes" : "no");
  }

  /** This, and over it what a later stage settled. */
  public Settled and(Settled later) {
    Map<String, String> all = new LinkedHashMap<>(words);
    all.putAll(later.words);
    return new Settled(
        later.optics == null ? optics : later.optics,
        later.trainedNa.isPresent() ? later.trainedNa : trainedNa,
        wholeImage || later.wholeImage,
        all);
  }
}
