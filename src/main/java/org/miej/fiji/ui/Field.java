package org.miej.fiji.ui;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.miej.option.Option;
import org.miej.report.Html;

/** The control that edits one option, as text. The control's name is the option's key. */
record Field(JComponent view, Supplier<String> getter, Consumer<String> setter) {
  private static final int COLUMNS = 10;
  private static final int PATH_COLUMNS = 26;

  /** Makes the control that suits the option; it reports each finished edit. */
  static Field of(Option<?> option, List<String> suggestions, Runnable edited) {
    List<String> offered = new ArrayList<>(option.words());
    offered.addAll(suggestions);
    Field field =
        switch (option.kind()) {
          case FLAG -> box(edited);
          case CHOICE -> list(offered, false, edited);
          case TEXT, TEXT_OR_FILE, FILE, PATH ->
              offered.isEmpty() ? line(option, edited) : list(offered, true, edited);
        };
    field.view.setName(option.key());
    field.view.setToolTipText("<html><p width=320>" + Html.escape(option.help()));
    boolean isPath = option.kind() == Option.Kind.FILE || option.kind() == Option.Kind.PATH;
    return isPath ? field.withBrowsing(option, edited) : field;
  }

  String text() {
    return getter.get();
  }

  void setText(String text) {
    setter.accept(text);
  }

  private static Field box(Runnable edited) {
    JCheckBox box = new JCheckBox();
    box.addActionListener(event -> edited.run());
    return new Field(
        box,
        () -> Boolean.toString(box.isSelected()),
        text -> box.setSelected(text.equals("true")));
  }

  private static Field list(List<String> values, boolean editable, Runnable edited) {
    JComboBox<String> list = Swing.list(values);
    list.setEditable(editable);
    list.setMaximumRowCount(16);
    list.setPrototypeDisplayValue("n".repeat(COLUMNS));
    list.addActionListener(event -> edited.run());
    return new Field(
        list,
        () -> String.valueOf(editable ? list.getEditor().getItem() : list.getSelectedItem()),
        text -> {
          list.setSelectedItem(text);
          if (editable) {
            list.getEditor().setItem(text);
          }
        });
  }

  private static Field line(Option<?> option, Runnable edited) {
    JTextField line = new JTextField(option.kind() == Option.Kind.PATH ? PATH_COLUMNS : COLUMNS);
    line.addActionListener(
        event -> {
          edited.run();
          // A field with a listener keeps Enter from the dialog's OK button.
          if (line.getRootPane().getDefaultButton() != null) {
            line.getRootPane().getDefaultButton().doClick();
          }
        });
    line.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            edited.run();
          }
        });
    return new Field(line, line::getText, line::setText);
  }

  private Field withBrowsing(Option<?> option, Runnable edited) {
    JPanel row = new JPanel(new BorderLayout(4, 0));
    row.add(view);
    row.add(Swing.button("Browse...", () -> browse(option, edited)), BorderLayout.EAST);
    return new Field(row, getter, setter);
  }

  private void browse(Option<?> option, Runnable edited) {
    File parent = new File(text()).getParentFile();
    JFileChooser chooser =
        new JFileChooser(parent == null ? OpenDialog.getDefaultDirectory() : parent.getPath());
    chooser.setDialogTitle(option.label());
    if (option.kind() == Option.Kind.PATH) {
      chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    }
    if (chooser.showDialog(view, "Choose") == JFileChooser.APPROVE_OPTION) {
      setText(chooser.getSelectedFile().getPath());
      edited.run();
    }
  }
}
