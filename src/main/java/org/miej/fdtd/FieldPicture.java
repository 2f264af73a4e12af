package org.miej.fdtd;

import java.util.stream.IntStream;
import org.miej.spectra.PlaneCube;

/**
 * The field in and around a sample (Rodrigo et al. 2026, Fig. 2b).
 *
 * @param amplitudes of E at some wavenumbers, over that at the focus with no sample
 */
public record FieldPicture(PlaneCube amplitudes, FieldFrame frame, SampleShape shape) {
  /** The pixels that hold a material, counted from 1, in rising order. */
  public int[] pixelsOf(int material) {
    return IntStream.range(0, amplitudes.info().pixels())
        .filter(pixel -> shape.materialAt(frame.xUm(pixel), 0, frame.zUm(pixel)) == material)
        .toArray();
  }
}
