package org.miej.study.design;

import java.nio.file.Path;
import java.util.List;
import org.miej.io.disk.Names;

/**
 * One file of a study.
 *
 * @param origins one for all its cells; or, for a table of spectra, one for each
 */
public record Member(Path file, List<CellOrigin> origins) {
  public CellOrigin originOf(int pixel) {
    return origins.get(origins.size() == 1 ? 0 : pixel);
  }

  /** Its name for people. */
  public String title() {
    return origins.size() == 1 ? origins.get(0).title() : Names.of(file);
  }
}
