package org.miej.command.image;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;

class StackDisplayTest {
  private static final int SIDE = 20;

  private final ImagePlus image = result();

  /** Amide I is flat, the next band is loud noise, and the last has two faint halves. */
  private static ImagePlus result() {
    Random random = new Random(1);
    float[][] spectra = new float[SIDE * SIDE][];
    float[] status = new float[spectra.length];
    float[] reasons = new float[spectra.length];
    for (int pixel = 0; pixel < spectra.length; pixel++) {
      spectra[pixel] =
          new float[] {
            1, 0.15f * (float) random.nextGaussian(), pixel < spectra.length / 2 ? 0.6f : 0.8f
          };
    }
    status[3] = Reason.NOISY.status().code();
    reasons[3] = Reason.NOISY.code();
    ArrayCube cube = new ArrayCube(CubeInfo.image(SIDE, SIDE, Axis.of(1655, 2000, 2920)), spectra);
    ImagePlus image = Stacks.of(cube, "result");
    CarriedMaps.attach(
        image,
        new Result(
            cube, Map.of(MapSpec.STATUS, status, MapSpec.REASON, reasons), Report.ofInput("")));
    return image;
  }

  @Test
  void aResultOpensAtItsStructureAndNotAtItsNoise() {
    assertThat(image.getCurrentSlice()).isEqualTo(1);
    StackDisplay.showStructure(image);
    assertThat(image.getCurrentSlice()).isEqualTo(3);
    assertThat(image.getDisplayRangeMin()).isBetween(0.5, 0.55);
    assertThat((float) image.getDisplayRangeMax()).isEqualTo(0.8f);
  }

  @Test
  void theContrastFollowsTheSliderUntilTheUserSetsIt() {
    image.setSlice(3);
    StackDisplay.follow(image);
    assertThat((float) image.getDisplayRangeMax()).isEqualTo(0.8f);
    image.setDisplayRange(0, 5);
    image.setSlice(2);
    StackDisplay.follow(image);
    assertThat(image.getDisplayRangeMax()).isEqualTo(5);
  }

  @Test
  void aPixelHasItsReasonUntilThePixelsMove() {
    StackDisplay.showStructure(image);
    assertThat(Verdicts.of(image).orElseThrow().at(3)).contains(Reason.NOISY);
    for (int slice = 1; slice <= 3; slice++) {
      image.getStack().getProcessor(slice).flipVertical();
    }
    assertThat(Verdicts.of(image)).isEmpty();
  }
}
