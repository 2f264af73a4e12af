package org.miej.correct.scatter.exact;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.miej.correct.SharedOptions;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Knots;
import org.miej.correct.basis.Prior;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.BandTable;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * A prior as JSON, with the range and the reference that it belongs to. Numbers are exact.
 *
 * <p>Its keys are:
 *
 * <ul>
 *   <li>{@code format}, {@code version}, {@code spectra}: {@code miej-prior}, 1, and how many
 *       spectra it was learnt from.
 *   <li>{@code range}, {@code knots}, {@code reference}: The splines' centres in 1/cm, and the
 *       reference there.
 *   <li>{@code mean}, {@code covariance}: Of the splines' coefficients, and of two for absorption
 *       outside the range; a lower triangle.
 *   <li>{@code scatterers}: Each one's {@code share}, and the {@code means} and {@code deviations}
 *       of its parameters, in the order of its class.
 *   <li>{@code typical_freedoms}, {@code high_freedoms}: Median and 90th percentile of the
 *       mismatch, and of the deviations of polynomial, bumps and chemistry. No fit reads them.
 * </ul>
 *
 * <p>An older MieJ's prior still opens: shapes that are no longer fitted are dropped from it, and
 * those that it lacks get the general prior.
 */
public final class PriorFile {
  private static final String FORMAT = "miej-prior";

  /** The {@link Knots} and the meaning of every parameter are part of the format. */
  private static final int VERSION = 1;

  /** The RMS by which resampling may change a reference whose maximum is 1. */
  private static final double REFERENCE_TOLERANCE = 0.02;

  /**
   * What a prior was learnt from. No fit reads the freedoms, which are the mismatch and the
   * deviations of polynomial, bumps and chemistry.
   *
   * @param typical their medians
   * @param high those that nine in ten fits stayed below
   */
  record Source(int spectra, double[] typical, double[] high) {
    static final Source NONE =
        new Source(0, new double[] {0.015, 0.004, 0.004, 1}, new double[] {0.015, 0.4, 0.3, 1});

    static Source of(List<Fit> fits) {
      return new Source(fits.size(), quantile(fits, 0.5), quantile(fits, 0.9));
    }

    private static double[] quantile(List<Fit> fits, double share) {
      return Stream.<ToDoubleFunction<Fit>>of(
              fit -> fit.mismatch,
              fit -> fit.polynomialDeviation,
              fit -> fit.bumpDeviation,
              fit -> fit.chemistryDeviation)
          .mapToDouble(
              freedom -> Numbers.quantile(fits.stream().mapToDouble(freedom).toArray(), share))
          .toArray();
    }
  }

  private final Path path;
  private final JsonValue root;

  public PriorFile(Path path, String text) {
    this.path = path;
    root = JsonValue.parse(text, this::damaged);
    root.require(
        root.has("format") && root.get("format").text().equals(FORMAT),
        "its format is not " + FORMAT);
    if (root.get("version").number() > VERSION) {
      throw new BadInputException(
          "The prior " + path + " was written by a newer MieJ. Update MieJ, or learn it again.");
    }
  }

  public static String text(Model model) {
    Knots knots = model.basis.knots;
    double[][] covariance = model.chemistry.covariance;
    Map<String, Object> kinds = new LinkedHashMap<>();
    model.kinds.forEach(kind -> kinds.put(kind.scatterer().name(), stored(kind)));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("spectra", model.source.spectra);
    json.put("range", List.of(knots.range.low(), knots.range.high()));
    json.put("knots", knots.centres);
    json.put("reference", referenceAtKnots(model.basis));
    json.put("scatterers", kinds);
    json.put("typical_freedoms", model.source.typical);
    json.put("high_freedoms", model.source.high);
    json.put("mean", model.chemistry.mean);
    json.put(
        "covariance",
        IntStream.range(0, covariance.length)
            .mapToObj(i -> Arrays.copyOf(covariance[i], i + 1))
            .toList());
    return JsonText.exact(json);
  }

  private static Map<String, Object> stored(Model.Kind kind) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("share", kind.share());
    json.put("means", kind.parameters().stream().map(Parameter::mean).toList());
    json.put("deviations", kind.parameters().stream().map(Parameter::deviation).toList());
    return json;
  }

  /** Tells one prior from another, whatever the bands that it is used on. */
  public static String checksum(Model model) {
    CRC32C sum = new CRC32C();
    List<Object> chemistry = List.of(model.chemistry.mean, model.chemistry.covariance[0]);
    sum.update(JsonText.exact(Map.of("chemistry", chemistry)).getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }

  /** A prior fits no run that starts lower than the one that it was learnt on. */
  public Range limit() {
    double low = Range.TOLERANCE * Math.floor((range().low() + 1) / Range.TOLERANCE);
    return new Range(low, BandTable.RANGE.high());
  }

  private Range range() {
    double[] ends = numbers(root.get("range"), 2);
    root.require(ends[0] < ends[1], "its range is empty");
    return new Range(ends[0], ends[1]);
  }

  /** The range that the prior was learnt on, which the axis must nearly have. */
  public Range rangeFor(Axis axis) {
    Range range = range();
    if (!range.isLike(axis.range())) {
      throw new BadInputException(
          "The prior "
              + path
              + " is for the range "
              + range
              + ", but this run's is "
              + axis.range()
              + ". Give both runs the same option 'range'.");
    }
    return range;
  }

  /** A model with this prior. Its knots must be those of {@link #rangeFor}. */
  public Model appliedTo(Model general) {
    checkReference(referenceAtKnots(general.basis));
    int size = general.basis.coefficients();
    List<JsonValue> rows = root.get("covariance").list(size);
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = numbers(rows.get(i), i + 1);
      positive(row[i]);
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = row[j];
        covariance[j][i] = row[j];
      }
    }
    return general.with(
        new Prior(general.basis, numbers(root.get("mean"), size), covariance),
        migrated(root.get("scatterers"), general.kinds),
        new Source(
            (int) root.get("spectra").number(),
            positives(root.get("typical_freedoms"), 4),
            positives(root.get("high_freedoms"), 4)));
  }

  /**
   * Brings the file's scatterers to the run's. Those that the run lacks are dropped, such as the
   * dome, the film and the added scatter of MieJ 0.1.0 and 0.2.0. Those that the file lacks, being
   * newer or for another mode or material, get their general prior.
   */
  private List<Model.Kind> migrated(JsonValue stored, List<Model.Kind> general) {
    return general.stream()
        .map(kind -> stored.has(kind.scatterer().name()) ? kind(stored, kind.scatterer()) : kind)
        .toList();
  }

  private void checkReference(double[] current) {
    double[] saved = numbers(root.get("reference"), current.length);
    if (Doubles.rms(Doubles.minus(saved, current)) > REFERENCE_TOLERANCE) {
      throw new BadInputException(
          "The prior "
              + path
              + " was learnt with another reference. Give both runs the same option 'reference'.");
    }
  }

  private Model.Kind kind(JsonValue stored, Scatterer scatterer) {
    JsonValue json = stored.get(scatterer.name());
    List<Parameter> bounds = scatterer.parameters();
    double[] means = numbers(json.get("means"), bounds.size());
    double[] deviations = positives(json.get("deviations"), bounds.size());
    return new Model.Kind(
        scatterer,
        positive(json.get("share").number()),
        IntStream.range(0, means.length)
            .mapToObj(
                j ->
                    new Parameter(
                        means[j], deviations[j], bounds.get(j).low(), bounds.get(j).high()))
            .toList());
  }

  private static double[] referenceAtKnots(Basis basis) {
    return Doubles.map(basis.knots.centres, basis::referenceAt);
  }

  private double[] numbers(JsonValue list, int length) {
    double[] values = list.numbers(length);
    root.require(
        Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e9), "a number is too large");
    return values;
  }

  private double[] positives(JsonValue list, int length) {
    return Doubles.map(numbers(list, length), this::positive);
  }

  private double positive(double value) {
    root.require(value > 0, "a share or a spread is not above zero");
    return value;
  }

  private BadInputException damaged(String why) {
    return new BadInputException(
        path
            + " is no usable prior: "
            + why
            + ". Give the option 'prior' the "
            + SharedOptions.PRIOR_FILE
            + " of an earlier run.");
  }
}
