package org.miej.spectra;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Hears of a run's progress and can stop it. Any thread may call it. */
public interface Monitor {
  Monitor SILENT = (stage, done, total) -> {};

  /** One that hears nothing, and cancels once this holds. */
  static Monitor until(BooleanSupplier condition) {
    return new Monitor() {
      @Override
      public void progress(String stage, long done, long total) {}

      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }

  /** Reports progress; a total of 0 stands for a stage of unknown length. */
  void progress(String stage, long done, long total);

  default boolean cancelled() {
    return false;
  }

  /** This monitor, told of each stage under another name. */
  default Monitor renaming(UnaryOperator<String> name) {
    return new Monitor() {
      @Override
      public void progress(String stage, long done, long total) {
        Monitor.this.progress(name.apply(stage), done, total);
      }

      @Override
      public boolean cancelled() {
        return Monitor.this.cancelled();
      }
    };
  }

  default void stopIfCancelled() {
    if (cancelled()) {
      throw new CancellationException("The correction was cancelled.");
    }
  }
}
