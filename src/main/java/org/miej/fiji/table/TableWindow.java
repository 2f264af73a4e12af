package org.miej.fiji.table;

import ij.IJ;
import ij.ImageListener;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.gui.StackWindow;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JSplitPane;
import javax.swing.Timer;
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
import org.miej.study.design.DesignOptions;
import org.miej.study.design.SpectrumGroups;
import org.miej.study.table.GroupCharts;

/** Shows a table of spectra as a list and plots, in place of a stack one pixel high. */
@SuppressWarnings("serial")
public final class TableWindow extends StackWindow {
  private static final String MEASURED_PROPERTY = "miej.measured";
  private static final int WIDEST = 1040;
  private static final int TALLEST = 640;
  private static final int LIST_WIDTH = 330;

  /** For ImageJ's toolbar, the window's own frame, and a summary below. */
  private static final int SPARED_HEIGHT = 310;

  private static final int RELOAD_MS = 200;

  private final ImagePlus table;
  private final SpectrumList list = new SpectrumList(this::picked);
  private final TablePlots plots = new TablePlots(list::pick);
  private final JComboBox<String> groupColumn;
  private final JCheckBox selects = new JCheckBox("Correct and measure only the picked");
  private final JLabel caption = new JLabel();
  private final List<Runnable> followers = new ArrayList<>();

  /** A command on a stack announces each slice that it has changed. */
  private final Timer reloading = new Timer(RELOAD_MS, event -> load());

  private final ImageListener edits =
      new ImageListenerAdapter() {
        @Override
        public void imageUpdated(ImagePlus image) {
          if (image.equals(table)) {
            reloading.restart();
          }
        }
      };

  /** The box shows whether there is a selection, whoever has made or dropped it. */
  private final RoiListener selections =
      (image, event) -> EventQueue.invokeLater(this::showSelecting);

  private @Nullable Result result;

  private TableWindow(ImagePlus image, CubeInfo info) {
    super(image);
    table = image;
    groupColumn = Swing.list(groupColumns(info));
    groupColumn.setName("group-column");
    groupColumn.addActionListener(event -> load());
    selects.setName("selects");
    selects.addActionListener(event -> select());
    reloading.setRepeats(false);
    // The canvas stays with the window, since ImageJ expects one, but out of sight.
    removeAll();
    // Else a long table's title would show a zoom.
    getCanvas().setMagnification(1);
    setLayout(new BorderLayout());
    add(content());
    load();
    pack();
    ImagePlus.addImageListener(edits);
    Roi.addRoiListener(selections);
  }

  /** Whether the image is a table of spectra with their wavenumbers. */
  public static boolean suits(ImagePlus image) {
    if (image.getHeight() > 1 || image.getStackSize() == 1) {
      return false;
    }
    CubeInfo info = Stacks.info(image, Settings.DEFAULTS);
    return info.table() && info.axis() != null;
  }

  /** Gives a table that is not shown yet its window. Any thread may call this. */
  public static void open(ImagePlus image) {
    CubeInfo info = Stacks.info(image, Settings.DEFAULTS);
    Swing.call(
        () -> {
          Swing.dress();
          return new TableWindow(image, info);
        });
  }

  public static Optional<TableWindow> of(ImagePlus image) {
    return image.getWindow() instanceof TableWindow window ? Optional.of(window) : Optional.empty();
  }

  /** Leaves a corrected table the spectra that it was made from, to be shown beside its own. */
  public static void setMeasured(ImagePlus corrected, Cube inMemory) {
    corrected.setProperty(MEASURED_PROPERTY, inMemory);
  }

  /** The numbers of the picked spectra. */
  public int[] pickedSpectra() {
    return Swing.call(list::picked);
  }

  /** The option 'group-column' as the image's window has it, if that is a table's. */
  public static Settings grouping(ImagePlus image) {
    return of(image).map(window -> window.grouping()).orElse(Settings.DEFAULTS);
  }

  private Settings grouping() {
    return Settings.DEFAULTS.with(
        DesignOptions.GROUP_COLUMN, String.valueOf(groupColumn.getSelectedItem()));
  }

  /** Tells the follower of each pick, until the returned step is run. */
  public Runnable follow(Runnable follower) {
    followers.add(follower);
    return () -> followers.remove(follower);
  }

  /** The first is the one to start with. */
  private static List<String> groupColumns(CubeInfo info) {
    List<String> columns = new ArrayList<>(SpectrumGroups.candidates(info));
    boolean found =
        SpectrumGroups.titles(info, Settings.DEFAULTS).stream().anyMatch(title -> !title.isEmpty());
    columns.add(found ? 0 : columns.size(), DesignOptions.GROUP_COLUMN.defaultText());
    return columns;
  }

  private Panel content() {
    list.view().setPreferredSize(new Dimension(LIST_WIDTH, 0));
    JSplitPane halves =
        new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, list.view(), plots.view());
    halves.setDividerLocation(LIST_WIDTH);
    JRootPane root = new JRootPane();
    root.getContentPane().add(halves);
    root.getContentPane().add(foot(), BorderLayout.SOUTH);
    Rectangle screen = Windows.screen();
    root.setPreferredSize(
        new Dimension(
            Math.min(WIDEST, screen.width - 20),
            Math.max(300, Math.min(TALLEST, screen.height - SPARED_HEIGHT))));
    // ImageJ's windows paint no lightweight components.
    Panel heavy = new Panel(new BorderLayout());
    heavy.add(root);
    return heavy;
  }

  private JComponent foot() {
    Box left = Box.createHorizontalBox();
    if (groupColumn.getItemCount() > 1) {
      left.add(new JLabel("Groups: "));
      left.add(groupColumn);
      left.add(Box.createHorizontalStrut(10));
    }
    left.add(selects);
    caption.setName("caption");
    caption.setForeground(Swing.muted());
    JPanel foot = new JPanel(new BorderLayout(16, 0));
    foot.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    foot.add(left, BorderLayout.WEST);
    foot.add(caption);
    foot.add(Swing.button("Figure...", this::figure), BorderLayout.EAST);
    return foot;
  }

  private void load() {
    closeResult();
    try {
      Result loaded = CarriedMaps.of(table, warning -> {});
      result = loaded;
      GroupCharts charts = new GroupCharts(loaded, grouping());
      list.fill(loaded, charts);
      plots.show(loaded, measured(loaded), charts);
      plots.showPicked(list.picked());
      caption.setText(
          loaded.lost()
              ? "Edited, so the status is not known"
              : charts.caption(charts.drawn().length));
    } catch (BadInputException e) {
      plots.fail(String.valueOf(e.getMessage()));
    }
  }

  /** None once the table has been cropped or edited, since its rows may no longer be theirs. */
  private Optional<Cube> measured(Result corrected) {
    return table.getProperty(MEASURED_PROPERTY) instanceof Cube cube
            && !corrected.lost()
            && cube.info().pixels() == corrected.info().pixels()
        ? Optional.of(cube)
        : Optional.empty();
  }

  private void picked() {
    int[] rows = list.picked();
    plots.showPicked(rows);
    if (selects.isSelected()) {
      select();
    }
    if (rows.length > 0) {
      followers.forEach(Runnable::run);
    }
  }

  /** Makes the picked spectra the image's selection, or takes that away. */
  private void select() {
    int[] rows = list.picked();
    MacroRecording.recordSelectingAfterClose(table);
    if (selects.isSelected() && rows.length > 0) {
      PointRoi points = new PointRoi(rows, new int[rows.length], rows.length);
      points.promptBeforeDeleting(false);
      table.setRoi(points);
      MacroRecording.recordPoints(rows);
    } else {
      table.deleteRoi();
      MacroRecording.record("Select None", "", true);
    }
  }

  private void showSelecting() {
    selects.setSelected(table.getRoi() != null);
  }

  private void figure() {
    WindowManager.setCurrentWindow(this);
    IJ.doCommand("View Spectra...");
  }

  private void closeResult() {
    if (result != null) {
      result.close();
      result = null;
    }
  }

  @Override
  public void dispose() {
    ImagePlus.removeImageListener(edits);
    Roi.removeRoiListener(selections);
    reloading.stop();
    closeResult();
    super.dispose();
  }

  @Override
  public String createSubtitle() {
    return "Click a name or a curve. In a plot, drag to zoom, and double-click to zoom out.";
  }

  /** Without the margins that ImageJ gives to a small image. */
  @Override
  public Insets getInsets() {
    Insets insets = getInsets(false);
    insets.top += VGAP;
    return insets;
  }

  @Override
  public Rectangle getMaximumBounds() {
    return Windows.screen();
  }

  /** ImageJ would zoom the canvas, and shrink the window to it. */
  @Override
  public void maximize() {}

  @Override
  public void minimize() {}

  /** ImageJ would go through the slices. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {}
}
