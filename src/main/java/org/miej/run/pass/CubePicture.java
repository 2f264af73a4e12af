package org.miej.run.pass;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.bands.BandLayout;
import org.miej.run.detector.BadPixels;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A cube as the picture that a method sees: absorbance on the working axis, with no mask. */
public final class CubePicture implements Picture {
  /** Sides that differ by no more than this share count as equal. */
  private static final double SQUARE_WITHIN = 0.02;

  private final Cube cube;
  private final BandLayout layout;
  private final double pixelUm;

  /** Null if they are kept. */
  private final @Nullable BadPixels badPixels;

  private CubePicture(Job job, BandLayout layout, double pixelUm) {
    cube = job.cube();
    this.layout = layout;
    this.pixelUm = pixelUm;
    badPixels =
        job.settings().isDefault(CorrectionOptions.BAD_PIXELS)
            ? new BadPixels(cube.info().width(), cube.info().height(), layout.working())
            : null;
  }

  static Optional<Picture> of(Job job, BandLayout layout) {
    CubeInfo info = job.info();
    if (!isImage(info)) {
      return Optional.empty();
    }
    double width = info.pixelWidthUm();
    double height = info.pixelHeightUm();
    boolean square =
        width > 0 && Math.abs(width - height) <= SQUARE_WITHIN * Math.max(width, height);
    return Optional.of(new CubePicture(job, layout, square ? (width + height) / 2 : Double.NaN));
  }

  /** A single row or column is how formats without tables hold a list of spectra. */
  public static boolean isImage(CubeInfo info) {
    return !info.table() && info.width() > 1 && info.height() > 1;
  }

  @Override
  public int width() {
    return cube.info().width();
  }

  @Override
  public int height() {
    return cube.info().height();
  }

  @Override
  public double pixelUm() {
    return pixelUm;
  }

  @Override
  public boolean isBad(int x, int y) {
    return badPixels != null && badPixels.contains(this, x, y);
  }

  @Override
  public void read(int x, int y, int count, double[][] into, boolean[] valid) {
    Objects.checkFromIndexSize(x, count, width());
    float[][] raw = new float[count][cube.info().bands()];
    cube.read(Objects.checkIndex(y, height()) * width() + x, count, raw);
    BandLayout.Converter converter = layout.newConverter();
    for (int i = 0; i < count; i++) {
      valid[i] = converter.toWorking(raw[i], into[i]);
    }
  }
}
