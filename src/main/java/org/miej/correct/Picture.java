package org.miej.correct;

import java.util.Optional;
import java.util.function.Consumer;
import org.miej.optics.Instrument;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * The image that spectra lie in, whatever a mask or a selection leaves of it. Threads may share it.
 */
public interface Picture {
  /**
   * For a fit as a whole: larger pixels hide the diffraction, and finer ones leave a tile no
   * margin.
   */
  Range PIXEL_UM = new Range(0.4, 8);

  /** Below it the point spread function is wider than a margin. */
  double LEAST_NA = 0.25;

  int FEWEST_PIXELS = 12;

  int width();

  int height();

  /** The side of a pixel on the sample; NaN if it is unknown, or the pixels are not square. */
  double pixelUm();

  /**
   * Reads so many pixels of row y, from column x on, as absorbance on the problem's axis.
   *
   * @param valid set to false for a pixel that holds no usable spectrum
   */
  void read(int x, int y, int count, double[][] into, boolean[] valid);

  /**
   * Whether a pixel shows a fault of the detector, though its spectrum is valid. The first question
   * reads all around it, so a survey of scattered pixels does without.
   */
  default boolean isBad(int x, int y) {
    return false;
  }

  /** As {@link #read}, with the bad pixels not valid either. */
  default void readSound(int x, int y, int count, double[][] into, boolean[] valid) {
    read(x, y, count, into, valid);
    for (int i = 0; i < count; i++) {
      valid[i] = valid[i] && !isBad(x + i, y);
    }
  }

  /** Why it cannot be fitted as a whole, whatever it shows; or nothing. */
  default Optional<String> obstacle(Instrument instrument) {
    if (instrument.mode() == Instrument.Mode.TRANSFLECTION) {
      return Optional.of("the image model is for transmission");
    } else if (instrument.na() < LEAST_NA) {
      return Optional.of("the image model needs an NA of at least " + LEAST_NA);
    } else if (Double.isNaN(pixelUm())) {
      return Optional.of(
          "the pixel size is unknown, or not square; give it with the option 'pixel-size'");
    } else if (!PIXEL_UM.contains(pixelUm())) {
      return Optional.of(
          "the image model is for pixels of %s um, and these have %s"
              .formatted(PIXEL_UM, Numbers.rounded(pixelUm(), 3)));
    }
    return Math.min(width(), height()) < FEWEST_PIXELS
        ? Optional.of("the image is under " + FEWEST_PIXELS + " pixels across")
        : Optional.empty();
  }

  /** The same, with each spectrum changed in place as it is read. */
  default Picture edited(Consumer<double[]> edit) {
    Picture raw = this;
    return new Picture() {
      @Override
      public int width() {
        return raw.width();
      }

      @Override
      public int height() {
        return raw.height();
      }

      @Override
      public double pixelUm() {
        return raw.pixelUm();
      }

      @Override
      public boolean isBad(int x, int y) {
        return raw.isBad(x, y);
      }

      @Override
      public void read(int x, int y, int count, double[][] into, boolean[] valid) {
        raw.read(x, y, count, into, valid);
        for (int i = 0; i < count; i++) {
          if (valid[i]) {
            edit.accept(into[i]);
          }
        }
      }
    };
  }
}
