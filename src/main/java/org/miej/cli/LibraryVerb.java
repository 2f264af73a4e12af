package org.miej.cli;

import java.nio.file.Path;
import java.util.List;
import org.miej.fdtd.library.LibraryRun;

/** {@code miej library}. */
public final class LibraryVerb extends Subcommand {
  private final LibraryRun.EntrySolver engine;

  public LibraryVerb(LibraryRun.EntrySolver engine) {
    super(
        "library",
        "Solve ellipsoids to train on, into FILE.jsonl; run it again to go on.",
        List.of("FILE"),
        LibraryRun.OPTIONS);
    this.engine = engine;
  }

  @Override
  int run(Invocation call) {
    Path file = call.path(0);
    int entries = LibraryRun.grow(file, call.settings(), engine, call.bar(), call::log);
    call.say(file + " holds " + entries + " simulated ellipsoids.");
    return 0;
  }
}
