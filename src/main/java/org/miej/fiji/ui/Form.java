package org.miej.fiji.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;

/**
 * What a dialog shows. Its functions are asked again whenever a choice changes.
 *
 * @param about a sentence or two under the basic options
 * @param basic the options that are always in sight, and always recorded
 * @param advanced the options behind "Advanced"
 * @param suggestions values to offer beside an option's own words, by key
 * @param footnote closes the help, and may say what to cite
 */
public record Form(
    Function<Settings, String> about,
    List<Option<?>> basic,
    Function<Settings, List<Option<?>>> advanced,
    Map<String, List<String>> suggestions,
    Function<Settings, String> footnote) {

  /** The basic options, and as advanced ones the others that are not among them. */
  public static Form of(String about, List<Option<?>> basic, List<Option<?>> others) {
    List<Option<?>> advanced = others.stream().filter(option -> !basic.contains(option)).toList();
    return new Form(settings -> about, basic, settings -> advanced, Map.of(), settings -> "");
  }

  /** Options that are all in sight. */
  public static Form of(String about, List<Option<?>> options) {
    return of(about, options, List.of());
  }

  public Form suggesting(Option<?> option, List<String> values) {
    Map<String, List<String>> more = new HashMap<>(suggestions);
    more.put(option.key(), values);
    return new Form(about, basic, advanced, more, footnote);
  }

  /** This form with one more line under its basic options. */
  public Form noting(String line) {
    return new Form(
        settings -> about.apply(settings) + "\n" + line, basic, advanced, suggestions, footnote);
  }

  /** A message with each option under the label that a dialog gives it, in place of its key. */
  public static String withLabels(String message, List<Option<?>> options) {
    String text = message;
    for (Option<?> option : options) {
      text = text.replace("option '" + option.key() + "'", "option '" + option.label() + "'");
    }
    return text;
  }

  /** The basic and advanced options that go with these settings. */
  public List<Option<?>> options(Settings settings) {
    List<Option<?>> options = new ArrayList<>(basic);
    options.addAll(advanced.apply(settings));
    return options;
  }

  /** The options to write in a macro: the basic ones, and any other that has been changed. */
  public List<Option<?>> worthRecording(Settings settings) {
    List<Option<?>> options = options(settings);
    options.removeIf(
        option ->
            InstrumentOptions.isImplied(settings, option) && !isAlwaysRecorded(settings, option));
    return options;
  }

  /** A default that is written out would overrule the named microscope. */
  private boolean isAlwaysRecorded(Settings settings, Option<?> option) {
    return basic.contains(option)
        && !option.defaultText().isEmpty()
        && !option.equals(InstrumentOptions.MICROSCOPE)
        && !InstrumentOptions.isPreset(settings, option);
  }
}
