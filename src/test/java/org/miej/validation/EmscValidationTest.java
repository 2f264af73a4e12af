package org.miej.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.Shared;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.simulate.AmidePeak;
import org.miej.simulate.PrincipalScores;
import org.miej.simulate.Score;
import org.miej.simulate.Scorer;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/** Repeats Konevskikh's and Bassan's experiments for docs/validation.md. */
@Tag("long")
class EmscValidationTest {
  private static final int DRAWS = 3;

  private static Cube correct(Job job) {
    Plan plan = Plan.prepare(job, Monitor.SILENT);
    float[][] spectra = new float[plan.outputInfo().pixels()][];
    plan.run(
        block -> {
          for (int i = 0; i < block.count(); i++) {
            spectra[block.firstPixel() + i] = block.corrected(i).clone();
          }
        },
        Monitor.SILENT);
    return new ArrayCube(plan.outputInfo(), spectra);
  }

  private static Settings settings(String options) {
    return Settings.of(("mask none maps none " + options).split(" "));
  }

  @Test
  void konevskikhsTwoGroups() throws IOException {
    ValidationTable table =
        new ValidationTable(
            "groups",
            "NA",
            "Spectra",
            "PCA (%)",
            "PCA below 1800 (%)",
            "Ratio, group 1",
            "Ratio, group 2",
            "Ratio (%)",
            "Error");
    Map<String, double[]> all = new LinkedHashMap<>();
    for (String na : List.of("0.2", "0.65")) {
      Map<String, List<double[]>> figures = new LinkedHashMap<>();
      for (int seed = 1; seed <= DRAWS; seed++) {
        Simulation set =
            Simulator.simulate(
                Settings.of(
                    "kind", "spheres", "count", "50", "na", na, "noise", "0", "offset", "0", "seed",
                    "" + seed));
        versions(set, na)
            .forEach(
                (name, cube) ->
                    figures
                        .computeIfAbsent(name, none -> new ArrayList<>())
                        .add(measure(set, cube)));
      }
      figures.forEach(
          (name, draws) -> {
            double[] mean = new double[draws.get(0).length];
            Arrays.setAll(mean, i -> draws.stream().mapToDouble(d -> d[i]).average().orElseThrow());
            table.row(
                na,
                name,
                Math.round(mean[0]),
                Math.round(mean[5]),
                mean[1],
                mean[2],
                Math.round(mean[3]),
                mean[4]);
            all.put(na + " " + name, mean);
          });
    }
    table.save();
    assertThat(all.get("0.2 pure")[0]).isEqualTo(100);
    assertThat(all.get("0.2 measured")[0]).isLessThan(75);
    assertThat(all.get("0.2 `konevskikh`, 30 components")[0]).isGreaterThan(80);
    assertThat(all.get("0.65 `mie-fit`")[0]).isGreaterThan(95);
  }

  /** As in the paper, the reference is the mean of the pure spectra. */
  private static Map<String, Cube> versions(Simulation set, String na) {
    double[][] pure = Scorer.spectra(set.pure(), set.axis());
    double[] mean = new double[set.axis().size()];
    Arrays.setAll(
        mean, band -> Arrays.stream(pure).mapToDouble(p -> p[band]).average().orElseThrow());
    Map<String, String> methods = new LinkedHashMap<>();
    methods.put("`konevskikh`, 1 pass", "method konevskikh iterations 1");
    methods.put("`konevskikh`, 3 passes", "method konevskikh");
    methods.put("`konevskikh`, 14 components", "method konevskikh components 14");
    methods.put("`konevskikh`, 30 components", "method konevskikh components 30");
    methods.put("`me-emsc`", "method me-emsc");
    methods.put("`mie-fit`", "method mie-fit");
    Map<String, Cube> versions = new LinkedHashMap<>();
    versions.put("pure", set.pure());
    versions.put("measured", set.measured());
    methods.forEach(
        (name, options) ->
            versions.put(
                name,
                correct(
                    new Job(set.measured(), settings(options + " na " + na))
                        .withReference(new Spectrum("mean", set.axis(), mean)))));
    return versions;
  }

  private static double[] measure(Simulation set, Cube cube) {
    double[][] spectra = Scorer.spectra(cube, set.axis());
    PrincipalScores scores = PrincipalScores.of(set.axis(), spectra);
    Axis fingerprint = Axis.even(1000, 1796, 200);
    PrincipalScores narrow = PrincipalScores.of(fingerprint, Scorer.spectra(cube, fingerprint));
    double[] ratios =
        Arrays.stream(Scorer.spectra(cube, Axis.of(1546, 1387)))
            .mapToDouble(a -> a[0] / a[1])
            .toArray();
    return new double[] {
      sorted(scores.first(), scores.second()),
      Numbers.median(ofGroup(ratios, 0)),
      Numbers.median(ofGroup(ratios, 1)),
      sorted(ratios, new double[ratios.length]),
      Scorer.score(set.pure(), cube).error(),
      sorted(narrow.first(), narrow.second())
    };
  }

  private static double[] ofGroup(double[] values, int group) {
    return IntStream.range(0, values.length)
        .filter(i -> i % 2 == group)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** The percentage of points whose nearest neighbour is of their own group. */
  private static double sorted(double[] x, double[] y) {
    int right = 0;
    for (int i = 0; i < x.length; i++) {
      int own = i;
      int nearest =
          IntStream.range(0, x.length)
              .filter(j -> j != own)
              .boxed()
              .min(Comparator.comparingDouble(j -> Math.hypot(x[j] - x[own], y[j] - y[own])))
              .orElseThrow();
      right += nearest % 2 == i % 2 ? 1 : 0;
    }
    return 100.0 * right / x.length;
  }

  @Test
  void bassansAmideOne() throws IOException {
    ValidationTable table =
        new ValidationTable(
            "amide",
            "Spectra",
            "Median distance (1/cm)",
            "Largest (1/cm)",
            "Within 1 1/cm, of 50",
            "Error");
    Map<String, Double> medians = new LinkedHashMap<>();
    Path published = Shared.file("data/mie/Simulated_Sept.mat");
    try (Cube raw = Formats.open(published, settings("dataset Sc_Spectra"));
        Cube pure = Formats.open(published, settings("dataset Spectra"))) {
      Spectrum matrigel = Shared.matrigel();
      Axis axis = Axis.even(1000, 2500, 751);
      AmidePeak amide = new AmidePeak(axis);
      double[][] truth = Scorer.spectra(pure, axis);
      for (String method : List.of("measured", "rubber-band", "bassan", "bassan-mie")) {
        String options =
            "range 1000-2500 method "
                + method
                + (method.startsWith("bassan") ? " iterations 10" : "");
        Cube cube =
            method.equals("measured")
                ? raw
                : correct(new Job(raw, settings(options)).withReference(matrigel));
        double[][] found = Scorer.spectra(cube, axis);
        double[] shifts = new double[found.length];
        Arrays.setAll(shifts, i -> Math.abs(amide.in(found[i]) - amide.in(truth[i])));
        Score score = Scorer.score(axis, truth, found);
        medians.put(method, score.amideError());
        table.row(
            method.equals("measured") ? method : "`" + method + "`",
            score.amideError(),
            Numbers.quantile(shifts, 1),
            Arrays.stream(shifts).filter(shift -> shift <= 1).count(),
            score.error());
      }
    }
    table.save();
    assertThat(medians.get("bassan")).isLessThan(2);
    assertThat(medians.get("bassan-mie")).isLessThan(2);
    assertThat(medians.get("rubber-band")).isGreaterThan(2);
  }
}
