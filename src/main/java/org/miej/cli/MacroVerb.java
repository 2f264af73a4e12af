package org.miej.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.imagej.patcher.LegacyInjector;
import org.miej.io.text.Text;
import org.miej.option.Settings;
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
  public int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err) {
    Path file = Paths.of(arguments.get(0));
    String macro = read(file);
    if (!ClassLoader.class.getModule().isOpen("java.lang", MacroVerb.class.getModule())) {
      throw new BadInputException(
          "ImageJ cannot be patched in this Java. Start MieJ with java -jar, or add --add-opens=java.base/java.lang=ALL-UNNAMED.");
    }
    System.setProperty("java.awt.headless", "true");
    LegacyInjector.preinit();
    return BundledImageJ.runMacro(file, macro, arguments.size() > 1 ? arguments.get(1) : "", err);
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
