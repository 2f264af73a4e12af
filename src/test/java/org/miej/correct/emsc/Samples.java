package org.miej.correct.emsc;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.miej.FixedHost;
import org.miej.Shared;
import org.miej.correct.Block;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.numerics.Doubles;
import org.miej.optics.Efficiencies;
import org.miej.optics.Instrument;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/** Spectra for the tests, and short ways to correct them. */
final class Samples {
  /** Coarse, so that the textbook versions take little time. */
  static final Axis AXIS = Axis.even(1000, 3800, 281);

  private Samples() {}

  static double[] protein(Axis axis) {
    return ProteinReference.spectrum().on(axis);
  }

  static double[] band(Axis axis, double centre, double width, double height) {
    return Arrays.stream(axis.toArray())
        .map(nu -> height * Math.exp(-0.5 * Math.pow((nu - centre) / width, 2)))
        .toArray();
  }

  /** {@code a + factor b}. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, band -> a[band] + factor * b[band]);
    return sum;
  }

  static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** What a microscope records of a simulated sphere of protein with a lipid band. */
  static double[] cell(Axis axis, long seed) {
    Random random = new Random(seed);
    double radiusUm = 2.5 + 1.5 * random.nextDouble();
    double n0 = 1.25 + 0.1 * random.nextDouble();
    double[] k = plus(protein(axis), 1, band(axis, 1740, 12, 0.1));
    Arrays.setAll(k, band -> 300 * Math.max(k[band], 0) / axis.at(band));
    double[] n = KramersKronig.of(axis).apply(k);
    Arrays.setAll(n, band -> n0 + n[band]);
    Efficiencies sphere = new Mie(Instrument.axial(0.4)).spectrum(radiusUm, axis.toArray(), n, k);
    double[] measured = new double[axis.size()];
    Arrays.setAll(measured, band -> sphere.absorbance(band, 0.2) + 1e-3 * random.nextGaussian());
    return measured;
  }

  /** The spectra of a shared file, on its own axis turned to ascend. */
  static double[][] shared(String file) {
    return Shared.spectra(Shared.file(file)).stream()
        .map(spectrum -> spectrum.on(spectrum.axis().ascending()))
        .toArray(double[][]::new);
  }

  static Axis sharedAxis(String file) {
    return Shared.spectra(Shared.file(file)).get(0).axis().ascending();
  }

  static double[] matrigel(Axis axis) {
    return Shared.spectra(Shared.file("benchmark/matrigel.csv")).get(0).on(axis);
  }

  /** A problem with the protein reference. */
  static Problem problem(Axis axis, String... keysAndValues) {
    return FixedHost.problem(axis, protein(axis), Settings.of(keysAndValues));
  }

  /** The same problem, where a file holds these spectra. */
  static Problem withFile(Problem problem, String file, Spectrum... spectra) {
    Map<Path, List<Spectrum>> files = new HashMap<>(((FixedHost) problem.host()).files());
    files.put(Path.of(file), List.of(spectra));
    return new Problem(
        problem.axis(),
        problem.reference(),
        problem.observed(),
        problem.settings(),
        new FixedHost(new double[0][], files));
  }

  static Block correct(Method method, Problem problem, double[]... spectra) {
    problem.settings().check(method.options());
    return FixedHost.correct(method.prepare(problem), spectra);
  }

  /** The largest difference in any band. */
  static double distance(double[] a, double[] b) {
    return Doubles.extent(plus(a, -1, b));
  }
}
