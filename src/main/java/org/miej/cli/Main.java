package org.miej.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.miej.fdtd.library.LibraryRun;
import org.miej.run.batch.BatchRunner;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Version;

/** The command line. Exit status: 0 done, 2 bad input or options, 1 anything else. */
public final class Main {
  private Main() {}

  /** The verbs, a line each. They are made on demand, so that none pays for another's start-up. */
  static Map<String, Supplier<Subcommand>> verbs() {
    Map<String, Supplier<Subcommand>> verbs = new LinkedHashMap<>();
    verbs.put("correct", () -> new CorrectVerb(FolderRun.Engine.LOCAL));
    verbs.put("batch", () -> new BatchVerb(BatchRunner.LOCAL));
    verbs.put("study", () -> new StudyVerb(BatchRunner.LOCAL));
    verbs.put("info", InfoVerb::new);
    verbs.put("convert", ConvertVerb::new);
    verbs.put("simulate", SimulateVerb::new);
    verbs.put("score", ScoreVerb::new);
    verbs.put("compare", CompareVerb::new);
    verbs.put("sphere", SphereVerb::new);
    verbs.put("fdtd", FdtdVerb::new);
    verbs.put("library", () -> new LibraryVerb(LibraryRun.EntrySolver.LOCAL));
    verbs.put("train", TrainVerb::new);
    verbs.put("shape", ShapeVerb::new);
    verbs.put("macro", MacroVerb::new);
    verbs.put("gui", GuiVerb::new);
    return verbs;
  }

  public static void main(String[] args) {
    System.exit(run(args, System.out, System.err));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(String[] args, PrintStream out, PrintStream err) {
    return guarded(err, () -> dispatch(args, out, err));
  }

  /** Turns what the work throws into one message and an exit status. */
  public static int guarded(PrintStream err, Supplier<Integer> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      err.println("miej: " + asFlags(String.valueOf(e.getMessage())));
      return 2;
    } catch (OutOfMemoryError e) {
      err.println(
          "miej: Java has too little memory. Give it more, as with JAVA_OPTS=-Xmx8g, or use fewer --threads.");
      return 1;
    } catch (RuntimeException e) {
      err.println("miej: This is a fault in MieJ. Please report it with the lines below.");
      e.printStackTrace(err);
      return 1;
    }
  }

  /** Messages name an option as every front end can; here it is spelt as a flag. */
  static String asFlags(String message) {
    return message.replaceAll("(?<=option )'([a-z][a-z0-9-]*)'", "--$1");
  }

  private static int dispatch(String[] args, PrintStream out, PrintStream err) {
    Map<String, Supplier<Subcommand>> verbs = verbs();
    if (args.length == 0) {
      usage(err);
      return 2;
    }
    switch (args[0]) {
      case "--help", "-h", "help" -> usage(out);
      case "--version", "-V" -> out.println("MieJ " + Version.TEXT);
      default -> {
        Supplier<Subcommand> verb = verbs.get(args[0]);
        if (verb == null) {
          throw new BadInputException(
              "There is no command '"
                  + args[0]
                  + "'. The commands are: "
                  + String.join(", ", verbs.keySet())
                  + ".");
        }
        return Arguments.run(verb.get(), Arrays.copyOfRange(args, 1, args.length), out, err);
      }
    }
    return 0;
  }

  private static void usage(PrintStream out) {
    out.println("MieJ removes Mie scattering from infrared spectra and spectral images.");
    out.println();
    out.println("Usage: miej COMMAND [ARGUMENTS] [OPTIONS]");
    out.println();
    verbs().forEach((name, verb) -> out.printf("  %-10s%s%n", name, verb.get().summary));
    out.println();
    out.println("Options of a command: miej COMMAND --help");
    out.println("To try it:            miej correct sample-data/cells.hdr --out out");
  }
}
