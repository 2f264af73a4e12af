package org.miej.result.store;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.io.cube.Blocks;
import org.miej.result.BlankedCube;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Tells whether a folder's spectra are still those that its maps were made with. */
public final class ResultChecksum {
  private ResultChecksum() {}

  /**
   * Of the values and not the bytes, so that it is the same in every format, however it is saved.
   */
  public static String of(Cube spectra, float[] status) {
    CRC32C sum = new CRC32C();
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * (spectra.info().bands() + 1));
    float[] values = new float[spectra.info().bands()];
    Blocks.ofSpectra(
        spectra,
        (first, count, block) -> {
          for (int i = 0; i < count; i++) {
            bytes.clear().asFloatBuffer().put(status[first + i]).put(canonical(block[i], values));
            sum.update(bytes);
          }
        });
    return Long.toHexString(sum.getValue());
  }

  /** A text file makes -0 into 0, and has one kind of missing value. */
  private static float[] canonical(float[] spectrum, float[] into) {
    for (int band = 0; band < into.length; band++) {
      into[band] = Float.isFinite(spectrum[band]) ? spectrum[band] + 0f : Float.NaN;
    }
    return into;
  }

  static boolean fits(Result stored) {
    Report.Storage storage = stored.report().storage();
    CubeInfo info = stored.info();
    if (!List.of(info.width(), info.height(), info.bands())
            .equals(List.of(storage.width(), storage.height(), storage.bands()))
        || stored.maps().values().stream().anyMatch(map -> map.length != info.pixels())) {
      return false;
    }
    return storage.checksum().isEmpty()
        ? isBlankWhereMasked(stored)
        : stored
            .map(MapSpec.STATUS)
            .filter(status -> of(stored.spectra(), status).equals(storage.checksum()))
            .isPresent();
  }

  /** All that there is to go by in a result of 0.1.0 or 0.2.0. */
  private static boolean isBlankWhereMasked(Result stored) {
    BitSet blank = BlankedCube.blanks(stored.spectra());
    return IntStream.range(0, stored.info().pixels())
        .noneMatch(
            pixel ->
                blank.get(pixel) ? stored.has(Status.CORRECTED, pixel) : stored.isEmpty(pixel));
  }
}
