package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.miej.option.Settings;

/** One use of a verb: what was typed, and where it reports. No line is printed over the bar. */
record Invocation(
    List<String> arguments,
    Settings settings,
    PrintStream stdout,
    PrintStream err,
    ProgressBar bar) {
  Path path(int argument) {
    return Paths.of(arguments.get(argument));
  }

  /** For the verb's answer. All else goes to standard error. */
  PrintStream out() {
    bar.close();
    return stdout;
  }

  /** Prints a line as it stands. */
  void say(String line) {
    bar.close();
    err.println(line);
  }

  /** Prints a message that may name options. */
  void log(String message) {
    say(Main.asFlags(message));
  }

  void warn(String warning) {
    log("warning: " + warning);
  }
}
