package org.miej.correct.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.miej.correct.Corrector;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.PriorFile;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Citations;
import org.miej.spectra.Range;

/**
 * Undoes the scatter by smooth curves, which a network chooses, or an exact model where that holds.
 */
public final class MieFit implements Method {
  public static final Option<String> DENOISE =
      Option.choice(
          "denoise",
          "Denoise",
          "Whether to smooth the corrected spectra where nothing stands above the noise; no keeps every measured detail, as for taking derivatives.",
          "no",
          "yes");

  public static final Option<String> DEFRINGE =
      Option.choice(
          "defringe",
          "Remove fringes",
          "Whether to take away the interference fringes that show from 1830 to 2730 1/cm.",
          "yes",
          "no");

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
        SharedOptions.PRIOR,
        DENOISE,
        DEFRINGE,
        SharedOptions.MATERIALS,
        SharedOptions.INTERFERENTS,
        SharedOptions.DEVICE);
  }

  @Override
  public Optional<Range> ownRange(Settings settings, Function<Path, String> textOf) {
    return settings
        .get(SharedOptions.PRIOR)
        .map(file -> new PriorFile(file, textOf.apply(file)).limit());
  }

  @Override
  public long bytesABand() {
    return 5500;
  }

  @Override
  public Corrector prepare(Problem problem) {
    return new Preparation(problem, problem.settings(), scatterers, true).corrector();
  }
}
