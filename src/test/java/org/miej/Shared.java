package org.miej;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's measurements, which lie beside the checkout and not in it. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  /** A file of the shared folder. With no such folder the test skips, or fails on CI. */
  public static Path file(String relative) {
    boolean present = Files.isDirectory(ROOT);
    if (!present && "true".equals(System.getenv("CI"))) {
      fail("CI needs the shared data in " + ROOT);
    }
    assumeTrue(present, "No shared data in " + ROOT);
    return ROOT.resolve(relative);
  }
}
