package org.miej.fiji.ui;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Html;
import org.miej.spectra.BadInputException;

/** Asks for a form's options. It stays open, and says what is wrong, until they are all good. */
public final class FormDialog {
  private static final int TEXT_WIDTH = 420;

  private final JDialog dialog;
  private final Form form;
  private final FormPanel panel;
  private final JLabel fault = new JLabel();
  private final Consumer<Settings> check;
  private @Nullable Settings accepted;

  private FormDialog(String title, Form form, Settings initial, Consumer<Settings> check) {
    this.form = form;
    this.check = check;
    dialog = new JDialog(owner(), title, true);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    panel = new FormPanel(form, initial, TEXT_WIDTH);
    panel.onEdit(this::fit);
    fault.setForeground(Swing.ALARM);
    fault.setVisible(false);
    fault.setName("fault");

    JScrollPane scroller = new JScrollPane(panel.view());
    scroller.setBorder(null);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    JPanel foot = new JPanel(new BorderLayout(0, 10));
    foot.add(fault, BorderLayout.NORTH);
    foot.add(buttons());
    JPanel content = new JPanel(new BorderLayout(0, 10));
    content.setBorder(BorderFactory.createEmptyBorder(14, 16, 12, 16));
    content.add(scroller);
    content.add(foot, BorderLayout.SOUTH);
    dialog.setContentPane(content);
    Swing.onEscape(dialog.getRootPane(), dialog::dispose);
  }

  /**
   * Shows the dialog and waits. Any thread may call this.
   *
   * @param check throws a {@link BadInputException} for settings that will not do
   * @throws CancellationException if the user gives up
   */
  public static Settings ask(String title, Form form, Settings initial, Consumer<Settings> check) {
    return Swing.call(
        () -> {
          Swing.dress();
          return new FormDialog(title, form, initial, check).show();
        });
  }

  /** A window manager may put a dialog behind the active window, unless that owns it. */
  private static Frame owner() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow()
            instanceof Frame active
        ? active
        : IJ.getInstance();
  }

  private Settings show() {
    dialog.pack();
    dialog.setLocationRelativeTo(null);
    fit();
    dialog.setVisible(true);
    if (accepted == null) {
      throw new CancellationException();
    }
    return accepted;
  }

  private Box buttons() {
    JButton ok = Swing.button("OK", this::accept);
    dialog.getRootPane().setDefaultButton(ok);
    Box row = Box.createHorizontalBox();
    row.add(Swing.button("Help", this::help));
    row.add(Box.createHorizontalStrut(4));
    row.add(Swing.button("Restore defaults", () -> panel.setSettings(Settings.DEFAULTS)));
    row.add(Box.createHorizontalStrut(24));
    row.add(Box.createHorizontalGlue());
    row.add(Swing.button("Cancel", dialog::dispose));
    row.add(Box.createHorizontalStrut(4));
    row.add(ok);
    return row;
  }

  private void accept() {
    Settings settings = panel.settings();
    try {
      check.accept(settings.check(form.options(settings)));
      accepted = settings;
      dialog.dispose();
    } catch (BadInputException e) {
      String message = Form.withLabels(String.valueOf(e.getMessage()), form.options(settings));
      Swing.wrap(fault, message, panel.view().getWidth());
      fit();
    }
  }

  /** Takes the size that the controls need, as far as the screen has room. */
  private void fit() {
    Rectangle screen = Windows.screen();
    Dimension wanted = dialog.getPreferredSize();
    boolean scrolls = wanted.height > screen.height;
    int height = Math.min(wanted.height, screen.height);
    int top = Math.min(dialog.getY(), screen.y + screen.height - height);
    int width = Math.max(dialog.getWidth(), wanted.width + (scrolls ? 20 : 0));
    dialog.setBounds(dialog.getX(), top, width, height);
    dialog.validate();
  }

  private void help() {
    Settings settings = panel.settings();
    StringBuilder page = new StringBuilder("<html><body style='margin:10px'>");
    page.append(Html.escape(form.about().apply(settings)));
    for (Option<?> option : form.options(settings)) {
      page.append("<p><b>" + Html.escape(option.label()) + "</b> &nbsp; <code>");
      page.append(Html.escape(option.macroKey() + "=" + option.defaultText()));
      page.append("</code><br>" + Html.escape(option.help()) + "</p>");
    }
    page.append("<p>" + Html.escape(form.footnote().apply(settings)).replace("\n", "<br>"));
    JEditorPane text = new JEditorPane("text/html", page.toString());
    text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    text.setEditable(false);
    text.setCaretPosition(0);
    JDialog help = new JDialog(dialog, "Help: " + dialog.getTitle());
    help.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Swing.onEscape(help.getRootPane(), help::dispose);
    help.add(new JScrollPane(text));
    help.setSize(520, 560);
    help.setLocation(Math.max(0, dialog.getX() - help.getWidth()), dialog.getY());
    help.setVisible(true);
  }
}
