package org.miej.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import org.miej.io.Formats;
import org.miej.spectra.BadInputException;

/** {@code miej gui}. */
final class GuiVerb extends Subcommand {
  GuiVerb() {
    super(
        "gui",
        "Start ImageJ with MieJ in its Plugins menu.",
        List.of("[FILE]"),
        Formats.READ_OPTIONS);
  }

  @Override
  int run(Invocation call) {
    Path file = call.arguments().isEmpty() ? null : call.path(0);
    if (file != null) {
      Formats.open(file, call.settings()).close();
    }
    if (!hasDisplay()) {
      throw new BadInputException(
          "There is no display to show ImageJ on. Run this on a desktop with a full Java, or use: miej correct, batch or macro.");
    }
    BundledImageJ.show(file, call.settings());
    return 0;
  }

  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
