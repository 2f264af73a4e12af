package org.miej.disk;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.miej.io.disk.Disk;

/** Has a refused operation tried four times within milliseconds, and not for seconds. */
public final class Impatient implements BeforeEachCallback, AfterEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) {
    System.setProperty(Disk.PATIENCE, "6");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.clearProperty(Disk.PATIENCE);
  }
}
