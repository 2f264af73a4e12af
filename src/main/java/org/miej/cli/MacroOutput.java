package org.miej.cli;

import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Standard output while a macro runs. With no display, ImageJ prints its errors there like any
 * other line, and keeps no record of them. Who prints a line is the only sign of what it is.
 */
final class MacroOutput extends PrintStream {
  private static final int FRAMES = 8;

  private final PrintStream err;
  private volatile boolean sawError;
  private volatile boolean sawFault;

  MacroOutput(PrintStream out, PrintStream err) {
    super(out, true);
    this.err = err;
  }

  @Override
  public void println(@Nullable String line) {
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
    boolean error =
        (log < 0
                && (callers.contains("ij.IJ.error") || callers.contains("ij.macro.Functions.exit")))
            || logger.equals("ij.IJ.outOfMemory");
    boolean fault = logger.equals("ij.Executer.run");
    if (error) {
      sawError = true;
    }
    if (fault) {
      sawFault = true;
    }
    if (error || fault || logger.startsWith("org.miej.")) {
      err.println(line);
    } else {
      ((PrintStream) out).println(line);
    }
  }

  /** Reports an exception that no command dealt with. */
  void unexpected(Throwable fault) {
    sawFault = true;
    fault.printStackTrace(err);
  }

  /** Whether ImageJ showed an error, or the macro left by {@code exit("message")}. */
  boolean sawError() {
    return sawError;
  }

  /** Whether a command threw an exception, after which ImageJ lets a macro go on. */
  boolean sawFault() {
    return sawFault;
  }
}
