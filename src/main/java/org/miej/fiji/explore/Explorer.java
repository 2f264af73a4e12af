package org.miej.fiji.explore;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.SaveDialog;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.StackDisplay;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.FormPanel;
import org.miej.fiji.ui.SpectraView;
import org.miej.fiji.ui.Swing;
import org.miej.fiji.ui.Windows;
import org.miej.io.CsvWriter;
import org.miej.io.table.SpectrumNames;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.plan.Preview;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;

/** The window of "Explore Spectra...". Used on the event thread. */
public final class Explorer implements Previewer.Listener {
  private static final int SIDE_WIDTH = 320;
  private static final int LEAST_WIDTH = 900;
  private static final String HINT =
      "Click a pixel or draw a region on the image. In the plot, drag to zoom, double-click to zoom out, and click to see that band.";

  private final ImagePlus image;

  private final Form form;
  private final JFrame window;
  private final FormPanel panel;
  private final SpectraView plots =
      new SpectraView("spectra", (wavenumber, value) -> showBand(wavenumber));
  private final Readout readout = new Readout();
  private final JLabel message = new JLabel();
  private final Previewer previewer;
  private final Picker picker;
  private CubeInfo info;
  private Settings settings;
  private Spot spot;
  private @Nullable Preview preview;

  /** Whether a first look may stand in for the preview. */
  private boolean awaiting;

  private Explorer(ImagePlus image, Form form, Settings initial, Spot first) {
    this.image = image;
    this.form = form;
    info = Stacks.info(image, Settings.DEFAULTS);
    spot = first;
    window = new JFrame("Explore Spectra: " + image.getTitle());
    panel = new FormPanel(form, initial, SIDE_WIDTH);
    settings = panel.settings();
    previewer = new Previewer(image, this);
    picker = new Picker(image, window, this::look);
  }

  /**
   * Opens the window beside the image's own.
   *
   * @param correct corrects the whole image with these settings, off the event thread
   */
  public static JFrame open(
      ImagePlus image, Form form, Settings initial, Spot first, Consumer<Settings> correct) {
    Swing.dress();
    Explorer explorer = new Explorer(image, form, initial, first);
    explorer.arrange(correct);
    explorer.start();
    return explorer.window;
  }

  @Override
  public void waiting(String reason) {
    if (!awaiting) {
      plots.setWaiting(reason);
      readout.clear();
    }
    awaiting = true;
    preview = null;
    tell(reason, false);
  }

  @Override
  public void glimpsed(Spot shown, Preview look) {
    if (awaiting) {
      plot(look);
      readout.showFirstLook(nameOf(shown), Preview.isKnown(look.corrected()));
    }
  }

  @Override
  public void previewed(Spot shown, Preview result, boolean masked) {
    awaiting = false;
    preview = result;
    plot(result);
    readout.show(nameOf(shown), result);
    if (masked) {
      readout.say("masked: a run leaves this pixel out", Swing.muted());
    }
    tell(HINT, false);
  }

  @Override
  public void failed(String text) {
    awaiting = false;
    preview = null;
    plots.clear();
    readout.clear();
    tell(Form.withLabels(text, form.options(settings)), true);
  }

  private void plot(Preview shown) {
    plots.show(shown.axis().range(), within -> PreviewPlot.of(shown, within));
  }

  private void arrange(Consumer<Settings> correct) {
    JPanel left = new JPanel(new BorderLayout());
    left.add(readout.view(), BorderLayout.NORTH);
    left.add(plots);
    if (info.table()) {
      readout.addButtons(
          Swing.button("Previous", () -> step(-1)), Swing.button("Next", () -> step(1)));
    }
    JPanel top = new JPanel(new BorderLayout());
    top.add(panel.view(), BorderLayout.NORTH);
    JScrollPane scroller = new JScrollPane(top);
    scroller.setBorder(null);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    top.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 16));
    JPanel foot = new JPanel(new BorderLayout(0, 10));
    message.setName("message");
    foot.add(message, BorderLayout.NORTH);
    foot.add(buttons(correct));
    JPanel side = new JPanel(new BorderLayout(0, 10));
    side.add(scroller);
    side.add(foot, BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(14, 0));
    content.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
    content.add(left);
    content.add(side, BorderLayout.EAST);
    window.setContentPane(content);
    tell(HINT, false);
    window.pack();
    Windows.placeBeside(window, image, LEAST_WIDTH);
  }

  private JPanel buttons(Consumer<Settings> correct) {
    JPopupMenu choices = new JPopupMenu();
    choices
        .add("Its corrected spectrum")
        .addActionListener(event -> useAsReference(Preview::corrected));
    choices
        .add("Its measured spectrum, if that has no scatter")
        .addActionListener(event -> useAsReference(Preview::raw));
    JButton reference = new JButton("Use as reference...");
    reference.addActionListener(event -> choices.show(reference, 0, reference.getHeight()));
    JPanel grid = new JPanel(new GridLayout(2, 2, 4, 4));
    grid.add(reference);
    grid.add(Swing.button("Restore defaults", () -> panel.setSettings(Settings.DEFAULTS)));
    grid.add(
        Swing.button(
            "Copy macro", () -> copy(Snippets.macro(settings, form.worthRecording(settings)))));
    grid.add(Swing.button("Copy command line", this::copyCommandLine));
    JButton run = Swing.button("Correct whole image", () -> correct.accept(panel.settings()));
    run.setFont(run.getFont().deriveFont(Font.BOLD));
    JPanel all = new JPanel(new BorderLayout(0, 4));
    all.add(grid);
    all.add(run, BorderLayout.SOUTH);
    return all;
  }

  private void start() {
    panel.onEdit(this::edited);
    picker.start();
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            picker.close();
            previewer.close();
            WindowManager.removeWindow(window);
          }
        });
    Swing.onEscape(window.getRootPane(), () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE));
    WindowManager.addWindow(window);
    window.setVisible(true);
    look(spot);
  }

  private void edited() {
    window.validate();
    if (!panel.settings().equals(settings)) {
      settings = panel.settings();
      previewer.request(settings, spot);
    }
  }

  private void look(Spot next) {
    if (info.width() != image.getWidth() || info.height() != image.getHeight()) {
      try {
        info = Stacks.info(image, Settings.DEFAULTS);
      } catch (BadInputException e) {
        failed(String.valueOf(e.getMessage()));
        return;
      }
    }
    spot = next;
    previewer.request(settings, spot);
    picker.mark(spot);
  }

  /** Goes through a table without a visit to its window. */
  private void step(int by) {
    look(Spot.pixel(image, Math.floorMod(spot.pixels()[0] + by, info.width()), 0));
  }

  private String nameOf(Spot shown) {
    int pixel = shown.pixels()[0];
    return info.table() && shown.pixels().length == 1
        ? SpectrumNames.of(info).apply(pixel) + " (" + (pixel + 1) + " of " + info.pixels() + ")"
        : shown.name();
  }

  private void showBand(double wavenumber) {
    image.setSlice(Stacks.info(image, Settings.DEFAULTS).requireAxis().nearest(wavenumber) + 1);
    StackDisplay.stretch(image);
    image.updateAndDraw();
  }

  /** The spectrum goes to a file, so that a macro or a command line can name it too. */
  private void useAsReference(Function<Preview, float[]> part) {
    Preview shown = preview;
    if (shown == null) {
      return;
    }
    SaveDialog dialog =
        new SaveDialog("Save the reference", Stacks.fileName(image) + "-reference", ".csv");
    if (dialog.getFileName() == null) {
      return;
    }
    Path file = Path.of(dialog.getDirectory(), dialog.getFileName());
    try {
      float[] values = part.apply(shown);
      CsvWriter.writeSpectra(
          file, shown.axis(), List.of("absorbance"), (one, band) -> values[band]);
    } catch (BadInputException e) {
      tell(String.valueOf(e.getMessage()), true);
      return;
    }
    previewer.forget();
    panel.setSettings(settings.with(CorrectionOptions.REFERENCE, file.toString()));
    previewer.request(settings, spot);
  }

  private void copyCommandLine() {
    copy(
        Snippets.commandLine(
            Stacks.source(image), settings, form.worthRecording(settings), IJ.isWindows()));
  }

  private void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    tell("Copied: " + text.strip(), false);
  }

  private void tell(String text, boolean alarm) {
    message.setForeground(alarm ? Swing.ALARM : Swing.muted());
    if (!text.equals(message.getClientProperty("plain"))) {
      message.putClientProperty("plain", text);
      Swing.wrap(message, text, SIDE_WIDTH);
    }
  }
}
