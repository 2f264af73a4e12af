package org.miej.fiji;

import ij.IJ;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;
import org.miej.command.HeldResult;
import org.miej.command.ResultImages;
import org.miej.command.image.MapImages;
import org.miej.correct.MapSpec;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.FormDialog;
import org.miej.fiji.ui.SummaryWindow;
import org.miej.fiji.ui.Swing;
import org.miej.fiji.ui.Windows;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.HtmlReport;
import org.miej.result.Report;
import org.miej.run.batch.Summaries;

/**
 * The summary of a user's correction, which leads to the maps that did not open, to the report and
 * to saving. It lasts no longer than the corrected stack. Used on the event thread.
 */
final class ResultDesk extends ImageListenerAdapter {
  private static final Option<Path> FOLDER =
      Option.path(
          "out", "Folder", "A new or empty folder for the spectra, the maps and report.html.");

  private final ResultImages result;
  private final ImagePlus stack;
  private final Unsaved origin;
  private final SummaryWindow window;
  private final JButton save;
  private final int asCorrected;
  private final List<ImagePlus> opened = new ArrayList<>();
  private @Nullable Path saved;

  /**
   * What saving needs.
   *
   * @param files null if the run has saved them itself
   * @param suggested the folder to offer
   * @param onSaved hears of the folder that was chosen
   */
  record Unsaved(@Nullable HeldResult files, Path suggested, Consumer<Path> onSaved) {}

  private ResultDesk(
      ResultImages result, List<ImagePlus> shown, Unsaved origin, List<String> warnings) {
    this.result = result;
    this.origin = origin;
    stack = result.corrected();
    saved = result.folder();
    asCorrected = saved == null ? checksum(stack) : 0;
    opened.addAll(shown);
    window =
        new SummaryWindow(
            "Summary: " + stack.getTitle(), outcome(result), warnings, () -> confirm(this::close));
    if (result.info().table()) {
      window.addButton("Maps", this::showRows);
    } else {
      Map<String, Runnable> maps = new LinkedHashMap<>();
      for (MapSpec spec : result.specs()) {
        maps.put(spec.name() + ": " + spec.description(), () -> inBackground(() -> showMap(spec)));
      }
      window.addMenu("Maps...", maps);
    }
    window.addButton("Report", () -> inBackground(this::showReport));
    save = window.addButton("Save...", () -> save(() -> {}));
    window.addButton("Close result", this::closeResult);
    showPlace();
  }

  /** Opens the summary in front of the result's first images, which are shown already. */
  static ResultDesk open(
      ResultImages result, List<ImagePlus> shown, Unsaved origin, List<String> warnings) {
    ResultDesk desk = new ResultDesk(result, shown, origin, warnings);
    ImagePlus.addImageListener(desk);
    // By this, ImageJ asks before it closes the stack or quits.
    desk.stack.changes = desk.saved == null;
    ImageWindow above = desk.stack.getWindow();
    desk.window.show(above == null ? new Rectangle() : above.getBounds());
    return desk;
  }

  @Override
  public void imageClosed(ImagePlus image) {
    if (image.equals(stack)) {
      EventQueue.invokeLater(this::close);
    }
  }

  private static String outcome(ResultImages result) {
    Report report = result.report();
    StringBuilder text = new StringBuilder(report.method() + ": ");
    text.append(Summaries.of(report.tally(), report.seconds())).append('.');
    report.objects().ifPresent(count -> text.append("\nCells or particles: " + count + "."));
    Optional<String> particles = Summaries.ofParticles(report);
    if (particles.isPresent()) {
      text.append("\n" + particles.get() + " Count Particles lists and outlines them.");
    } else if (result.materialsFound() > 1) {
      text.append(" Materials, which the report names: " + result.materialsFound() + ".");
    }
    return text.toString();
  }

  private void showPlace() {
    window.setPlace(saved == null ? "Not saved." : "Saved in " + saved);
    save.setEnabled(saved == null);
  }

  private void showRows() {
    Map<String, float[]> maps = new LinkedHashMap<>();
    result.maps().forEach((name, map) -> maps.put(name, (float[]) map.getProcessor().getPixels()));
    Windows.show(SpectrumRows.of(result.info(), maps), result.report().input() + "-maps");
  }

  private void showMap(MapSpec spec) {
    ImagePlus shown = Swing.call(() -> imageOf(spec));
    if (shown.getWindow() == null) {
      Windows.showInCorner(shown);
    }
    IJ.selectWindow(shown.getID());
  }

  /** The map's image if that is still open, or else a new one. */
  private ImagePlus imageOf(MapSpec spec) {
    for (ImagePlus one : opened) {
      if (one.getWindow() != null && MapImages.spec(one).equals(Optional.of(spec))) {
        return one;
      }
    }
    ImagePlus map = result.newMap(spec);
    opened.add(map);
    return map;
  }

  private void showReport() {
    Path folder =
        Swing.call(() -> saved != null ? saved : Objects.requireNonNull(origin.files).folder());
    Windows.browse(folder.resolve(HtmlReport.NAME));
  }

  /**
   * Takes a step that drops the report and the maps, unless they are unsaved and the user objects.
   */
  private void confirm(Runnable step) {
    if (saved != null) {
      step.run();
    } else {
      window.askToSave("This result and its report are not saved.", () -> save(step), step);
    }
  }

  private void save(Runnable then) {
    Form form = Form.of(FOLDER.help(), List.of(FOLDER));
    Settings initial = Settings.DEFAULTS.with(FOLDER, origin.suggested.toString());
    Consumer<Settings> check = chosen -> HeldResult.requireVacant(chosen.get(FOLDER));
    Path target;
    try {
      target = FormDialog.ask("Save Result", form, initial, check).get(FOLDER).toAbsolutePath();
    } catch (CancellationException e) {
      return;
    }
    window.setPlace("Saving...");
    save.setEnabled(false);
    inBackground(
        () -> {
          try {
            Objects.requireNonNull(origin.files).saveTo(target);
            EventQueue.invokeLater(() -> savedIn(target, then));
          } finally {
            EventQueue.invokeLater(this::showPlace);
          }
        });
  }

  private void savedIn(Path target, Runnable then) {
    saved = target;
    origin.onSaved.accept(target);
    forgetUnlessEdited();
    then.run();
  }

  /** The folder holds the result as it was made, so ImageJ must still ask about later edits. */
  private void forgetUnlessEdited() {
    if (stack.getWindow() != null && result.folder() == null && checksum(stack) == asCorrected) {
      stack.changes = false;
    }
  }

  private void closeResult() {
    confirm(
        () -> {
          forgetUnlessEdited();
          ImageWindow frame = stack.getWindow();
          if (frame == null || frame.close()) {
            opened.stream().filter(one -> one.getWindow() != null).forEach(ImagePlus::close);
          }
        });
  }

  private void close() {
    ImagePlus.removeImageListener(this);
    window.close();
    HeldResult files = origin.files;
    if (files != null) {
      inBackground(files::close);
    }
  }

  private static int checksum(ImagePlus image) {
    return Arrays.deepHashCode(
        Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize()));
  }

  private static void inBackground(Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            Messages.fail("MieJ", e, List.of());
          }
        };
    new Thread(guarded, "MieJ summary").start();
  }
}
