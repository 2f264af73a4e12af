package org.miej.correct.scatter.exact.prior;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;

/** A prior as JSON, with the range and the reference that it belongs to. Numbers are exact. */
public final class PriorFile {

  private static final String FORMAT = "miej-prior";

  /** The knots of {@link Knots} and the meaning of every parameter are part of the format. */
  private static final int VERSION = 1;

  /** The RMS by which resampling may change a reference whose maximum is 1. */
  private static final double REFERENCE_TOLERANCE = 0.02;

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
    Prior prior = model.prior;
    Knots knots = model.basis.knots;
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", VERSION);
    json.put("spectra", prior.spectra());
    json.put("range", List.of(knots.range.low(), knots.range.high()));
    json.put("knots", knots.centres);
    json.put("reference", referenceAtKnots(model.basis));
    Map<String, Object> kinds = new LinkedHashMap<>();
    for (int i = 0; i < model.scatterers.size(); i++) {
      List<Parameter> parameters = model.parameters(i);
      Map<String, Object> kind = new LinkedHashMap<>();
      kind.put("share", prior.kinds().get(i).share());
      kind.put("means", parameters.stream().map(Parameter::mean).toList());
      kind.put("deviations", parameters.stream().map(Parameter::deviation).toList());
      kinds.put(model.scatterers.get(i).name(), kind);
    }
    json.put("scatterers", kinds);
    json.put("typical_freedoms", list(prior.typical()));
    json.put("high_freedoms", list(prior.high()));
    json.put("mean", prior.mean());
    json.put(
        "covariance",
        IntStream.range(0, prior.mean().length)
            .mapToObj(i -> Arrays.copyOf(prior.covariance()[i], i + 1))
            .toList());
    return JsonText.exact(json);
  }

  /** Tells one prior from another, whatever the bands that it is used on. */
  public static String checksum(Model model) {
    CRC32C sum = new CRC32C();
    List<Object> chemistry = List.of(model.prior.mean(), model.prior.covariance()[0]);
    sum.update(JsonText.exact(Map.of("chemistry", chemistry)).getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }

  public Range range() {
    double[] ends = numbers(root.get("range"), 2);
    root.require(ends[0] < ends[1], "its range is empty");
    return new Range(ends[0], ends[1]);
  }

  public boolean suits(Range other) {
    return range().isLike(other);
  }

  /** The range that the prior was learnt on, which the axis must nearly have. */
  public Range rangeFor(Axis axis) {
    Range range = range();
    if (!suits(axis.range())) {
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

  /** The prior, for a model whose splines are those of {@link #rangeFor}. */
  public Prior priorFor(Model general) {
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
    List<Prior.Occurrence> kinds = new ArrayList<>();
    for (Scatterer scatterer : general.scatterers) {
      kinds.add(kind(root.get("scatterers"), scatterer));
    }
    int spectra = (int) root.get("spectra").number();
    return new Prior(
        numbers(root.get("mean"), size),
        covariance,
        List.copyOf(kinds),
        hyperparameters("typical_freedoms"),
        hyperparameters("high_freedoms"),
        spectra);
  }

  private void checkReference(double[] current) {
    double[] saved = numbers(root.get("reference"), current.length);
    double squares = 0;
    for (int i = 0; i < saved.length; i++) {
      squares += (saved[i] - current[i]) * (saved[i] - current[i]);
    }
    if (Math.sqrt(squares / saved.length) > REFERENCE_TOLERANCE) {
      throw new BadInputException(
          "The prior "
              + path
              + " was learnt with another reference. Give both runs the same option 'reference'.");
    }
  }

  /** A scatterer that is newer than the file keeps its general prior. */
  private Prior.Occurrence kind(JsonValue kinds, Scatterer scatterer) {
    if (!kinds.has(scatterer.name())) {
      return new Prior.Occurrence(scatterer.share(), scatterer.parameters());
    }
    JsonValue json = kinds.get(scatterer.name());
    List<Parameter> general = scatterer.parameters();
    double[] means = numbers(json.get("means"), general.size());
    double[] deviations = numbers(json.get("deviations"), general.size());
    List<Parameter> parameters = new ArrayList<>();
    for (int j = 0; j < means.length; j++) {
      Parameter bounds = general.get(j);
      parameters.add(new Parameter(means[j], positive(deviations[j]), bounds.low(), bounds.high()));
    }
    return new Prior.Occurrence(positive(json.get("share").number()), List.copyOf(parameters));
  }

  private Hyperparameters hyperparameters(String key) {
    double[] values = Arrays.stream(numbers(root.get(key), 4)).map(this::positive).toArray();
    return new Hyperparameters(values[0], values[1], values[2], values[3]);
  }

  private static List<Double> list(Hyperparameters values) {
    return List.of(values.mismatch(), values.slope(), values.bump(), values.chemistry());
  }

  private static double[] referenceAtKnots(Basis basis) {
    return Arrays.stream(basis.knots.centres).map(basis::referenceAt).toArray();
  }

  private double[] numbers(JsonValue list, int length) {
    double[] values = list.numbers(length);
    root.require(
        Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e9), "a number is too large");
    return values;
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
