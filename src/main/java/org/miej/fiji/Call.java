package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.CarriedMaps;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.MacroRecording;
import org.miej.fiji.ui.Swing;
import org.miej.fiji.ui.Windows;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** One use of a menu entry: its image, its progress, and what it shows once it has succeeded. */
public final class Call {
  private static final int POLL_MS = 10;

  private final @Nullable ImagePlus image;
  private final boolean interactive;
  private final List<ImagePlus> results = new ArrayList<>();
  private final List<Runnable> closingSteps = new ArrayList<>();
  private final Monitor monitor;
  private boolean usedImage;
  private boolean usedResults;
  private boolean logged;

  Call(@Nullable ImagePlus image, boolean interactive, Monitor monitor) {
    this.monitor = monitor;
    this.image = image;
    this.interactive = interactive;
  }

  /** Whether a user chose the entry, and no macro or script gave its options. */
  public boolean isInteractive() {
    return interactive;
  }

  /** The same, and no macro waits for the results: one that only borrows the dialog does. */
  boolean isForUser() {
    return interactive && !Messages.inMacro();
  }

  /** The image that was selected when the entry was chosen. */
  public ImagePlus image() {
    if (image == null) {
      throw new BadInputException(
          "There is no image open. Open one with Plugins > MieJ > Open Spectral Image..., or try Plugins > MieJ > Open Sample.");
    }
    usedImage = true;
    return image;
  }

  /** All about that image's spectra. Refuses an image that has none, or no axis. */
  public CubeInfo info() {
    CubeInfo info = Stacks.info(image(), Settings.DEFAULTS);
    info.requireAxis();
    return info;
  }

  /** Those spectra. The caller closes the cube. */
  public Cube cube() {
    info();
    return Stacks.cube(image(), Settings.DEFAULTS);
  }

  /** Those spectra with their maps, if they are a result. The caller closes it. */
  public Result result() {
    info();
    return CarriedMaps.of(image(), this::log);
  }

  /** The open image with this title. */
  public ImagePlus image(String title) {
    ImagePlus found = WindowManager.getImage(title);
    if (found == null) {
      throw new BadInputException(
          "No open image is titled '"
              + title
              + "'. The open images are: "
              + String.join(", ", Windows.titles(any -> true))
              + ".");
    }
    return found;
  }

  /** Shows progress with the time left, and is cancelled by Esc. */
  public Monitor monitor() {
    return monitor;
  }

  /** Waits for work that knows no monitor. Esc ends the wait, and leaves the work to run out. */
  public <T> T await(String stage, Supplier<T> work) {
    monitor.progress(stage, 0, 0);
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(work, task -> new Thread(task, "MieJ: " + stage).start());
    while (!result.isDone()) {
      monitor.stopIfCancelled();
      IJ.wait(POLL_MS);
    }
    monitor.progress("", 0, 0);
    return Swing.join(result);
  }

  /** Shows an image when the command has succeeded. The first one is left selected. */
  public void show(ImagePlus result) {
    results.add(result);
  }

  /** Shows a map of the selected image. For a table, a user gets its values as rows. */
  void showMap(ImagePlus map, String heading) {
    CubeInfo info = info();
    if (isForUser() && info.table()) {
      float[] values = (float[]) map.getProcessor().convertToFloat().getPixels();
      afterwards(
          () -> Windows.show(SpectrumRows.of(info, Map.of(heading, values)), map.getTitle()));
      // A replay gets the map as an image, and so has that selected.
      afterwards(
          () -> MacroRecording.recordSelecting(results.isEmpty() ? image() : results.get(0)));
    } else {
      show(map);
    }
  }

  /** Shows a plot; with no windows, as an image that a macro can select and save. */
  public void show(Plot plot) {
    ImagePlus picture = plot.getImagePlus();
    plot.draw();
    results.add(picture);
  }

  /** Adds rows to the Results table, which macros can read and save even with no display. */
  public ResultsTable results() {
    ResultsTable table = ResultsTable.getResultsTable();
    table.setNaNEmptyCells(true);
    if (table.size() == 0) {
      // Analyze > Measure empties a table that has not kept the first columns free for it.
      table.reset();
      table.setDefaultHeadings();
    }
    if (!usedResults) {
      usedResults = true;
      afterwards(() -> Windows.show(table, "Results"));
    }
    return table;
  }

  /** Starts a labelled row of that table, and returns the table for the row's values. */
  public ResultsTable addRow(String label) {
    ResultsTable table = results();
    table.addRow();
    table.addLabel(label);
    return table;
  }

  /** Puts texts and numbers under these titles into a table's last row. */
  static void fill(ResultsTable table, List<String> titles, List<Object> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column) instanceof Number number) {
        table.addValue(titles.get(column), number.doubleValue());
      } else {
        table.addValue(titles.get(column), cells.get(column).toString());
      }
    }
  }

  /** Writes a line to the Log window, or to standard output if there is none. */
  public void log(String line) {
    logged = true;
    Windows.log("MieJ: " + line);
  }

  /** Tells a count that asks for no action: in the status bar, or to a macro's Log. */
  void mention(String line) {
    if (interactive) {
      afterwards(() -> IJ.showStatus(line));
    } else {
      log(line);
    }
  }

  /** Runs a step after the command has been recorded and its images are shown. */
  public void afterwards(Runnable step) {
    closingSteps.add(step);
  }

  /** Stops a macro, but only once all that the command has made is shown. */
  void failAfterwards(String message) {
    afterwards(
        () -> {
          throw new BadInputException(message);
        });
  }

  boolean usedImage() {
    return usedImage;
  }

  void showAll() {
    Windows.show(
        results, usedImage ? image : null, isForUser() ? UserWindows::open : ImagePlus::show);
    closingSteps.forEach(Runnable::run);
    if (logged && interactive) {
      Windows.raiseLog();
    }
  }
}
