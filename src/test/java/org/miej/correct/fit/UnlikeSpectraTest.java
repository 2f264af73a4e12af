package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;

/** What is no absorbance spectrum says so, and comes back as it was. */
class UnlikeSpectraTest {
  private static final Trial CELLS = Trial.draw("mixed", 0.65, "count", "4");
  private static final Axis AXIS = CELLS.axis();

  private static void check(UnaryOperator<double[]> change) {
    double[][] spectra = Arrays.stream(CELLS.measured()).map(change).toArray(double[][]::new);
    Block block = FixedHost.correct(new MieFit().prepare(CELLS.problem()), spectra);
    for (int i = 0; i < spectra.length; i++) {
      assertThat(block.reason(i)).isEqualTo(Reason.UNLIKE_EXAMPLES);
      assertThat(block.corrected(i)).isEqualTo(spectra[i]);
      assertThat(block.map(MapSpec.ALPHA0)[i]).isNaN();
    }
  }

  private static double[] slope(double[] values) {
    int last = values.length - 1;
    return Doubles.of(
        values.length, i -> values[Math.min(i + 2, last)] - values[Math.max(i - 2, 0)]);
  }

  @Test
  void aFirstDerivative() {
    check(UnlikeSpectraTest::slope);
  }

  @Test
  void aSecondDerivative() {
    check(cell -> slope(slope(cell)));
  }

  @Test
  void noise() {
    Random random = new Random(5);
    check(cell -> Doubles.map(cell, value -> 0.01 * random.nextGaussian()));
  }

  @Test
  void aSingleBeam() {
    // Planck's law at 1200 K, which the beam splitter cuts off at both ends.
    double[] source =
        Doubles.map(
            AXIS.toArray(),
            at ->
                Math.pow(at / 1000, 3) / Math.expm1(at / 834) * Math.exp(-Math.pow(at / 3000, 4)));
    check(cell -> Doubles.of(cell.length, i -> source[i] * Math.pow(10, -cell[i])));
  }

  @Test
  void aRamanSpectrumOfACell() {
    BandTable bands =
        BandTable.of(
            "1004 4 .7, 1033 6 .15, 1085 14 .2, 1128 8 .2, 1248 22 .4, 1310 20 .45, 1341 12 .45, 1449 15 1, 1606 9 .15, 1660 18 .8, 2875 25 1.6, 2932 24 3.4, 3062 14 .3");
    check(cell -> Doubles.map(AXIS.toArray(), at -> cell[0] + 0.1 * bands.applyAsDouble(at)));
  }
}
