package org.miej.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.miej.correct.Method;
import org.miej.correct.SharedOptions;
import org.miej.opencl.Device;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;
import org.miej.spectra.RangeSet;

/** The options of every correction, and their union with the methods' own. */
public final class CorrectionOptions {
  public static final Option<String> METHOD =
      Option.choice(
          "method",
          "Method",
          "The correction method.",
          Methods.ALL.stream().map(Method::name).toArray(String[]::new));

  public static final Option<Optional<Path>> REFERENCE =
      Option.file(
          "reference",
          "Reference",
          "A scatter-free spectrum like the sample's: auto (%s finds each spectrum's material; other methods take protein), a built-in material, mean (of the unmasked spectra), or a spectrum file, used at the scale it has."
              .formatted(Methods.DEFAULT.name()),
          Stream.concat(Stream.of("auto", "mean"), Material.names(Material.BUILT_IN).stream())
              .toArray(String[]::new));

  public static final Option<Optional<Path>> MASK =
      Option.file(
          "mask",
          "Mask",
          "Pixels to correct: auto (leaves out an image's empty background, and nothing of a table), none, or an image or table that is 0 where pixels are left out.",
          "auto",
          "none");

  public static final Option<String> BAD_PIXELS =
      Option.choice(
          "bad-pixels",
          "Bad pixels",
          "Whether to find an image's noisy, stuck and miscalibrated pixels and drop them, or to keep every pixel.",
          "drop",
          "keep");

  public static final Option<Optional<RangeSet>> RANGE =
      Option.text(
              "range",
              "Range (1/cm)",
              "Wavenumbers to correct, such as 1000-3600 or 1000-1800,2800-3000; auto is what input and reference share, less a dark low end.",
              "",
              RangeSet::parse)
          .or("auto");

  public static final Option<String> INPUT =
      Option.choice(
          "input",
          "Input quantity",
          "What the values are; auto takes the file's label, or absorbance if they look like it.",
          "auto",
          "absorbance",
          "transmittance",
          "percent-transmittance");

  public static final Option<String> SCALE =
      Option.choice(
          "scale",
          "Scale of the result",
          "Whether every corrected spectrum is as tall as the reference, or as its pixel's amount of matter makes it.",
          "reference",
          "measured");
  public static final Option<Optional<Integer>> THREADS =
      Option.integer(
              "threads",
              "Threads",
              "Threads to use; auto is one a core. Results do not depend on it.",
              1,
              1,
              1024)
          .or("auto");

  /** The options that a short dialog shows. */
  public static final List<Option<?>> BASIC =
      List.of(METHOD, REFERENCE, InstrumentOptions.MICROSCOPE, InstrumentOptions.NA, MASK);

  /** The options that go with any method. */
  public static final List<Option<?>> COMMON =
      Option.join(
          Option.join(BASIC, InstrumentOptions.ALL),
          List.of(
              InstrumentOptions.PIXEL_SIZE,
              SharedOptions.NEIGHBOURS,
              BAD_PIXELS,
              RANGE,
              SharedOptions.MAPS,
              SCALE,
              INPUT,
              THREADS));

  /** The options of all methods together. */
  public static final List<Option<?>> ALL =
      Methods.ALL.stream().map(Method::options).reduce(COMMON, Option::join);

  private CorrectionOptions() {}

  public static List<Option<?>> forMethod(Method method) {
    return Option.join(COMMON, method.options());
  }

  public static Method method(Settings settings) {
    String name = settings.get(METHOD);
    return Methods.ALL.stream()
        .filter(method -> method.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the reference is to be the mean of the spectra. */
  public static boolean isMean(Settings settings) {
    return settings.text(REFERENCE).equals("mean");
  }

  /** The methods that read an option of their own. */
  public static List<String> methodsWith(Option<?> option) {
    return Methods.ALL.stream()
        .filter(method -> method.options().contains(option))
        .map(Method::name)
        .toList();
  }

  /** Names the options of the microscope that the chosen method's spectra do not follow. */
  public static Optional<String> unheeded(Settings settings) {
    List<String> stated = new ArrayList<>(InstrumentOptions.stated(settings));
    if (settings.get(SharedOptions.NEIGHBOURS).equals("yes")) {
      stated.add("neighbours yes");
    }
    Method method = method(settings);
    return method.modelsInstrument() || stated.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The method %s does not allow for %s, which can change only the maps of alpha0 and gamma. For spectra that follow the microscope, choose %s."
                .formatted(method.name(), String.join(", ", stated), Methods.DEFAULT.name()));
  }

  /**
   * Refuses a bad value, an option that the chosen method would silently ignore, and a device that
   * is missing.
   */
  public static void check(Settings settings) {
    InstrumentOptions.check(settings);
    settings.only(ALL).check(ALL);
    Method method = method(settings);
    List<Option<?>> used = forMethod(method);
    for (Option<?> option : ALL) {
      // No method weighs bands unless it has the option, so "none" holds for them all.
      boolean holdsAnyway =
          option.equals(SharedOptions.WEIGHTS) && settings.text(option).equals("none");
      if (!used.contains(option) && !settings.isDefault(option) && !holdsAnyway) {
        throw new BadInputException(
            "The method "
                + method.name()
                + " has no option '"
                + option.key()
                + "'. Leave it out, or choose one of: "
                + String.join(", ", methodsWith(option))
                + ".");
      }
    }
    if (SharedOptions.usesOpenCl(settings)) {
      Device.open();
    }
  }
}
