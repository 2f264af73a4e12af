package org.miej.io.tiff;

import java.io.IOException;
import org.miej.io.base.BandLabels;
import org.miej.io.base.Bytes;
import org.miej.io.base.Faults;
import org.miej.io.base.Labels;
import org.miej.io.base.Limits;
import org.miej.io.base.Raster;
import org.miej.io.base.RasterCube;
import org.miej.io.base.Reading;
import org.miej.io.base.SampleType;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Reads TIFF stacks whose pages are bands. */
public final class TiffReader {
  private TiffReader() {}

  public static Cube open(Reading reading) throws IOException {
    Bytes file = reading.open(reading.path());
    Directory first = Directory.first(file);
    ImageJTags tags = ImageJTags.of(first);
    Faults.checkVersion(tags.fields().get(StackMetadata.VERSION_PROPERTY));
    int bands = Limits.bands((long) tags.number("images", 1));
    describe(first, tags, bands, reading);
    CubeInfo info =
        reading.image(first.integer(Directory.WIDTH, 0), first.integer(Directory.HEIGHT, 0), bands);
    int bytes = (int) first.integer(Directory.BITS, 1) / 8;
    long format = first.integer(Directory.SAMPLE_FORMAT, 1);
    if (first.integer(Directory.COMPRESSION, 1) != 1 || first.integer(Directory.SAMPLES, 1) != 1) {
      throw Faults.unsupported("compressed or colour pages");
    }
    SampleType type =
        format == 3 ? SampleType.floating(bytes) : SampleType.integer(bytes, format == 2);
    long offset = first.integer(Directory.STRIP_OFFSETS, -1);
    return new RasterCube(info, file, Raster.planes(type, first.order(), offset, info));
  }

  private static void describe(Directory page, ImageJTags tags, int bands, Reading reading) {
    BandLabels axis =
        StackMetadata.find(
            bands,
            tags.labels(),
            tags.fields().get(StackMetadata.AXIS_PROPERTY),
            tags.fields().getOrDefault("zunit", tags.text("unit")),
            tags.number("zorigin", 0),
            tags.number("spacing", 1));
    if (axis != null) {
      reading.axis(axis.values(), axis.unit());
    }
    reading.quantity(Labels.ofUnit(tags.text(StackMetadata.QUANTITY_PROPERTY)));
    double um = Labels.micrometres(tags.text("unit"));
    if (tags.text("unit").isEmpty() && page.integer(Directory.RESOLUTION_UNIT, 2) == 3) {
      um = 1e4;
    }
    reading.pixelSize(
        um * page.reciprocal(Directory.X_RESOLUTION), um * page.reciprocal(Directory.Y_RESOLUTION));
  }
}
