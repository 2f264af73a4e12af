package org.miej.io.binary;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A cube whose values lie at regular strides, read in as few stretches as the layout allows. */
public final class RasterCube implements Cube {
  private static final int STRETCH_BYTES = 1 << 18;

  /** So many bands are turned into spectra at a time, to fill whole cache lines. */
  private static final int BAND_GROUP = 16;

  private final CubeInfo info;
  private final Bytes bytes;
  private final Raster raster;
  private final int sampleBytes;
  private final ReadAhead planesAhead;

  /** Takes over the bytes, and refuses them if they are too few. */
  public RasterCube(CubeInfo info, Bytes bytes, Raster raster) {
    this.info = info;
    this.bytes = bytes;
    this.raster = raster;
    sampleBytes = raster.type().bytes();
    planesAhead = new ReadAhead(info, this::readPlanes);
    long top = raster.at(0, 0, 0);
    long bottom = raster.at(0, info.height() - 1, 0);
    long row = raster.at(info.width() - 1, 0, info.bands() - 1) - top + sampleBytes;
    bytes.require(top, row);
    bytes.require(bottom, row);
  }

  @Override
  public CubeInfo info() {
    return info;
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    Objects.checkFromIndexSize(firstPixel, count, info.pixels());
    if (count == 0) {
      return;
    }
    if (raster.bandStride() == sampleBytes) {
      readSpectra(firstPixel, count, into);
    } else if (raster.bandStride() < Math.abs(raster.rowStride())
        && raster.bandStride() <= 2L * count * raster.pixelStride()
        && raster.bandStride() <= STRETCH_BYTES) {
      readLines(firstPixel, count, into);
    } else {
      planesAhead.read(firstPixel, count, into);
    }
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    Objects.checkFromIndexSize(firstBand, count, info.bands());
    if (raster.bandStride() == sampleBytes && info.bands() > 1) {
      Cube.super.readBands(firstBand, count, into);
      return;
    }
    Window window = new Window();
    for (int band = 0; band < count; band++) {
      readPlane(window, firstBand + band, 0, info.pixels(), into[band]);
    }
  }

  @Override
  public void close() {
    bytes.close();
  }

  public boolean holdsWholeSpectra() {
    return raster.bandStride() == sampleBytes;
  }

  private void readSpectra(int firstPixel, int count, float[][] into) {
    Window window = new Window();
    int length = info.bands() * sampleBytes;
    for (int done = 0; done < count; ) {
      int run = run(firstPixel + done, count - done, length);
      long span = (run - 1) * raster.pixelStride() + length;
      ByteBuffer buffer = window.load(start(firstPixel + done, 0), span);
      for (int i = 0; i < run; i++) {
        int at = (int) (i * raster.pixelStride());
        raster.type().decode(buffer, at, sampleBytes, into[done + i], 0, info.bands());
      }
      done += run;
    }
  }

  /** Where a row's bands lie side by side, one stretch holds many of them. */
  private void readLines(int firstPixel, int count, float[][] into) {
    Window window = new Window();
    int stride = (int) raster.bandStride();
    int group = STRETCH_BYTES / stride;
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, info.width() - (firstPixel + done) % info.width());
      for (int band = 0; band < info.bands(); band += group) {
        int bands = Math.min(group, info.bands() - band);
        long span = (bands - 1L) * stride + (run - 1) * raster.pixelStride() + sampleBytes;
        ByteBuffer buffer = window.load(start(firstPixel + done, band), span);
        for (int i = 0; i < run; i++) {
          int at = (int) (i * raster.pixelStride());
          raster.type().decode(buffer, at, stride, into[done + i], band, bands);
        }
      }
      done += run;
    }
  }

  private void readPlanes(int firstPixel, int count, float[][] into) {
    Window window = new Window();
    float[][] planes = new float[Math.min(BAND_GROUP, info.bands())][count];
    for (int band = 0; band < info.bands(); band += planes.length) {
      int bands = Math.min(planes.length, info.bands() - band);
      for (int b = 0; b < bands; b++) {
        readPlane(window, band + b, firstPixel, count, planes[b]);
      }
      for (int i = 0; i < count; i++) {
        float[] spectrum = into[i];
        for (int b = 0; b < bands; b++) {
          spectrum[band + b] = planes[b][i];
        }
      }
    }
  }

  private void readPlane(Window window, int band, int firstPixel, int count, float[] into) {
    int width = info.width();
    int stride = (int) Math.min(raster.pixelStride(), Integer.MAX_VALUE);
    int topRow = firstPixel / width;
    int bottomRow = (firstPixel + count - 1) / width;
    long rowsBytes = (bottomRow - topRow + 1) * -raster.rowStride();
    if (raster.rowStride() == -raster.pixelStride() * width
        && bottomRow > topRow
        && rowsBytes <= STRETCH_BYTES) {
      // Rows stored bottom-up are still neighbours.
      long low = raster.at(0, bottomRow, band);
      ByteBuffer buffer = window.load(low, rowsBytes - stride + sampleBytes);
      for (int done = 0; done < count; ) {
        int run = Math.min(count - done, width - (firstPixel + done) % width);
        int at = (int) (start(firstPixel + done, band) - low);
        raster.type().decode(buffer, at, stride, into, done, run);
        done += run;
      }
      return;
    }
    for (int done = 0; done < count; ) {
      int run = run(firstPixel + done, count - done, sampleBytes);
      long span = (run - 1L) * stride + sampleBytes;
      ByteBuffer buffer = window.load(start(firstPixel + done, band), span);
      raster.type().decode(buffer, 0, stride, into, done, run);
      done += run;
    }
  }

  /** How many of the wanted pixels, each of so many bytes, one stretch holds. */
  private int run(int pixel, int wanted, int length) {
    boolean rowsAdjoin = raster.rowStride() == raster.pixelStride() * info.width();
    int run = rowsAdjoin ? wanted : Math.min(wanted, info.width() - pixel % info.width());
    boolean sparse = raster.pixelStride() > length + 4096L;
    return sparse ? 1 : (int) Math.max(1, Math.min(run, STRETCH_BYTES / raster.pixelStride()));
  }

  private long start(int pixel, int band) {
    return raster.at(pixel % info.width(), pixel / info.width(), band);
  }

  /** One call's buffer. */
  private final class Window {
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    ByteBuffer load(long position, long length) {
      if (buffer.capacity() < length) {
        buffer = ByteBuffer.allocate((int) length).order(raster.order());
      }
      bytes.read(position, buffer.array(), 0, (int) length);
      return buffer;
    }
  }
}
