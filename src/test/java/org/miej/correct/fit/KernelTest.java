package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.FixedHost;
import org.miej.correct.Problem;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Prior;
import org.miej.correct.basis.SampledBasis;
import org.miej.correct.scatter.exact.Model;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;
import org.miej.optics.Efficiencies;
import org.miej.optics.Instrument;
import org.miej.optics.LossTables;
import org.miej.optics.Mie;

/** The tuned kernels against independent, plain computations. */
class KernelTest {
  private static final FixedHost HOST = new FixedHost(new double[0][], Map.of());

  static final LossTables TABLES = new LossTables(Instrument.axial(0.65), HOST);

  static Basis basis(Problem problem) {
    return new Basis(
        problem.axis(), problem.reference(), FitInput.weights(problem), problem.axis().range());
  }

  static Model model(Problem problem) {
    Basis basis = basis(problem);
    List<Scatterer> scatterers =
        Scatterers.ALL.stream()
            .filter(entry -> entry.mode() == Instrument.Mode.TRANSMISSION)
            .map(entry -> entry.factory().apply(TABLES, basis))
            .toList();
    return Model.general(Prior.general(basis), scatterers, 1);
  }

  /** The response of the reference, at every band. */
  static Response response(SampledBasis grid) {
    Response response = new Response(grid);
    int reference = grid.k().length - 1;
    System.arraycopy(grid.k()[reference], 0, response.k, 0, grid.size());
    System.arraycopy(grid.dn()[reference], 0, response.dn, 0, grid.size());
    return response;
  }

  private static final Model MODEL = model(Trial.draw("spheres", 0.65, "count", "1").problem());

  private static float[] particle(double fill, double radiusUm, double contrast, double shape) {
    return Vectors.toFloats(
        new double[] {
          Math.log(fill), Math.log(radiusUm), Math.log(contrast), Math.log(0.6), shape
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3, 5.5})
  void tableOfSpheresFollowsExactMieTheory(double radiusUm) {
    Response response = response(MODEL.basis.full);
    MODEL.kinds.get(0).scatterer().evaluate(particle(0.2, radiusUm, 0.25, 0), response);
    double[] wavenumbers = MODEL.basis.wavenumbers;
    double[] n = new double[wavenumbers.length];
    double[] k = new double[wavenumbers.length];
    Arrays.setAll(n, i -> 1.25 + 0.15 * response.dn[i]);
    Arrays.setAll(k, i -> 0.15 * response.k[i]);
    Efficiencies exact = new Mie(Instrument.axial(0.65)).spectrum(radiusUm, wavenumbers, n, k);
    double[] squares = new double[n.length];
    Arrays.setAll(squares, i -> Math.pow(response.value[i] - exact.absorbance(i, 0.2), 2));
    // Only the sharpest ripples fall between the nodes.
    assertThat(Math.sqrt(Arrays.stream(squares).average().orElseThrow())).isLessThan(5e-4);
    assertThat(Math.sqrt(Arrays.stream(squares).max().orElseThrow())).isLessThan(3e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void slopesAgreeWithDifferences(int kind) {
    Scatterer scatterer = MODEL.kinds.get(kind).scatterer();
    float[] values =
        Vectors.toFloats(
            scatterer.parameters().stream().mapToDouble(p -> p.mean() + 0.4).toArray());
    Response at = response(MODEL.basis.binned);
    scatterer.evaluate(values, at);
    float step = 6e-4f;
    for (int j = 0; j < values.length + 2; j++) {
      float[] slope = j < values.length ? at.byParameter[j] : j == values.length ? at.byK : at.byDn;
      float[] error = moved(scatterer, values, j, step / 2);
      Vectors.add(error, error.length, -1, moved(scatterer, values, j, -step / 2));
      Vectors.add(error, error.length, -step, slope);
      assertThat(Math.sqrt(Vectors.dot(error, error, error.length)) / step)
          .as("slope %d", j)
          .isLessThan(0.03 * Math.sqrt(Vectors.dot(slope, slope, slope.length)) + 2e-3);
    }
  }

  /** The record after a step in a parameter; past those come k and then dn. */
  private static float[] moved(Scatterer scatterer, float[] values, int j, float step) {
    Response moved = response(MODEL.basis.binned);
    float[] changed = values.clone();
    float[] input = j == values.length ? moved.k : moved.dn;
    if (j < values.length) {
      changed[j] += step;
    } else {
      for (int i = 0; i < input.length; i++) {
        input[i] += step;
      }
    }
    scatterer.evaluate(changed, moved);
    return moved.value;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 34, 85, 110})
  void choleskyAgreesWithEjml(int size) {
    Random random = new Random(size);
    float[][] vectors = new float[size + 21][];
    Arrays.setAll(vectors, i -> Vectors.toFloats(random.doubles(size, -1, 1).toArray()));
    float[] diagonal = new float[size];
    Arrays.fill(diagonal, 1);
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
    for (float[] vector : vectors) {
      for (int i = 0; i < size * size; i++) {
        matrix.data[i] += vector[i / size] * vector[i % size];
      }
    }
    FloatCholesky cholesky = new FloatCholesky(size);
    cholesky.clear(size);
    cholesky.addSquares(vectors, vectors.length);
    assertThat(cholesky.factor(diagonal))
        .isCloseTo(Math.log(CommonOps_DDRM.det(matrix)), within(0.01));
    CommonOps_DDRM.invert(matrix);
    float[] variances = new float[size];
    cholesky.leadingVariances(1, variances);
    for (int i = 1; i < size; i++) {
      assertThat(variances[i] / matrix.get(i, i)).isCloseTo(1, within(1e-3));
    }
  }
}
