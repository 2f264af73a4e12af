package org.miej.io;

import java.io.IOException;
import java.nio.file.Path;
import org.miej.io.base.Faults;
import org.miej.io.envi.EnviWriter;
import org.miej.spectra.CubeInfo;

/** The header for an ENVI body that its caller has written. */
public final class EnviHeader {
  private EnviHeader() {}

  /** Describes little-endian float32 spectra (bip) with no offset, and appears in one step. */
  public static void write(CubeInfo info, Path header) {
    try {
      EnviWriter.writeHeader(info, header);
    } catch (IOException e) {
      throw Faults.unwritable(header, e);
    }
  }
}
