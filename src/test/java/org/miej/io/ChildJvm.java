package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's main class with a heap of its own. */
final class ChildJvm {
  private ChildJvm() {}

  /** All that it printed, once it has ended well. Running out of memory ends it, caught or not. */
  static String run(Path folder, int heapMb, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(folder, heapMb, 1, main, arguments);
  }

  /** With the optimising compiler, which short tests are quicker without. */
  static String runOptimised(Path folder, int heapMb, Class<?> main)
      throws IOException, InterruptedException {
    return run(folder, heapMb, 4, main);
  }

  private static String run(Path folder, int heapMb, int tier, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMb + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + tier,
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                folder.toString()));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("child.log");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(child.waitFor(10, TimeUnit.MINUTES))
          .as("ends: %s", Files.readString(log))
          .isTrue();
      assertThat(child.exitValue()).as("%s", Files.readString(log)).isZero();
      return Files.readString(log);
    } finally {
      child.destroyForcibly();
    }
  }
}
