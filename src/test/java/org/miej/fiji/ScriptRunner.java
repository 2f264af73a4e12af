package org.miej.fiji;

import java.io.File;
import org.scijava.Context;
import org.scijava.script.ScriptService;

/** Lets a test's macro run a SciJava script, in a full context as Fiji's script editor does. */
public final class ScriptRunner {
  private ScriptRunner() {}

  /** Marks a place in standard error, which macros cannot write to. */
  public static void printError(String line) {
    System.err.println(line);
  }

  public static String run(String script, String input, String folder) throws Exception {
    try (Context context = new Context()) {
      return String.valueOf(
          context
              .service(ScriptService.class)
              .run(new File(script), true, "input", new File(input), "folder", new File(folder))
              .get()
              .getOutput("summary"));
    }
  }
}
