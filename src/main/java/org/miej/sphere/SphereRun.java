package org.miej.sphere;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.run.CorrectionOptions;
import org.miej.run.pass.SingleSpectrum;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.sphere.SizeScan.Match;
import org.miej.sphere.SphereVerdict.Doubt;

/** A retrieval from a spectrum as it came from a file or an image, with its figures and plots. */
public record SphereRun(
    String title,
    Settings settings,
    SingleSpectrum input,
    RetrievedSphere sphere,
    List<String> warnings,
    double seconds) {

  public static final List<Option<?>> OPTIONS =
      Option.join(SphereOptions.ALL, List.of(CorrectionOptions.RANGE, CorrectionOptions.INPUT));

  public static SphereRun of(
      String title, float[] raw, CubeInfo info, Settings settings, Monitor monitor) {
    SphereOptions.check(settings);
    long start = System.nanoTime();
    List<String> warnings = new ArrayList<>(info.notes());
    SingleSpectrum input = new SingleSpectrum(raw, info, settings, warnings::add);
    RetrievedSphere sphere =
        SphereRetrieval.retrieve(
            input.absorbance(),
            settings,
            (stage, done, total) -> {
              monitor.stopIfCancelled();
              monitor.progress(stage, done, total);
            });
    warnings.addAll(sphere.verdict().warnings());
    return new SphereRun(
        title,
        InstrumentOptions.inForce(settings),
        input,
        sphere,
        warnings,
        (System.nanoTime() - start) / 1e9);
  }

  /** The numbers of the result, under the names that files and tables give them. */
  public Map<String, Double> figures() {
    Geometry geometry = sphere.geometry();
    Match plain =
        sphere.plainScan().stream().min(Comparator.comparingDouble(Match::rmse)).orElseThrow();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("radius_um", geometry.radiusUm());
    figures.put("n0", geometry.n0());
    figures.put("fill", geometry.fill());
    figures.put("offset", geometry.offset());
    figures.put("size_factor_um", geometry.sizeFactorUm());
    figures.put("van_de_hulst_size_factor_um", plain.geometry().sizeFactorUm());
    figures.put("rmse", sphere.rmse());
    figures.put("obscuration", sphere.instrument().obscuration());
    return figures;
  }

  /** The light of the model, as a word of the option 'illumination'. */
  public String illumination() {
    return sphere.instrument().isAxial() ? "axial" : "cone";
  }

  /** That light in words. */
  public String light() {
    return (sphere.instrument().isAxial() ? "axial light" : "a cone of light")
        + " with an obscuration of "
        + Numbers.exact(sphere.instrument().obscuration());
  }

  /** The verdict, under the names that files and tables give it. */
  public Map<String, Boolean> flags() {
    Map<String, Boolean> flags = new LinkedHashMap<>();
    flags.put("converged", !sphere.verdict().has(Doubt.NOT_CONVERGED));
    flags.put("ambiguous", sphere.verdict().has(Doubt.AMBIGUOUS_SIZE));
    flags.put("poor_fit", sphere.verdict().has(Doubt.POOR_FIT));
    flags.put("uncertain_k", sphere.verdict().has(Doubt.UNCERTAIN_K));
    return flags;
  }

  /** Of k, n, the fit and the size scan. */
  public List<Chart> charts() {
    List<Series> scans =
        List.of(
            scan("exact Mie, best n0", sphere.exactScan(), 0),
            scan("van de Hulst, one n0", sphere.plainScan(), 1),
            new Series(
                "result",
                new double[] {sphere.geometry().radiusUm()},
                new double[] {nearest(sphere.geometry().radiusUm()).rmse()},
                true,
                Chart.colour(6)));
    return List.of(
        Chart.ofSpectra("k", "Imaginary index k", List.of(sphere.k())),
        Chart.ofSpectra("n", "Real index n", List.of(sphere.n())),
        Chart.ofSpectra("fit", "Absorbance", List.of(sphere.measured(), sphere.modelled())),
        new Chart("size scan", "Radius (um)", "RMSE in the silent ranges", false, scans));
  }

  private Match nearest(double radiusUm) {
    return sphere.exactScan().stream()
        .min(Comparator.comparingDouble(match -> Math.abs(match.geometry().radiusUm() - radiusUm)))
        .orElseThrow();
  }

  private static Series scan(String name, List<Match> matches, int colour) {
    return new Series(
        name,
        matches.stream().map(Match::geometry).mapToDouble(Geometry::radiusUm).toArray(),
        matches.stream().mapToDouble(Match::rmse).toArray(),
        matches.size() == 1,
        Chart.colour(colour));
  }
}
