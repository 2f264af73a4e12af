package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.miej.Shared;

class MieTest {
  private static Efficiencies one(Mie mie, double x, double n, double k) {
    Efficiencies result = new Efficiencies(1);
    mie.solve(new double[] {x}, new double[] {n}, new double[] {k}, result);
    return result;
  }

  @Test
  void matchesTheBenchmarkValues() throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("benchmark/mie-values.csv"));
    Mie mie = new Mie(Instrument.axial(0.65));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      Efficiencies q = one(mie, row[0], row[1], row[2]);
      assertThat(q.extinction()[0]).as(line).isCloseTo(row[3], withinPercentage(1e-7));
      assertThat(q.scattering()[0]).as(line).isCloseTo(row[4], withinPercentage(1e-7));
      assertThat(q.collected()[0]).as(line).isCloseTo(row[5], withinPercentage(1e-7));
    }
  }

  @Test
  void matchesBohrenAndHuffmansExample() {
    Efficiencies q = one(new Mie(Instrument.axial(0)), 2 * Math.PI * 0.525 / 0.6328, 1.55, 0);
    assertThat(q.extinction()[0]).isCloseTo(3.10543, within(1e-5));
    assertThat(q.collected()[0]).isZero();
  }

  @Test
  void tinySpheresFollowRayleigh() {
    double x = 1e-3;
    double expected = 8.0 / 3 * Math.pow(x, 4) * Math.pow(1.25 / 4.25, 2);
    assertThat(one(new Mie(Instrument.axial(0)), x, 1.5, 0).scattering()[0])
        .isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void unlikeSpheresInOneCallMatchTheTextbook() {
    Random random = new Random(1);
    double[] x = random.doubles(600, -3, 4.5).map(Math::exp).toArray();
    double[] n = random.doubles(600, 0.5, 2.2).toArray();
    double[] k = random.doubles(600).map(u -> u < 0.2 ? 0 : u * u * u).toArray();
    Efficiencies q = new Efficiencies(600);
    for (double na : new double[] {0.1, 0.6, 1}) {
      new Mie(Instrument.axial(na)).solve(x, n, k, q);
      for (int i = random.nextInt(20); i < 600; i += 20) {
        TextbookMie judge = TextbookMie.of(x[i], n[i], k[i], na);
        assertThat(q.extinction()[i]).isCloseTo(judge.extinction(), within(1e-7));
        assertThat(q.scattering()[i]).isCloseTo(judge.scattering(), within(1e-7));
        assertThat(q.collected()[i]).isCloseTo(judge.collected(), within(1e-5));
      }
    }
  }

  @Test
  void earlierCallsLeaveNoTrace() {
    Mie used = new Mie(Instrument.axial(0.5));
    one(used, 80, 1.4, 0.1);
    assertThat(one(used, 3, Double.NaN, 0).loss(0)).isNaN();
    assertThat(one(used, 7, 1.3, 0.02).loss(0))
        .isEqualTo(one(new Mie(Instrument.axial(0.5)), 7, 1.3, 0.02).loss(0));
  }

  @Test
  void refusesSizesOutOfRange() {
    for (double x : new double[] {0, -1, 1e4, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> one(new Mie(Instrument.axial(0)), x, 1.3, 0));
    }
  }

  @Test
  void lorentzBandHasItsHeightWidthAndSign() {
    Lorentz band = new Lorentz(1650, 10, 0.2);
    assertThat(band.k(1650)).isCloseTo(0.2, within(1e-12));
    assertThat(band.k(1660)).isCloseTo(0.1, within(1e-3));
    assertThat(band.deltaN(1640)).isCloseTo(0.1, within(1e-3));
  }
}
