package org.miej.correct.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.miej.correct.Block;
import org.miej.correct.Reason;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Monitor;

class DenoisingTest {
  private static final Axis AXIS = Axis.even(1000, 3000, 501);

  /** Adds 3, and takes the second spectrum for no absorbance. */
  private static void lift(Block block) {
    for (int i = 0; i < block.count(); i++) {
      double[] measured = block.measured(i);
      Arrays.setAll(block.corrected(i), band -> measured[band] + 3);
    }
    block.setReason(1, Reason.UNLIKE_EXAMPLES);
  }

  @Test
  void aResultIsDenoisedButNotWhatIsLeftAsMeasured() {
    boolean[] observed = new boolean[AXIS.size()];
    Arrays.fill(observed, true);

    Block block = new Block(2, AXIS.size(), List.of(), false);
    Random random = new Random(1);
    Arrays.setAll(block.measured(0), band -> random.nextGaussian());
    Arrays.setAll(block.measured(1), band -> random.nextGaussian());
    block.reset(2);
    new Denoiser(AXIS.step(), observed).after(DenoisingTest::lift).correct(block);
    assertThat(Doubles.rms(Doubles.map(block.corrected(0), value -> value - 3))).isLessThan(0.6);
    assertThat(block.corrected(1)).isEqualTo(Doubles.map(block.measured(1), value -> value + 3));
  }

  @Test
  void theDefaultMethodDenoisesOnlyIfAskedAndKeepsItsMaps() {
    ArrayCube cell = Scenes.image(1, 1, AXIS, 0.005, pixel -> 0.3);
    Preview usual = preview(cell, Settings.of("illumination", "axial"));
    Preview smooth = preview(cell, Settings.of("illumination", "axial", "denoise", "yes"));
    assertThat(roughness(smooth)).isLessThan(0.75 * roughness(usual));
    assertThat(smooth.values()).isEqualTo(usual.values());
  }

  private static Preview preview(ArrayCube cell, Settings settings) {
    return Plan.prepare(new Job(cell, settings), Monitor.SILENT).preview(cell.spectrum(0));
  }

  /** Where nothing absorbs. */
  private static double roughness(Preview preview) {
    float[] values = preview.corrected();
    int first = preview.axis().nearest(1900);
    return Doubles.rms(Doubles.of(150, i -> values[first + i + 1] - values[first + i]));
  }
}
