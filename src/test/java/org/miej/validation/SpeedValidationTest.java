package org.miej.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.correct.emsc.BassanDatabase;
import org.miej.optics.KramersKronig;
import org.miej.optics.Lorentz;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;

/** The timings of docs/validation.md. They are recorded, and only the values are asserted. */
@Tag("long")
class SpeedValidationTest {
  private static final Axis AXIS = Axis.even(800, 4000, 1601);

  /** The median time of so many calls. */
  private static double seconds(int calls, Supplier<Object> work) {
    double[] times = new double[calls];
    for (int i = 0; i < calls; i++) {
      long start = System.nanoTime();
      Object result = work.get();
      times[i] = (System.nanoTime() - start) / 1e9;
      assertThat(result).isNotNull();
    }
    return Numbers.median(times);
  }

  @Test
  void kramersKronig() throws IOException {
    double[] n = new double[AXIS.size()];
    double[] k = new double[AXIS.size()];
    new Lorentz(1654, 20, 0.2).addTo(AXIS.toArray(), n, k);
    new Lorentz(1546, 20, 0.1).addTo(AXIS.toArray(), n, k);
    ValidationTable table =
        new ValidationTable("kramers-kronig", "Transform", "Largest error in n", "Time (ms)");
    KramersKronig both = KramersKronig.of(AXIS);
    KramersKronig hilbert = KramersKronig.padded(AXIS);
    table.row(
        "Direct integral",
        largestError(directIntegral(k), n),
        1e3 * seconds(200, () -> directIntegral(k)));
    table.row(
        "FFT, both poles",
        largestError(both.apply(k), n),
        1e3 * seconds(20_000, () -> both.apply(k)));
    table.row(
        "FFT, Hilbert transform as in the EMSC methods",
        largestError(hilbert.apply(k), n),
        1e3 * seconds(20_000, () -> hilbert.apply(k)));
    table.save();
    assertThat(largestError(both.apply(k), directIntegral(k))).isLessThan(1e-5);
  }

  /** Konevskikh 2016, Eq. 2, by Maclaurin's rule, which steps over the pole. */
  private static double[] directIntegral(double[] k) {
    double[] w = AXIS.toArray();
    double[] n = new double[k.length];
    for (int i = 0; i < k.length; i++) {
      double sum = 0;
      for (int j = 1 - i % 2; j < k.length; j += 2) {
        sum += w[j] * k[j] / (w[j] * w[j] - w[i] * w[i]);
      }
      n[i] = 4 * AXIS.step() / Math.PI * sum;
    }
    return n;
  }

  private static double largestError(double[] found, double[] truth) {
    double[] errors = new double[found.length];
    Arrays.setAll(errors, band -> Math.abs(found[band] - truth[band]));
    return Numbers.quantile(errors, 1);
  }

  @Test
  void bassansDatabase() throws IOException {
    double[] pure = ProteinReference.spectrum().on(AXIS);
    ValidationTable table = new ValidationTable("database", "Built by", "Seconds");
    table.row("Bassan, MATLAB on a 2.4 GHz Xeon", 89.9);
    table.row("Bassan, on a Tesla C1060 GPU", 35.9);
    table.row("MieJ, one thread, first call", seconds(1, () -> BassanDatabase.of(AXIS, pure)));
    table.row("MieJ, one thread, later calls", seconds(5, () -> BassanDatabase.of(AXIS, pure)));
    table.save();
    assertThat(BassanDatabase.of(AXIS, pure)).hasDimensions(1000, 1601);
  }
}
