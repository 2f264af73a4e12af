package org.miej.run;

import java.util.List;
import org.miej.correct.Method;

/** The register of methods. */
public final class Methods {
  /** A method a line; the first is the default. */
  public static final List<Method> ALL = List.of();

  private Methods() {}
}
