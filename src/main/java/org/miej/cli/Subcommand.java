package org.miej.cli;

import java.util.List;
import org.miej.option.Option;
import org.miej.run.folder.FolderRun;

/** One verb of the command line. {@link Main} parses its options and turns faults into statuses. */
public abstract class Subcommand {
  final String name;
  final String summary;
  final List<String> arguments;
  final List<Option<?>> options;

  /**
   * Declares the verb.
   *
   * @param summary one sentence for the help
   * @param arguments such as {@code INPUT}; one in square brackets may be left out
   */
  Subcommand(String name, String summary, List<String> arguments, List<Option<?>> options) {
    this.name = name;
    this.summary = summary;
    this.arguments = arguments;
    this.options = options;
  }

  /** Whether the help lists the option ahead of the rest: the verb's own, and a few shared ones. */
  boolean leadsWith(Option<?> option) {
    return !FolderRun.ALL_OPTIONS.contains(option)
        || isAmong(option, "method", "reference", "microscope", "na", "pixel-size", "overwrite");
  }

  static boolean isAmong(Option<?> option, String... keys) {
    return List.of(keys).contains(option.key());
  }

  /** Does the work, and returns the exit status. */
  abstract int run(Invocation call);
}
