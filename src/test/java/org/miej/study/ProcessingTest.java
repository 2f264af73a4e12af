package org.miej.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class ProcessingTest {
  private static float[] sampled(Axis axis, DoubleUnaryOperator curve) {
    float[] values = new float[axis.size()];
    for (int band = 0; band < values.length; band++) {
      values[band] = (float) curve.applyAsDouble(axis.at(band));
    }
    return values;
  }

  private static double[] process(Axis axis, DoubleUnaryOperator curve, String... options) {
    return Processing.on(CubeInfo.image(1, 1, axis), Settings.of(options))
        .of("", sampled(axis, curve))
        .values();
  }

  private static double peak(double wavenumber, double centre) {
    return Math.max(0, 1 - Math.abs(wavenumber - centre) / 20);
  }

  @Test
  void theDerivativeHasSavitzkyAndGolaysWeights() {
    double[] response =
        process(Axis.even(20, 0, 21), w -> w == 10 ? 1 : 0, "derivative", "second", "window", "5");
    assertThat(Arrays.copyOfRange(response, 8, 13))
        .containsExactly(
            new double[] {2 / 7.0, -1 / 7.0, -2 / 7.0, -1 / 7.0, 2 / 7.0}, within(1e-7));
  }

  @Test
  void theDerivativeSuitsUnevenStepsAndSpansNoGap() {
    Axis axis =
        Axis.of(
            IntStream.range(0, 40)
                .mapToDouble(i -> i + i % 3 * 0.25 + (i < 20 ? 0 : 30))
                .toArray());
    double[] values =
        process(axis, w -> w < 30 ? 3 * w * w - w : 500 - w * w, "derivative", "second");
    for (int band = 0; band < values.length; band++) {
      assertThat(values[band]).isCloseTo(band < 20 ? 6 : -2, within(1e-3));
    }
  }

  @Test
  void normalisingTakesThicknessAway() {
    Axis axis = Axis.even(1500, 1800, 61);
    double[] vector =
        process(axis, w -> 7 * peak(w, 1650), "normalise", "vector", "within", "1600-1700");
    assertThat(vector).hasSize(21);
    assertThat(Doubles.dot(vector, vector)).isCloseTo(1, within(1e-6));
    assertThat(process(axis, w -> 7 * peak(w, 1650), "normalise", "amide_I")[30]).isEqualTo(1);
    assertThat(process(axis, w -> 0.3, "normalise", "vector")[30]).isNaN();
  }

  @Test
  void settingsThatDoNotSuitAreRefused() {
    Axis axis = Axis.even(1000, 1100, 6);
    assertThatThrownBy(() -> process(axis, w -> w, "window", "4")).hasMessageContaining("odd");
    assertThatThrownBy(() -> process(axis, w -> w, "derivative", "second"))
        .hasMessageContaining("'window' smaller");
    assertThatThrownBy(() -> process(axis, w -> w, "within", "1600-1700"))
        .hasMessageContaining("fewer than two");
    assertThatThrownBy(() -> process(axis, w -> w, "normalise", "amide_I"))
        .hasMessageContaining("to vector");
  }

  @Test
  void clustersFollowChemistryAndNotThickness() {
    Axis axis = Axis.even(1600, 1780, 19);
    float[][] spectra = new float[2500][];
    float[] status = new float[spectra.length];
    float[] expected = new float[spectra.length];
    for (int at = 0; at < spectra.length; at++) {
      double ester = at % 5 < 2 ? 0.3 : 0;
      double thickness = at == 9 ? 0 : 1 + at % 7;
      spectra[at] = sampled(axis, w -> thickness * (peak(w, 1650) + ester * peak(w, 1740)));
      status[at] = at == 3 ? Status.POOR_FIT.code() : 0;
      expected[at] = at == 3 || at == 9 ? 0 : ester > 0 ? 2 : 1;
    }
    Cube cube = new ArrayCube(CubeInfo.image(50, 50, axis), spectra);
    Result result = new Result(cube, Map.of(MapSpec.STATUS, status), Report.ofInput(""));
    assertThat(ClusterMap.of(result, Settings.of("clusters", "2"), Monitor.SILENT).numbers())
        .isEqualTo(expected);
    Settings raw = Settings.of("clusters", "5", "normalise", "none");
    assertThat(ClusterMap.of(result, raw, Monitor.SILENT).numbers())
        .isEqualTo(ClusterMap.of(result, raw, Monitor.SILENT).numbers());
    Cube few = new ArrayCube(CubeInfo.image(2, 1, axis), Arrays.copyOf(spectra, 2));
    assertThatThrownBy(() -> ClusterMap.of(Result.plain(few), raw, Monitor.SILENT))
        .hasMessageContaining("too few for 5 clusters");
  }
}
