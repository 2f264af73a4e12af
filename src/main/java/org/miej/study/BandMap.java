package org.miej.study;

import java.util.List;
import java.util.Optional;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;
import org.miej.spectra.RangeSet;

/** A picture of one band's height, area or position, or of the ratio of two bands. */
public record BandMap(MapSpec spec, String suffix, float[] values) {
  public static final Option<String> MEASURE =
      Option.choice(
          "measure",
          "Measure",
          "The band's greatest height, its area, the wavenumber of its peak, or its height or area over the second band's.",
          "height",
          "area",
          "position",
          "height-ratio",
          "area-ratio");

  public static final Option<RangeSet> BAND =
      Option.text(
          "band",
          "Band (1/cm)",
          "The band's limits, such as 1600-1700, or its name, such as lipid; for a height, one wavenumber will do. The areas of several ranges add up.",
          "1600-1700",
          Band::parse);

  public static final Option<Optional<RangeSet>> OVER =
      Option.text("over", "Over band (1/cm)", "The second band, for a ratio.", "", Band::parse)
          .or("none");

  public static final Option<String> BASELINE =
      Option.choice(
          "baseline",
          "Baseline",
          "Measure from zero (none), or from a straight line between the band's limits (linear).",
          "none",
          "linear");

  public static final List<Option<?>> OPTIONS = List.of(MEASURE, BAND, OVER, BASELINE);

  private static final int BLOCK = 256;

  public static boolean isRatio(Settings settings) {
    return settings.get(MEASURE).endsWith("-ratio");
  }

  /** Refuses settings that do not suit each other or the cube. */
  public static void check(CubeInfo info, Settings settings) {
    if (info.quantity() == Quantity.TRANSMITTANCE
        || info.quantity() == Quantity.PERCENT_TRANSMITTANCE) {
      throw new BadInputException(
          "The stack holds transmittance, whose bands point down. Correct it first, which gives absorbance.");
    }
    boolean ratio = isRatio(settings);
    if (ratio != settings.get(OVER).isPresent()) {
      throw new BadInputException(
          ratio
              ? "A ratio needs a second band. Give one with the option 'over', such as 1500-1580."
              : "The option 'over' is for a ratio. Set it to none, or measure a ratio.");
    }
    band(info.requireAxis(), settings.get(BAND), settings);
    settings.get(OVER).ifPresent(range -> band(info.requireAxis(), range, settings));
  }

  /** A value is NaN where the spectrum is, where a band has no peak, or where a divisor is zero. */
  public static BandMap of(Cube cube, Settings settings, Monitor monitor) {
    CubeInfo info = cube.info();
    check(info, settings);
    String measure = settings.get(MEASURE);
    Band band = band(info.requireAxis(), settings.get(BAND), settings);
    Band over =
        settings.get(OVER).map(range -> band(info.requireAxis(), range, settings)).orElse(null);
    float[] values = new float[info.pixels()];
    float[][] block = new float[Math.min(BLOCK, values.length)][info.bands()];
    for (int first = 0; first < values.length; first += block.length) {
      monitor.stopIfCancelled();
      monitor.progress("Measuring", first, values.length);
      int count = Math.min(block.length, values.length - first);
      cube.read(first, count, block);
      for (int i = 0; i < count; i++) {
        double[] spectrum = Doubles.of(block[i]);
        double value = measure(band, measure, spectrum);
        value /= over == null ? 1 : measure(over, measure, spectrum);
        values[first + i] = Float.isFinite((float) value) ? (float) value : Float.NaN;
      }
    }
    String suffix = measure + "-" + band + (over == null ? "" : "-over-" + over);
    return new BandMap(
        new MapSpec(measure.replace('-', '_'), unit(measure), suffix), suffix, values);
  }

  private static Band band(Axis axis, RangeSet range, Settings settings) {
    boolean linear = settings.get(BASELINE).equals("linear");
    if (range.span().low() == range.span().high()
        && (linear || !settings.get(MEASURE).startsWith("height"))) {
      throw new BadInputException(
          "An area, a position or a linear baseline needs both limits of the band, such as 1600-1700.");
    }
    return new Band(axis, range, linear);
  }

  private static double measure(Band band, String measure, double[] spectrum) {
    return measure.startsWith("height")
        ? band.height(spectrum)
        : measure.startsWith("area") ? band.area(spectrum) : band.position(spectrum);
  }

  private static String unit(String measure) {
    return switch (measure) {
      case "height" -> "absorbance";
      case "area" -> "absorbance/cm";
      case "position" -> "1/cm";
      default -> "";
    };
  }
}
