package org.miej.fiji.ui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.plaf.metal.MetalLookAndFeel;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;
import javax.swing.text.View;
import org.miej.correct.MapSpec;
import org.miej.report.Html;

/** Small helpers that all of MieJ's windows share. */
public final class Swing {
  /** Reads well on a light theme and on a dark one. */
  public static final Color ALARM = new Color(0xc62f1f);

  private Swing() {}

  /**
   * Runs a task on the event thread and waits for its result.
   *
   * @throws CancellationException if the task does
   */
  public static <T> T call(Supplier<T> task) {
    if (EventQueue.isDispatchThread()) {
      return task.get();
    }
    return join(CompletableFuture.supplyAsync(task, EventQueue::invokeLater));
  }

  /** Waits for another thread's result, and throws what that thread threw. */
  public static <T> T join(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Fiji has chosen a look. Plain ImageJ has not, and would leave these windows in Metal. */
  public static void dress() {
    if (!(UIManager.getLookAndFeel() instanceof MetalLookAndFeel)) {
      return;
    }
    try {
      String system = UIManager.getSystemLookAndFeelClassName();
      boolean isMetal = system.equals(MetalLookAndFeel.class.getName());
      UIManager.setLookAndFeel(isMetal ? NimbusLookAndFeel.class.getName() : system);
    } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
      System.err.println("MieJ keeps Java's default look: " + e);
    }
  }

  /** The colour of hints: the theme's text, a little faded. */
  public static Color muted() {
    JLabel label = new JLabel();
    Color text = label.getForeground();
    Color back = label.getBackground();
    return new Color(
        (2 * text.getRed() + back.getRed()) / 3,
        (2 * text.getGreen() + back.getGreen()) / 3,
        (2 * text.getBlue() + back.getBlue()) / 3);
  }

  /** A map's name, with its unit as it is printed. */
  public static String withUnit(MapSpec spec) {
    String unit = spec.unit().equals("um") ? "µm" : spec.unit();
    return spec.name() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** A list of texts, which may be the user's and so are never taken for markup. */
  public static JComboBox<String> list(List<String> values) {
    JComboBox<String> list = new JComboBox<>(values.toArray(String[]::new));
    if (list.getRenderer() instanceof JComponent renderer) {
      renderer.putClientProperty("html.disable", true);
    }
    return list;
  }

  public static JButton button(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Runs the action when the user asks to close the window. */
  static void onClosing(Window window, Runnable action) {
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            action.run();
          }
        });
  }

  public static void onEscape(JRootPane window, Runnable action) {
    window.registerKeyboardAction(
        event -> action.run(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  /** Shows plain text in a label, wrapped at a width. An empty text hides the label. */
  public static void wrap(JLabel label, String text, int width) {
    label.setVisible(!text.isEmpty());
    label.setText("<html>" + Html.escape(text).replace("\n", "<br>"));
    if (label.getClientProperty(BasicHTML.propertyKey) instanceof View view) {
      view.setSize(width, 0);
      int height = (int) Math.ceil(view.getPreferredSpan(View.Y_AXIS));
      label.setPreferredSize(new Dimension(width, height + 2));
      label.setMinimumSize(label.getPreferredSize());
    }
  }
}
