package org.miej.service;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.result.Report;
import org.miej.result.Result;

/**
 * The result of a correction. Masked and invalid pixels are NaN in all but the maps of status and
 * reason.
 */
public final class Correction {
  private final SpectralImage corrected;
  private final Result result;
  private final Report report;

  /** The file is that of the corrected spectra, if they lie on disk. */
  Correction(Result result, @Nullable Path file) {
    this.result = result;
    report = result.report();
    corrected = new SpectralImage(result, file);
  }

  /** Absorbance, on the input's wavenumbers within the range that was corrected. */
  public SpectralImage corrected() {
    return corrected;
  }

  /**
   * Such as {@code alpha0}, {@code gamma}, {@code status} and {@code reason}; they depend on the
   * method. An image also has {@code objects}, a number for each cell or particle.
   */
  public List<String> mapNames() {
    return report.maps().stream().map(MapSpec::name).toList();
  }

  /** A map by x and y. */
  public Img<FloatType> map(String name) {
    return ArrayImgs.floats(
        result.map(spec(name)).orElseThrow(), corrected.width(), corrected.height());
  }

  /** A map's unit in ASCII, such as {@code um}; empty for a pure number. */
  public String unit(String name) {
    return spec(name).unit();
  }

  /** The number of pixels by status, under the names that {@code report.json} has. */
  public Map<String, Long> pixels() {
    return Collections.unmodifiableMap(report.tally().byStatus());
  }

  /** Every option that bore on the result, under the keys that macros use. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    report.settings().forEach((key, text) -> settings.put(key.replace('-', '_'), text));
    return Collections.unmodifiableMap(settings);
  }

  /** What the user should know, in plain words. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** The publications to cite for the method. */
  public List<String> citations() {
    return report.citations();
  }

  private MapSpec spec(String name) {
    int index = mapNames().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "There is no map '" + name + "'. The maps are: " + String.join(", ", mapNames()) + ".");
    }
    return report.maps().get(index);
  }
}
