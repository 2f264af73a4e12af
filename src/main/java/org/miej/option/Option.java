package org.miej.option;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/**
 * The one declaration of an option, from which its flag, macro key, dialog field, help and row in
 * the docs all come. Values travel as text, and are parsed strictly.
 *
 * @param key as on the command line; a macro has {@code _} for {@code -}
 * @param words the fixed values that it takes: all of them for a choice, else those beside a value
 * @param parser throws {@link IllegalArgumentException} that says what it expects, as "a number"
 */
public record Option<T>(
    String key,
    String label,
    String help,
    Kind kind,
    List<String> words,
    String defaultText,
    Function<String, T> parser) {

  /** What a dialog shows for an option. */
  public enum Kind {
    TEXT,
    CHOICE,
    FLAG,
    /** A value written out, or the name of a file that holds it. */
    TEXT_OR_FILE,
    /** A file to read, or one of the option's words. */
    FILE,
    /** A file or folder to write, or a folder to read. */
    PATH
  }

  /** An option of any type. */
  public static <T> Option<T> text(
      String key, String label, String help, String defaultText, Function<String, T> parser) {
    return new Option<>(key, label, help, Kind.TEXT, List.of(), defaultText, parser);
  }

  /** Any text, such as a window's title, or one of the words; the first is the default. */
  public static Option<String> name(String key, String label, String help, String... words) {
    return new Option<>(key, label, help, Kind.TEXT, List.of(words), words[0], text -> text);
  }

  /** One of the words; the first is the default. */
  public static Option<String> choice(String key, String label, String help, String... words) {
    List<String> allowed = List.of(words);
    return new Option<>(
        key,
        label,
        help,
        Kind.CHOICE,
        allowed,
        words[0],
        text -> {
          if (!allowed.contains(text)) {
            throw new IllegalArgumentException("one of " + String.join(", ", allowed));
          }
          return text;
        });
  }

  /** Off unless given. */
  public static Option<Boolean> flag(String key, String label, String help) {
    return new Option<>(
        key,
        label,
        help,
        Kind.FLAG,
        List.of(),
        "false",
        text ->
            switch (text) {
              case "true" -> true;
              case "false" -> false;
              default -> throw new IllegalArgumentException("true or false");
            });
  }

  public static Option<Double> number(
      String key, String label, String help, double byDefault, double min, double max) {
    String expected = "a number from " + Numbers.exact(min) + " to " + Numbers.exact(max);
    return text(
        key, label, help, Numbers.exact(byDefault), text -> within(text, min, max, expected));
  }

  public static Option<Integer> integer(
      String key, String label, String help, int byDefault, int min, int max) {
    String expected = "a whole number from " + min + " to " + max;
    return text(
        key,
        label,
        help,
        Integer.toString(byDefault),
        text -> {
          double value = within(text, min, max, expected);
          if (value != Math.rint(value)) {
            throw new IllegalArgumentException(expected);
          }
          return (int) value;
        });
  }

  /** A file to read, or empty for one of the words, of which the first is the default. */
  public static Option<Optional<Path>> file(
      String key, String label, String help, String... words) {
    List<String> allowed = List.of(words);
    return new Option<>(
        key,
        label,
        help,
        Kind.FILE,
        allowed,
        words.length == 0 ? "" : words[0],
        text -> allowed.contains(text) ? Optional.empty() : Optional.of(toPath(text)));
  }

  /** The first word, or any of the others and at most one file, joined by commas. */
  public static Option<String> fileAndWords(
      String key, String label, String help, String... words) {
    return new Option<>(
        key,
        label,
        help,
        Kind.FILE,
        List.of(words),
        words[0],
        text -> {
          if (text.isEmpty()) {
            throw new IllegalArgumentException("a path, or " + String.join(", ", words));
          }
          return text;
        });
  }

  /** A file or folder that must be given. */
  public static Option<Path> path(String key, String label, String help) {
    return new Option<>(key, label, help, Kind.PATH, List.of(), "", Option::toPath);
  }

  /**
   * This option with words, such as {@code auto}, which parse as empty; the first is the default.
   */
  public Option<Optional<T>> or(String... others) {
    List<String> allowed = List.of(others);
    return new Option<>(
        key,
        label,
        help,
        kind,
        allowed,
        others[0],
        text -> {
          try {
            return allowed.contains(text) ? Optional.empty() : Optional.of(parser.apply(text));
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                String.join(", ", allowed) + ", or " + e.getMessage(), e);
          }
        });
  }

  /** The lists in order, each key once. */
  @SafeVarargs
  public static List<Option<?>> join(List<Option<?>>... lists) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    for (List<Option<?>> list : lists) {
      list.forEach(option -> byKey.putIfAbsent(option.key(), option));
    }
    return List.copyOf(byKey.values());
  }

  /** The file to read that the text names, if any. Only that of a {@code FILE} may be missing. */
  public Optional<Path> namedFile(String text) {
    boolean names = kind == Kind.FILE || (kind == Kind.TEXT_OR_FILE && new File(text).isFile());
    List<String> chosen = wordsIn(text);
    String rest =
        Arrays.stream(text.split(",", -1))
            .filter(part -> !chosen.contains(part.strip()))
            .collect(Collectors.joining(","));
    return names && !words.contains(text) && (chosen.isEmpty() || !rest.isEmpty())
        ? Optional.of(path(key, label, help).parse(chosen.isEmpty() ? text : rest.strip()))
        : Optional.empty();
  }

  /**
   * The words, but for the default, that stand between the commas of a text which is no file's
   * name.
   */
  public List<String> wordsIn(String text) {
    return text.contains(",") && new File(text).isFile()
        ? List.of()
        : Arrays.stream(text.split(",", -1))
            .map(String::strip)
            .filter(part -> words.contains(part) && !part.equals(defaultText))
            .distinct()
            .toList();
  }

  public String macroKey() {
    return key.replace('-', '_');
  }

  /** The value that a text stands for, or one message that says what is expected. */
  public T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      String fault = text.isEmpty() ? "needs a value" : "cannot be '" + text + "'";
      throw new BadInputException(
          "The option '" + key + "' " + fault + ". Give " + e.getMessage() + ".", e);
    }
  }

  private static double within(String text, double min, double max, String expected) {
    double value;
    try {
      // Unlike Double.parseDouble, this refuses "NaN", "1d" and hexadecimal.
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(expected, e);
    }
    if (value < min || value > max) {
      throw new IllegalArgumentException(expected);
    }
    return value;
  }

  private static Path toPath(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("a path");
    }
    // Path.of would make a local folder named "s3a:" of it. One letter is a Windows drive.
    if (text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
      throw new IllegalArgumentException("a path on a disk or a mounted share, not a URL");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException("a path that this system's locale can spell", e);
    }
  }
}
