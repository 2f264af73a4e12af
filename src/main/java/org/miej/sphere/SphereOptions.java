package org.miej.sphere;

import java.util.List;
import java.util.Optional;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** The options of a retrieval. */
public final class SphereOptions {
  public static final Option<String> METHOD =
      Option.choice(
          "method",
          "Method",
          "fit finds size and index together; lukacs iterates on exact Mie theory, van-dijk on van de Hulst's with no aperture; lorentz fits oscillators.",
          "fit",
          "lukacs",
          "van-dijk",
          "lorentz");

  public static final Option<Optional<Double>> RADIUS =
      Option.number("radius", "Radius (um)", "The radius in micrometres, if known.", 5, 0.2, 60)
          .or("auto");

  public static final Option<Optional<Double>> N0 =
      Option.number("n0", "Index n0", "The real index away from bands, if known.", 1.5, 1.01, 3)
          .or("auto");

  public static final Option<Optional<Double>> FILL =
      Option.number(
              "fill",
              "Fill",
              "The sphere's shadow over the area that the detector sees, if known.",
              0.2,
              0.001,
              1)
          .or("auto");

  public static final Option<Range> RADII =
      Option.text(
          "radius-range",
          "Radii to scan (um)",
          "Radii to scan, in micrometres.",
          "1-25",
          text -> Range.parse(text).within(0.2, 60, "two radii from 0.2 to 60, such as 2-10"));

  public static final Option<RangeSet> SILENT =
      Option.text(
          "silent",
          "Silent ranges (1/cm)",
          "Ranges in which the material absorbs little, joined by commas.",
          "1850-2750,3700-15000",
          RangeSet::parse);

  public static final Option<Integer> ITERATIONS =
      Option.integer("iterations", "Most steps", "Most steps of the last stage.", 200, 1, 5000);

  public static final Option<String> UPDATE =
      Option.choice(
          "update",
          "Update",
          "The step of lukacs and van-dijk: scaled by the model's slopes, or Lukacs's Eq. 20 as printed.",
          "slopes",
          "printed");

  public static final Option<Integer> OSCILLATORS =
      Option.integer(
          "oscillators", "Most oscillators", "Most oscillators, for lorentz.", 40, 1, 100);

  public static final List<Option<?>> ALL =
      Option.join(
          InstrumentOptions.ALL,
          List.of(METHOD, RADIUS, N0, FILL, RADII, SILENT, ITERATIONS, UPDATE, OSCILLATORS));

  private SphereOptions() {}

  /** Refuses a bad value, and an option that the chosen method would silently ignore. */
  public static void check(Settings settings) {
    checkInstrument(settings);
    settings.only(ALL).check(ALL);
    refuse(settings, UPDATE, List.of("lukacs", "van-dijk"));
    refuse(settings, OSCILLATORS, List.of("lorentz"));
  }

  /** Refuses a microscope that Mie theory does not describe. */
  public static void checkInstrument(Settings settings) {
    InstrumentOptions.check(settings);
    if (InstrumentOptions.isTransflection(settings)) {
      throw new BadInputException(
          "A sphere on a reflecting slide is beyond Mie theory, so the option 'mode' cannot be transflection here. Measure the sphere in transmission.");
    }
  }

  private static void refuse(Settings settings, Option<?> option, List<String> methods) {
    if (!settings.isDefault(option) && !methods.contains(settings.get(METHOD))) {
      throw new BadInputException(
          "The method %s has no option '%s'. Leave it out, or choose %s."
              .formatted(settings.get(METHOD), option.key(), String.join(" or ", methods)));
    }
  }
}
