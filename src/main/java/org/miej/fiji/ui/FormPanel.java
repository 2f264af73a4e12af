package org.miej.fiji.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;

/** The controls of a {@link Form}, for a dialog or the explorer. Used on the event thread. */
public final class FormPanel {
  private static final int LABEL_EMS = 14;

  private final Form form;
  private final int textWidth;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final JPanel advancedRows = new JPanel(new BorderLayout());
  private final JTabbedPane tabs = new JTabbedPane();
  private final JLabel about = new JLabel();
  private final JCheckBox showAdvanced = new JCheckBox("Advanced");
  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();
  private List<Option<?>> advanced = List.of();
  private Map<String, List<Option<?>>> topics = Map.of();
  private Runnable listener = () -> {};
  private boolean filling;

  /** The microscope whose values the controls were last given. */
  private Settings microscope = Settings.DEFAULTS;

  /** The form's text is wrapped at the width, in pixels. */
  public FormPanel(Form form, Settings settings, int textWidth) {
    this.textWidth = textWidth;
    this.form = form;
    form.basic().forEach(option -> addRow(panel, option));
    about.setForeground(Swing.muted());
    addWide(about, 6);
    addWide(showAdvanced, 6);
    addWide(advancedRows, 0);

    showAdvanced.addActionListener(event -> edited());
    setSettings(settings);
  }

  public JComponent view() {
    return panel;
  }

  /** Hears of each edit, after which the panel may want another size. */
  public void onEdit(Runnable action) {
    listener = action;
  }

  /** What the controls hold, unchecked, less whatever is so by default or by the microscope. */
  public Settings settings() {
    Settings settings = Settings.DEFAULTS;
    for (Map.Entry<Option<?>, Field> entry : fields.entrySet()) {
      String text = entry.getValue().text().strip();
      Option<?> option = entry.getKey();
      boolean inUse = form.basic().contains(option) || advanced.contains(option);
      if (inUse && !text.equals(InstrumentOptions.implied(microscope, option))) {
        settings = settings.with(option, text);
      }
    }
    return settings;
  }

  /** Fills the controls. No changed option stays out of sight: its tab is marked. */
  public void setSettings(Settings settings) {
    filling = true;
    arrange(settings);
    microscope = settings.only(List.of(InstrumentOptions.MICROSCOPE));
    Settings full = InstrumentOptions.inForce(settings);
    fields.forEach((option, field) -> field.setText(full.text(option)));
    if (advanced.stream().anyMatch(option -> !InstrumentOptions.isImplied(settings, option))) {
      showAdvanced.setSelected(true);
    }
    filling = false;
    edited();
  }

  private void edited() {
    if (filling) {
      return;
    }
    filling = true;
    followMicroscope();
    arrange(settings());
    filling = false;
    markTabs();
    advancedRows.setVisible(showAdvanced.isSelected());
    panel.revalidate();
    listener.run();
  }

  /** Shows the values of a microscope that has just been chosen, in place of the last one's. */
  private void followMicroscope() {
    Settings last = microscope;
    microscope = settings().only(List.of(InstrumentOptions.MICROSCOPE));
    if (!microscope.equals(last)) {
      fields.forEach(
          (option, field) -> {
            if (InstrumentOptions.isPreset(last, option)
                || InstrumentOptions.isPreset(microscope, option)) {
              field.setText(InstrumentOptions.implied(microscope, option));
            }
          });
    }
  }

  private void arrange(Settings settings) {
    Swing.wrap(about, form.about().apply(settings), textWidth);
    List<Option<?>> wanted = form.advanced().apply(settings);
    showAdvanced.setVisible(!wanted.isEmpty());
    if (!wanted.equals(advanced)) {
      advanced = wanted;
      topics = Topics.of(wanted);
      fillTabs();
    }
  }

  private void fillTabs() {
    String chosen = tabs.getTabCount() == 0 ? "" : tabs.getSelectedComponent().getName();
    tabs.removeAll();
    advancedRows.removeAll();
    topics.forEach(
        (title, options) -> {
          JPanel rows = new JPanel(new GridBagLayout());
          options.forEach(option -> addRow(rows, option));
          JPanel page = new JPanel(new BorderLayout());
          page.add(rows, BorderLayout.NORTH);
          page.setName(title);
          if (title.isEmpty()) {
            advancedRows.add(page);
            return;
          }
          page.setBorder(BorderFactory.createEmptyBorder(4, 0, 0, 0));
          tabs.addTab(title, page);
          if (title.equals(chosen)) {
            tabs.setSelectedComponent(page);
          }
        });
    if (tabs.getTabCount() > 0) {
      advancedRows.add(tabs);
    }
  }

  /** A dot tells of a changed option on a tab that may be out of sight. */
  private void markTabs() {
    Settings changed = settings();
    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      String title = tabs.getComponentAt(tab).getName();
      boolean plain =
          topics.getOrDefault(title, List.of()).stream()
              .allMatch(option -> InstrumentOptions.isImplied(changed, option));
      tabs.setTitleAt(tab, plain ? title : title + " \u2022");
    }
  }

  private void addRow(JPanel rows, Option<?> option) {
    Field field = fields.computeIfAbsent(option, this::newField);
    JLabel label = new JLabel(option.label());
    label.setLabelFor(field.view());
    Dimension size = label.getPreferredSize();
    // One width for all, so that the basic and the advanced controls line up.
    size.width = Math.max(size.width, LABEL_EMS * label.getFont().getSize());
    label.setPreferredSize(size);
    label.setMinimumSize(size);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(1, 0, 1, 10);
    rows.add(label, cell);
    cell.gridx = 1;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(1, 0, 1, 0);
    rows.add(field.view(), cell);
  }

  private Field newField(Option<?> option) {
    List<String> suggestions = form.suggestions().getOrDefault(option.key(), List.of());
    Field field = Field.of(option, suggestions, this::edited);
    boolean wasFilling = filling;
    filling = true;
    field.setText(option.defaultText());
    filling = wasFilling;
    return field;
  }

  private void addWide(JComponent component, int spaceAbove) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.gridwidth = 2;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(spaceAbove, 0, 0, 0);
    panel.add(component, cell);
  }
}
