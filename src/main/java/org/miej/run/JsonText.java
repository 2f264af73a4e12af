package org.miej.run;

import com.google.gson.GsonBuilder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.miej.spectra.Numbers;

/** JSON from maps, lists, texts and measured numbers. */
public final class JsonText {
  private static final int DIGITS = 6;

  private JsonText() {}

  /** Numbers keep six digits; one that is not finite becomes {@code null}. */
  public static String of(Map<String, ?> fields) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(plain(fields))
        + "\n";
  }

  private static @Nullable Object plain(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Double.valueOf(Numbers.rounded(number, DIGITS)) : null;
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, inner) -> copy.put(key, plain(inner)));
      return copy;
    }
    return value instanceof Collection<?> items
        ? items.stream().map(JsonText::plain).toList()
        : value;
  }
}
