package org.miej.command.image;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.correct.Reason;
import org.miej.result.Result;

/** The pixels' reasons, kept with a result's stack or map so that its window can tell them. */
public record Verdicts(float[] codes, int checksum) {
  private static final String PROPERTY = "miej.verdicts";

  /** Returns the image. It gets none if the result's status is not known. */
  public static ImagePlus attach(ImagePlus image, Result result) {
    result.reasonCodes().ifPresent(codes -> attach(image, codes));
    return image;
  }

  /** Gives an image the verdicts of another with the same pixels. */
  public static void copy(ImagePlus from, ImagePlus to) {
    if (from.getProperty(PROPERTY) instanceof Verdicts verdicts) {
      attach(to, verdicts.codes);
    }
  }

  /** Empty too once the image has been edited, since its pixels may then have moved. */
  public static Optional<Verdicts> of(ImagePlus image) {
    return image.getProperty(PROPERTY) instanceof Verdicts verdicts
            && verdicts.codes.length == image.getWidth() * image.getHeight()
            && verdicts.checksum == checksum(image)
        ? Optional.of(verdicts)
        : Optional.empty();
  }

  public Optional<Reason> at(int pixel) {
    return Reason.ofValue(codes[pixel]);
  }

  private static void attach(ImagePlus image, float[] codes) {
    image.setProperty(PROPERTY, new Verdicts(codes, checksum(image)));
  }

  /** Of a few slices, to keep up with the mouse. A stack on disk is slow, and cannot be edited. */
  private static int checksum(ImagePlus image) {
    if (image.getStackSize() == 1) {
      // Asked for its stack, ImageJ would give the image a slice label.
      return Arrays.deepHashCode(new Object[] {image.getProcessor().getPixels()});
    }
    ImageStack stack = image.getStack();
    int last = stack.size();
    return stack.isVirtual()
        ? 0
        : Arrays.deepHashCode(
            IntStream.of(1, (last + 1) / 2, last).distinct().mapToObj(stack::getPixels).toArray());
  }
}
