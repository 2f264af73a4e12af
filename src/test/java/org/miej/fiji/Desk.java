package org.miej.fiji;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;

/** Works ImageJ's windows as a user would, by the names and labels of their controls. */
final class Desk {
  private static final int PATIENCE_SECONDS = 90;

  private Desk() {}

  static <T> T onEventThread(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, EventQueue::invokeLater).join();
  }

  /** Waits until the probe, which runs on the event thread, finds something. */
  static <T> T await(String what, Supplier<Optional<T>> probe) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end) {
      Optional<T> found = onEventThread(probe);
      if (found.isPresent()) {
        return found.get();
      }
      IJ.wait(2);
    }
    throw new AssertionError("Waited in vain for " + what + " among " + windows().toList());
  }

  static void until(String what, Supplier<Boolean> condition) {
    await(what, () -> Optional.of(true).filter(any -> condition.get()));
  }

  static Stream<Window> windows() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing);
  }

  static ImagePlus image(String title) {
    return await(title, () -> Optional.ofNullable(WindowManager.getImage(title)));
  }

  /** Chooses a menu entry, and returns the thread that it runs on. */
  static Thread choose(String label) {
    Thread thread = new Thread(new Executer(label), label);
    thread.start();
    return thread;
  }

  /** A control that can be seen. */
  static <T extends Component> T control(String what, Class<T> type, Predicate<T> wanted) {
    return await(what, () -> controls(type).filter(wanted).findFirst());
  }

  static <T extends Component> Stream<T> controls(Class<T> type) {
    return windows()
        .flatMap(Desk::tree)
        .filter(Component::isShowing)
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Turns to the control's tab first, if it is on one. */
  static Component named(String name) {
    onEventThread(
        () -> {
          controls(JTabbedPane.class)
              .toList()
              .forEach(
                  tabs ->
                      Arrays.stream(tabs.getComponents())
                          .filter(page -> tree(page).anyMatch(one -> name.equals(one.getName())))
                          .forEach(tabs::setSelectedComponent));
          return name;
        });
    return control(name, Component.class, one -> name.equals(one.getName()));
  }

  static String text(String name) {
    JLabel label = (JLabel) named(name);
    return onEventThread(label::getText);
  }

  static void awaitText(String name, String part) {
    control(
        name + " to say " + part,
        JLabel.class,
        one -> name.equals(one.getName()) && one.getText().contains(part));
  }

  static void set(String key, String value) {
    Component field = named(key);
    onEventThread(
        () -> {
          if (field instanceof JComboBox<?> list) {
            list.setSelectedItem(value);
          } else {
            ((JTextField) field).setText(value);
          }
          return field;
        });
  }

  /** Presses a button; a dialog that it opens does not hold the caller up. */
  static void press(String label) {
    AbstractButton button =
        control(label, AbstractButton.class, one -> label.equals(one.getText()));
    EventQueue.invokeLater(() -> button.doClick(0));
    onEventThread(() -> button);
  }

  /** Drags over the image from one pixel to another, or clicks if they are the same. */
  static void drag(ImagePlus image, int x, int y, int toX, int toY) {
    mouse(image, MouseEvent.MOUSE_PRESSED, x, y);
    if (x != toX || y != toY) {
      mouse(image, MouseEvent.MOUSE_DRAGGED, toX, toY);
    }
    mouse(image, MouseEvent.MOUSE_RELEASED, toX, toY);
  }

  static void mouse(ImagePlus image, int id, int x, int y) {
    ImageCanvas canvas = image.getCanvas();
    int buttons =
        id == MouseEvent.MOUSE_RELEASED || id == MouseEvent.MOUSE_MOVED
            ? 0
            : InputEvent.BUTTON1_DOWN_MASK;
    MouseEvent event =
        new MouseEvent(
            canvas,
            id,
            0,
            buttons,
            canvas.screenX(x) + 1,
            canvas.screenY(y) + 1,
            1,
            false,
            MouseEvent.BUTTON1);
    EventQueue.invokeLater(() -> canvas.dispatchEvent(event));
  }

  private static Stream<Component> tree(Component root) {
    Stream<Component> children =
        root instanceof Container parent ? Arrays.stream(parent.getComponents()) : Stream.of();
    return Stream.concat(Stream.of(root), children.flatMap(Desk::tree));
  }
}
