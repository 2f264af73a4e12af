package org.miej.fdtd;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** The options of the virtual microscope. */
public final class MicroscopeOptions {
  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)";
  private static final Pattern COMPLEX =
      Pattern.compile(NUMBER + "(?:\\s*\\+\\s*" + NUMBER + "[ij])?");

  public static final Option<Optional<double[]>> ELLIPSOID =
      numbers(
              "ellipsoid",
              "Ellipsoid rx,ry,rz (um)",
              "The sample is an ellipsoid with these semi-axes in micrometres; the light goes along z.",
              "",
              new Range(0.01, 1000),
              3,
              3)
          .or("none");

  public static final Option<Optional<Double>> FILM =
      Option.number(
              "film",
              "Film thickness (um)",
              "The sample is a film so many micrometres thick.",
              1,
              0.001,
              100)
          .or("none");

  public static final Option<Optional<Path>> STACK =
      Option.file(
          "stack",
          "Segmented stack",
          "The sample is a 3D image: 0 for air, and a whole number for each material.",
          "none");

  public static final Option<Optional<double[]>> VOXEL =
      numbers(
              "voxel",
              "Voxel x,y,z (um)",
              "The sides of the stack's voxels in micrometres; auto, in ImageJ, takes its calibration.",
              "",
              new Range(1e-4, 100),
              3,
              3)
          .or("auto");

  public static final Option<Optional<Path>> MATERIAL =
      Option.file(
          "material",
          "Material",
          "The shape of k: protein (built in), or a spectrum file, with one spectrum or one for each label.",
          ProteinReference.NAME);

  public static final Option<double[]> PEAK_K =
      numbers(
          "k",
          "Largest k",
          "The material's k at its strongest band; one number, or one for each label.",
          Numbers.exact(DispersiveMaterial.USUAL_K),
          new Range(0, 1),
          1,
          LabelStack.MOST_LABELS);

  public static final Option<double[]> N0 =
      numbers(
          "n0",
          "Index above the bands",
          "The material's refractive index above its bands; one number, or one for each label.",
          "1.34",
          new Range(1, 5),
          1,
          LabelStack.MOST_LABELS);

  public static final Option<Optional<List<Complex>>> INDEX =
      Option.text(
              "index",
              "Constant index",
              "A constant refractive index N+Ki in place of the material; one, or one for each label.",
              "",
              MicroscopeOptions::indices)
          .or("none");

  public static final Option<Double> SUBSTRATE =
      Option.number(
          "substrate",
          "Substrate index",
          "Refractive index of the slide through which the light comes; 1 for none, 1.4 for CaF2.",
          1,
          1,
          5);

  public static final Option<String> BEAM =
      Option.choice(
          "beam",
          "Beam",
          "A Gaussian beam focused on the sample's centre, or a plane wave.",
          "gaussian",
          "plane");

  public static final Option<Double> NA =
      Option.number(
          "na",
          "Numerical aperture",
          "Numerical aperture of condenser and objective.",
          0.6,
          0.05,
          0.95);

  public static final Option<Optional<Double>> APERTURE =
      Option.number(
              "aperture",
              "Aperture side (um)",
              "For a plane wave: the side of the square that the detector sees, which gives absorbance too.",
              1,
              0.01,
              1e4)
          .or("none");

  public static final Option<RangeSet> RANGE =
      Option.text(
          "range",
          "Range (1/cm)",
          "The wavenumbers to solve for.",
          "1000-4000",
          MicroscopeOptions::range);

  public static final Option<Integer> POINTS =
      Option.integer(
          "points",
          "Points",
          "Number of evenly spaced wavenumbers, counting any between the ranges.",
          251,
          2,
          10_000);

  public static final Option<Optional<double[]>> MESH =
      numbers(
              "mesh",
              "Mesh (um)",
              "A cell's side in micrometres, or its sides across and along the beam; auto is about 0.25,0.125.",
              "",
              new Range(1e-4, 100),
              1,
              2)
          .or("auto");

  public static final Option<Double> DECAY =
      Option.number(
          "decay",
          "Decay",
          "The run ends once the scattered light has faded to this share of its energy.",
          1e-6,
          1e-9,
          1e-3);

  public static final Option<Optional<double[]>> FIELD =
      numbers(
              "field",
              "Show the field at (1/cm)",
              "Also pictures the field in and around the sample at these wavenumbers, joined by commas; auto is 1200, and none for a film.",
              "",
              new Range(100, 20_000),
              1,
              16)
          .or("none", "auto");

  public static final List<Option<?>> ALL =
      List.of(
          ELLIPSOID, FILM, STACK, VOXEL, MATERIAL, PEAK_K, N0, INDEX, SUBSTRATE, BEAM, NA, APERTURE,
          RANGE, POINTS, MESH, DECAY, FIELD);

  private MicroscopeOptions() {}

  /** The wavenumbers to solve for. */
  public static Axis axis(Settings settings) {
    return Axis.even(settings.get(RANGE), settings.get(POINTS));
  }

  private static Option<double[]> numbers(
      String key, String label, String help, String byDefault, Range range, int least, int most) {
    Option<Double> one = Option.number(key, label, help, range.low(), range.low(), range.high());
    String expected =
        (least == most ? "" : least + " to ")
            + most
            + " numbers from "
            + Numbers.exact(range.low())
            + " to "
            + Numbers.exact(range.high())
            + ", with commas between";
    return Option.text(
        key,
        label,
        help,
        byDefault,
        text -> {
          String[] parts = text.split(",", -1);
          if (parts.length < least || parts.length > most) {
            throw new IllegalArgumentException(expected);
          }
          try {
            return Arrays.stream(parts).mapToDouble(one::parse).toArray();
          } catch (BadInputException e) {
            throw new IllegalArgumentException(expected, e);
          }
        });
  }

  private static List<Complex> indices(String text) {
    return Arrays.stream(text.split(",", -1)).map(MicroscopeOptions::index).toList();
  }

  private static Complex index(String text) {
    Matcher matcher = COMPLEX.matcher(text.strip());
    if (matcher.matches()) {
      double n = Double.parseDouble(matcher.group(1));
      double k = matcher.group(2) == null ? 0 : Double.parseDouble(matcher.group(2));
      if (n >= 1 && n <= 5 && k <= 1) {
        return new Complex(n, k);
      }
    }
    throw new IllegalArgumentException(
        "N+Ki such as 1.34+0.01i, with N from 1 to 5 and K from 0 to 1");
  }

  private static RangeSet range(String text) {
    RangeSet ranges = RangeSet.parse(text);
    Range range = ranges.span();
    if (range.low() < 100 || range.high() > 20_000 || range.high() > 10 * range.low()) {
      throw new IllegalArgumentException(
          "wavenumbers from 100 to 20000, the higher at most ten times the lower");
    }
    return ranges;
  }
}
