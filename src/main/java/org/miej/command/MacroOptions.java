package org.miej.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/**
 * Options as a macro spells them: {@code key=value}, {@code key=[a value]}, {@code key='it''s'}, or
 * a bare key for a flag. Unlike ImageJ's own parser, this one refuses what it does not understand.
 */
public final class MacroOptions {
  private static final Pattern KEY = Pattern.compile("([A-Za-z][\\w-]*+)(=|\\s|\\z)");
  private static final Pattern NEXT_OPTION =
      Pattern.compile(
          "\\s*+\\z|(?:\\s++[A-Za-z][\\w-]*+(?![^\\s]))*+(?:\\s*+\\z|\\s++[A-Za-z][\\w-]*+=)");

  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** The settings in the text, checked against the options that the command has. */
  public static Settings parse(String text, List<Option<?>> declared) {
    return new Settings(new MacroOptions(text).pairs()).check(declared);
  }

  /** The text that {@link #parse} reads back as the settings' values for these options. */
  public static String format(Settings settings, List<Option<?>> options) {
    StringJoiner joined = new StringJoiner(" ");
    for (Option<?> option : options) {
      String value = settings.text(option);
      boolean bare = option.kind() == Option.Kind.FLAG && value.equals("true");
      joined.add(bare ? option.macroKey() : option.macroKey() + "=" + quote(value));
    }
    return joined.toString();
  }

  private static String quote(String value) {
    if (value.matches("[\\w.:+,-]+")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return balancedEnd(bracketed, 0) == bracketed.length() - 1
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  private Map<String, String> pairs() {
    Map<String, String> pairs = new LinkedHashMap<>();
    while (skipSpaces()) {
      Matcher key = KEY.matcher(text).region(at, text.length());
      if (!key.lookingAt()) {
        throw unreadable(at);
      }
      at = key.end();
      String name = key.group(1).replace('_', '-');
      if (pairs.put(name, key.group(2).equals("=") ? value() : "true") != null) {
        throw new BadInputException("The option '" + name + "' is given twice. Give it once.");
      }
    }
    return pairs;
  }

  private boolean skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private String value() {
    if (text.startsWith("[", at)) {
      return bracketed();
    }
    if (text.startsWith("'", at)) {
      return quoted();
    }
    int start = at;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Macros wrap any path in brackets, even one with a stray bracket of its own. */
  private String bracketed() {
    int end = balancedEnd(text, at);
    if (end < 0 || !endsValue(end)) {
      end = text.indexOf(']', at);
      while (end >= 0 && !endsValue(end)) {
        end = text.indexOf(']', end + 1);
      }
    }
    if (end < 0) {
      throw unreadable(at);
    }
    String value = text.substring(at + 1, end);
    at = end + 1;
    return value;
  }

  private String quoted() {
    int end = text.indexOf('\'', at + 1);
    while (end >= 0 && text.startsWith("''", end)) {
      end = text.indexOf('\'', end + 2);
    }
    if (end < 0 || !endsValue(end)) {
      throw unreadable(at);
    }
    String value = text.substring(at + 1, end).replace("''", "'");
    at = end + 1;
    return value;
  }

  private boolean endsValue(int position) {
    return NEXT_OPTION.matcher(text).region(position + 1, text.length()).lookingAt();
  }

  private static int balancedEnd(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private BadInputException unreadable(int from) {
    return new BadInputException(
        "The options cannot be read from here on: "
            + text.substring(from).strip()
            + ". Write key=value, or key=[value] if the value has spaces.");
  }
}
