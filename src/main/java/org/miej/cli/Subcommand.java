package org.miej.cli;

import java.io.PrintStream;
import java.util.List;
import org.miej.option.Option;
import org.miej.option.Settings;

/** One verb of the command line. {@link Main} parses its options and turns faults into statuses. */
public interface Subcommand {
  String name();

  /** One sentence for the help. */
  String summary();

  /** The positional arguments, such as {@code INPUT}; one in square brackets may be left out. */
  List<String> arguments();

  List<Option<?>> options();

  /** Does the work, and returns the exit status. Progress and warnings go to {@code err}. */
  int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err);
}
