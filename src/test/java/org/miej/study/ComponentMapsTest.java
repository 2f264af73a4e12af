package org.miej.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.correct.MapSpec;
import org.miej.numerics.Doubles;
import org.miej.numerics.PrincipalComponents;
import org.miej.numerics.Vectors;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class ComponentMapsTest {
  private static final Axis AXIS = Axis.even(1000, 1800, 101);
  private static final Settings PLAIN = Settings.of("normalise", "none");

  /** Bands whose heights vary less and less, under noise. */
  private static float[][] spectra(int count, int kinds, double noise, Random random) {
    float[][] spectra = new float[count][];
    Arrays.setAll(
        spectra,
        pixel -> {
          double[] values =
              Doubles.of(AXIS.size(), band -> 1 + band / 100.0 + noise * random.nextGaussian());
          for (int kind = 0; kind < kinds; kind++) {
            double height = random.nextGaussian() / (kind + 1);
            int centre = 10 + 12 * kind;
            Arrays.setAll(
                values, band -> values[band] + height * Math.exp(-Math.pow(band - centre, 2) / 50));
          }
          return Vectors.toFloats(values);
        });
    return spectra;
  }

  private static ArrayCube image(float[][] spectra) {
    return new ArrayCube(CubeInfo.image(spectra.length / 2, 2, AXIS), spectra);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void agreesWithAFullDecompositionOfThePixelsThatCanBeUsed(int seed) {
    float[][] spectra = spectra(300, 7, 0.02, new Random(seed));
    double[][] usable = Arrays.stream(spectra).skip(2).map(Doubles::of).toArray(double[][]::new);
    Arrays.fill(spectra[0], Float.NaN);
    spectra[1][50] = 1000;
    float[] status = new float[spectra.length];
    status[1] = 4;
    Result result = new Result(image(spectra), Map.of(MapSpec.STATUS, status), Report.ofInput(""));
    List<ComponentMaps.Component> found =
        ComponentMaps.of(result, PLAIN, Monitor.SILENT).components();

    PrincipalComponents full = PrincipalComponents.of(usable, AXIS.size());
    double[] spreads = full.spreads().data;
    assertThat(found).hasSize(6);
    assertThat(found.get(0).loading().name())
        .isEqualTo(
            "PC1 ("
                + Math.round(100 * spreads[0] * spreads[0] / Doubles.dot(spreads, spreads))
                + "%)");
    for (int i = 0; i < found.size(); i++) {
      float[] scores = found.get(i).scores();
      assertThat(Arrays.copyOf(scores, 2)).containsOnly(Float.NaN);
      double sign =
          Math.signum(
              Doubles.dot(
                  found.get(i).loading().values(),
                  Arrays.copyOfRange(full.vectors().data, i * AXIS.size(), (i + 1) * AXIS.size())));
      for (int pixel = 2; pixel < scores.length; pixel++) {
        assertThat((double) scores[pixel])
            .isCloseTo(sign * full.project(usable[pixel - 2])[i], within(0.01 * spreads[i]));
      }
    }
  }

  @Test
  void noComponentIsMadeOfRounding() {
    Result two = Result.plain(image(spectra(40, 2, 0, new Random(1))));
    assertThat(ComponentMaps.of(two, PLAIN, Monitor.SILENT).components()).hasSize(2);
    Result alike = Result.plain(image(spectra(40, 0, 0, new Random(1))));
    assertThatThrownBy(() -> ComponentMaps.of(alike, PLAIN, Monitor.SILENT))
        .hasMessageContaining("spectra that differ");
  }
}
