package org.miej.io.cube;

import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** The same values in the same order under another description. */
public record Described(CubeInfo info, Cube values) implements Cube {
  @Override
  public void read(int firstPixel, int count, float[][] into) {
    values.read(firstPixel, count, into);
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    values.readBands(firstBand, count, into);
  }
}
