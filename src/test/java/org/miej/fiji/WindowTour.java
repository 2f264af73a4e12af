package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Scrollbar;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** What {@link WindowsIT} does in a plain ImageJ, in a process of its own that has a display. */
public final class WindowTour {
  static final String TITLE = "Zellen ü \"a]\" [1]";

  private WindowTour() {}

  /** Prints the name of each part that passes. The argument is a file, or else {@code time}. */
  public static void main(String[] args) {
    try {
      new ImageJ(ImageJ.EMBEDDED);
      Prefs.useJFileChooser = true;
      if (args[0].equals("time")) {
        timeClicks();
      } else {
        Path file = Path.of(args[0]);
        tour(Files.move(file, file.resolveSibling(TITLE + ".tif")).toFile());
      }
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.err.println(IJ.getLog());
      System.exit(1);
    }
  }

  /** ImageJ's Measure keeps our rows, and the viewer follows a selection. */
  private static void measuring() {
    Recorder.record = false;
    ImagePlus corrected = Desk.image(TITLE + "-corrected");
    int rows = ResultsTable.getResultsTable().size();
    IJ.run(corrected, "Measure", "");
    assertThat(ResultsTable.getResultsTable().size()).isEqualTo(rows + 1);
    IJ.run(corrected, "View Spectra...", "derivative=second");
    PlotWindow viewer = (PlotWindow) Desk.image(TITLE + "-corrected-spectrum").getWindow();
    Plot first = Desk.onEventThread(viewer::getPlot);
    corrected.setRoi(0, 0, corrected.getWidth() / 2, corrected.getHeight());
    Desk.until("the viewer to follow", () -> !first.equals(viewer.getPlot()));
    corrected.deleteRoi();
    viewer.close();
    Recorder.record = true;
  }

  private static void tour(File file) throws Exception {
    Recorder recorder = new Recorder();
    Thread opening = Desk.choose("Open Spectral Image...");
    chooseFile(file);
    opening.join();
    ImagePlus image = Desk.image(TITLE);
    dialog();
    System.out.println("dialog");
    summary();
    System.out.println("summary");
    explorer(image);
    System.out.println("explorer");
    Desk.choose("Measure Spectra").join();
    Desk.image(TITLE + "-corrected-spectra");
    measuring();
    String recording = Desk.onEventThread(recorder::getText);
    recorder.close();
    replay(recording);
    System.out.println("recorder");
    cancel();
    System.out.println("cancel");
    crop();
    System.out.println("crop");
  }

  static void chooseFile(File file) {
    JFileChooser chooser = Desk.control("a file chooser", JFileChooser.class, any -> true);
    Desk.onEventThread(
        () -> {
          chooser.setSelectedFile(file);
          chooser.approveSelection();
          return chooser;
        });
  }

  private static void dialog() throws InterruptedException {
    Thread command = Desk.choose("Correct Scattering...");
    Desk.set("na", "wide");
    Desk.press("OK");
    Desk.awaitText("fault", "a number from 0 to");
    Desk.press("Restore defaults");
    assertThat(((JTextField) Desk.named("na")).getText()).isEqualTo("0.65");
    Desk.set("method", "me-emsc");
    Desk.press("Advanced");
    Desk.set("iterations", "2");
    Desk.press("OK");
    command.join();
    assertThat(WindowManager.getCurrentImage().getTitle()).isEqualTo(TITLE + "-corrected");
    assertThat(WindowManager.getImageTitles())
        .containsExactlyInAnyOrder(
            TITLE, TITLE + "-corrected", TITLE + "-alpha0", TITLE + "-gamma");
    Desk.awaitText("outcome", "me-emsc");
    Desk.press("Maps...");
    Desk.press("iterations: Passes or steps taken");
    assertThat(Desk.image(TITLE + "-iterations").getStatistics().max).isEqualTo(2);
    ImagePlus map = Desk.image(TITLE + "-alpha0");
    assertThat(map.getCalibration().pixelWidth).isBetween(10.999, 11.001);
    assertThat(map.getCalibration().getValueUnit()).isEqualTo("um");
    assertThat(map.getProcessor().isColorLut()).isTrue();
    ruler(map);
  }

  /** The line under a map is its scale bar, or the status under the cursor. */
  private static void ruler(ImagePlus map) {
    Component ruler =
        Desk.control(
            "the ruler",
            Component.class,
            one -> "ruler".equals(one.getName()) && map.getWindow().equals(one.getParent()));
    map.getWindow().toFront();
    Desk.until(
        "the scale bar",
        () -> "50 \u00b5m".equals(ruler.getAccessibleContext().getAccessibleName()));
    Desk.mouse(map, MouseEvent.MOUSE_MOVED, 0, 0);
    Desk.until(
        "the status", () -> "masked".equals(ruler.getAccessibleContext().getAccessibleName()));
  }

  private static void summary() {
    ImagePlus corrected = Desk.image(TITLE + "-corrected");
    assertThat(corrected.changes).as("ImageJ asks before it closes the stack").isTrue();
    Desk.press("Close result");
    Desk.press("Cancel");
    Desk.press("Save...");
    Desk.set("out", new File("").getAbsolutePath());
    Desk.press("OK");
    Desk.awaitText("fault", "holds files already");
    Desk.set("out", "kept");
    Desk.press("OK");
    Desk.awaitText("saved", "Saved in");
    assertThat(corrected.changes).isFalse();
    // The recording saves here again when it is replayed.
    assertThat(new File("kept").renameTo(new File("kept by hand"))).isTrue();
  }

  /** A file from File > Open, whose explorer goes on after Crop. */
  private static void crop() throws InterruptedException {
    closeAll();
    IJ.open(new File("kept/corrected.tif").getAbsolutePath());
    IJ.run("Save Spectral Image...", "save=envi.hdr");
    closeAll();
    IJ.open(new File("envi.hdr").getAbsolutePath());
    ImagePlus image = Desk.image("envi");
    Scrollbar slider =
        Desk.control(
            "the slider",
            Scrollbar.class,
            bar -> SwingUtilities.isDescendingFrom(bar, image.getWindow()));
    Desk.until("the thumb", () -> slider.getValue() == image.getCurrentSlice());
    assertThat(slider.getValue()).isGreaterThan(1);
    Desk.choose("Explore Spectra...").join();
    Desk.awaitText("place", "Pixel");
    Window explorer = SwingUtilities.getWindowAncestor(Desk.named("spectra"));
    assertThat(explorer.getBounds().intersects(image.getWindow().getBounds())).isFalse();
    image.setRoi(2, 2, 12, 10);
    IJ.run(image, "Crop", "");
    // A click before the explorer has zoomed in on the cropped image would land elsewhere.
    Desk.until("the zoom", () -> image.getCanvas().getMagnification() > 30);
    Desk.drag(image, 11, 9, 11, 9);
    Desk.awaitText("place", "Pixel 11, 9");
  }

  /** As in a macro, so that ImageJ asks nothing. */
  private static void closeAll() {
    IJ.runMacro("run('Close All');");
  }

  private static void explorer(ImagePlus image) throws Exception {
    ImagePlus map = Desk.image(TITLE + "-alpha0");
    float[] alpha0 = (float[]) map.getProcessor().getPixels();
    int pixel = alpha0.length / 2;
    while (Float.isNaN(alpha0[pixel])) {
      pixel++;
    }
    int x = pixel % map.getWidth();
    int y = pixel / map.getWidth();
    IJ.selectWindow(image.getID());
    Desk.choose("Explore Spectra...").join();
    Desk.drag(image, x, y, x, y);
    Desk.awaitText("place", "Pixel " + x + ", " + y);
    assertThat(Float.parseFloat(Desk.text("alpha0"))).isCloseTo(alpha0[pixel], withinPercentage(1));

    Desk.drag(image, 2, 2, 12, 10);
    Desk.awaitText("place", "Mean of 80 pixels");
    Desk.set("range", "1-2");
    Desk.awaitText("message", "does not overlap");
    Desk.set("range", "1000-1800");
    Desk.awaitText("message", "Click a pixel");
    Desk.press("Copy macro");
    assertThat(Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .asString()
        .startsWith("run(\"Correct Scattering...\", \"method=me-emsc reference=auto")
        .contains("range=1000-1800", "iterations=2");

    Desk.press("Use as reference...");
    Desk.press("Its corrected spectrum");
    chooseFile(new File("my reference.csv").getAbsoluteFile());
    Desk.press("Correct whole image");
    Desk.image(TITLE + "-gamma-old1");
    Desk.until(
        "the run's end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(one -> one.getName().equals("MieJ correction")));
    assertThat(Desk.image(TITLE + "-corrected").getInfoProperty()).contains("my reference.csv");
  }

  private static void replay(String recording) {
    System.err.println(recording);
    assertThat(recording).contains("run(\"Explore Spectra...\"", "run(\"Measure Spectra\"");
    Object[] spectra = Desk.image(TITLE + "-corrected").getStack().getImageArray().clone();
    int rows = ResultsTable.getResultsTable().size();
    closeAll();
    Desk.until("the explorer to close", () -> Desk.controls(JFrame.class).findAny().isEmpty());
    IJ.run("Clear Results");
    CompletableFuture<String> macro =
        CompletableFuture.supplyAsync(() -> IJ.runMacro(recording + "return 'done';"));
    Desk.until(
        "the macro's end",
        () -> macro.isDone() || Desk.controls(Dialog.class).findAny().isPresent());
    assertThat(macro).as("the macro, which shows no dialog").isCompletedWithValue("done");
    Object[] again = Desk.image(TITLE + "-corrected").getStack().getImageArray();
    assertThat(Arrays.deepEquals(again, spectra)).isTrue();
    assertThat(WindowManager.getImageTitles())
        .contains(TITLE + "-status", TITLE + "-reason", TITLE + "-rmse");
    assertThat(new File("kept/corrected.tif"))
        .hasSameBinaryContentAs(new File("kept by hand/corrected.tif"));
    assertThat(ResultsTable.getResultsTable().size()).isGreaterThanOrEqualTo(rows);
    closeAll();
  }

  private static void cancel() throws InterruptedException {
    IJ.run("Open Sample");
    IJ.run(
        "Size...",
        "width=256 height=192 depth=" + IJ.getImage().getStackSize() + " interpolation=None");
    Thread command = Desk.choose("Correct Scattering...");
    Desk.press("Restore defaults");
    Desk.set("method", "me-emsc");
    Desk.set("mask", "none");
    Desk.press("OK");
    Desk.control("progress", JProgressBar.class, bar -> !bar.isIndeterminate());
    long start = System.nanoTime();
    IJ.getInstance()
        .keyPressed(
            new KeyEvent(IJ.getInstance(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, '\033'));
    command.join();
    System.err.println(
        "Esc stopped the run after " + (System.nanoTime() - start) / 1_000_000 + " ms");
    assertThat(WindowManager.getImageTitles()).containsExactly("cells");

    String[] returned = new String[1];
    Thread macro =
        new Thread(() -> returned[0] = IJ.runMacro("run('Band Map...'); return 'went on';"));
    macro.start();
    Desk.control("the dialog", Component.class, one -> "measure".equals(one.getName()));
    Desk.press("Cancel");
    macro.join();
    assertThat(returned[0]).isNotEqualTo("went on");
  }

  /** From a click on each of 100 pixels of the sample's cells until the plot is painted. */
  private static void timeClicks() throws InterruptedException {
    IJ.run("Open Sample");
    ImagePlus image = IJ.getImage();
    long opened = System.nanoTime();
    Desk.choose("Explore Spectra...").join();
    for (String[] sign :
        new String[][] {
          {"place", "First look"}, {"status", "without its neighbours"}, {"place", "Pixel"}
        }) {
      Desk.awaitText(sign[0], sign[1]);
      System.out.printf(
          Locale.ROOT, "menu to \"%s\": %.2f s%n", sign[1], (System.nanoTime() - opened) / 1e9);
    }
    JFrame window = (JFrame) SwingUtilities.getWindowAncestor(Desk.named("spectra"));
    double[] ms = new double[100];
    int pixel = 0;
    for (int click = 0; click < ms.length; click++) {
      do {
        pixel = (pixel + 101) % image.getProcessor().getPixelCount();
      } while (image.getProcessor().getf(pixel) < image.getDisplayRangeMax() / 4);
      int x = pixel % image.getWidth();
      int y = pixel / image.getWidth();
      IJ.wait(150);
      long start = System.nanoTime();
      Desk.drag(image, x, y, x, y);
      Desk.awaitText("place", "Pixel " + x + ", " + y);
      Desk.onEventThread(
          () -> {
            RepaintManager.currentManager(window).paintDirtyRegions();
            Toolkit.getDefaultToolkit().sync();
            return window;
          });
      ms[click] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(ms);
    System.out.printf(
        Locale.ROOT, "click to plot: median %.0f ms, longest %.0f ms%n", ms[50], ms[99]);
  }
}
