package org.miej.command.image;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Image;
import java.awt.image.IndexColorModel;
import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.report.Palette;
import org.miej.result.ObjectMap;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Range;

/** Maps as calibrated images in a perceptual colour table. */
public final class MapImages {
  /** The map of how each pixel was fitted, whose values are kinds and no measurements. */
  public static final String IMAGE_MODEL = "image_model";

  private static final int LAST_IMAGE_MODEL = 2;
  private static final String SPEC_PROPERTY = "miej.map";

  /** Keeps the table's first colour for NaN: ImageJ gives it to all below the display range too. */
  private static final class MapProcessor extends FloatProcessor {
    MapProcessor(CubeInfo info, float[] values, IndexColorModel table) {
      super(info.width(), info.height(), values, table);
    }

    @Override
    public Image createImage() {
      Image drawn = super.createImage();
      if (getMinThreshold() == NO_THRESHOLD) {
        for (int i = 0; i < pixels8.length; i++) {
          if (pixels8[i] == 0 && !Float.isNaN(getf(i))) {
            pixels8[i] = 1;
          }
        }
      }
      return drawn;
    }
  }

  private MapImages() {}

  /** The image shares the values. */
  public static ImagePlus of(String title, MapSpec spec, float[] values, CubeInfo info) {
    int[] byCode = Palette.ofCodes(spec);
    boolean coded = byCode.length > 0;
    boolean objects = spec.equals(ObjectMap.SPEC);
    boolean materials = spec.equals(MapSpec.MATERIAL) || spec.equals(MapSpec.RUNNER_UP);
    int[] colours = new int[256];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = coded ? byCode[i * byCode.length / 256] : Palette.at(i / 255.0);
    }
    for (int i = 0; objects && i < colours.length; i++) {
      // Neighbours have near numbers, so those get far colours.
      colours[i] = Palette.at(0.25 + 0.75 * (i * Palette.GOLDEN_SHARE % 1));
    }
    for (int i = 0; materials && i < colours.length; i++) {
      colours[i] = Palette.material(i);
    }
    if (!coded) {
      // ImageJ draws NaN in the table's first colour.
      colours[0] = 0;
    }
    IndexColorModel table = new IndexColorModel(8, 256, colours, 0, false, -1, 0);
    ImagePlus image =
        new ImagePlus(
            title,
            objects || materials
                ? new FloatProcessor(info.width(), info.height(), values, table)
                : new MapProcessor(info, values, table));
    Stacks.calibrate(image, info);
    image.getCalibration().setValueUnit(spec.unit().isEmpty() ? spec.name() : spec.unit());
    image.setProperty(SPEC_PROPERTY, spec);
    image.setProperty("Info", info(spec));
    if (coded) {
      image.setDisplayRange(-0.5, byCode.length - 0.5);
    } else if (objects || materials) {
      image.setDisplayRange(0, Math.max(colours.length - 1, image.getStatistics().max));
    } else if (spec.name().equals(IMAGE_MODEL)) {
      // By percentiles, a rare kind would get its neighbour's colour.
      image.setDisplayRange(0, LAST_IMAGE_MODEL);
    } else {
      Range range = Palette.range(values, Palette.TAIL);
      image.setDisplayRange(range.low(), range.high());
    }
    return image;
  }

  /** A map that is saved alone has no report beside it, so the reasons' words go with it. */
  private static String info(MapSpec spec) {
    StringBuilder text = new StringBuilder(spec.name() + ": " + spec.description());
    if (spec.equals(MapSpec.REASON)) {
      for (Reason reason : Reason.values()) {
        text.append("\n" + reason.code() + " " + reason.label() + ": " + reason.cause());
        text.append((" " + reason.cure()).stripTrailing());
      }
    }
    return text.toString();
  }

  /** The whole numbers above 0 that a map of kinds holds, in order. */
  public static int[] numbersIn(ImageProcessor map) {
    return IntStream.range(0, map.getPixelCount())
        .map(pixel -> (int) map.getf(pixel))
        .filter(number -> number > 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** What the image maps, if MieJ made it. */
  public static Optional<MapSpec> spec(ImagePlus image) {
    return image.getProperty(SPEC_PROPERTY) instanceof MapSpec spec
        ? Optional.of(spec)
        : Optional.empty();
  }
}
