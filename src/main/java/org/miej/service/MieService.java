package org.miej.service;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.service.SciJavaService;

/**
 * Removes Mie scattering from infrared spectral images. A script gets it by {@code #@ MieService
 * mie}, and a program by {@link #create}. It keeps no state, so any thread may call it. Programs
 * call it and do not implement it, since a release may add methods.
 *
 * <p>Options have the keys that macros use, and values that are numbers, texts, files or booleans.
 * An unknown key, a bad value and a bad file each throw an {@link IllegalArgumentException} whose
 * message names the cause and the cure.
 */
public interface MieService extends SciJavaService {

  /** A service for a program that has no SciJava context. */
  static MieService create() {
    return new DefaultMieService();
  }

  /** The values that the option {@code method} takes; the first is the default. */
  List<String> methods();

  /** Opens a file of any format that MieJ reads. Its values stay on disk until they are needed. */
  SpectralImage open(Path file, Map<String, ?> options);

  default SpectralImage open(Path file) {
    return open(file, Collections.emptyMap());
  }

  /**
   * Gives wavenumbers to an image, which is neither copied nor changed. The bands lie along the
   * dimension that is as long as the wavenumbers. If several are, the last is taken where the
   * values bear that out, and otherwise the image is refused.
   *
   * @param image x, y and band; or spectrum and band; or the bands of one spectrum. Further
   *     dimensions of length 1 are ignored.
   * @param wavenumbers in 1/cm, one for each band
   */
  SpectralImage wrap(RandomAccessibleInterval<? extends RealType<?>> image, double[] wavenumbers);

  /**
   * As {@link #wrap(RandomAccessibleInterval, double[])}, with the bands along this dimension,
   * counted from 0. The others are x and y, in their order.
   */
  SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] wavenumbers,
      int bandDimension);

  /** Corrects an image in memory. */
  Correction correct(SpectralImage image, Map<String, ?> options, Progress progress);

  default Correction correct(SpectralImage image, Map<String, ?> options) {
    return correct(image, options, share -> true);
  }

  default Correction correct(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] wavenumbers,
      Map<String, ?> options) {
    return correct(wrap(image, wavenumbers), options);
  }

  /**
   * Corrects an image of any size into a folder, as the command line does. The caller closes the
   * result's {@link Correction#corrected} image, which stays on disk.
   */
  Correction correctToFolder(
      SpectralImage image, Path folder, Map<String, ?> options, Progress progress);

  default Correction correctToFolder(SpectralImage image, Path folder, Map<String, ?> options) {
    return correctToFolder(image, folder, options, share -> true);
  }

  /**
   * Compares groups of cells, as {@code miej study} does, and writes the page and the tables.
   *
   * @param groups a folder with a subfolder for each group, or a table that names the groups
   * @return the sentences that head the page: the findings, and then the warnings
   */
  List<String> study(Path groups, Path folder, Map<String, ?> options, Progress progress);

  /** A band's height, area or position, or a ratio, with the options of "Band Map...". */
  Img<FloatType> bandMap(SpectralImage image, Map<String, ?> options);

  /**
   * A row for each cell of an image, or each spectrum of a table: its name under {@code region},
   * and then the columns of "Measure Spectra". The one option is {@code bands}.
   */
  List<Map<String, Object>> measure(SpectralImage image, Map<String, ?> options);

  /** As {@link #measure(SpectralImage, Map)}, for each number but 0 in labels by x and y. */
  List<Map<String, Object>> measure(
      SpectralImage image,
      RandomAccessibleInterval<? extends RealType<?>> labels,
      Map<String, ?> options);

  /**
   * Second derivatives or normalised spectra, in memory, with the options of "Process Spectra...".
   */
  SpectralImage process(SpectralImage image, Map<String, ?> options);

  /**
   * A cluster's number for each pixel, and 0 for none, with the options of "Cluster Map...". As the
   * labels of {@link #measure}, it gives each cluster's mean spectrum.
   */
  Img<FloatType> clusterMap(SpectralImage image, Map<String, ?> options);

  /** Writes the format that the file's ending names. The one option is {@code overwrite}. */
  void save(SpectralImage image, Path file, Map<String, ?> options);

  default void save(SpectralImage image, Path file) {
    save(image, file, Collections.emptyMap());
  }
}
