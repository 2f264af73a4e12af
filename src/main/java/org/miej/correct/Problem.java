package org.miej.correct;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.numerics.Parallel;
import org.miej.optics.Instrument;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Material;
import org.miej.spectra.Spectrum;

/**
 * All that a method is prepared for. The arrays are shared, and nobody changes them.
 *
 * @param axis ascending and even
 * @param reference on the axis, at the scale that it came in, not clipped
 * @param observed false for the bands that only bridge a gap in the user's axis: fits ignore them
 */
public record Problem(
    Axis axis, double[] reference, boolean[] observed, Settings settings, Host host) {

  public Problem with(Settings other) {
    return new Problem(axis, reference, observed, other, host);
  }

  /** What the run does for a method, which knows no images, files or threads. */
  public interface Host extends Parallel {
    /**
     * At most so many valid, unmasked spectra on the axis, spread over the image. They depend on
     * the image and the mask alone; there may be one, or none.
     */
    double[][] sample(int most);

    /** The image, or empty for a list of spectra. */
    default Optional<Picture> picture() {
      return Optional.empty();
    }

    /**
     * What the sample may be made of, with the reference's material first; none if the reference is
     * just a spectrum.
     */
    default List<Material> materials() {
      return List.of();
    }

    /** The optics that were settled for all files of a batch; null if this input is to tell. */
    default @Nullable Instrument optics() {
      return null;
    }

    /**
     * The spectra to fit in the file that an option names, as absorbance, each on its own axis.
     * They may be differences, with both signs.
     */
    List<Spectrum> spectra(Option<?> option, Path file);

    /** The curves in a file of weights, as they stand. */
    List<Spectrum> weights(Path file);

    /** The text of a file that an option names. */
    String text(Path file);
  }
}
