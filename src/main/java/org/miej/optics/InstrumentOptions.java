package org.miej.optics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;

/** The options that describe the {@link Instrument}. */
public final class InstrumentOptions {
  /** Of most Schwarzschild objectives. */
  public static final double USUAL_OBSCURATION = 0.45;

  public static final Option<String> MICROSCOPE =
      Option.choice(
          "microscope",
          "Microscope",
          "A named instrument, which sets the NA, illumination and obscuration unless you give them; one with no NA in its name needs yours.",
          Presets.names());

  public static final Option<Double> NA =
      Option.number(
          "na", "Numerical aperture", "Numerical aperture of the objective.", 0.65, 0, 0.99);

  public static final Option<String> ILLUMINATION =
      Option.choice(
          "illumination",
          "Illumination",
          "How light meets the sample: cone (a condenser that matches the objective, as in FTIR microscopes), axial (a laser), or auto, which asks the data.",
          "auto",
          "cone",
          "axial");

  public static final Option<Optional<Double>> OBSCURATION =
      Option.number(
              "obscuration",
              "Obscuration",
              "The objective's inner NA over its outer: about 0.45 for a Schwarzschild objective and 0 for a lens; auto asks the data.",
              0,
              0,
              0.9)
          .or("auto");

  public static final Option<String> MODE =
      Option.choice(
          "mode",
          "Mode",
          "Whether light passes through the slide, or returns from a reflecting one.",
          "transmission",
          "transflection");

  public static final Option<Optional<Double>> PIXEL_SIZE =
      Option.number(
              "pixel-size",
              "Pixel size (um)",
              "The distance between pixels on the sample, in micrometres; auto is what the file says.",
              1,
              0.05,
              1000)
          .or("auto");

  /** Those that describe the light, whatever the detector. */
  public static final List<Option<?>> ALL =
      List.of(MICROSCOPE, NA, ILLUMINATION, OBSCURATION, MODE);

  private InstrumentOptions() {}

  /** The settings with the named microscope's values for the options that are not given. */
  public static Settings inForce(Settings settings) {
    Map<String, String> given = new LinkedHashMap<>(settings.given());
    ALL.stream()
        .filter(option -> isPreset(settings, option))
        .forEach(option -> given.putIfAbsent(option.key(), implied(settings, option)));
    return new Settings(given);
  }

  /** Whether the settings name a microscope that sets this option. */
  public static boolean isPreset(Settings settings, Option<?> option) {
    return Presets.valuesOf(settings.text(MICROSCOPE)).containsKey(option.key());
  }

  /** What any option is if left out: the named microscope's value, or else its default. */
  public static String implied(Settings settings, Option<?> option) {
    return Presets.valuesOf(settings.text(MICROSCOPE))
        .getOrDefault(option.key(), option.defaultText());
  }

  /** Whether leaving the option out would change nothing. */
  public static boolean isImplied(Settings settings, Option<?> option) {
    return inForce(settings).text(option).equals(implied(settings, option));
  }

  /** Refuses a bad value, and a microscope whose NA is neither known nor given. */
  public static void check(Settings settings) {
    Settings full = inForce(settings);
    if (isPreset(full, NA) && full.text(NA).equals(Presets.UNKNOWN_NA)) {
      throw new BadInputException(
          "The NA of the microscope "
              + full.text(MICROSCOPE)
              + " is not known. Give the option 'na', as it is engraved on the objective.");
    }
    full.only(ALL).check(ALL);
  }

  /** What the settings say of the light beside its NA, such as "illumination cone". */
  public static List<String> stated(Settings settings) {
    Settings full = inForce(settings);
    return Stream.<Option<?>>of(ILLUMINATION, OBSCURATION, MODE)
        .filter(option -> !full.isDefault(option))
        .map(option -> option.key() + " " + full.text(option))
        .toList();
  }

  /** The values of the options that give this light, beside its NA, by key. */
  public static Map<String, String> texts(Instrument instrument) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(ILLUMINATION.key(), instrument.isAxial() ? "axial" : "cone");
    texts.put(OBSCURATION.key(), Numbers.exact(instrument.obscuration()));
    texts.put(
        MODE.key(),
        instrument.mode() == Instrument.Mode.TRANSMISSION ? "transmission" : "transflection");
    return texts;
  }

  /** The options that the settings leave to the data. */
  public static List<Option<?>> open(Settings settings) {
    return Stream.<Option<?>>of(ILLUMINATION, OBSCURATION)
        .filter(inForce(settings)::isDefault)
        .toList();
  }

  /** The values for those options of the optics that were settled, if any. */
  public static Settings openValues(Settings settings, @Nullable Instrument settled) {
    return settled == null ? Settings.DEFAULTS : new Settings(texts(settled)).only(open(settings));
  }

  /** The settings with those values. */
  public static Settings filled(Settings settings, @Nullable Instrument settled) {
    return settings.with(openValues(settings, settled));
  }

  public static boolean isTransflection(Settings settings) {
    return settings.get(MODE).equals("transflection");
  }

  /** For work that has no data to ask: light is axial unless the settings say otherwise. */
  public static Instrument instrument(Settings settings) {
    List<Instrument> candidates = candidates(settings);
    return candidates.get(candidates.size() - 1);
  }

  /**
   * What the settings leave open, the usual hollow cone first. An obscured objective implies a
   * cone.
   */
  public static List<Instrument> candidates(Settings given) {
    check(given);
    Settings settings = inForce(given);
    double na = settings.get(NA);
    Optional<Double> obscuration = settings.get(OBSCURATION);
    Instrument.Mode mode =
        isTransflection(settings) ? Instrument.Mode.TRANSFLECTION : Instrument.Mode.TRANSMISSION;
    Instrument cone =
        new Instrument(
            na, obscuration.orElse(USUAL_OBSCURATION), Instrument.Illumination.CONE, mode);
    Instrument axial =
        new Instrument(na, obscuration.orElse(0.0), Instrument.Illumination.AXIAL, mode);
    return switch (settings.get(ILLUMINATION)) {
      case "cone" -> List.of(cone);
      case "axial" -> List.of(axial);
      default ->
          na == 0 ? List.of(axial) : axial.obscuration() > 0 ? List.of(cone) : List.of(cone, axial);
    };
  }
}
