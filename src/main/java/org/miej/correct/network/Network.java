package org.miej.correct.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.miej.correct.Corrector;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Citations;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;

/**
 * True absorption by a trained encoder-decoder, and on request the cell's shape.
 *
 * <p>The reference has no part in the result. It does limit the default range.
 */
public final class Network implements Method {
  public static final String NAME = "network";

  public static final Option<Optional<Path>> MODEL =
      Option.file(
          "model",
          "Model",
          "Trained networks: built-in (protein, NA 0.6, 1000-4000 1/cm), or a file from miej train.",
          "built-in");

  static final Option<Boolean> AS_ABSORBANCE =
      Option.flag(
          "as-absorbance",
          "As absorbance",
          "Give -log10(1 - true absorption), in which strong bands do not saturate.");

  public static final Option<Boolean> SHAPE =
      Option.flag("shape", "Fit shape", "Also map the semi-axes and k of the best ellipsoid.");

  public static final Option<Optional<Integer>> STARTS =
      Option.integer(
              "starts",
              "Starts",
              "Starts of the search for a shape; auto is 3 for maps and 32 for a list of solutions.",
              1,
              1,
              200)
          .or("auto");

  /** How far the ends of the data may lie from the model's, in its steps. */
  private static final double END_TOLERANCE = 1.5;

  private static final double NA_TOLERANCE = 0.005;
  private static final double MOST_UNOBSERVED = 0.05;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "A network trained on simulated protein ellipsoids at NA 0.6 gives true absorption (0 to 1); it kept 81 to 116% of added bands, but paints protein bands on other materials, which get status 4.";
  }

  @Override
  public List<String> citations() {
    return List.of(Citations.RODRIGO);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MODEL, AS_ABSORBANCE, SHAPE, STARTS);
  }

  /** Most models know the simulated protein's range. Any other must be asked for. */
  @Override
  public Optional<Range> ownRange(Settings settings, Function<Path, String> textOf) {
    double first = Math.floor(TrainedModel.of(settings.get(MODEL), textOf).scope().first());
    return Optional.of(
        new Range(Math.min(first, ProteinReference.RANGE.low()), ProteinReference.RANGE.high()));
  }

  @Override
  public long bytesABand() {
    return 400;
  }

  @Override
  public Corrector prepare(Problem problem) {
    TrainedModel model = TrainedModel.of(problem.settings().get(MODEL), problem.host()::text);
    checkAperture(model, problem);
    checkRange(model, problem);
    return new NetworkCorrector(model, problem);
  }

  private static void checkAperture(TrainedModel model, Problem problem) {
    double na = InstrumentOptions.instrument(problem.settings()).na();
    if (InstrumentOptions.isTransflection(problem.settings())) {
      throw new BadInputException(
          "The method network knows only transmission. For transflection, choose mie-fit.");
    }
    if (InstrumentOptions.inForce(problem.settings())
            .given()
            .containsKey(InstrumentOptions.NA.key())
        && Math.abs(na - model.scope().na()) > NA_TOLERANCE) {
      String trained = Numbers.exact(model.scope().na());
      throw new BadInputException(
          "The model was trained for NA %s, not %s. If your objective has NA %s, give the option 'na' as that. Otherwise train a model, and give it as the option 'model': miej library my.jsonl --na %s && miej train --library my.jsonl --out my.json"
              .formatted(trained, Numbers.exact(na), trained, Numbers.exact(na)));
    }
  }

  private static void checkRange(TrainedModel model, Problem problem) {
    Axis trained = model.scope().axis();
    Axis axis = problem.axis();
    int unobserved = 0;
    for (boolean observed : problem.observed()) {
      unobserved += observed ? 0 : 1;
    }
    if (unobserved > MOST_UNOBSERVED * axis.size() || axis.step() > 3 * trained.step()) {
      throw new BadInputException(
          "The model needs spectra without wide gaps between their bands. Choose another method, or train one for a part that has none: miej train --range LOW-HIGH --out my.json");
    }
    double slack = END_TOLERANCE * trained.step();
    boolean within = axis.min() >= trained.min() - slack && axis.max() <= trained.max() + slack;
    boolean covers = axis.min() <= trained.min() + slack && axis.max() >= trained.max() - slack;
    Range range = new Range(Math.rint(axis.min()), Math.rint(axis.max()));
    String fault = "The model was trained for %s 1/cm, not %s. ".formatted(trained.range(), range);
    if (!within) {
      throw new BadInputException(
          fault
              + (covers ? "Give the option 'range' as " + trained.range() + ", or train" : "Train")
              + " a model, and give it as the option 'model': miej library my.jsonl --material FILE --range "
              + range
              + " && miej train --library my.jsonl --out my.json");
    }
    if (!covers) {
      throw new BadInputException(
          fault
              + "Train one in a few minutes, and give it as the option 'model': miej train --range "
              + range
              + " --out my.json");
    }
  }
}
