package org.miej.io.cube;

import java.util.Objects;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A cube whose spectra are decoded one at a time. */
public record EachSpectrum(CubeInfo info, Decoder decoder) implements Cube {
  /** Safe for several threads at once. */
  public interface Decoder {
    void decode(int pixel, float[] into);
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    Objects.checkFromIndexSize(firstPixel, count, info.pixels());
    for (int i = 0; i < count; i++) {
      decoder.decode(firstPixel + i, into[i]);
    }
  }
}
