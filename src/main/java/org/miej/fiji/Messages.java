package org.miej.fiji;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.util.List;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Windows;
import org.miej.option.Option;
import org.miej.spectra.BadInputException;

/** Tells the user of a fault, in the one way that also stops a macro. */
final class Messages {

  private static final int LINE_LENGTH = 76;

  private Messages() {}

  /** A message names these options by their labels, and any other by its key. */
  static void fail(String title, Throwable fault, List<Option<?>> labelled) {
    if (Macro.MACRO_CANCELED.equals(fault.getMessage())) {
      throw new IllegalStateException(Macro.MACRO_CANCELED, fault);
    }
    String message = Form.withLabels(describe(fault), labelled);
    // ImageJ goes on with "in line 7" in a macro.
    String end = Interpreter.getInstance() == null ? "" : "\n";
    IJ.error(title, (Windows.available() ? Windows.wrap(message, LINE_LENGTH) : message) + end);
  }

  /** Whether a macro or a script called the command: ImageJ names their threads so. */
  static boolean inMacro() {
    return Thread.currentThread().getName().startsWith("Run$_");
  }

  /** Ends the macro that called a cancelled command, lest it go on to save the wrong image. */
  static void stopMacro() {
    Interpreter macro = Interpreter.getInstance();
    if (inMacro()) {
      if (macro != null) {
        // With no message, this shows no dialog.
        macro.abort((String) null);
      }
      Macro.abort();
    }
  }

  private static String describe(Throwable fault) {
    if (fault instanceof BadInputException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "There is too little memory. Close other images, or give ImageJ more in Edit > Options"
          + " > Memory & Threads. Batch Correct... works from disk, and needs very little.";
    }
    IJ.handleException(fault);
    return fault instanceof LinkageError && !(fault instanceof ExceptionInInitializerError)
        ? "A library is missing or too old. Install MieJ's jars as its docs/install.md says."
        : "This is a fault in MieJ (" + fault + "). Please report it with the lines shown.";
  }
}
