package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Picture;
import org.miej.correct.SharedOptions;
import org.miej.correct.basis.Basis;
import org.miej.correct.clean.Atmosphere;
import org.miej.correct.clean.WaxPatches;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.simulate.Scorer;
import org.miej.spectra.BandTable;
import org.miej.spectra.Spectrum;

class InterferentsTest {
  private static final Trial FILMS =
      Trial.draw("no-scatter", 0.65, "count", "4", "range", "1000-1800");

  /** Measured, and so not the very table that is built in. */
  private static double[] vapour(double height) {
    double[] values = Trial.spectrum("data/reference/water.mat").on(FILMS.axis());
    return Doubles.map(values, value -> height * value / Doubles.max(values));
  }

  @Test
  void waxAndVapourLeaveTheSpectrumAndEnterTheirMaps() {
    double[] wax = BandTable.named("paraffin").spectrum("", BandTable.RANGE).on(FILMS.axis());
    double[][] measured = new double[4][];
    for (int i = 0; i < measured.length; i++) {
      measured[i] = FILMS.measured()[i].clone();
      Doubles.add(measured[i], wax.length, i, wax);
      Doubles.add(measured[i], wax.length, 1, vapour(0.03));
    }
    Block block =
        FixedHost.correct(
            new MieFit()
                .prepare(
                    FILMS.problem(
                        "interferents", "paraffin, water-vapour", "illumination", "axial")),
            measured);
    assertThat(
            Scorer.score(
                    FILMS.axis(),
                    Trial.spectra(FILMS.fit("illumination", "axial")),
                    Trial.spectra(block))
                .error())
        .isLessThan(0.025);
    assertThat(block.map(MapSpec.coefficient("Interferent", 1, "paraffin")))
        .containsExactly(new double[] {0, 1, 2, 3}, within(0.06));
    assertThat(block.measured(3)).containsExactly(measured[3]);
  }

  @Test
  void anotherWaxLeavesNoBandAndIsWarnedOf() {
    double[] wax =
        Doubles.map(
            FILMS.axis().toArray(),
            at -> line(at, 1378, 5) / 3 + line(at, 1462, 5) + line(at, 1472, 4));

    double[][] measured = new double[4][];
    for (int i = 0; i < measured.length; i++) {
      measured[i] = FILMS.measured()[i].clone();
      Doubles.add(measured[i], wax.length, 0.3 * Doubles.max(measured[i]), wax);
    }
    Corrector corrector =
        new MieFit().prepare(FILMS.problem("interferents", "paraffin", "illumination", "axial"));
    double[][] found = Trial.spectra(FixedHost.correct(corrector, measured));
    assertThat(Scorer.score(FILMS.axis(), FILMS.pure(), found).error()).isLessThan(0.08);
    assertThat(corrector.warnings()).contains(WaxPatches.WARNING);
  }

  private static double line(double at, double centre, double width) {
    return 1 / (1 + Math.pow((at - centre) / width, 2));
  }

  private static List<Spectrum> gases(double height) {
    double[] air = vapour(height);
    Picture picture =
        new Picture() {
          @Override
          public int width() {
            return 12;
          }

          @Override
          public int height() {
            return 12;
          }

          @Override
          public double pixelUm() {
            return 5;
          }

          @Override
          public void read(int x, int y, int count, double[][] into, boolean[] valid) {
            Random noise = new Random(x + 12L * y);
            IntStream.range(0, air.length)
                .forEach(
                    band ->
                        into[0][band] =
                            air[band]
                                + 0.001 * noise.nextGaussian()
                                + (x < 6 ? FILMS.measured()[0][band] : 0));
            valid[0] = true;
          }
        };
    Basis basis = KernelTest.basis(FILMS.problem());
    return Atmosphere.in(picture, basis, List.of());
  }

  @Test
  void theBackgroundShowsItsVapour() {
    assertThat(gases(0)).isEmpty();
    assertThat(gases(-0.02))
        .singleElement()
        .satisfies(gas -> assertThat(gas.values()).containsExactly(vapour(-0.02), within(0.003)));
  }

  @Test
  void namesAndAFileShareTheOption() {
    Settings settings = Settings.of("interferents", "paraffin,my, wax.csv,water-vapour");
    assertThat(settings.file(SharedOptions.INTERFERENTS)).contains(Path.of("my, wax.csv"));
    assertThat(
            settings.withAbsoluteFile(SharedOptions.INTERFERENTS).text(SharedOptions.INTERFERENTS))
        .isEqualTo("paraffin,water-vapour," + Path.of("my, wax.csv").toAbsolutePath());
    assertThat(Settings.of("interferents", "paraffin").file(SharedOptions.INTERFERENTS)).isEmpty();
  }
}
