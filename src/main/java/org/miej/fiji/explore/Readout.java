package org.miej.fiji.explore;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.Swing;
import org.miej.report.Ticks;
import org.miej.run.CorrectionOptions;
import org.miej.run.plan.Preview;

/**
 * The strip above the plots: what is being looked at, its status, its parameters, and any cause for
 * doubt.
 */
final class Readout {
  private static final List<MapSpec> SHOWN =
      List.of(
          MapSpec.ALPHA0,
          MapSpec.GAMMA,
          MapSpec.RADIUS,
          MapSpec.INDEX,
          MapSpec.SCALE,
          MapSpec.RMSE,
          new MapSpec(
              "expected_error",
              "",
              "The error to expect of the corrected spectrum, as a share of its size"));
  private static final Color GOOD = new Color(0x00805d);

  private final JPanel panel = new JPanel(new BorderLayout(12, 6));
  private final JLabel place = new JLabel(" ");
  private final JLabel status = new JLabel();
  private final JTextArea advice = new JTextArea();
  private final List<JLabel> values = SHOWN.stream().map(spec -> new JLabel(" ")).toList();

  Readout() {
    Font large = place.getFont().deriveFont(Font.BOLD, place.getFont().getSize2D() + 2);
    place.setFont(large);
    place.setName("place");
    place.putClientProperty("html.disable", true);
    status.setName("status");
    status.setPreferredSize(new Dimension(0, 0));
    JPanel grid = new JPanel(new GridBagLayout());
    for (int i = 0; i < SHOWN.size(); i++) {
      MapSpec spec = SHOWN.get(i);
      JLabel name = new JLabel(spec.equals(MapSpec.RMSE) ? spec.name() : Swing.withUnit(spec));
      name.setForeground(Swing.muted());
      // Small enough for all seven to fit beside an image on a laptop.
      name.setFont(name.getFont().deriveFont(name.getFont().getSize2D() - 2));
      name.setToolTipText(spec.description());
      grid.add(name, cell(i, 0));
      JLabel value = values.get(i);

      value.setName(spec.name());
      // A size that ignores the text keeps the columns still from one pixel to the next.
      Dimension size =
          new Dimension(
              value.getFontMetrics(value.getFont()).stringWidth("unknown"),
              value.getPreferredSize().height);
      value.setPreferredSize(size);
      value.setMinimumSize(size);
      grid.add(value, cell(i, 1));
    }
    panel.add(place, BorderLayout.WEST);
    panel.add(status);
    JPanel foot = new JPanel(new BorderLayout(0, 6));
    foot.add(grid);
    foot.add(dressedAdvice(), BorderLayout.SOUTH);
    panel.add(foot, BorderLayout.SOUTH);
    panel.setBorder(BorderFactory.createEmptyBorder(0, 2, 8, 0));
  }

  /** Looks like a label, but wraps to the window's width. */
  private JTextArea dressedAdvice() {
    advice.setName("advice");
    advice.setFont(status.getFont());
    advice.setLineWrap(true);
    advice.setWrapStyleWord(true);
    advice.setEditable(false);
    advice.setFocusable(false);
    advice.setOpaque(false);
    // Nimbus paints a background even so.
    advice.setBackground(new Color(0, true));
    advice.setBorder(null);
    advice.setVisible(false);
    return advice;
  }

  private static GridBagConstraints cell(int column, int row) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.ipadx = 4;
    return cell;
  }

  JComponent view() {
    return panel;
  }

  void addButtons(JButton... buttons) {
    Box row = Box.createHorizontalBox();
    for (JButton button : buttons) {
      row.add(button);
    }
    panel.add(row, BorderLayout.EAST);
  }

  void show(String name, Preview preview) {
    place.setText(name);
    boolean good = preview.status() == Status.CORRECTED;
    Reason reason = preview.reason();
    say(reason.verdict(), good ? GOOD : Swing.ALARM);
    advice.setText(Form.withLabels(reason.cause() + " " + reason.cure(), CorrectionOptions.ALL));
    advice.setVisible(!good);
    Map<String, Double> byName = new HashMap<>();
    preview.values().forEach((spec, value) -> byName.put(spec.name(), value));
    if (!Preview.isKnown(preview.residual())) {
      byName.remove(MapSpec.RMSE.name());
    }
    for (JLabel label : values) {
      Double value = byName.get(label.getName());
      label.setText(value == null ? "-" : value.isNaN() ? "unknown" : Ticks.label(value, 3));
    }
  }

  void showFirstLook(String name, boolean corrected) {
    clear();
    place.setText("First look");
    say(name + (corrected ? ", corrected without its neighbours" : ", as measured"), Swing.muted());
  }

  void say(String text, Color colour) {
    status.setText(text);
    status.setForeground(colour);
    advice.setVisible(false);
  }

  void clear() {
    values.forEach(value -> value.setText("-"));
    say("", Swing.muted());
  }
}
