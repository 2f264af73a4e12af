package org.miej.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.imagej.patcher.LegacyInjector;
import org.miej.io.text.Text;
import org.miej.spectra.BadInputException;

/** {@code miej macro}. It names no class of ImageJ, for none may load before it is patched. */
final class MacroVerb extends Subcommand {
  MacroVerb() {
    super(
        "macro",
        "Run an ImageJ macro with no display, under Fiji's own headless patches.",
        List.of("FILE", "[ARGUMENT]"),
        List.of());
  }

  @Override
  int run(Invocation call) {
    Path file = call.path(0);
    String macro = read(file);
    if (!ClassLoader.class.getModule().isOpen("java.lang", MacroVerb.class.getModule())) {
      throw new BadInputException(
          "ImageJ cannot be patched in this Java. Start MieJ with java -jar, or add --add-opens=java.base/java.lang=ALL-UNNAMED.");
    }
    System.setProperty("java.awt.headless", "true");
    LegacyInjector.preinit();
    String argument = call.arguments().size() > 1 ? call.arguments().get(1) : "";
    return BundledImageJ.runMacro(file, macro, argument, call.err());
  }

  /** Editors save UTF-8, which ImageJ would misread. */
  private static String read(Path file) {
    try {
      return Text.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new BadInputException("The macro '" + file + "' cannot be read. Check its path.", e);
    }
  }
}
