package org.miej.fdtd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/**
 * Prints the accuracy table of docs/virtual-microscope.md. The truth is that of the material asked
 * for, so the errors include those of its poles.
 */
@Tag("long")
class ValidationTest {
  private static final Axis AXIS = Axis.even(1000, 4000, 251);
  private static final DispersiveMaterial PROTEIN =
      DispersiveMaterial.ofBands(
          ProteinReference.spectrum(), 1.34, 0.25, DispersiveMaterial.USUAL_POLES);

  private static DispersiveMaterial material(String name) {
    return name.equals("protein")
        ? PROTEIN
        : DispersiveMaterial.constant(1.34, Double.parseDouble(name));
  }

  private static List<Spectrum> solve(
      SampleShape shape, DispersiveMaterial material, String... options) {
    return new Experiment(shape, List.of(material), Settings.of(options), 1)
        .run(share -> {}, System.out::println);
  }

  private static double report(String what, Spectrum solved, double[] exact, double area) {
    double error = Exact.error(solved.values(), Arrays.stream(exact).map(v -> v / area).toArray());
    System.out.printf("%s: %s %.2f%%%n", what, solved.name(), 100 * error);
    return error;
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, 0",
    "1, 0",
    "2.5, 0",
    "4, 0",
    "7, 0",
    "2.5, 0.01",
    "2.5, 0.2",
    "2.5, protein",
    "5, protein"
  })
  void spheresInAPlaneWave(double radius, String name) {
    Ellipsoid sphere = new Ellipsoid(radius, radius, radius);
    List<Spectrum> solved = solve(sphere, material(name), "beam", "plane");
    RecordedSpectrum exact = Exact.sphere(radius, material(name).index(), AXIS, 0.6);
    String what = "Sphere of radius " + radius + ", k " + name;
    assertThat(report(what, solved.get(0), exact.extinction(), sphere.shadowArea()))
        .isLessThan(0.03);
    if (!name.equals("0")) {
      assertThat(report(what, solved.get(1), exact.absorption(), sphere.shadowArea()))
          .isLessThan(0.03);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 5})
  void spheresInTheFocus(double radius) {
    List<Spectrum> solved = solve(new Ellipsoid(radius, radius, radius), PROTEIN);
    RecordedSpectrum exact = Exact.focusedSphere(radius, PROTEIN.index(), AXIS, 0.6);
    String what = "Protein sphere of radius " + radius + " in the focus";
    assertThat(report(what, solved.get(0), exact.absorbance(1), 1)).isLessThan(0.03);
    assertThat(report(what, solved.get(1), exact.absorption(), 1)).isLessThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({"0, plane, 1", "0.05, plane, 1", "protein, plane, 1", "protein, gaussian, 1.4"})
  void films(String name, String beam, String substrate) {
    DispersiveMaterial material =
        name.equals("protein")
            ? Materials.of(Settings.of("film", "3"), 1, file -> List.of()).get(0)
            : material(name);
    List<Spectrum> solved = solve(new FilmShape(3), material, "beam", beam, "substrate", substrate);
    double na = beam.equals("plane") ? 0 : 0.6;
    RecordedSpectrum exact =
        Exact.film(3, material.index(), Double.parseDouble(substrate), AXIS, na);
    String what = "Film of k " + name + ", " + beam + ", substrate " + substrate;
    assertThat(report(what, solved.get(0), exact.absorbance(1), 1)).isLessThan(0.01);
    double[] transmittance =
        Arrays.stream(solved.get(0).values()).map(a -> Math.pow(10, -a)).toArray();
    double[] truth = Arrays.stream(exact.loss()).map(loss -> 1 - loss).toArray();
    assertThat(report(what, new Spectrum("transmittance", AXIS, transmittance), truth, 1))
        .isLessThan(0.01);
  }

  @Test
  void theErrorFallsWithTheSquareOfTheMesh() {
    Ellipsoid sphere = new Ellipsoid(2.5, 2.5, 2.5);
    double[] exact = Exact.sphere(2.5, material("0").index(), AXIS, 0.6).extinction();
    double last = 1;
    for (String mesh : List.of("0.4", "0.28", "0.2", "0.14", "0.1")) {
      List<Spectrum> solved = solve(sphere, material("0"), "beam", "plane", "mesh", mesh);
      double error = report("Cubes of " + mesh, solved.get(0), exact, sphere.shadowArea());
      assertThat(error).isLessThan(0.6 * last);
      last = error;
    }
  }
}
