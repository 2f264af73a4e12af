package org.miej.service;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** Translates between the public API's options, progress and faults, and those within. */
final class Calls {
  private Calls() {}

  static <T> T translated(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Does the work with the options as settings. */
  static <T> T with(Map<String, ?> options, List<Option<?>> declared, Function<Settings, T> work) {
    Map<String, String> texts = new LinkedHashMap<>();
    options.forEach((key, value) -> texts.put(key, String.valueOf(value)));
    return translated(() -> work.apply(new Settings(texts).check(declared)));
  }

  static Monitor monitor(Progress progress) {
    return new Monitor() {
      private double share;
      private boolean cancelled;

      @Override
      public synchronized void progress(String stage, long done, long total) {
        share = total == 0 ? share : Math.max(share, (double) done / total);
        cancelled();
      }

      @Override
      public synchronized boolean cancelled() {
        cancelled = cancelled || !progress.goOn(share);
        return cancelled;
      }
    };
  }
}
