package org.miej.io.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import org.miej.io.disk.Faults;
import org.miej.spectra.BadInputException;

/** Unpacks zlib streams, to no more than a stated size. */
public final class Zlib {
  private Zlib() {}

  /** Fewer bytes if the stream ends sooner. */
  public static byte[] inflate(byte[] packed, int most) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = in.readNBytes(most);
      // Reading on to the end checks the stream's sum.
      if (in.read() >= 0) {
        throw Faults.damaged("a compressed block is larger than it should be");
      }
      return bytes;
    } catch (IOException e) {
      throw broken();
    }
  }

  public static BadInputException broken() {
    return Faults.damaged("a compressed block is truncated or altered");
  }
}
