package org.miej.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.miej.spectra.BadInputException;

/** A value in a stored file. Whatever is missing, or of another type, refuses the file. */
public final class JsonValue {
  private final JsonElement element;
  private final Function<String, BadInputException> damaged;

  private JsonValue(JsonElement element, Function<String, BadInputException> damaged) {
    this.element = element;
    this.damaged = damaged;
  }

  /**
   * Reads a text.
   *
   * @param damaged makes the refusal from its reason, such as "it is not JSON"
   */
  public static JsonValue parse(String text, Function<String, BadInputException> damaged) {
    try {
      return new JsonValue(JsonParser.parseString(text), damaged);
    } catch (JsonParseException e) {
      throw refusal(damaged, "it is not JSON", e);
    }
  }

  public boolean has(String key) {
    return object().has(key);
  }

  public JsonValue get(String key) {
    require(has(key), "it has no '" + key + "'");
    return new JsonValue(object().get(key), damaged);
  }

  /** An object's keys, in their order. */
  /** This object, with those of the entries whose keys it lacks. */
  public JsonValue filledFrom(Map<String, Object> entries) {
    JsonObject filled = JsonParser.parseString(JsonText.exact(entries)).getAsJsonObject();
    filled.asMap().putAll(object().asMap());
    return new JsonValue(filled, damaged);
  }

  public List<String> keys() {
    return List.copyOf(object().keySet());
  }

  /** An object whose values are all texts, in its order. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    keys().forEach(key -> texts.put(key, get(key).text()));
    return texts;
  }

  public String text() {
    require(element.isJsonPrimitive(), "a text is missing");
    return element.getAsString();
  }

  public double number() {
    require(
        element.isJsonPrimitive()
            && element.getAsJsonPrimitive().isNumber()
            && Double.isFinite(element.getAsDouble()),
        "a number is missing or too large");
    return element.getAsDouble();
  }

  public List<JsonValue> list() {
    require(element.isJsonArray(), "a list is missing");
    return element.getAsJsonArray().asList().stream()
        .map(item -> new JsonValue(item, damaged))
        .toList();
  }

  public List<JsonValue> list(int length) {
    List<JsonValue> items = list();
    require(items.size() == length, "a list does not have " + length + " entries");
    return items;
  }

  public double[] numbers(int length) {
    return list(length).stream().mapToDouble(JsonValue::number).toArray();
  }

  public int integer() {
    require(number() == (int) number(), "a whole number is missing");
    return (int) number();
  }

  /**
   * Refuses a file of another kind or format.
   *
   * @param name of the file, for the message that it comes from a newer MieJ
   */
  public void requireFormat(String kind, int format, String name) {
    require(get("kind").text().equals(kind), "it is another kind of file");
    int found = get("format").integer();
    if (found > format) {
      throw new BadInputException(
          name + " has format " + found + ", from a newer MieJ. Update MieJ.");
    }
    require(found == format, "its format is unknown");
  }

  /**
   * A record as {@link JsonText#exact} wrote it. Unlike Gson's own binding, this leaves no
   * component null or zero for want of a key.
   */
  public <T> T as(Class<T> record) {
    RecordComponent[] parts = record.getRecordComponents();
    Object[] values =
        Arrays.stream(parts).map(part -> get(part.getName()).bind(part.getGenericType())).toArray();
    try {
      Constructor<T> constructor =
          record.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a " + record, e);
    }
  }

  private Object bind(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] inner = generic.getActualTypeArguments();
      if (generic.getRawType().equals(List.class)) {
        return list().stream().map(item -> item.bind(inner[0])).toList();
      }
      Map<String, Object> map = new LinkedHashMap<>();
      keys().forEach(key -> map.put(key, get(key).bind(inner[1])));
      return map;
    } else if (type.equals(double.class)) {
      return number();
    } else if (type.equals(int.class)) {
      return integer();
    } else if (type.equals(String.class)) {
      return text();
    } else if (type.equals(double[].class)) {
      return list().stream().mapToDouble(JsonValue::number).toArray();
    }
    return type.equals(DMatrixRMaj.class) ? matrix() : as((Class<?>) type);
  }

  private DMatrixRMaj matrix() {
    List<JsonValue> parts = list(3);
    int rows = parts.get(0).integer();
    int columns = parts.get(1).integer();
    FloatBuffer floats = ByteBuffer.wrap(parts.get(2).bytes()).asFloatBuffer();
    require(
        rows > 0 && columns > 0 && floats.remaining() == (long) rows * columns,
        "a matrix has the wrong size");
    return DMatrixRMaj.wrap(
        rows, columns, IntStream.range(0, rows * columns).mapToDouble(floats::get).toArray());
  }

  private byte[] bytes() {
    try {
      return Base64.getDecoder().decode(text());
    } catch (IllegalArgumentException e) {
      throw refusal(damaged, "a matrix is not in Base64", e);
    }
  }

  private static BadInputException refusal(
      Function<String, BadInputException> damaged, String reason, Exception cause) {
    BadInputException refusal = damaged.apply(reason);
    refusal.initCause(cause);
    return refusal;
  }

  /** Refuses the file, for this reason, unless the condition holds. */
  public void require(boolean condition, String reason) {
    if (!condition) {
      throw damaged.apply(reason);
    }
  }

  private JsonObject object() {
    require(element.isJsonObject(), "an object is missing");
    return element.getAsJsonObject();
  }
}
