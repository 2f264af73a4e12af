package org.miej.command.image;

import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.lang.ref.Cleaner;
import org.jspecify.annotations.Nullable;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A virtual stack that shows a cube on disk. It owns the cube. */
final class CubeStack extends VirtualStack {
  private static final Cleaner CLEANER = Cleaner.create();

  /**
   * One band of a file stored by pixels costs a pass over all of it, so its neighbours come too.
   */
  private static final long CACHE_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final int MOST_CACHED_BANDS = 32;

  private final Cube cube;
  private final @Nullable String[] labels;
  private float[][] cached = new float[0][];
  private int firstCached;

  CubeStack(Cube cube) {
    super(cube.info().width(), cube.info().height());
    this.cube = cube;
    labels = new String[cube.info().bands()];
    setBitDepth(32);
    CLEANER.register(this, cube::close);
  }

  Cube cube() {
    return cube;
  }

  @Override
  public synchronized ImageProcessor getProcessor(int slice) {
    int band = slice - 1;
    if (band < firstCached || band >= firstCached + cached.length) {
      CubeInfo info = cube.info();
      long room = CACHE_BYTES / ((long) Float.BYTES * info.pixels());
      int most = (int) Math.max(1, Math.min(MOST_CACHED_BANDS, room));
      cached = new float[0][];
      firstCached = band - band % most;
      float[][] planes = new float[Math.min(most, info.bands() - firstCached)][info.pixels()];
      cube.readBands(firstCached, planes.length, planes);
      cached = planes;
    }
    float[] pixels = cached[band - firstCached].clone();
    return new FloatProcessor(getWidth(), getHeight(), pixels, getColorModel());
  }

  @Override
  public int getSize() {
    return labels.length;
  }

  @Override
  public @Nullable String getSliceLabel(int slice) {
    return labels[slice - 1];
  }

  @Override
  public void setSliceLabel(@Nullable String label, int slice) {
    labels[slice - 1] = label;
  }

  @Override
  public @Nullable String getFileName(int slice) {
    return null;
  }

  @Override
  public void deleteSlice(int slice) {
    throw new BadInputException(
        "A band cannot be deleted from a file on disk. Duplicate the bands that you want.");
  }
}
