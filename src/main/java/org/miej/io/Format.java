package org.miej.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.miej.io.base.Names;
import org.miej.io.base.Reading;
import org.miej.io.envi.EnviReader;
import org.miej.io.table.TableReader;
import org.miej.io.tiff.TiffReader;
import org.miej.spectra.Cube;

/** The formats that are read. A reader's classes are loaded only when a file needs them. */
enum Format {
  ENVI_HEADER("envi"),
  ENVI_BODY("envi"),
  TIFF("tiff"),
  TEXT("csv");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static Format of(Path path) throws IOException {
    String head;
    try (InputStream in = new FileInputStream(path.toFile())) {
      head = new String(in.readNBytes(512), ISO_8859_1);
    }
    if (head.startsWith("ENVI")) {
      return ENVI_HEADER;
    } else if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
      return TIFF;
    }
    return !Names.ending(path).equals("csv") && EnviReader.headerOf(path) != null
        ? ENVI_BODY
        : TEXT;
  }

  Cube open(Reading reading) throws IOException {
    return switch (this) {
      case ENVI_HEADER, ENVI_BODY -> EnviReader.open(reading, this == ENVI_HEADER);
      case TIFF -> TiffReader.open(reading);
      case TEXT -> TableReader.open(reading);
    };
  }

  List<Path> files(Path path) {
    return switch (this) {
      case ENVI_HEADER, ENVI_BODY -> EnviReader.files(path, this == ENVI_HEADER);
      default -> List.of(path);
    };
  }
}
