package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A Java process that has ended, with what it printed. */
public record Jvm(int status, String out, String err) {
  static final Path HOME = Path.of(System.getProperty("java.home"));
  static final Path TARGET = Path.of("target").toAbsolutePath();

  /** Runs Java in the folder, which is also its home, so that no preferences are read or left. */
  static Jvm run(Path javaHome, Path folder, Map<String, String> environment, List<String> words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
    // These processes are short, and spend most of their time starting.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + folder));
    command.addAll(words);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("DISPLAY");
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      Jvm result = new Jvm(ended ? process.exitValue() : -1, printed(out), printed(err));
      assertThat(ended).as("%s", result).isTrue();
      return result;
    } finally {
      process.destroyForcibly();
    }
  }

  private static String printed(Path file) throws IOException {
    return Files.readString(file).replace(System.lineSeparator(), "\n");
  }

  /** Runs the standalone jar. Words that begin with {@code -X} go to Java. */
  static Jvm miej(Path folder, String... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(words));
    int flags = (int) command.stream().filter(word -> word.startsWith("-X")).count();
    command.addAll(flags, List.of("-jar", TARGET.resolve("miej-standalone.jar").toString()));
    return run(HOME, folder, Map.of(), command);
  }

  /** The jar or folder that a class of the tests' own class path comes from. */
  static Path source(String className) {
    try {
      Class<?> type = Class.forName(className, false, Jvm.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String classPath(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  public String all() {
    return out + err;
  }
}
