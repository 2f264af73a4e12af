package org.miej.correct.emsc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.miej.correct.SharedOptions;
import org.miej.option.Option;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** The options of the EMSC methods. Where the default is {@code auto}, each method has its own. */
public final class EmscOptions {
  public static final Option<Optional<Integer>> COMPONENTS =
      Option.integer(
              "components",
              "Mie components",
              "Principal components of the Mie curves; auto is the fewest that hold 99.96% of their variance.",
              1,
              1,
              100)
          .or("auto");

  public static final Option<Optional<Integer>> POLYNOMIAL =
      Option.integer(
              "polynomial",
              "Polynomial order",
              "Order of the polynomial baseline in the model; 0 is a constant, and auto is the method's own.",
              0,
              0,
              12)
          .or("auto");

  public static final Option<Optional<Path>> CONSTITUENTS =
      Option.file(
          "constituents",
          "Constituents",
          "A file of spectra to fit and keep, so that they do not bend the baseline; each gets a map.",
          "none");

  public static final Option<Optional<RangeSet>> FRINGES =
      Option.text(
              "fringes",
              "Fringes (1/cm)",
              "Takes away interference fringes, whose period is found in a region without bands, such as 1800-2700.",
              "",
              RangeSet::parse)
          .or("none");

  public static final Option<Optional<RangeSet>> FIT_REGIONS =
      Option.text(
              "fit-regions",
              "Fit regions (1/cm)",
              "The regions to fit, such as 1000-2250,2450-3800; the others are still corrected.",
              "",
              RangeSet::parse)
          .or("all");

  public static final Option<Optional<RangeSet>> REFERENCE_BASELINE =
      Option.text(
              "reference-baseline",
              "Reference baseline (1/cm)",
              "First takes away the reference's own baseline, fitted in regions without bands, such as 1780-2683,3680-4000.",
              "",
              RangeSet::parse)
          .or("none");

  public static final Option<String> UPDATE_REFERENCE =
      Option.choice(
          "update-reference",
          "Update the reference",
          "Whether each pass's result is the next one's reference, or shapes only its Mie curves.",
          "auto",
          "yes",
          "no");

  public static final Option<String> GAUSSIAN_FIT =
      Option.choice(
          "gaussian-fit",
          "Gaussian fit",
          "Whether each pass's result is replaced by a non-negative sum of Gaussians before the next; auto is yes for bassan-mie.",
          "auto",
          "yes",
          "no");

  public static final Option<String> MIE_INDEX =
      Option.choice(
          "mie-index",
          "Index of the spheres",
          "Whether the exact curves have only the real index that the bands cause, or absorb too, as Bassan printed it.",
          "real",
          "complex");

  public static final Option<Integer> GRID_SIZE =
      Option.integer(
          "grid-size", "Grid size", "Values of each parameter of the Mie curves.", 10, 2, 50);

  public static final Option<Optional<Range>> RADIUS_RANGE =
      span("radius-range", "Radius range (um)", "Radii of the Mie curves", "2-8", 0.01, 100);

  public static final Option<Optional<Range>> INDEX_RANGE =
      span("index-range", "Index range", "Refractive indices of the Mie curves", "1.1-1.5", 1, 4);

  public static final Option<Optional<Range>> ALPHA0_RANGE =
      span("alpha0-range", "alpha0 range (um)", "alpha0 of the Mie curves", "2.5-28", 0.01, 1000);

  public static final Option<Optional<Range>> GAMMA_RANGE =
      span("gamma-range", "gamma range (1/m)", "gamma of the Mie curves", "5e4-6e5", 0, 1e7);

  private EmscOptions() {}

  /** The options of every linear model, and these. */
  static List<Option<?>> linear(Option<?>... own) {
    return Option.join(
        List.of(SharedOptions.WEIGHTS, POLYNOMIAL, SharedOptions.INTERFERENTS, FIT_REGIONS),
        List.of(own));
  }

  /** The options of every model with Mie curves, and these. */
  static List<Option<?>> withCurves(Option<?>... own) {
    return Option.join(linear(COMPONENTS, REFERENCE_BASELINE, GRID_SIZE), List.of(own));
  }

  /** The options of every iterative method, and these. */
  static List<Option<?>> iterative(Option<?>... own) {
    return Option.join(
        withCurves(SharedOptions.ITERATIONS, UPDATE_REFERENCE, GAUSSIAN_FIT), List.of(own));
  }

  private static Option<Optional<Range>> span(
      String key, String label, String what, String example, double min, double max) {
    String expected =
        "a range within "
            + Numbers.exact(min)
            + " to "
            + Numbers.exact(max)
            + ", such as "
            + example;
    String help = what + ", such as " + example + "; auto is the method's own.";
    return Option.text(key, label, help, "", text -> within(text, min, max, expected)).or("auto");
  }

  private static Range within(String text, double min, double max, String expected) {
    try {
      return Range.parse(text).within(min, max, expected);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(expected, e);
    }
  }
}
