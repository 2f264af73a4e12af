package org.miej.io.cube;

import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Stored values under a gain, a calibration or the like. */
public record MappedCube(Cube stored, Mapping mapping) implements Cube {
  /** Gives what a stored value means. */
  public interface Mapping {
    float apply(float value, int band);
  }

  @Override
  public CubeInfo info() {
    return stored.info();
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    stored.read(firstPixel, count, into);
    int bands = info().bands();
    for (int i = 0; i < count; i++) {
      for (int band = 0; band < bands; band++) {
        into[i][band] = mapping.apply(into[i][band], band);
      }
    }
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    stored.readBands(firstBand, count, into);
    int pixels = info().pixels();
    for (int i = 0; i < count; i++) {
      for (int pixel = 0; pixel < pixels; pixel++) {
        into[i][pixel] = mapping.apply(into[i][pixel], firstBand + i);
      }
    }
  }

  @Override
  public void close() {
    stored.close();
  }
}
