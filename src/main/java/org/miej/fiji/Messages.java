package org.miej.fiji;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import org.miej.fiji.ui.Windows;
import org.miej.spectra.BadInputException;

/** Tells the user of a fault, in the one way that also stops a macro. */
final class Messages {
  /** ImageJ's dialogs break no line by themselves. */
  private static final int LINE_LENGTH = 76;

  private Messages() {}

  static void fail(String title, Throwable fault) {
    if (Macro.MACRO_CANCELED.equals(fault.getMessage())) {
      throw new IllegalStateException(Macro.MACRO_CANCELED, fault);
    }
    String message = describe(fault);
    IJ.error(title, Windows.available() ? wrap(message) : message);
  }

  /** Ends the macro that called a cancelled command, lest it go on to save the wrong image. */
  static void stopMacro() {
    Interpreter macro = Interpreter.getInstance();
    // ImageJ names so the threads on which macros and scripts call commands.
    if (Thread.currentThread().getName().startsWith("Run$_")) {
      if (macro != null) {
        // With no message, this shows no dialog.
        macro.abort((String) null);
      }
      Macro.abort();
    }
  }

  static String describe(Throwable fault) {
    if (fault instanceof BadInputException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "There is too little memory. Close other images, or give ImageJ more in Edit > Options"
          + " > Memory & Threads. Batch Correct... works from disk, and needs very little.";
    }
    IJ.handleException(fault);
    return fault instanceof LinkageError
        ? "A library is missing or too old. Install MieJ's jars as its docs/install.md says."
        : "This is a fault in MieJ (" + fault + "). Please report it with the lines shown.";
  }

  static String wrap(String message) {
    return message.replaceAll("(\\S.{0," + LINE_LENGTH + "})(?:\\s+|$)", "$1\n").strip();
  }
}
