package org.miej.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the last commit as a newcomer would: from a clone, and as a Maven dependency. */
@Tag("long")
class FreshCloneIT {
  @TempDir Path folder;

  private String run(String... words) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  @Test
  void theLauncherAndAProjectThatDependsOnMieJ() throws IOException, InterruptedException {
    run("git", "clone", Path.of("").toAbsolutePath().toUri().toString(), "miej");
    String sample = "miej/sample-data/cells.hdr";
    run(folder.resolve("miej/miej").toString(), "correct", sample, "--out", "out");
    assertThat(folder.resolve("out/alpha0.tif")).exists();

    // Building both as modules resolves the dependency without installing anything.
    String consumer = "miej/src/test/resources/consumer";
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId> <artifactId>both</artifactId> <version>1</version>
          <packaging>pom</packaging>
          <modules> <module>miej</module> <module>%s</module> </modules>
        </project>
        """
            .formatted(consumer));
    run(
        "mvn",
        "-B",
        "-q",
        "compile",
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
        "-Dmdep.outputFile=target/class-path.txt");
    String libraries = Files.readString(folder.resolve(consumer + "/target/class-path.txt"));
    assertThat(libraries).doesNotContain("spark", "ij1-patcher");
    String classPath = consumer + "/target/classes" + File.pathSeparator + libraries;
    assertThat(run("java", "-cp", classPath, "Example", sample))
        .containsPattern("corrected=\\d{3}")
        .contains("alpha0");
  }
}
