package org.miej.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.miej.io.base.Reading;
import org.miej.io.envi.EnviReader;
import org.miej.io.exchange.JcampReader;
import org.miej.io.exchange.SpcReader;
import org.miej.io.matlab.MatlabReader;
import org.miej.io.table.TableReader;
import org.miej.io.tiff.TiffReader;
import org.miej.io.vendor.AgilentFiles;
import org.miej.io.vendor.AgilentReader;
import org.miej.io.vendor.OmnicReader;
import org.miej.io.vendor.OpusReader;
import org.miej.io.vendor.PerkinElmerReader;
import org.miej.io.vendor.PtirReader;
import org.miej.spectra.Cube;

/** The formats that are read. A reader's classes are loaded only when a file needs them. */
enum Format {
  ENVI_HEADER("envi"),
  ENVI_BODY("envi"),
  TIFF("tiff"),
  TEXT("csv"),
  WORKBOOK("xlsx"),
  MATLAB("matlab"),
  AGILENT("agilent"),
  OMNIC("omnic"),
  PERKIN_ELMER("perkinelmer"),
  OPUS("opus"),
  PTIR("ptir"),
  JCAMP("jcamp-dx"),
  SPC("spc");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  Cube open(Reading reading) throws IOException {
    return switch (this) {
      case ENVI_HEADER, ENVI_BODY -> EnviReader.open(reading, this == ENVI_HEADER);
      case TIFF -> TiffReader.open(reading);
      case TEXT -> TableReader.openText(reading);
      case WORKBOOK -> TableReader.openWorkbook(reading);
      case MATLAB -> MatlabReader.open(reading);
      case AGILENT -> AgilentReader.open(reading);
      case OMNIC -> OmnicReader.open(reading);
      case PERKIN_ELMER -> PerkinElmerReader.open(reading);
      case OPUS -> OpusReader.open(reading);
      case PTIR -> PtirReader.open(reading);
      case JCAMP -> JcampReader.open(reading);
      case SPC -> SpcReader.open(reading);
    };
  }

  /** The files that are read, the one that best stands for them first. */
  List<Path> files(Path path) {
    return switch (this) {
      case ENVI_HEADER, ENVI_BODY -> EnviReader.files(path, this == ENVI_HEADER);
      case AGILENT -> AgilentFiles.of(path).all();
      default -> List.of(path);
    };
  }
}
