package org.miej.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexPlaneTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 12, 16, 36, 48})
  void agreesWithTheSumThatDefinesIt(int size) {
    ComplexPlane plane = new ComplexPlane(size);
    Random random = new Random(size);
    double[][] re = new double[size][size];
    double[][] im = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      re[i / size][i % size] = plane.re[i / size][i % size] = random.nextFloat();
      im[i / size][i % size] = plane.im[i / size][i % size] = random.nextFloat() - 0.5f;
    }
    plane.forward();
    for (int trial = 0; trial < 30; trial++) {
      int fx = random.nextInt(size);
      int fy = random.nextInt(size);
      double sumRe = 0;
      double sumIm = 0;
      for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
          double angle = -2 * Math.PI * (fx * x + fy * y) / size;
          sumRe += re[y][x] * Math.cos(angle) - im[y][x] * Math.sin(angle);
          sumIm += re[y][x] * Math.sin(angle) + im[y][x] * Math.cos(angle);
        }
      }
      assertThat((double) plane.re[fx][fy]).isCloseTo(sumRe, within(2e-3));
      assertThat((double) plane.im[fx][fy]).isCloseTo(sumIm, within(2e-3));
    }
    plane.backward();
    assertThat(plane.re[1][3] / (double) (size * size)).isCloseTo(re[1][3], within(1e-5));
  }

  @Test
  void theExponentialIsTheLibrarys() {
    float[] re = Vectors.toFloats(Doubles.of(200, i -> -0.02 * i));
    float[] im = Vectors.toFloats(Doubles.of(200, i -> 0.4 * (i * 37 % 200 - 100)));
    float[] foundRe = re.clone();
    float[] foundIm = im.clone();
    Exponential.inPlace(foundRe, foundIm, re.length);
    for (int i = 0; i < re.length; i++) {
      assertThat((double) foundRe[i]).isCloseTo(Math.exp(re[i]) * Math.cos(im[i]), within(6e-4));
      assertThat((double) foundIm[i]).isCloseTo(Math.exp(re[i]) * Math.sin(im[i]), within(6e-4));
    }
  }

  @Test
  void theDescentFindsTheFootOfRosenbrocksValley() {
    float[] point = {-1.2f, 1};
    Lbfgs.descend(
        (at, gradient) -> {
          float across = at[1] - at[0] * at[0];
          gradient[0] = -400 * at[0] * across - 2 * (1 - at[0]);
          gradient[1] = 200 * across;
          return 100 * across * across + (1 - at[0]) * (1 - at[0]);
        },
        gradient -> {},
        point,
        2000,
        0.1);
    assertThat(point).containsExactly(new float[] {1, 1}, within(0.01f));
  }

  @Test
  void theRightCurvatureTakesADescentDownAtOnce() {
    float[] curvatures = Vectors.toFloats(50, i -> Math.pow(1.3, i));
    float[] point = Vectors.toFloats(50, i -> 1);
    Lbfgs.descend(
        (at, gradient) -> {
          Vectors.multiply(at, curvatures, 2, gradient);
          return Vectors.dot(at, gradient, at.length) / 2;
        },
        gradient ->
            Vectors.multiply(gradient, Vectors.toFloats(50, i -> 7 / curvatures[i]), 1, gradient),
        point,
        3,
        0.1);
    assertThat(point).containsExactly(new float[50], within(1e-4f));
  }

  @Test
  void phasesTurnAsTheirSinesSay() {
    float[] phases = Vectors.toFloats(401, i -> (i - 200) / 20.0);
    float[] re = new float[phases.length];
    float[] im = new float[phases.length];
    Exponential.ofPhases(phases, -2, re, im);
    assertThat(re)
        .containsExactly(Vectors.toFloats(re.length, i -> Math.cos(2 * phases[i])), within(1e-4f));
    assertThat(im)
        .containsExactly(Vectors.toFloats(im.length, i -> -Math.sin(2 * phases[i])), within(1e-4f));
  }
}
