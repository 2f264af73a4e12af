package org.miej.cli;

import java.util.List;
import org.miej.option.Option;
import org.miej.run.batch.BatchRunner;
import org.miej.study.groups.GroupStudy;

/** {@code miej study}. */
public final class StudyVerb extends Subcommand {
  private final BatchRunner runner;

  public StudyVerb(BatchRunner runner) {
    super(
        "study",
        "Compare groups of cells, from a folder with a subfolder for each group, or a table of files and groups.",
        List.of("FOLDER"),
        Option.join(List.of(Paths.OUT), GroupStudy.ALL_OPTIONS));
    this.runner = runner;
  }

  @Override
  int run(Invocation call) {
    GroupStudy study =
        new GroupStudy(call.path(0), call.settings().get(Paths.OUT), call.settings());
    GroupStudy.Conclusion conclusion = study.run(runner, call.bar(), call::log);
    conclusion.warnings().forEach(call::warn);
    conclusion.findings().forEach(call.out()::println);
    call.say(conclusion.cells() + " cells were measured. See " + conclusion.page());
    return conclusion.complete() ? 0 : 2;
  }
}
