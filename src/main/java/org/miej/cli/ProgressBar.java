package org.miej.cli;

import java.io.PrintStream;
import org.miej.run.batch.Summaries;
import org.miej.spectra.Monitor;

/** Progress on standard error: one line redrawn on a terminal, and a line a tenth in a log. */
final class ProgressBar implements Monitor, AutoCloseable {
  private static final int WIDTH = 30;
  private static final int LINE_LENGTH = 78;

  private final PrintStream err;

  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  private final boolean terminal = Boolean.getBoolean("miej.terminal");

  private String stage = "";
  private long startNanos;
  private long startDone;
  private long shownStep;
  private boolean drawn;

  ProgressBar(PrintStream err) {
    this.err = err;
  }

  @Override
  public synchronized void progress(String name, long done, long total) {
    if (!name.equals(stage)) {
      stage = name;
      startNanos = System.nanoTime();
      startDone = done;
      shownStep = -1;
    }
    long step = total == 0 ? 0 : done * (terminal ? 200 : 10) / total;
    if (step == shownStep || (total == 0 && !terminal)) {
      return;
    }
    shownStep = step;
    String left =
        done == total ? "" : Summaries.timeLeft(startNanos, done - startDone, total - done);
    String line = total == 0 ? name + "..." : name + " " + bar(done, total) + left;
    if (terminal) {
      err.print("\r" + line + " ".repeat(Math.max(0, LINE_LENGTH - line.length())));
      drawn = true;
    } else {
      err.println(line);
    }
  }

  private static String bar(long done, long total) {
    int filled = (int) (done * WIDTH / total);
    return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done * 100 / total + "%";
  }

  /** Clears the line for what is printed next. */
  @Override
  public synchronized void close() {
    if (drawn) {
      err.print("\r" + " ".repeat(LINE_LENGTH) + "\r");
      drawn = false;
    }
  }
}
