package org.miej.fiji;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A clean ImageJ folder with the built plugin, run as Fiji runs it with no display: under its
 * patches, and on one flat class path that holds Fiji's EJML.
 */
public record HeadlessFiji(Path javaHome, Path folder, Path imgLib2) {
  static final Path FIJI_JARS = Jvm.TARGET.resolve("fiji-jars");

  public HeadlessFiji(Path folder) {
    this(Jvm.HOME, folder, Jvm.source("net.imglib2.img.Img"));
  }

  /** The arguments reach the macro as {@code args[0]}, {@code args[1]} and so on. */
  public Jvm run(String macro, Object... arguments) throws IOException, InterruptedException {
    return run(Jvm.TARGET.resolve("MieJ_.jar"), macro, arguments);
  }

  Jvm run(Path built, String macro, Object... arguments) throws IOException, InterruptedException {
    Path plugin = Files.createDirectories(folder.resolve("plugins")).resolve("MieJ_.jar");
    Files.copy(built, plugin);
    List<Path> jars = new ArrayList<>(List.of(imgLib2, Jvm.source("com.sun.jna.Native")));
    try (Stream<Path> others = Files.list(FIJI_JARS)) {
      others.filter(jar -> !jar.getFileName().toString().startsWith("imglib2")).forEach(jars::add);
    }
    jars.add(plugin);
    Path file = Files.writeString(folder.resolve("test.ijm"), header(arguments) + macro);
    List<String> words = patched(folder, jars);
    words.addAll(
        List.of("-Xmx256m", "-Djava.awt.headless=true", "ij.ImageJ", "-batch", file.toString()));
    return Jvm.run(javaHome, folder, Map.of(), words);
  }

  /** Java's options for an ImageJ under Fiji's patches, with these jars beside its own. */
  static List<String> patched(Path folder, List<Path> jars) {
    Path patcher = Jvm.source("net.imagej.patcher.LegacyInjector");
    List<Path> all = new ArrayList<>(List.of(patcher));
    Stream.of(
            "ij.IJ",
            "javassist.ClassPool",
            "io.github.classgraph.ClassGraph",
            "org.scijava.Context",
            "org.scijava.parsington.Token",
            ScriptRunner.class.getName())
        .forEach(name -> all.add(Jvm.source(name)));
    all.addAll(jars);
    return new ArrayList<>(
        List.of(
            "-Dplugins.dir=" + folder,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-javaagent:" + patcher + "=init",
            "-cp",
            Jvm.classPath(all)));
  }

  private static String header(Object... arguments) {
    StringBuilder text = new StringBuilder("args = newArray(" + arguments.length + ");\n");
    for (int i = 0; i < arguments.length; i++) {
      String literal = arguments[i].toString().replace("\\", "\\\\").replace("\"", "\\\"");
      text.append("args[" + i + "] = \"" + literal.replace("\n", "\\n") + "\";\n");
    }
    return text.toString();
  }
}
