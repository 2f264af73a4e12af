package org.miej.study.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.miej.report.TableCell;
import org.miej.report.TableCell.Look;
import org.miej.study.BandColumn;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.Differences;
import org.miej.study.analysis.FoundBand;
import org.miej.study.analysis.MeasureEffect;
import org.miej.study.design.Group;
import org.miej.study.design.GroupSeries;
import org.miej.study.stats.Effect;

/**
 * A whole study at a glance: a row for each group, and a column for each band found and each
 * measure.
 */
record EffectGrid(Analysis analysis) {
  static final String CAPTION =
      "Each figure is a difference from the control, and is coloured where it is clear. A found band is in units of the control's strongest band. A ratio is in percent of the control's, or plain where that is near zero.";

  List<List<TableCell>> rows() {
    List<String> kinds = new ArrayList<>(List.of(""));
    List<TableCell> titles = new ArrayList<>(List.of(TableCell.of("Group", Look.TITLE)));
    Differences first = analysis.differences().get(0);
    for (FoundBand place : first.places()) {
      kinds.add("Found at (1/cm)");
      titles.add(
          new TableCell(
              Long.toString(Math.round(place.wavenumber())), Look.TITLE, place.assignment(), 1));
    }
    for (BandColumn measure : first.measures().stream().map(MeasureEffect::column).toList()) {
      kinds.add(
          switch (measure.kind()) {
            case AREA, AREA_RATIO -> "Area over amide I";
            case HEIGHT_RATIO -> "Height over amide I";
            case POSITION -> "Position (1/cm)";
          });
      titles.add(
          new TableCell(measure.band().name(), Look.TITLE, measure.band().range() + " 1/cm", 1));
    }
    List<List<TableCell>> rows = new ArrayList<>();
    rows.add(
        kinds.stream()
            .distinct()
            .map(kind -> new TableCell(kind, Look.TITLE, "", Collections.frequency(kinds, kind)))
            .toList());
    rows.add(titles);
    for (GroupSeries series : analysis.series()) {
      for (Group group : series.groups()) {
        List<TableCell> row = new ArrayList<>(List.of(TableCell.of(group.title(), Look.TITLE)));
        String otherwise =
            analysis.cellsOf(group).isEmpty()
                ? "no usable cell"
                : group.equals(series.control()) ? "control" : "not compared";
        row.addAll(
            analysis.differencesIn(series).stream()
                .filter(one -> one.group().equals(group))
                .findFirst()
                .map(EffectGrid::cells)
                .orElseGet(
                    () -> List.of(new TableCell(otherwise, Look.FAINT, "", titles.size() - 1))));
        rows.add(row);
      }
    }
    return rows;
  }

  private static List<TableCell> cells(Differences one) {
    List<TableCell> cells = new ArrayList<>();
    one.places().forEach(band -> cells.add(cell(band.effect(), band::scaled, "", band.pValue())));
    for (MeasureEffect measure : one.measures()) {
      cells.add(
          measure.hasShare()
              ? cell(measure.effect(), measure::percent, "%", measure.pValue())
              : cell(measure.effect(), value -> value, "", measure.pValue()));
    }
    return cells;
  }

  private static TableCell cell(
      Effect effect, DoubleUnaryOperator scale, String unit, double pValue) {
    double difference = scale.applyAsDouble(effect.difference());
    // Two digits of a tiny difference would only widen the grid.
    double least = unit.isEmpty() ? 1e-3 : 0.1;
    return new TableCell(
        Double.isFinite(difference)
            ? EffectText.signed(Math.round(difference / least) * least) + unit
            : "",
        !effect.isClear() ? Look.FAINT : difference > 0 ? Look.HIGHER : Look.LOWER,
        effect.hasInterval()
            ? EffectText.interval(effect, scale, unit) + ", adjusted p " + EffectText.pValue(pValue)
            : "",
        1);
  }
}
