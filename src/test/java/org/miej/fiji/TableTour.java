package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.DefaultKeyboardFocusManager;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JTable;

/** What {@link WindowsIT} does with a table of spectra, and with every long dialog. */
public final class TableTour {
  /** A screen of 768 pixels, less a task bar and the window's frame. */
  private static final int TALLEST_DIALOG = 700;

  private TableTour() {}

  /** Prints the name of each part that passes. */
  public static void main(String[] args) {
    try {
      new ImageJ(ImageJ.EMBEDDED);
      Prefs.useJFileChooser = true;
      Recorder recorder = new Recorder();
      table(new File(args[0]));
      System.out.println("table");
      figure();
      Files.writeString(Path.of("recording.ijm"), Desk.onEventThread(recorder::getText));
      IJ.saveAs(Desk.image("cells-corrected-figure"), "PNG", "figure.png");
      ResultsTable.getResultsTable().saveAs("rows.csv");
      System.out.println("figure");
      dialogs();
      System.out.println("dialogs");
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static JTable list(ImagePlus image) {
    return Desk.control("the list", JTable.class, one -> image.getWindow().isAncestorOf(one));
  }

  private static void table(File file) throws InterruptedException {
    Thread opening = Desk.choose("Open Spectral Image...");
    WindowTour.chooseFile(file);
    opening.join();
    ImagePlus raw = Desk.image("cells");
    assertThat(raw.getCanvas().isShowing()).isFalse();
    assertThat(list(raw).getValueAt(4, 1)).isEqualTo("drug");
    Thread correcting = Desk.choose("Correct Scattering...");
    Desk.set("method", "emsc");
    Desk.press("OK");
    correcting.join();
    ImagePlus corrected = Desk.image("cells-corrected");
    assertThat(list(corrected).getValueAt(4, 2)).isEqualTo("corrected");
    assertThat(corrected.getWindow().isAncestorOf(Desk.named("measured"))).isTrue();
    assertThat(WindowManager.getCurrentImage()).isSameAs(corrected);
    raw.close();
  }

  private static void figure() throws InterruptedException {
    ImagePlus corrected = Desk.image("cells-corrected");
    JTable list = list(corrected);
    Desk.onEventThread(
        () -> {
          list.setRowSelectionInterval(3, 4);
          return list;
        });
    Desk.choose("Measure Spectra").join();
    assertThat(ResultsTable.getResultsTable().size())
        .as("a pick alone selects nothing")
        .isEqualTo(6);
    Desk.press("Correct and measure only the picked");
    Desk.choose("Measure Spectra").join();
    assertThat(ResultsTable.getResultsTable().getValue("x", 6)).isEqualTo(3.5);
    // None of these may leave a replay with another image in front.
    ImagePlus plot = Desk.image("cells-corrected-spectra");
    WindowManager.setWindow(plot.getWindow());
    Desk.choose("Close").join();
    assertThat(plot.getWindow()).isNull();
    Thread mapping = Desk.choose("Band Map...");
    Desk.press("OK");
    mapping.join();
    assertThat(dialogOf("Figure...", corrected.getWindow()).getOwner())
        .as("else the dialog can open behind the table")
        .isSameAs(corrected.getWindow());
    Desk.set("within", "1000-1800,2800-3000");
    Desk.press("OK");
    Desk.image("cells-corrected-figure");
    Desk.until(
        "the recording",
        () -> Recorder.getInstance().getText().contains("plot=means") && Recorder.record);
  }

  /** With no window manager the focus is a matter of chance, so the window is said to have it. */
  private static JDialog dialogOf(String button, Window active) {
    KeyboardFocusManager real = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    KeyboardFocusManager.setCurrentKeyboardFocusManager(
        new DefaultKeyboardFocusManager() {
          @Override
          public Window getActiveWindow() {
            return active;
          }
        });
    Desk.press(button);
    JDialog dialog = Desk.control("the dialog of " + button, JDialog.class, JDialog::isModal);
    KeyboardFocusManager.setCurrentKeyboardFocusManager(real);
    return dialog;
  }

  private static void dialogs() throws InterruptedException {
    IJ.run("Open Sample");
    IJ.getImage().setRoi(1, 1, 2, 2);
    for (String label :
        List.of(
            "Correct Scattering...",
            "Batch Correct...",
            "Compare Groups...",
            "Simulate Cells...",
            "Compare Methods...",
            "Virtual Microscope...",
            "Fit Cell Shape...",
            "Retrieve Sphere Index...",
            "Mie Calculator...")) {
      Thread command = Desk.choose(label);
      JDialog dialog = Desk.control(label, JDialog.class, any -> true);
      Desk.press("Advanced");
      JComboBox<?> methods =
          Desk.onEventThread(
              () ->
                  Desk.controls(JComboBox.class)
                      .filter(one -> "method".equals(one.getName()))
                      .findAny()
                      .orElse(new JComboBox<>(new String[] {""})));
      for (int i = 0; i < methods.getItemCount(); i++) {
        int method = i;
        int height =
            Desk.onEventThread(
                () -> {
                  methods.setSelectedIndex(method);
                  return dialog.getPreferredSize().height;
                });

        assertThat(height).as(label + " " + methods.getItemAt(i)).isLessThan(TALLEST_DIALOG);
      }
      Desk.press("Cancel");
      command.join();
    }
  }
}
