package org.miej.command.image;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.miej.Cubes;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.report.Palette;
import org.miej.spectra.CubeInfo;

class MapImagesTest {
  @Test
  void eachMaterialHasItsOwnColourAndNoneIsBlack() {
    CubeInfo info = Cubes.small().info();
    float[] numbers = new float[info.pixels()];
    for (int i = 0; i < 16; i++) {
      numbers[i] = i;
    }
    BufferedImage drawn = MapImages.of("map", MapSpec.MATERIAL, numbers, info).getBufferedImage();
    assertThat(
            IntStream.range(0, 16)
                .map(i -> drawn.getRGB(i % info.width(), i / info.width()))
                .toArray())
        .startsWith(0xff000000)
        .doesNotHaveDuplicates();
  }

  @Test
  void eachReasonHasItsColourAndItsWords() {
    CubeInfo info = Cubes.small().info();
    float[] codes = new float[info.pixels()];
    Arrays.stream(Reason.values()).forEach(reason -> codes[reason.code()] = reason.code());
    ImagePlus map = MapImages.of("map", MapSpec.REASON, codes, info);
    BufferedImage drawn = map.getBufferedImage();
    for (Reason reason : Reason.values()) {
      assertThat(drawn.getRGB(reason.code(), 0) & 0xffffff).isEqualTo(Palette.reason(reason));
      assertThat(map.getInfoProperty()).contains(reason.code() + " " + reason.label());
    }
  }

  @Test
  void aRareImageModelHasAColourOfItsOwn() {
    CubeInfo info = Cubes.small().info();
    float[] models = new float[info.pixels()];
    Arrays.fill(models, 1);
    Arrays.fill(models, 10, 30, 2);
    models[0] = 0;
    MapSpec spec = new MapSpec(MapImages.IMAGE_MODEL, "", "");
    BufferedImage drawn = MapImages.of("map", spec, models, info).getBufferedImage();
    assertThat(new int[] {drawn.getRGB(0, 0), drawn.getRGB(1, 0), drawn.getRGB(10, 0)})
        .doesNotHaveDuplicates();
  }
}
