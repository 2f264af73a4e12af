package org.miej.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.miej.io.cube.Blocks;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A view of a cube in which some spectra are NaN. Closing it leaves the cube open. */
public record BlankedCube(Cube cube, Rule rule) implements Cube {
  interface Rule {
    boolean blanks(int pixel, float[] spectrum);
  }

  /**
   * Whether there is nothing to see. ImageJ's Clear leaves one value in all bands, which is zero
   * only for some colours and display ranges.
   */
  public static boolean isBlank(float[] spectrum) {
    float first = Float.NaN;
    int finite = 0;
    for (float value : spectrum) {
      if (Float.isFinite(value)) {
        if (finite++ > 0 && value != first) {
          return false;
        }
        first = value;
      }
    }
    return finite != 1;
  }

  /** The pixels at which there is nothing to see. */
  public static BitSet blanks(Cube cube) {
    BitSet blank = new BitSet();
    Blocks.ofSpectra(
        cube,
        (first, count, spectra) ->
            IntStream.range(0, count).forEach(i -> blank.set(first + i, isBlank(spectra[i]))));
    return blank;
  }

  @Override
  public CubeInfo info() {
    return cube.info();
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    cube.read(firstPixel, count, into);
    for (int i = 0; i < count; i++) {
      if (rule.blanks(firstPixel + i, into[i])) {
        Arrays.fill(into[i], Float.NaN);
      }
    }
  }
}
