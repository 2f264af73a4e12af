package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.miej.io.Formats;

/** Slow, since each macro fits that release's image as a whole. */
@Tag("slow")
class SecondReleaseMacrosIT extends ReleasedMacros {
  private static final String MORE_STEPS =
      """
      runMacro(args[0] + "/simulate-study.ijm", args[2]);
      print(call("org.miej.fiji.ScriptRunner.run",
          args[0] + "/correct-with-service.groovy", args[1], args[2] + "/script"));
      """;

  SecondReleaseMacrosIT() {
    super(Release.SECOND, MORE_STEPS);
  }

  @Test
  void theScript() {
    assertThat(fiji.out()).containsPattern("\\d+ pixels corrected; mean alpha0 \\d");
    assertHoldsAResult(results.resolve("script"));
  }

  @Test
  void theFilesForAStudy() {
    for (String group : List.of("control", "treated")) {
      assertThat(Formats.inputsIn(results.resolve("study/" + group))).hasSize(3);
    }
  }
}
