package org.miej.cli;

import ij.IJ;
import ij.ImageJ;
import ij.Macro;
import ij.Menus;
import ij.io.OpenDialog;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import ij.plugin.frame.Editor;
import java.awt.Menu;
import java.awt.MenuItem;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.miej.command.MacroOptions;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;

/** The ImageJ in the standalone jar. It has no plugins folder, so MieJ's menu is put in here. */
final class BundledImageJ {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?m)^Plugins>MieJ(?:>(?<submenu>[^,]+))?, \"(?<label>.+?)\"(?:, (?<plugin>\\S+))?");

  private BundledImageJ() {}

  /** Runs a macro in the patched ImageJ, and returns the exit status that ImageJ would not. */
  static int runMacro(Path file, String macro, String argument, PrintStream err) {
    // The first command makes ImageJ build its table of commands.
    IJ.run("Close All");
    installCommands(null);
    Macro_Runner.setFilePath(file.toAbsolutePath().toString());
    MacroOutput output = new MacroOutput(err);
    System.setOut(output.watching(System.out));
    System.setErr(output.watching(System.err));
    IJ.setExceptionHandler(output::unexpected);
    Interpreter interpreter = new Interpreter();
    try {
      interpreter.run(Editor.doInclude(macro), argument);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        output.unexpected(e);
      }
    }
    return output.status() == 0 && interpreter.wasError() ? 2 : output.status();
  }

  /** Shows ImageJ, which ends the process when the user quits it. */
  static void show(@Nullable Path file, Settings settings) {
    ImageJ imageJ = new ImageJ(ImageJ.STANDALONE);
    imageJ.exitWhenQuitting(true);
    Menu menu = new Menu("MieJ");
    installCommands(menu);
    Menus.getImageJMenu("Plugins").add(menu);
    if (file != null) {
      Option<Path> open = Option.path("open", "", "");
      Path whole = file.toAbsolutePath();
      OpenDialog.setDefaultDirectory(String.valueOf(whole.getParent()));
      List<Option<?>> options = Option.join(List.of(open), Formats.READ_OPTIONS);
      IJ.runPlugIn(
          "org.miej.fiji.Open_Spectral_Image",
          MacroOptions.format(settings.with(open, whole.toString()), options));
    }
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  private static void installCommands(@Nullable Menu menu) {
    @SuppressWarnings("unchecked") // ImageJ's table is of a raw type.
    Map<String, String> commands = Menus.getCommands();
    Map<String, Menu> submenus = new HashMap<>();
    Matcher entry = ENTRY.matcher(configuration());
    while (entry.find()) {
      if (entry.group("plugin") != null) {
        commands.put(entry.group("label"), entry.group("plugin"));
      }
      if (menu != null) {
        MenuItem item = new MenuItem(entry.group("label"));
        item.addActionListener(IJ.getInstance());
        String title = entry.group("submenu");
        Menu parent =
            title == null
                ? menu
                : submenus.computeIfAbsent(title, any -> (Menu) menu.add(new Menu(title)));
        parent.add(item);
      }
    }
  }

  private static String configuration() {
    try (InputStream in = BundledImageJ.class.getResourceAsStream("/plugins.config")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
