package org.miej.command.image;

import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import org.miej.io.binary.Spool;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.PlaneCube;

/** Reads any kind of stack by spectra. No stack is changed, and a 32-bit one is not copied. */
final class StackCube {
  private StackCube() {}

  static Cube of(ImageStack stack, Calibration calibration, CubeInfo info) {
    if (stack instanceof CubeStack onDisk) {
      return new Borrowed(onDisk, info);
    }
    if (stack.isVirtual() || stack.getBitDepth() != 32) {
      return spooled(stack, calibration, info);
    }
    float[][] planes = new float[info.bands()][];
    for (int band = 0; band < planes.length; band++) {
      planes[band] = (float[]) stack.getPixels(band + 1);
    }
    return new PlaneCube(info, planes);
  }

  /**
   * A copy of the calibrated values, in a temporary file. Another's virtual stack gives whole
   * slices only, so reading it in place would load all of it for every block of spectra.
   */
  static Cube spooled(ImageStack stack, Calibration calibration, CubeInfo info) {
    Spool spool = new Spool();
    float[] plane = new float[info.pixels()];
    boolean calibrated = stack.getBitDepth() != 32 && calibration.calibrated();
    try {
      for (int band = 0; band < info.bands(); band++) {
        ImageProcessor slice = stack.getProcessor(band + 1);
        for (int i = 0; i < plane.length; i++) {
          plane[i] = calibrated ? (float) calibration.getCValue(slice.get(i)) : slice.getf(i);
        }
        spool.append(plane, plane.length);
      }
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
    return spool.cube(info, false);
  }

  /** The file behind one of our virtual stacks, which stays open as long as its window. */
  private record Borrowed(CubeStack stack, CubeInfo info) implements Cube {
    @Override
    public void read(int firstPixel, int count, float[][] into) {
      stack.file().read(firstPixel, count, into);
    }

    @Override
    public void readBands(int firstBand, int count, float[][] into) {
      stack.file().readBands(firstBand, count, into);
    }

    @Override
    public void close() {
      stack.releaseIfClosed();
    }
  }
}
