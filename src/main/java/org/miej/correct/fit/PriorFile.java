package org.miej.correct.fit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.miej.correct.fit.Scatterer.Parameter;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;

/** A prior as JSON, with the range and the reference that it belongs to. Numbers are exact. */
final class PriorFile {
  static final String NAME = "prior.json";

  private static final String FORMAT = "miej-prior";

  /** The knots of {@link Splines} and the meaning of every parameter are part of the format. */
  private static final int VERSION = 1;

  /** In 1/cm: instruments that are set alike still differ by a band or two. */
  private static final double RANGE_TOLERANCE = 20;

  /** The RMS by which resampling may change a reference whose maximum is 1. */
  private static final double REFERENCE_TOLERANCE = 0.02;

  private final Path path;
  private final JsonObject root;

  PriorFile(Path path, String text) {
    this.path = path;
    try {
      root = object(JsonParser.parseString(text));
    } catch (JsonParseException e) {
      BadInputException refusal = damaged("it is not JSON");
      refusal.initCause(e);
      throw refusal;
    }
    JsonElement format = root.get("format");
    if (format == null || !format.isJsonPrimitive() || !format.getAsString().equals(FORMAT)) {
      throw damaged("its format is not " + FORMAT);
    }
    if (number(member(root, "version")) > VERSION) {
      throw new BadInputException(
          "The prior " + path + " was written by a newer MieJ. Update MieJ, or learn it again.");
    }
  }

  static String text(Model model) {
    Prior prior = model.prior;
    Splines splines = model.basis.splines;
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.addProperty("spectra", prior.spectra());
    json.add("range", array(splines.range.low(), splines.range.high()));
    json.add("knots", array(splines.centres));
    json.add("reference", array(referenceAtKnots(model.basis)));
    JsonObject kinds = new JsonObject();
    for (int i = 0; i < model.scatterers.size(); i++) {
      List<Parameter> parameters = model.parameters(i);
      JsonObject kind = new JsonObject();
      kind.addProperty("share", prior.kinds().get(i).share());
      kind.add("means", array(parameters.stream().mapToDouble(Parameter::mean).toArray()));
      kind.add(
          "deviations", array(parameters.stream().mapToDouble(Parameter::deviation).toArray()));
      kinds.add(model.scatterers.get(i).name(), kind);
    }
    json.add("scatterers", kinds);
    json.add("typical_freedoms", array(prior.typical()));
    json.add("high_freedoms", array(prior.high()));
    json.add("mean", array(prior.mean()));
    JsonArray rows = new JsonArray();
    for (int i = 0; i < prior.mean().length; i++) {
      rows.add(array(Arrays.copyOf(prior.covariance()[i], i + 1)));
    }
    json.add("covariance", rows);
    return json + "\n";
  }

  /** The range that the prior was learnt on, which the axis must nearly have. */
  Range rangeFor(Axis axis) {
    double[] ends = numbers(member(root, "range"), 2);
    if (ends[0] >= ends[1]) {
      throw damaged("its range is empty");
    }
    Range range = new Range(ends[0], ends[1]);
    if (Math.max(Math.abs(ends[0] - axis.min()), Math.abs(ends[1] - axis.max()))
        > RANGE_TOLERANCE) {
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
  Prior priorFor(Model general) {
    checkReference(referenceAtKnots(general.basis));
    int size = general.basis.coefficients();
    JsonArray rows = list(member(root, "covariance"), size);
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = numbers(rows.get(i), i + 1);
      positive(row[i]);
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = row[j];
        covariance[j][i] = row[j];
      }
    }
    List<Prior.Kind> kinds = new ArrayList<>();
    for (Scatterer scatterer : general.scatterers) {
      kinds.add(
          kind(object(member(object(member(root, "scatterers")), scatterer.name())), scatterer));
    }
    int spectra = (int) number(member(root, "spectra"));
    return new Prior(
        numbers(member(root, "mean"), size),
        covariance,
        List.copyOf(kinds),
        freedom("typical_freedoms"),
        freedom("high_freedoms"),
        spectra);
  }

  private void checkReference(double[] current) {
    double[] saved = numbers(member(root, "reference"), current.length);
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

  private Prior.Kind kind(JsonObject json, Scatterer scatterer) {
    List<Parameter> general = scatterer.parameters();
    double[] means = numbers(member(json, "means"), general.size());
    double[] deviations = numbers(member(json, "deviations"), general.size());
    List<Parameter> parameters = new ArrayList<>();
    for (int j = 0; j < means.length; j++) {
      Parameter bounds = general.get(j);
      parameters.add(new Parameter(means[j], positive(deviations[j]), bounds.low(), bounds.high()));
    }
    return new Prior.Kind(positive(number(member(json, "share"))), List.copyOf(parameters));
  }

  private Freedom freedom(String key) {
    double[] values = Arrays.stream(numbers(member(root, key), 4)).map(this::positive).toArray();
    return new Freedom(values[0], values[1], values[2], values[3]);
  }

  private static JsonArray array(Freedom freedom) {
    return array(freedom.mismatch(), freedom.slope(), freedom.bump(), freedom.chemistry());
  }

  private static double[] referenceAtKnots(Basis basis) {
    return Arrays.stream(basis.splines.centres).map(basis::referenceAt).toArray();
  }

  private static JsonArray array(double... values) {
    JsonArray array = new JsonArray(values.length);
    for (double value : values) {
      array.add(value);
    }
    return array;
  }

  private JsonElement member(JsonObject object, String key) {
    JsonElement member = object.get(key);
    if (member == null) {
      throw damaged("it has no '" + key + "'");
    }
    return member;
  }

  private JsonObject object(JsonElement element) {
    if (!element.isJsonObject()) {
      throw damaged("an object is missing");
    }
    return element.getAsJsonObject();
  }

  private JsonArray list(JsonElement element, int length) {
    if (!element.isJsonArray() || element.getAsJsonArray().size() != length) {
      throw damaged("a list does not have " + length + " entries");
    }
    return element.getAsJsonArray();
  }

  private double[] numbers(JsonElement element, int length) {
    JsonArray array = list(element, length);
    double[] values = new double[length];
    Arrays.setAll(values, i -> number(array.get(i)));
    return values;
  }

  private double number(JsonElement element) {
    if (!element.isJsonPrimitive()
        || !element.getAsJsonPrimitive().isNumber()
        || !(Math.abs(element.getAsDouble()) < 1e9)) {
      throw damaged("a number is missing or too large");
    }
    return element.getAsDouble();
  }

  private double positive(double value) {
    if (value <= 0) {
      throw damaged("a share or a spread is not above zero");
    }
    return value;
  }

  private BadInputException damaged(String why) {
    return new BadInputException(
        path
            + " is no usable prior: "
            + why
            + ". Give the option 'prior' the "
            + NAME
            + " of an earlier run.");
  }
}
