package org.miej.option;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.miej.spectra.BadInputException;

/** The options that a user gave, as text by key. All others have their defaults. Immutable. */
public record Settings(Map<String, String> given) implements Serializable {
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** Keys may be spelt as in a macro or as on the command line. */
  public Settings {
    Map<String, String> copy = new LinkedHashMap<>();
    given.forEach((key, text) -> copy.put(key.replace('_', '-'), text));
    given = Collections.unmodifiableMap(copy);
  }

  /** Settings from keys and values in turn. */
  public static Settings of(String... keysAndValues) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      given.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new Settings(given);
  }

  public <T> T get(Option<T> option) {
    return option.parse(text(option));
  }

  public String text(Option<?> option) {
    return given.getOrDefault(option.key(), option.defaultText());
  }

  /** The file to read that the option names, if any. */
  public Optional<Path> file(Option<?> option) {
    return isDefault(option) ? Optional.empty() : option.namedFile(text(option));
  }

  /** The files that these options name, as far as they exist. */
  public List<Path> files(List<Option<?>> options) {
    return options.stream()
        .flatMap(option -> file(option).stream())
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Refuses a file that one of these options names, but that is not there. */
  public void requireFiles(List<Option<?>> options) {
    for (Option<?> option : options) {
      Optional<Path> missing = file(option).filter(path -> !Files.exists(path));
      if (missing.isPresent()) {
        throw new BadInputException(
            "The option '%s' names '%s', which does not exist. Check the path."
                .formatted(option.key(), missing.get()));
      }
    }
  }

  /** Whether the option has its default value, be it given or not. */
  public boolean isDefault(Option<?> option) {
    return text(option).equals(option.defaultText());
  }

  public Settings with(Option<?> option, String text) {
    return with(of(option.key(), text));
  }

  /** These settings, with the others over them. */
  public Settings with(Settings changes) {
    Map<String, String> changed = new LinkedHashMap<>(given);
    changed.putAll(changes.given);
    return new Settings(changed);
  }

  /** With the file that an option names, if any, as an absolute path. */
  public Settings withAbsoluteFile(Option<?> option) {
    return file(option)
        .map(
            file ->
                Stream.concat(
                    option.wordsIn(text(option)).stream(),
                    Stream.of(file.toAbsolutePath().toString())))
        .map(parts -> with(option, parts.collect(Collectors.joining(","))))
        .orElse(this);
  }

  /** Just those of the given values that belong to these options. */
  public Settings only(List<Option<?>> options) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Option<?> option : options) {
      if (given.containsKey(option.key())) {
        kept.put(option.key(), text(option));
      }
    }
    return new Settings(kept);
  }

  /** Refuses an unknown key or a bad value, and otherwise returns these settings. */
  public Settings check(List<Option<?>> declared) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    for (Option<?> option : declared) {
      byKey.put(option.key(), option);
    }
    for (Map.Entry<String, String> entry : given.entrySet()) {
      Option<?> option = byKey.get(entry.getKey());
      if (option == null) {
        throw new BadInputException(
            "There is no option '"
                + entry.getKey()
                + "'. The options are: "
                + String.join(", ", byKey.keySet())
                + ".");
      }
      option.parse(entry.getValue());
    }
    return this;
  }
}
