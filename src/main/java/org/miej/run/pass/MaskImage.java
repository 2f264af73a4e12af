package org.miej.run.pass;

import java.nio.file.Path;
import java.util.BitSet;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.PlaneCube;

/** The file that the option 'mask' names. */
final class MaskImage {
  private MaskImage() {}

  /** The pixels that the selection and a mask image leave. */
  static BitSet candidates(Job job) {
    BitSet pixels = job.selected();
    job.settings()
        .get(CorrectionOptions.MASK)
        .ifPresent(file -> apply(file, job.cube().info(), pixels));
    if (pixels.isEmpty()) {
      throw new BadInputException(
          "The mask or selection leaves no pixel to correct. A mask is 0 where pixels are left out, and anything else where they are corrected.");
    }
    return pixels;
  }

  private static void apply(Path file, CubeInfo info, BitSet pixels) {
    try (Cube mask = Formats.open(file, Settings.DEFAULTS)) {
      CubeInfo size = mask.info();
      if (size.width() != info.width() || size.height() != info.height() || size.bands() != 1) {
        throw new BadInputException(
            "The mask %s is %s x %s with %s slice(s). Give a mask of one slice and of the image's size, %s x %s."
                .formatted(
                    file, size.width(), size.height(), size.bands(), info.width(), info.height()));
      }
      float[] plane = PlaneCube.copyOf(mask).planes()[0];
      for (int pixel = 0; pixel < plane.length; pixel++) {
        if (plane[pixel] == 0 || Float.isNaN(plane[pixel])) {
          pixels.clear(pixel);
        }
      }
    }
  }
}
