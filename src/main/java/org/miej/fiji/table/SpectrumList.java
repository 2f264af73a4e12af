package org.miej.fiji.table;

import java.awt.Color;
import java.awt.Component;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.miej.correct.Reason;
import org.miej.fiji.ui.Swing;
import org.miej.io.table.SpectrumNames;
import org.miej.report.Html;
import org.miej.result.Result;
import org.miej.study.table.GroupCharts;

/** A table's spectra by name, group and status, to pick from. Used on the event thread. */
final class SpectrumList {
  private static final String GROUP = "Group";
  private static final String STATUS = "Status";

  private final JTable table = new JTable();
  private final JScrollPane scroller = new JScrollPane(table);
  private boolean filling;

  SpectrumList(Runnable picked) {
    table.setName("list");
    table.setAutoCreateRowSorter(true);
    table.setDefaultEditor(Object.class, null);
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!filling && !event.getValueIsAdjusting()) {
                picked.run();
              }
            });
  }

  JComponent view() {
    return scroller;
  }

  /** Keeps what is picked, as far as it is still there; else the first is. */
  void fill(Result result, GroupCharts charts) {
    int count = result.info().pixels();
    int[] kept = Arrays.stream(picked()).filter(row -> row < count).toArray();
    DefaultTableModel model = new DefaultTableModel();
    addColumn(model, "Name", count, SpectrumNames.of(result.info()));
    addColumn(model, GROUP, count, charts::group);
    addColumn(model, STATUS, count, row -> result.reason(row).map(Reason::verdict).orElse(""));
    filling = true;
    table.setModel(model);
    table.setDefaultRenderer(Object.class, new Cell(result, charts));
    Arrays.stream(kept.length == 0 ? new int[] {0} : kept)
        .forEach(row -> table.addRowSelectionInterval(row, row));
    filling = false;
  }

  /** The spectra's numbers, in rising order. */
  int[] picked() {
    return Arrays.stream(table.getSelectedRows())
        .map(table::convertRowIndexToModel)
        .sorted()
        .toArray();
  }

  void pick(int spectrum) {
    table.changeSelection(table.convertRowIndexToView(spectrum), 0, false, false);
  }

  private static void addColumn(
      DefaultTableModel model, String title, int count, IntFunction<String> cells) {
    List<String> texts = IntStream.range(0, count).mapToObj(cells).toList();
    if (model.getColumnCount() == 0 || !texts.stream().allMatch(String::isEmpty)) {
      model.addColumn(title, texts.toArray());
    }
  }

  /** A group has its colour in the plots, and a poor fit that of an alarm. */
  @SuppressWarnings("serial")
  private static final class Cell extends DefaultTableCellRenderer {
    private final Result result;
    private final GroupCharts charts;

    Cell(Result result, GroupCharts charts) {
      this.result = result;
      this.charts = charts;
      // A spectrum's name must not be taken for markup.
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      int spectrum = table.convertRowIndexToModel(row);
      String title = table.getColumnName(column);
      boolean poor = title.equals(STATUS) && result.isPoorFit(spectrum);
      setForeground(
          title.equals(GROUP)
              ? new Color(charts.colour(spectrum))
              : poor ? Swing.ALARM : table.getForeground());
      setToolTipText("<html>" + Html.escape(String.valueOf(value)));
      return super.getTableCellRendererComponent(table, value, selected, false, row, column);
    }
  }
}
