package org.miej.fiji.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Polygon;
import java.awt.TextArea;
import java.awt.event.TextListener;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Writes a command as a line of a macro or a script. ImageJ's recorder escapes nothing, and reads
 * macro files as Latin-1 whatever they were saved as, so these lines are made here, in ASCII.
 */
public final class MacroRecording {
  private static final TextListener MENDER = event -> mendSelections((TextArea) event.getSource());

  private MacroRecording() {}

  /** A statement of the macro language. */
  public static String macro(String label, String options) {
    String literal = macroLiteral(options);
    return "run(\"" + label + (options.isEmpty() ? "\"" : "\", " + literal) + ");\n";
  }

  /** A statement of Java, JavaScript or BeanShell. */
  static String script(String label, String options, boolean onImage) {
    String literal = literal(options, code -> String.format(Locale.ROOT, "\\u%04x", code));
    return "IJ.run(" + (onImage ? "imp, \"" : "\"") + label + "\", " + literal + ");\n";
  }

  /** Adds the command to the recorder's window, in its language, if that is recording. */
  public static void record(String label, String options, boolean onImage) {
    if (IJ.recording() && Recorder.getInstance() != null) {
      Recorder.recordString(
          Recorder.scriptMode() ? script(label, options, onImage) : macro(label, options));
      for (Component part : Recorder.getInstance().getComponents()) {
        if (part instanceof TextArea text) {
          text.removeTextListener(MENDER);
          text.addTextListener(MENDER);
          EventQueue.invokeLater(() -> mendSelections(text));
        }
      }
    }
  }

  /** Adds the selecting of an image, for where a replay could have another in front. */
  public static void recordSelecting(ImagePlus image) {
    if (IJ.recording() && !Recorder.scriptMode()) {
      Recorder.recordString("selectImage(" + macroLiteral(image.getTitle()) + ");\n");
    }
  }

  /** The same if the last line closes a window, since ImageJ does not record which comes next. */
  public static void recordSelectingAfterClose(ImagePlus image) {
    Recorder recorder = Recorder.getInstance();
    if (recorder != null
        && recorder.getText().matches("(?s)(.*\\n)?(close|run\\(\"Close)[^\\n]*\\n")) {
      recordSelecting(image);
    }
  }

  /** Adds the selecting of these pixels of the top row. */
  public static void recordPoints(int[] columns) {
    if (Recorder.scriptMode()) {
      Recorder.recordScriptRoi(
          new Polygon(columns, new int[columns.length], columns.length), Roi.POINT);
    } else if (IJ.recording()) {
      // ImageJ's own line has room for three points only, and newArray takes one number for a size.
      Recorder.recordString(
          columns.length == 1
              ? "makePoint(" + columns[0] + ", 0);\n"
              : "makeSelection(\"point\", newArray(%s), newArray(%s));\n"
                  .formatted(
                      Arrays.stream(columns)
                          .mapToObj(Integer::toString)
                          .collect(Collectors.joining(",")),
                      columns.length));
    }
  }

  /** Gives the last recorded use of the command with these options other ones, if there is one. */
  public static void amend(String label, String options, String amended) {
    Recorder recorder = Recorder.getInstance();
    boolean script = Recorder.scriptMode();
    String line = script ? script(label, options, true) : macro(label, options);
    for (Component part : recorder == null ? new Component[0] : recorder.getComponents()) {
      if (part instanceof TextArea text && text.getText().contains(line)) {
        int at = text.getText().lastIndexOf(line);
        text.replaceRange(
            script ? script(label, amended, true) : macro(label, amended), at, at + line.length());
      }
    }
  }

  /** ImageJ records each click on a window with its bare title, which here is a file's name. */
  private static void mendSelections(TextArea text) {
    for (String title : Windows.titles(any -> true)) {
      String bare = "selectImage(\"" + title + "\");";
      String escaped = "selectImage(" + macroLiteral(title) + ");";
      if (!bare.equals(escaped)) {
        for (int at = text.getText().indexOf(bare); at >= 0; at = text.getText().indexOf(bare)) {
          text.replaceRange(escaped, at, at + bare.length());
        }
      }
    }
  }

  private static String macroLiteral(String text) {
    return literal(text, code -> "\"+fromCharCode(" + code + ")+\"");
  }

  private static String literal(String text, IntFunction<String> notAscii) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else if (c > '~') {
        literal.append(notAscii.apply(c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
