package org.miej.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearMapTest {
  private static final int LANES = 70;

  private static float[][] noise(Random random, int rows, int length) {
    float[][] values = new float[rows][];
    Arrays.setAll(values, row -> Vectors.toFloats(random.doubles(length, -1, 1).toArray()));
    return values;
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 9", "7, 3, 9", "24, 131, 200", "41, 70, 5"})
  void isTheTextbooksProductToTheSameBitsInFewLanesAndMany(int inputs, int outputs, int reach) {
    Random random = new Random(inputs);
    float[][] weights = noise(random, inputs, outputs);
    for (int input = 0; input < inputs; input++) {
      for (int output = 0; output < outputs; output++) {
        weights[input][output] *= Math.abs(input - output) < reach ? 1 : 0;
      }
    }
    float[][] rows = noise(random, 2 + inputs, LANES);
    float[][] many = new float[outputs][LANES];
    float[][] few = new float[outputs][LANES];

    LinearMap map = new LinearMap(weights);
    map.add(rows, 2, many, LANES, new float[outputs]);
    map.add(rows, 2, few, 3, new float[outputs]);

    for (int output = 0; output < outputs; output++) {
      for (int lane = 0; lane < LANES; lane++) {
        double sum = 0;
        for (int input = 0; input < inputs; input++) {
          sum += (double) weights[input][output] * rows[2 + input][lane];
        }
        assertThat((double) many[output][lane]).isCloseTo(sum, within(1e-5));
        assertThat(few[output][lane]).isEqualTo(lane < 3 ? many[output][lane] : 0);
      }
    }
  }
}
