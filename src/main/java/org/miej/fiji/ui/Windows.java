package org.miej.fiji.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.gui.StackWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.MapImages;
import org.miej.spectra.BadInputException;

/** Shows results where they can be seen: enlarged, side by side, and each map with its key. */
public final class Windows {
  private static final int STACK_SIDE = 400;
  private static final int MAP_SIDE = 256;

  /** On a narrower screen, two stacks and two maps fit in a row only if the maps are smaller. */
  private static final int ROOMY_SCREEN = 1400;

  private static final int SMALL_MAP_SIDE = 232;
  static final int GAP = 6;
  private static final int CASCADE = 24;
  private static final int LOG_LINE = 80;
  private static final int TEXT_WIDTH = 780;

  private Windows() {}

  /** Whether ImageJ has windows, and so a user to ask. */
  public static boolean available() {
    return IJ.getInstance() != null;
  }

  /** The part of ImageJ's screen that windows may use. */
  public static Rectangle screen() {
    return GUI.getMaxWindowBounds(IJ.getInstance());
  }

  /** The titles of the open images that pass a test. */
  public static List<String> titles(Predicate<ImagePlus> wanted) {
    List<String> titles = new ArrayList<>();
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      ImagePlus image = WindowManager.getImage(id);
      if (image != null && wanted.test(image)) {
        titles.add(image.getTitle());
      }
    }
    return titles;
  }

  /**
   * Has the opener give each image a window, lays them beside their input, and selects the first.
   * Each keeps exactly its title.
   */
  public static void show(
      List<ImagePlus> images, @Nullable ImagePlus input, Consumer<ImagePlus> opener) {
    if (images.isEmpty()) {
      return;
    }
    // ImageJ would record each new window as selected, with its title unescaped.
    boolean recording = Recorder.record;
    Recorder.record = false;
    try {
      ImageWindow beside = input == null ? null : input.getWindow();
      // The window that opens last gets the focus, and is on top where room runs out.
      List<ImagePlus> order = new ArrayList<>(images);
      Collections.reverse(order);
      for (ImagePlus image : order) {
        vacate(image.getTitle());
        opener.accept(image);
      }
      List<ImagePlus> shown = images.stream().filter(one -> one.getWindow() != null).toList();
      if (!shown.isEmpty()) {
        Rectangle taken = beside == null ? new Rectangle() : beside.getBounds();
        Swing.call(() -> tile(shown.stream().map(Windows::dress).toList(), taken));
      }
      IJ.selectWindow(images.get(0).getID());
      if (recording) {
        IJ.wait(200);
      }
    } finally {
      Recorder.record = recording;
    }
  }

  /** Shows one more image, at the bottom left, where a result's first windows leave room. */
  public static void showInCorner(ImagePlus image) {
    show(List.of(image), null, ImagePlus::show);
    Swing.call(
        () -> {
          ImageWindow window = image.getWindow();
          Rectangle screen = screen();
          int x = screen.x + GAP;
          int y = Math.max(screen.y, screen.y + screen.height - window.getPreferredSize().height);
          while (isTaken(x, y, List.of(window))) {
            x += 2 * CASCADE;
          }
          window.setLocation(x, y);
          return window;
        });
  }

  /** Puts a window to the right of an image, which gives way as far as the window needs. */
  public static void placeBeside(Window window, ImagePlus image, int leastWidth) {
    Rectangle screen = screen();
    ImageWindow frame = image.getWindow();
    ImageCanvas canvas = image.getCanvas();
    int room = Math.max(MAP_SIDE, screen.width - leastWidth - GAP);
    double zoom = Double.POSITIVE_INFINITY;
    while (showsPixels(image)
        && frame.getPreferredSize().width > room
        && canvas.getMagnification() < zoom) {
      zoom = canvas.getMagnification();
      canvas.zoomOut(0, 0);
    }
    int right = screen.x + screen.width;
    int taken = Math.min(frame.getWidth(), frame.getPreferredSize().width) + GAP;
    int width = Math.min(window.getWidth(), Math.max(leastWidth, screen.width - taken));
    width = Math.min(width, screen.width);
    int height = Math.min(window.getHeight(), screen.y + screen.height - top());
    int left = Math.max(screen.x, Math.min(frame.getX(), right - width - taken));
    frame.setLocation(left, frame.getY());
    window.setBounds(
        Math.min(left + taken, right - width),
        Math.max(top(), Math.min(frame.getY(), screen.y + screen.height - height)),
        width,
        height);
  }

  /** Opens a page in the user's browser. */
  public static void browse(Path page) {
    try {
      Desktop.getDesktop().browse(page.toUri());
    } catch (IOException | UnsupportedOperationException e) {
      throw new BadInputException(
          "No browser could be started. Open this file in yours: " + page, e);
    }
  }

  /** Writes to the Log, whose window opens at the bottom right. */
  public static void log(String line) {
    String text = available() ? wrap(line, LOG_LINE).replace("\n", "\n    ") : line;
    showText("Log", () -> IJ.log(text), true);
  }

  /** Brings the Log out from under the windows that have opened since it was written to. */
  public static void raiseLog() {
    Window log = WindowManager.getWindow("Log");
    if (log != null) {
      // The keyboard stays with the result.
      log.setAutoRequestFocus(false);
      log.toFront();
    }
  }

  /** Shows a table, whose window opens at the bottom left. */
  public static void show(ResultsTable table, String title) {
    showText(title, () -> table.show(title), false);
  }

  /** ImageJ would open a text window small, and on top of the results. */
  private static void showText(String title, Runnable showing, boolean right) {
    boolean isNew = available() && WindowManager.getWindow(title) == null;
    showing.run();
    Window window = isNew ? WindowManager.getWindow(title) : null;
    if (window != null) {
      Rectangle screen = screen();
      int width = Math.min(screen.width, TEXT_WIDTH);
      int height = screen.height / (right ? 5 : 3);
      int x = screen.x + (right ? screen.width - width : 0);
      window.setBounds(x, screen.y + screen.height - height, width, height);
    }
  }

  /** Breaks lines between words, which ImageJ's own windows do not. */
  public static String wrap(String text, int length) {
    return text.replaceAll("(\\S.{0," + length + "})(?:\\s+|$)", "$1\n").strip();
  }

  /** Renames an earlier result, so that a macro that selects this title gets the new one. */
  private static void vacate(String title) {
    ImagePlus earlier = WindowManager.getImage(title);
    if (earlier != null) {
      int number = 1;
      while (WindowManager.getImage(title + "-old" + number) != null) {
        number++;
      }
      earlier.setTitle(title + "-old" + number);
    }
  }

  /** Zooms in on a small image, which ImageJ shows at 100%. Its window is yet to be packed. */
  public static void enlarge(ImagePlus image) {
    int mapSide = screen().width < ROOMY_SCREEN ? SMALL_MAP_SIDE : MAP_SIDE;
    int side = image.getStackSize() > 1 ? STACK_SIDE : mapSide;
    int zoom = Math.min(32, side / Math.max(image.getWidth(), image.getHeight()));
    if (zoom > 1) {
      ImageCanvas canvas = image.getCanvas();
      canvas.setMagnification(zoom);
      canvas.setSize(zoom * image.getWidth(), zoom * image.getHeight());
    }
  }

  /** A table's window has put plots in place of its canvas. */
  private static boolean showsPixels(ImagePlus image) {
    return image.getCanvas().getParent() != null;
  }

  private static ImageWindow dress(ImagePlus image) {
    ImageWindow window = image.getWindow();
    if (image.getProperty(Plot.PROPERTY_KEY) != null || !showsPixels(image)) {
      return window;
    }
    if (window instanceof StackWindow slices) {
      // ImageJ starts the thumb at the first slice, whichever is shown.
      slices.updateSliceSelector();
    }
    enlarge(image);
    MapImages.spec(image)
        .ifPresent(
            spec -> {
              ColourBar bar = new ColourBar(image, spec);
              ImagePlus.addImageListener(bar);
              window.add(bar);
            });
    window.add(new Ruler(image));
    window.pack();
    return window;
  }

  /** Lays the windows in rows from the right of the input on, overlapping where room runs out. */
  private static List<ImageWindow> tile(List<ImageWindow> windows, Rectangle input) {
    Rectangle screen = screen();
    int top = top();
    int x = Math.max(screen.x, input.x + input.width) + GAP;
    int y = top;
    // A window that hid another exactly would seem to have replaced it.
    while (isTaken(x, y, windows)) {
      x += CASCADE;
      y += CASCADE;
    }
    int rowHeight = input.height;
    for (ImageWindow window : windows) {
      // A window's own size lags behind until the window manager has answered.
      Dimension size = window.getPreferredSize();
      int lastX = Math.max(screen.x, screen.x + screen.width - size.width);
      if (x > lastX && !window.equals(windows.get(0))) {
        x = screen.x + GAP;
        y += rowHeight + GAP;
        rowHeight = 0;
      }
      int lowest = Math.max(screen.y, screen.y + screen.height - size.height);
      window.setLocation(Math.min(x, lastX), Math.min(y, lowest));
      x += size.width + GAP;
      rowHeight = Math.max(rowHeight, size.height);
    }
    return windows;
  }

  /** The highest place for a window that leaves ImageJ's menus in sight. */
  private static int top() {
    Rectangle screen = screen();
    Rectangle toolbar = IJ.getInstance().getBounds();
    return toolbar.y < screen.y + screen.height / 4 ? toolbar.y + toolbar.height + GAP : screen.y;
  }

  private static boolean isTaken(int x, int y, List<ImageWindow> except) {
    return Arrays.stream(Window.getWindows())
        .filter(window -> window.isShowing() && window instanceof ImageWindow)
        .filter(window -> !except.contains((ImageWindow) window))
        .anyMatch(window -> window.getLocation().distance(x, y) < CASCADE);
  }
}
