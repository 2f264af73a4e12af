package org.miej.correct.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;

/**
 * Trained networks, and what they were trained for. Immutable. Stored as JSON, whose keys are the
 * components of this record and of those in it: renaming one changes the format.
 */
public record TrainedModel(
    Scope scope,
    FamiliarityLimits limits,
    Permittivity substance,
    Surrogate surrogate,
    EncoderDecoder encoderDecoder) {
  private static final String KIND = "miej-network";
  private static final int FORMAT = 1;

  /** No library has bands closer than this, in 1/cm. */
  private static final double LEAST_STEP = 1e-6;

  /**
   * What a model was trained for, and on.
   *
   * @param first the lowest wavenumber, as {@code last} is the highest
   * @param entries how many the library held
   */
  public record Scope(
      double na, double first, double last, int points, int entries, int seed, double effort) {
    public Axis axis() {
      return Axis.even(first, last, points);
    }
  }

  /** The misfit and the novelty above which a spectrum is unlike the training set. */
  record FamiliarityLimits(double misfit, double novelty) {
    boolean admit(Restoration.Restored restored) {
      return restored.misfit() <= misfit && restored.novelty() <= novelty;
    }
  }

  private record ModelFile(String kind, int format, TrainedModel parts) {}

  private static final class BuiltIn {
    static final TrainedModel MODEL = load();

    private static TrainedModel load() {
      try (InputStream in =
          Objects.requireNonNull(TrainedModel.class.getResourceAsStream("model.json"))) {
        return parse(new String(in.readAllBytes(), UTF_8), "the built-in model");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The model in a file, or else the one that comes with MieJ. */
  public static TrainedModel of(Optional<Path> file, Function<Path, String> read) {
    return file.map(path -> parse(read.apply(path), "'" + path + "'"))
        .orElseGet(() -> BuiltIn.MODEL);
  }

  static TrainedModel parse(String text, String name) {
    String refusal =
        name + " is no model, or is damaged. Give the option 'model' a file from miej train.";
    JsonValue file = JsonValue.parse(text, reason -> new BadInputException(refusal));
    file.requireFormat(KIND, FORMAT, "The model " + name);
    TrainedModel model = file.as(ModelFile.class).parts();
    file.require(model.sizesAgree() && model.givesNumbers(), "its parts do not fit");
    return model;
  }

  private boolean sizesAgree() {
    int bands = scope.points();
    return bands >= 2
        && scope.first() > 0
        && scope.last() - scope.first() > LEAST_STEP * bands
        && substance.real().length == bands
        && substance.imaginary().length == bands
        && substance.concentrations().length >= 2
        && surrogate.network().maps(Surrogate.FEATURES, 2)
        && encoderDecoder.spans(bands);
  }

  private boolean givesNumbers() {
    Axis axis = scope.axis();
    double[] absorbance = spectra(CellShape.numbered(0))[Surrogate.ABSORBANCE];
    Restoration.Restored restored = new Restoration(encoderDecoder, axis, axis).apply(absorbance);
    return Double.isFinite(restored.misfit() + restored.novelty()) && limits.misfit > 0;
  }

  public String toJson() {
    return JsonText.exact(new ModelFile(KIND, FORMAT, this));
  }

  /** The name of the material that it knows. */
  public String material() {
    return substance.name();
  }

  /** The surrogate's absorbance and true absorption of a cell, on the model's axis. */
  public double[][] spectra(CellShape cell) {
    return surrogate.spectra(cell, scope.axis().toArray(), substance.index(cell.k()));
  }
}
