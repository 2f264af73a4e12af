package org.miej.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.miej.correct.SharedOptions;
import org.miej.correct.Status;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.pass.SingleSpectrum;
import org.miej.run.plan.MemoryRun;
import org.miej.simulate.Agreement;
import org.miej.simulate.PrincipalScores;
import org.miej.simulate.Scorer;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;

/**
 * Several methods on the same spectra.
 *
 * @param axis the wavenumbers that every method corrected
 * @param truth the pure spectra, if they are known
 */
public record Comparison(
    String title,
    Settings settings,
    Axis axis,
    ComparisonRow input,
    List<ComparisonRow> methods,
    @Nullable ComparisonRow truth,
    List<String> warnings) {

  /** Runs the methods that the job's settings name. The truth has the pixels of the job's cube. */
  public static Comparison run(Job job, @Nullable Cube truth, Monitor monitor) {
    Settings settings = job.settings();
    CompareOptions.check(settings);
    if (truth != null) {
      Scorer.requireSamePixels(truth.info(), job.cube().info());
    }
    Sample sample = Sample.of(job, settings.get(CompareOptions.SPECTRA), monitor);
    ArrayCube measured = sample.from(job.cube());
    Map<String, Result> results = new LinkedHashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    Map<String, List<String>> warnedBy = new LinkedHashMap<>();
    for (String method : settings.get(CompareOptions.METHODS)) {
      Result result = correct(measured, method, settings, monitor);
      results.put(method, result);
      for (String warning : result.report().warnings()) {
        warnedBy.computeIfAbsent(warning, none -> new ArrayList<>()).add(method);
      }
    }
    warnedBy.forEach(
        (text, by) ->
            warnings.add(by.size() == results.size() ? text : String.join(", ", by) + ": " + text));
    Result narrowest =
        results.values().stream()
            .min(Comparator.comparingInt(result -> result.spectra().info().bands()))
            .orElseThrow();
    Axis axis = holdingData(narrowest.spectra());
    ArrayCube pure = truth == null ? null : sample.from(truth);
    List<ComparisonRow> methods = new ArrayList<>();
    results.forEach(
        (name, result) -> methods.add(entry(name, result.spectra(), axis, pure, result.report())));
    ArrayCube absorbance = absorbance(measured, narrowest.report().settings());
    return new Comparison(
        job.title(),
        settings,
        axis,
        entry("input", absorbance, axis, pure, null),
        methods,
        pure == null ? null : entry("truth", pure, axis, pure, null),
        List.copyOf(warnings));
  }

  /** The input, the methods, and the truth if there is one. */
  public List<ComparisonRow> entries() {
    List<ComparisonRow> entries = new ArrayList<>(List.of(input));
    entries.addAll(methods);
    if (truth != null) {
      entries.add(truth);
    }
    return entries;
  }

  /** The names of the figures; the input and the truth have no time. */
  public List<String> columns() {
    return List.copyOf(methods.get(0).figures().keySet());
  }

  private static Result correct(ArrayCube measured, String method, Settings all, Monitor monitor) {
    Settings chosen = all.with(CorrectionOptions.METHOD, method);
    Settings own =
        chosen
            .only(CorrectionOptions.forMethod(CorrectionOptions.method(chosen)))
            .with(CorrectionOptions.MASK, "none")
            .with(SharedOptions.MAPS, "none");
    try {
      return MemoryRun.correct(new Job(measured, own), monitor.renaming(stage -> method));
    } catch (BadInputException e) {
      throw new BadInputException("The method " + method + " cannot run. " + e.getMessage(), e);
    }
  }

  /** A band that is NaN throughout would make every spectrum count as missing. */
  private static Axis holdingData(Cube cube) {
    Axis axis = cube.info().requireAxis();
    int[] live = Scorer.liveBands(axis, Scorer.spectra(cube, axis));
    return Axis.of(Arrays.stream(live).mapToDouble(axis::at).toArray());
  }

  private static ArrayCube absorbance(ArrayCube measured, Map<String, String> settled) {
    CubeInfo info = measured.info().withQuantity(Quantity.ABSORBANCE);
    String quantity = String.valueOf(settled.get(CorrectionOptions.INPUT.key()));
    return new ArrayCube(
        info,
        Arrays.stream(measured.spectra())
            .map(raw -> SingleSpectrum.toAbsorbance(raw, quantity))
            .toArray(float[][]::new));
  }

  private static ComparisonRow entry(
      String name, Cube cube, Axis axis, @Nullable ArrayCube pure, @Nullable Report report) {
    double[][] spectra = Scorer.spectra(cube, axis);
    Map<String, Number> figures = new LinkedHashMap<>();
    if (report != null) {
      figures.put("seconds", report.seconds());
      figures.put(
          "doubtful",
          report.tally().count(Status.NOT_CONVERGED) + report.tally().count(Status.POOR_FIT));
    }
    if (pure != null) {
      figures.putAll(Scorer.score(pure, axis, spectra).figures());
      figures.remove("spectra");
    }
    figures.putAll(Agreement.of(axis, spectra).figures());
    return new ComparisonRow(name, cube, spectra, PrincipalScores.of(axis, spectra), figures);
  }
}
