package org.miej.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.run.Job;
import org.miej.spectra.Cube;
import org.miej.spectra.PlaneCube;

/** A spectrum for each pixel. A table of spectra is an image of height 1. */
public final class SpectralImage implements AutoCloseable {
  private final Cube cube;
  private final @Nullable Path file;

  /** Null until a file's maps are first asked for, since to check them takes a pass over it. */
  private volatile @Nullable Result result;

  SpectralImage(Cube cube, Path file) {
    this.cube = cube;
    this.file = file;
  }

  SpectralImage(Result result, @Nullable Path file) {
    this.result = result;
    this.file = file;
    cube = result.spectra();
  }

  public int width() {
    return cube.info().width();
  }

  public int height() {
    return cube.info().height();
  }

  /** In 1/cm, one for each band, in the file's order. */
  public double[] wavenumbers() {
    return Calls.translated(() -> cube.info().requireAxis().toArray());
  }

  /** NaN where unknown. */
  public double pixelWidthUm() {
    return cube.info().pixelWidthUm();
  }

  /** NaN where unknown. */
  public double pixelHeightUm() {
    return cube.info().pixelHeightUm();
  }

  /** What the values are labelled as, such as {@code absorbance} or {@code unlabelled}. */
  public String quantity() {
    return cube.info().quantity().label();
  }

  /** The names of a table's spectra; empty if it gives none. */
  public List<String> names() {
    return List.copyOf(cube.info().names());
  }

  /** One pixel's values, counted from 0 at the top left. */
  public float[] spectrum(int x, int y) {
    int pixel = Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width());
    return Calls.translated(() -> cube.spectrum(pixel));
  }

  /**
   * All values, by x, y and band. A result in memory is shared, and anything else is read anew by
   * each call.
   */
  public Img<FloatType> data() {
    return Imgs.of(
        cube instanceof PlaneCube held ? held : Calls.translated(() -> PlaneCube.copyOf(cube)));
  }

  /** What to know before measuring it, such as that it is a result whose status has been lost. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(cube.info().notes());
    Calls.translated(this::result).warning("This").ifPresent(warnings::add);
    return warnings;
  }

  /** Closes the file, if the values are on disk. */
  @Override
  public void close() {
    cube.close();
  }

  Result result() {
    Result known = result;
    if (known == null) {
      known = MapFiles.of(Objects.requireNonNull(file), cube);
      result = known;
    }
    return known;
  }

  Job job(Settings settings) {
    Job job = new Job(cube, settings);
    return file == null ? job : job.withSource(file);
  }
}
