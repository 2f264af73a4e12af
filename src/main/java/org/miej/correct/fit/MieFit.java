package org.miej.correct.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.miej.correct.Corrector;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.clean.Cleaning;
import org.miej.correct.clean.Denoising;
import org.miej.correct.scatter.exact.prior.PriorFile;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Citations;

/**
 * Undoes the scatter by smooth curves, which a network chooses, or an exact model where that holds.
 */
public final class MieFit implements Method {
  public static final Option<Optional<Path>> PRIOR =
      Option.file(
          "prior",
          "Prior",
          "The chemistry and sizes that the exact and the whole-image fit expect: the general ones, those learnt from the input (which makes each result depend on the others), or the prior.json of an earlier run.",
          "general",
          "learn");

  public static final Option<String> DENOISE =
      Option.choice(
          "denoise",
          "Denoise",
          "Whether to smooth the corrected spectra where nothing stands above the noise; no keeps every measured detail, as for taking derivatives.",
          "no",
          "yes");

  public static final Option<Optional<Path>> MATERIALS =
      Option.file(
          "materials",
          "Own materials",
          "A file of pure spectra, each with a name, that the reference auto may choose from too.",
          "none");

  private final List<Scatterers.Entry> scatterers;

  public MieFit() {
    this(Scatterers.ALL);
  }

  MieFit(List<Scatterers.Entry> scatterers) {
    this.scatterers = List.copyOf(scatterers);
  }

  @Override
  public boolean modelsInstrument() {
    return true;
  }

  @Override
  public String name() {
    return "mie-fit";
  }

  @Override
  public String summary() {
    return "Undoes the scatter of any shape by smooth curves, and keeps the measured bands; the most accurate, and needs no tuning beyond the NA.";
  }

  @Override
  public List<String> citations() {
    return List.of(Citations.KONEVSKIKH);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SharedOptions.WEIGHTS,
        SharedOptions.ITERATIONS,
        PRIOR,
        DENOISE,
        MATERIALS,
        SharedOptions.INTERFERENTS);
  }

  @Override
  public double lowEnd(Settings settings, Function<Path, String> textOf) {
    return settings
            .get(PRIOR)
            .map(file -> new PriorFile(file, textOf.apply(file)).range().low())
            .filter(learnt -> learnt >= FIRST_LOW_END - 1)
            .isPresent()
        ? FIRST_LOW_END
        : USUAL_LOW_END;
  }

  @Override
  public Corrector prepare(Problem problem) {
    Corrector fit =
        Cleaning.around(
            problem,
            FitInput.weights(problem),
            clean -> FitCorrector.forSpectra(clean, scatterers));
    return problem.settings().get(DENOISE).equals("yes") ? Denoising.after(fit, problem) : fit;
  }
}
