package org.miej.study.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.miej.study.design.CellOrigin;
import org.miej.study.design.Group;

/** The usable cells of one group. */
public record GroupCells(Group group, List<CellTable.Entry> cells) {
  /** What counts once, from the least to the most that cells can share. */
  public enum Unit {
    CELL,
    FILE,
    REPLICATE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Cells of a file share a slide, and files of a replicate a day, so they only ever stand in. */
  public Unit unit() {
    return by(cells, CellOrigin::replicate).size() > 1
        ? Unit.REPLICATE
        : files() > 1 ? Unit.FILE : Unit.CELL;
  }

  /** Whether the unit is the one that the design means, and no stand-in. */
  public boolean isReplicated() {
    return !isEmpty()
        && unit()
            == (cells.get(0).cell().origin().replicate().isEmpty() ? Unit.FILE : Unit.REPLICATE);
  }

  public boolean isEmpty() {
    return cells.isEmpty();
  }

  public int files() {
    return by(cells, CellOrigin::file).size();
  }

  /** The cells of each unit, by its name. */
  public Map<String, List<CellTable.Entry>> units() {
    Unit unit = unit();
    if (unit != Unit.CELL) {
      return by(cells, unit == Unit.FILE ? CellOrigin::file : CellOrigin::replicate);
    }
    Map<String, List<CellTable.Entry>> each = new LinkedHashMap<>();
    cells.forEach(cell -> each.put(Integer.toString(each.size()), List.of(cell)));
    return each;
  }

  static Map<String, List<CellTable.Entry>> by(
      List<CellTable.Entry> cells, Function<CellOrigin, String> key) {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                row -> key.apply(row.cell().origin()), LinkedHashMap::new, Collectors.toList()));
  }
}
