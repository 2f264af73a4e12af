package org.miej.fiji.ui;

import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.WindowConstants;
import org.miej.report.Html;

/** A run's outcome and warnings, over a row of buttons. Used on the event thread. */
public final class SummaryWindow {
  private static final int WIDTH = 700;
  private static final int TEXT_WIDTH = WIDTH - 50;
  private static final int MOST_HEIGHT = 260;

  private final JFrame window;
  private final JLabel place = new JLabel();
  private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 4, 0));

  /** The closing step decides whether the window closes. */
  public SummaryWindow(String title, String outcome, List<String> warnings, Runnable closing) {
    Swing.dress();
    window = new JFrame(title);
    JLabel head = new JLabel();
    head.setName("outcome");
    head.setFont(head.getFont().deriveFont(Font.BOLD));
    Swing.wrap(head, outcome, TEXT_WIDTH);
    Box lines = Box.createVerticalBox();
    for (String warning : warnings) {
      JLabel line = new JLabel();
      line.setName("warning");
      line.setForeground(Swing.ALARM);
      Swing.wrap(line, warning, TEXT_WIDTH);
      lines.add(line);
      lines.add(Box.createVerticalStrut(6));
    }
    if (warnings.isEmpty()) {
      lines.add(new JLabel("No warnings."));
    }
    JScrollPane scroller = new JScrollPane(lines);
    scroller.setBorder(null);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getVerticalScrollBar().setUnitIncrement(16);

    place.setName("saved");
    place.putClientProperty("html.disable", true);
    place.setForeground(Swing.muted());
    JPanel foot = new JPanel(new BorderLayout(8, 0));
    foot.add(place);
    foot.add(buttons, BorderLayout.EAST);
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    content.add(head, BorderLayout.NORTH);
    content.add(scroller);
    content.add(foot, BorderLayout.SOUTH);
    window.setContentPane(content);
    window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    Swing.onClosing(window, closing);
  }

  public JButton addButton(String label, Runnable action) {
    JButton button = Swing.button(label, action);
    buttons.add(button);
    return button;
  }

  /** A button that offers these actions, by their labels. */
  public void addMenu(String label, Map<String, Runnable> choices) {
    JPopupMenu menu = new JPopupMenu();
    choices.forEach(
        (text, action) -> {
          JMenuItem item = new JMenuItem();
          item.putClientProperty("html.disable", true);
          item.setText(text);
          item.addActionListener(event -> action.run());
          menu.add(item);
        });
    JButton button = new JButton(label);
    button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
    buttons.add(button);
  }

  /** Says where the result lies. */
  public void setPlace(String text) {
    place.setText(text);
    place.setToolTipText("<html>" + Html.escape(text));
  }

  /** Opens in front, under that part of the screen if there is room. */
  public void show(Rectangle above) {
    window.pack();
    Rectangle screen = Windows.screen();
    int width = Math.min(WIDTH, screen.width);
    int height = Math.min(MOST_HEIGHT, window.getHeight());
    window.setBounds(
        Math.max(screen.x, Math.min(above.x, screen.x + screen.width - width)),
        Math.min(above.y + above.height + Windows.GAP, screen.y + screen.height - height),
        width,
        height);
    WindowManager.addWindow(window);
    window.setVisible(true);
    window.toFront();
  }

  /** Asks whether to save first. If the user goes back, neither step is taken. */
  public void askToSave(String question, Runnable yes, Runnable no) {
    String[] answers = {"Save first...", "Don't save", "Cancel"};
    int answer =
        JOptionPane.showOptionDialog(
            window,
            question,
            window.getTitle(),
            JOptionPane.YES_NO_CANCEL_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[0]);
    if (answer == 0) {
      yes.run();
    } else if (answer == 1) {
      no.run();
    }
  }

  public void close() {
    WindowManager.removeWindow(window);
    window.dispose();
  }
}
