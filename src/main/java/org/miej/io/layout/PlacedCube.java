package org.miej.io.layout;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.miej.io.binary.RasterCube;
import org.miej.io.binary.Spool;
import org.miej.io.cube.Blocks;
import org.miej.io.reading.Reading;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * A list of spectra laid out as a picture.
 *
 * @param spectrumAt the spectrum of each pixel, or -1 for a pixel that is NaN
 */
public record PlacedCube(CubeInfo info, Cube list, IntUnaryOperator spectrumAt) implements Cube {
  /** The list as whole spectra side by side, copied to a spool if it is stored by band. */
  public static Cube bySpectrum(Cube list, Reading reading) {
    if (!(list instanceof RasterCube raster) || raster.holdsWholeSpectra()) {
      return list;
    }
    Spool spool = reading.spool();
    CubeInfo info = list.info();
    Blocks.ofSpectra(
        list,
        (first, count, block) ->
            Arrays.stream(block, 0, count).forEach(one -> spool.append(one, info.bands())));
    return spool.cube(info, true);
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    Objects.checkFromIndexSize(firstPixel, count, info.pixels());
    for (int done = 0, run; done < count; done += run) {
      int first = spectrumAt.applyAsInt(firstPixel + done);
      run = 1;
      if (first < 0) {
        Arrays.fill(into[done], 0, info.bands(), Float.NaN);
        continue;
      }
      while (done + run < count && spectrumAt.applyAsInt(firstPixel + done + run) == first + run) {
        run++;
      }
      list.read(first, run, Arrays.copyOfRange(into, done, done + run));
    }
  }
}
