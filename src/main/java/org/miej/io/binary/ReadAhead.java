package org.miej.io.binary;

import java.util.concurrent.atomic.AtomicBoolean;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * Serves short reads that follow each other closely from one longer read. A file stored by band
 * costs a system call for each band, however few pixels are wanted.
 */
public final class ReadAhead {
  private static final int SLAB_BYTES = 4 << 20;

  /** A slab pays once it saves about so many reads. */
  private static final int WORTHWHILE = 4;

  private final CubeInfo info;
  private final Source source;
  private final int slabPixels;
  private final AtomicBoolean loading = new AtomicBoolean();
  private volatile Slab slab = new Slab(0, new float[0][]);
  private volatile int previousPixel = Integer.MAX_VALUE;

  /** As {@link Cube#read}. */
  public interface Source {
    void read(int firstPixel, int count, float[][] into);
  }

  private record Slab(int firstPixel, float[][] spectra) {
    boolean holds(int first, int count) {
      return first >= firstPixel && first + count <= firstPixel + spectra.length;
    }
  }

  public ReadAhead(CubeInfo info, Source source) {
    this.info = info;
    this.source = source;
    slabPixels = Math.min(1024, SLAB_BYTES / Float.BYTES / info.bands());
  }

  /** Never waits: while one thread loads a slab, the others read for themselves. */
  public void read(int firstPixel, int count, float[][] into) {
    Slab held = slab;
    int advance = firstPixel - previousPixel;
    previousPixel = firstPixel;
    boolean close = advance > 0 && Math.max(advance, count) < slabPixels / WORTHWHILE;
    if (!held.holds(firstPixel, count) && close && loading.compareAndSet(false, true)) {
      try {
        held =
            new Slab(
                firstPixel,
                new float[Math.min(slabPixels, info.pixels() - firstPixel)][info.bands()]);
        source.read(firstPixel, held.spectra.length, held.spectra);
        slab = held;
      } finally {
        loading.set(false);
      }
    }
    if (!held.holds(firstPixel, count)) {
      source.read(firstPixel, count, into);
      return;
    }
    for (int i = 0; i < count; i++) {
      System.arraycopy(held.spectra[firstPixel - held.firstPixel + i], 0, into[i], 0, info.bands());
    }
  }
}
