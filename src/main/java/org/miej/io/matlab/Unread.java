package org.miej.io.matlab;

import java.util.Locale;
import org.miej.io.disk.Faults;

/**
 * A variable whose values MieJ cannot reach.
 *
 * @param kind the name of an object's class, or one of the constants
 */
record Unread(String name, String kind) {
  static final String COMPLEX = "complex";
  static final String SPARSE = "sparse";

  /** What it is, and the commands that make plain variables of it. */
  String explanation() {
    boolean matrix = kind.equals(COMPLEX) || kind.equals(SPARSE);
    return Faults.quote(name)
        + (matrix
            ? " is a " + kind + " matrix"
            : " is a MATLAB object of the class " + Faults.quote(kind))
        + ", which MieJ does not read. In MATLAB, make a file that it reads with: "
        + commands(name.replaceAll("\\p{Cc}", ""));
  }

  /** Whether its class is one for spectra, so that it is likelier the data than any matrix. */
  boolean holdsSpectra() {
    return kind.matches("(?i)irdata.*|dataset|table");
  }

  private String commands(String of) {
    String save = "; save('spectra.mat', 'spectra', 'wn')";
    if (kind.startsWith("irdata")) {
      return "spectra = " + of + ".X; wn = " + of + ".fea_x" + save;
    }
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "dataset" -> "spectra = " + of + ".data; wn = " + of + ".axisscale{2}" + save;
      case "table" -> "writetable(" + of + ", 'spectra.csv')";
      case COMPLEX, SPARSE -> of + " = real(full(" + of + ")); save('spectra.mat')";
      default -> "spectra = struct(" + of + "); save('spectra.mat', 'spectra')";
    };
  }
}
