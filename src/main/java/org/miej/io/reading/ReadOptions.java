package org.miej.io.reading;

import java.util.List;
import java.util.Optional;
import org.miej.io.disk.Limits;
import org.miej.io.text.AxisUnit;
import org.miej.option.Option;
import org.miej.option.Settings;

/** The options that settle what a file leaves open. */
public final class ReadOptions {
  public static final Option<String> WAVENUMBERS =
      new Option<>(
          "wavenumbers",
          "Wavenumbers",
          "The axis, in place of the file's own: FIRST:LAST, or a file with one for each band.",
          Option.Kind.TEXT_OR_FILE,
          List.of("auto"),
          "auto",
          text -> {
            if (text.isBlank()) {
              throw new IllegalArgumentException("auto, FIRST:LAST or a file");
            }
            return text;
          });

  public static final Option<String> AXIS_UNIT =
      Option.choice(
          "axis-unit",
          "Axis unit",
          "The unit of the file's axis, which is converted to 1/cm.",
          "auto",
          "cm-1",
          "um",
          "nm");

  public static final Option<String> AXIS_FROM =
      new Option<>(
          "axis-from",
          "Axis from",
          "Which variable or column is the axis, in a file where several could be.",
          Option.Kind.TEXT,
          List.of("auto"),
          "auto",
          text -> text);

  public static final Option<String> DATASET =
      new Option<>(
          "dataset",
          "Data set",
          "Which block, variable, channel or sheet to read from a file that holds several.",
          Option.Kind.TEXT,
          List.of("auto"),
          "auto",
          text -> text);

  public static final Option<String> LAYOUT =
      Option.choice(
          "layout",
          "Spectra lie in",
          "Whether each spectrum of a table or matrix is a column or a row.",
          "auto",
          "columns",
          "rows");

  /** Empty for both of its words. */
  public static final Option<Optional<Integer>> WIDTH =
      Option.integer(
              "width",
              "Image width",
              "Makes an image of a list of spectra, with so many pixels a row from the top left. With none, a table stays a list whatever its positions.",
              1,
              1,
              Limits.PIXELS)
          .or("auto", "none");

  public static final Option<String> SEPARATOR =
      Option.choice(
          "separator",
          "Separator",
          "What stands between the cells of a text table.",
          "auto",
          "comma",
          "semicolon",
          "tab",
          "space");

  public static final Option<String> DECIMAL =
      Option.choice(
          "decimal", "Decimal mark", "The decimal mark of a text table.", "auto", "point", "comma");

  public static final Option<String> ENCODING =
      Option.choice(
          "encoding",
          "Text encoding",
          "The encoding of a text table.",
          "auto",
          "utf-8",
          "utf-16le",
          "utf-16be",
          "windows-1252");

  public static final List<Option<?>> ALL =
      List.of(
          WAVENUMBERS, AXIS_UNIT, AXIS_FROM, DATASET, LAYOUT, WIDTH, SEPARATOR, DECIMAL, ENCODING);

  private ReadOptions() {}

  /** The unit that the user gave, if any. */
  public static AxisUnit axisUnit(Settings settings) {
    return AxisUnit.of(settings.get(AXIS_UNIT));
  }
}
