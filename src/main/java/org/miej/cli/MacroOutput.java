package org.miej.cli;

import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches what is printed while a macro runs. With no display, ImageJ prints its errors like any
 * other line, and keeps no record of them. Who prints a line is the only sign of what it is.
 */
final class MacroOutput {
  private static final int FRAMES = 8;
  private static final List<String> COMPLAINERS =
      List.of("ij.IJ.error", "ij.macro.Functions.exit", "ij.macro.Interpreter.showError");

  private final PrintStream err;
  private volatile int status;

  MacroOutput(PrintStream err) {
    this.err = err;
  }

  /** A stream that passes on to the target all but errors and MieJ's own remarks. */
  PrintStream watching(PrintStream target) {
    return new PrintStream(target, true) {
      @Override
      public void println(@Nullable String line) {
        (isRemark() ? err : target).println(line);
      }
    };
  }

  /** Reports an exception that no command dealt with. */
  void unexpected(Throwable fault) {
    status = 1;
    fault.printStackTrace(err);
  }

  /** 1 after an exception; else 2 after an error or {@code exit("message")}; else 0. */
  int status() {
    return status;
  }

  private synchronized boolean isRemark() {
    List<String> callers =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .limit(FRAMES)
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
    int log = callers.indexOf("ij.IJ.log");
    String logger = log < 0 || log + 1 == callers.size() ? "" : callers.get(log + 1);
    // After a command's exception, ImageJ logs it and lets the macro go on.
    if (logger.equals("ij.Executer.run") || logger.equals("ij.IJ.outOfMemory")) {
      status = 1;
      return true;
    }
    if (log < 0 && callers.stream().anyMatch(COMPLAINERS::contains)) {
      status = status == 0 ? 2 : status;
      return true;
    }
    return logger.startsWith("org.miej.");
  }
}
