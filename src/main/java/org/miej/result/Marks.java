package org.miej.result;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;

/**
 * What must be alike for two results to be compared: their prior and their optics.
 *
 * @param values a text for each of {@link #KEYS}, which is empty where a result does not say
 */
public record Marks(List<String> values) implements Serializable {
  public static final String NEIGHBOURS = SharedOptions.NEIGHBOURS.key();
  public static final List<String> KEYS = Settled.MARKS.stream().map(Option::key).toList();
  public static final Marks NONE = of(Map.of(), Map.of());

  public Marks {
    values = List.copyOf(values);
  }

  /**
   * From a report's two lists. Only what was settled counts, but for the aperture, which is given.
   */
  public static Marks of(Map<String, String> settings, Map<String, String> settled) {
    return new Marks(
        KEYS.stream()
            .map(
                key ->
                    settled.getOrDefault(
                        key,
                        key.equals(InstrumentOptions.NA.key())
                            ? settings.getOrDefault(key, "")
                            : ""))
            .toList());
  }

  public String get(String key) {
    return values.get(KEYS.indexOf(key));
  }

  /** Those that are known, as in an image's Info. */
  public List<String> lines() {
    return KEYS.stream()
        .filter(key -> !get(key).isEmpty())
        .map(key -> key + " = " + get(key))
        .toList();
  }

  /** The keys of prior and optics in which two results differ; none if they may be compared. */
  public List<String> differences(Marks other) {
    return KEYS.stream()
        .filter(key -> !key.equals(NEIGHBOURS) && !isSame(get(key), other.get(key)))
        .toList();
  }

  /** A number may have been typed as .5 or as 0.50. */
  private static boolean isSame(String one, String other) {
    String decimal = "\\d*\\.\\d+|\\d";
    return one.equals(other)
        || (one.matches(decimal)
            && other.matches(decimal)
            && Double.parseDouble(one) == Double.parseDouble(other));
  }
}
