package org.miej.command.image;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.lang.ref.Cleaner;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;

/** A virtual stack that shows a cube on disk. It owns the cube. */
final class CubeStack extends LabelledStack {
  private static final Cleaner CLEANER = Cleaner.create();

  /**
   * One band of a file stored by pixels costs a pass over all of it, so its neighbours come too.
   */
  private static final long CACHE_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final int MOST_CACHED_BANDS = 32;

  private static final StackWalker CALLERS = StackWalker.getInstance();

  private final StackFile file;
  private float[][] cached = new float[0][];
  private int firstCached;
  private volatile boolean closed;

  CubeStack(StackFile file) {
    super(file.info().width(), file.info().height(), file.info().bands(), 32);
    this.file = file;
    CLEANER.register(this, file::close);
  }

  /** An image that closes the file with its window, or when a macro closes it with none. */
  ImagePlus image(String title) {
    CubeStack shown = this;
    return new ImagePlus(title, shown) {
      @Override
      public void close() {
        super.close();
        shown.close();
      }

      @Override
      public synchronized void flush() {
        super.flush();
        shown.close();
      }
    };
  }

  StackFile file() {
    return file;
  }

  /** Work that outlasts the window opens the file again, and calls this when it is done. */
  void releaseIfClosed() {
    if (closed) {
      file.release();
    }
  }

  /** Moves the values to a temporary file, after which their own file may be written to. */
  synchronized void leaveFile() {
    if (!file.isCopied()) {
      IJ.showStatus("Copying the virtual stack's values to a temporary file...");
      file.replaceWith(StackCube.spooled(this, new Calibration(), file.info()));
    }
  }

  private void close() {
    closed = true;
    file.release();
  }

  /**
   * ImageJ's savers ask this just before they empty their target and read the slices. They do not
   * tell the target, and their own guard knows only one spelling of one file, and only for TIFF.
   */
  @Override
  public boolean isVirtual() {
    String saver = FileSaver.class.getName();
    if (CALLERS.walk(
        calls -> calls.skip(1).limit(1).anyMatch(call -> call.getClassName().equals(saver)))) {
      leaveFile();
    }
    return true;
  }

  @Override
  public synchronized ImageProcessor getProcessor(int slice) {
    int band = slice - 1;
    if (band < firstCached || band >= firstCached + cached.length) {
      file.requireValues();
      CubeInfo info = file.info();
      long room = CACHE_BYTES / ((long) Float.BYTES * info.pixels());
      int most = (int) Math.max(1, Math.min(MOST_CACHED_BANDS, room));
      cached = new float[0][];
      firstCached = band - band % most;
      float[][] planes = new float[Math.min(most, info.bands() - firstCached)][info.pixels()];
      file.readBands(firstCached, planes.length, planes);
      cached = planes;
    }
    float[] pixels = cached[band - firstCached].clone();
    return new FloatProcessor(getWidth(), getHeight(), pixels, getColorModel());
  }

  @Override
  public void deleteSlice(int slice) {
    throw new BadInputException(
        "A band cannot be deleted from a file on disk. Duplicate the bands that you want.");
  }
}
