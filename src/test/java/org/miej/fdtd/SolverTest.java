package org.miej.fdtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.fdtd.Medium.Pole;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;

/** Small versions of the checks in {@link ValidationTest}. */
class SolverTest {
  private static final Axis AXIS = Axis.even(1000, 4000, 21);
  private static final Mesh USUAL = new Mesh(0.25, 0.125);
  private static final Medium CLEAR = Medium.clear(1.34);

  /** Broad bands, which ring briefly; the skews cancel, so the sum is passive. */
  private static final Medium BANDS =
      new Medium(1.8, List.of(new Pole(0.09, -0.006, 1600, 250), new Pole(0.05, 0.003, 3200, 400)));

  private static Scene scene(
      SampleShape shape, Medium medium, double substrate, boolean focused, Mesh mesh) {
    return new Scene(shape, List.of(medium), substrate, focused, 0.6, AXIS, mesh, 1e-6);
  }

  private static RecordedSpectrum solve(Scene scene) {
    return MaxwellSolver.solve(scene, 1, share -> {});
  }

  private static Ellipsoid sphere(double radius) {
    return new Ellipsoid(radius, radius, radius);
  }

  @Test
  void aClearSphereAgreesWithMieTheory() {
    RecordedSpectrum solved = solve(scene(sphere(2.5), CLEAR, 1, false, USUAL));
    RecordedSpectrum exact = Exact.sphere(2.5, CLEAR::index, AXIS, 0.6);
    assertThat(Exact.error(solved.extinction(), exact.extinction())).isLessThan(0.015);
    assertThat(Exact.error(solved.loss(), exact.loss())).isLessThan(0.02);
    assertThat(solved.absorption()).containsExactly(new double[AXIS.size()], within(0.01));
  }

  @Test
  void aDispersiveSphereAgreesWithMieTheory() {
    RecordedSpectrum solved = solve(scene(sphere(1.5), BANDS, 1, false, USUAL));
    RecordedSpectrum exact = Exact.sphere(1.5, BANDS::index, AXIS, 0.6);
    assertThat(Exact.error(solved.extinction(), exact.extinction())).isLessThan(0.02);
    assertThat(Exact.error(solved.absorption(), exact.absorption())).isLessThan(0.03);
  }

  @Test
  void aSphereInTheFocusAgreesWithItsMultipoles() {
    RecordedSpectrum solved = solve(scene(sphere(2), BANDS, 1, true, USUAL));
    RecordedSpectrum exact = Exact.focusedSphere(2, BANDS::index, AXIS, 0.6);
    assertThat(Exact.error(solved.absorbance(1), exact.absorbance(1))).isLessThan(0.03);
    assertThat(Exact.error(solved.absorption(), exact.absorption())).isLessThan(0.03);
  }

  @Test
  void theErrorFallsAsTheMeshIsRefined() {
    double[] exact = Exact.sphere(1.5, CLEAR::index, AXIS, 0.6).extinction();
    double last = 1;
    for (double side : new double[] {0.36, 0.24, 0.16}) {
      RecordedSpectrum solved = solve(scene(sphere(1.5), CLEAR, 1, false, new Mesh(side, side)));
      double error = Exact.error(solved.extinction(), exact);
      assertThat(error).isLessThan(0.7 * last);
      last = error;
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 2.4", "true, 1", "true, 2.4"})
  void aFilmConvergesOnTheClosedFormAtSecondOrder(boolean focused, double substrate) {
    RecordedSpectrum exact = Exact.film(2.03, BANDS::index, substrate, AXIS, focused ? 0.6 : 0);
    RecordedSpectrum coarse =
        solve(scene(new FilmShape(2.03), BANDS, substrate, focused, new Mesh(1, 0.08)));
    RecordedSpectrum fine =
        solve(scene(new FilmShape(2.03), BANDS, substrate, focused, new Mesh(1, 0.02)));
    assertThat(Exact.error(fine.absorbance(1), exact.absorbance(1)))
        .isLessThan(0.002)
        .isLessThan(Exact.error(coarse.absorbance(1), exact.absorbance(1)) / 6);
    assertThat(Exact.error(fine.absorption(), exact.absorption())).isLessThan(0.002);
  }

  @Test
  void aWideSlabOnASubstrateIsNearlyAFilm() {
    Axis shortWaves = Axis.even(2800, 3600, 9);
    float[][] filled = {{1}};
    SampleShape slab = new LabelStack(filled, 1, 16, 16, 0.9);
    RecordedSpectrum solved =
        solve(new Scene(slab, List.of(BANDS), 1.4, true, 0.6, shortWaves, USUAL, 1e-4));
    RecordedSpectrum exact = Exact.film(0.9, BANDS::index, 1.4, shortWaves, 0.6);
    // The beam's outer rings, with 2% of its power, miss the slab.
    assertThat(Exact.error(solved.absorption(), exact.absorption())).isLessThan(0.04);
    assertThat(Exact.error(solved.absorbance(1), exact.absorbance(1))).isLessThan(0.04);
  }

  @Test
  void aSampleOfAirChangesNothing() {
    RecordedSpectrum solved =
        solve(scene(new Ellipsoid(1.5, 1, 0.7), Medium.clear(1), 1.6, true, USUAL));
    assertThat(solved.loss()).containsExactly(new double[AXIS.size()], within(2e-4));
    assertThat(solved.absorption()).containsExactly(new double[AXIS.size()], within(2e-4));
  }

  @Test
  void anOffCentreSphereScattersAsACentredOneDoes() {
    SampleShape shifted = new Moved(sphere(1.2), 0.75, -0.5);
    RecordedSpectrum solved = solve(scene(shifted, BANDS, 1, false, USUAL));
    RecordedSpectrum centred = solve(scene(sphere(1.2), BANDS, 1, false, USUAL));
    assertThat(Exact.error(solved.loss(), centred.loss())).isLessThan(0.005);
    assertThat(Exact.error(solved.absorption(), centred.absorption())).isLessThan(0.005);
  }

  @Test
  void mirrorsAndThreadsChangeNothing() {
    Ellipsoid shape = new Ellipsoid(1.6, 1.1, 0.9);
    Scene whole = scene(new Moved(shape, 0, 0), BANDS, 1.4, true, USUAL);
    RecordedSpectrum quarter = solve(scene(shape, BANDS, 1.4, true, USUAL));
    RecordedSpectrum alone = solve(whole);
    assertThat(Exact.error(quarter.loss(), alone.loss())).isLessThan(1e-3);
    RecordedSpectrum shared =
        MaxwellSolver.solve(whole, YeeGrid.of(whole), 3, share -> {}, (fields, time) -> {});
    assertThat(shared.loss()).isEqualTo(alone.loss());
    assertThat(shared.absorption()).isEqualTo(alone.absorption());
  }

  @Test
  void eachLabelOfAStackHasItsOwnMaterial() {
    int side = 60;
    float[][] slices = new float[side][side * side];
    for (int i = 0; i < side * side * side; i++) {
      int[] at = {i % side, i / side % side, i / (side * side)};
      double radius =
          0.05 * Math.sqrt(Arrays.stream(at).mapToDouble(v -> Math.pow(v - 29.5, 2)).sum());
      slices[at[2]][i % (side * side)] = radius < 1.2 ? 200 : radius < 1.5 ? 7 : 0;
    }
    SampleShape stack = new LabelStack(slices, side, 0.05, 0.05, 0.05);
    List<Medium> airThenBands = List.of(Medium.clear(1), BANDS);
    RecordedSpectrum solved =
        solve(new Scene(stack, airThenBands, 1, false, 0.6, AXIS, USUAL, 1e-6));
    RecordedSpectrum exact = Exact.sphere(1.2, BANDS::index, AXIS, 0.6);
    assertThat(stack.isMirrored(0)).isTrue();
    assertThat(Exact.error(solved.extinction(), exact.extinction())).isLessThan(0.03);
  }

  @Test
  void anUnstableRunStopsWithAMessage() {
    Medium gain = new Medium(1.8, List.of(new Pole(-0.5, 0, 2500, 300)));
    assertThatThrownBy(() -> solve(scene(sphere(1.5), gain, 1, false, USUAL)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("unstable");
    Scene scene = scene(sphere(1), CLEAR, 1, false, USUAL);
    YeeGrid grid = YeeGrid.of(scene);
    YeeGrid hasty = new YeeGrid(grid.x(), grid.y(), grid.z(), 1.05 * grid.timeStep());
    assertThatThrownBy(
            () -> MaxwellSolver.solve(scene, hasty, 1, share -> {}, (fields, time) -> {}))
        .hasMessageContaining("unstable");
  }

  @Test
  void aListenerCanCancel() {
    Scene scene = scene(sphere(1), CLEAR, 1, false, USUAL);
    assertThatThrownBy(
            () ->
                MaxwellSolver.solve(
                    scene,
                    2,
                    share -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  /** A shape off the axis, which claims no symmetry. */
  private record Moved(SampleShape shape, double byX, double byY) implements SampleShape {
    @Override
    public double halfExtentUm(int axis) {
      return shape.halfExtentUm(axis) + Math.abs(axis == 0 ? byX : axis == 1 ? byY : 0);
    }

    @Override
    public int materialAt(double x, double y, double z) {
      return shape.materialAt(x - byX, y - byY, z);
    }

    @Override
    public boolean isUniform(double[] centre, double[] half) {
      return shape.isUniform(new double[] {centre[0] - byX, centre[1] - byY, centre[2]}, half);
    }

    @Override
    public boolean isMirrored(int axis) {
      return false;
    }

    @Override
    public double volume() {
      return shape.volume();
    }

    @Override
    public double shadowArea() {
      return shape.shadowArea();
    }
  }
}
