package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.miej.study.Prose;
import org.miej.study.design.CellOrigin;

/**
 * Finds cells that came before, as in a file that was copied or saved in two formats. A copy agrees
 * with its original exactly, and so would pass for a very good replicate. Series may share cells.
 */
final class Copies {
  private record Key(String series, int hash) {}

  private final Map<Key, List<MeasuredCell>> seen = new HashMap<>();
  private final Set<String> within = new LinkedHashSet<>();
  private final Set<String> across = new LinkedHashSet<>();

  /** Whether the cell is new to its group. */
  boolean counts(MeasuredCell cell) {
    CellOrigin origin = cell.origin();
    double[] values = cell.spectrum().values();
    List<MeasuredCell> alike =
        seen.computeIfAbsent(
            new Key(origin.group().series(), Arrays.hashCode(values)), key -> new ArrayList<>());
    List<CellOrigin> earlier =
        alike.stream()
            .filter(one -> Arrays.equals(one.spectrum().values(), values))
            .map(MeasuredCell::origin)
            .toList();
    for (CellOrigin other : earlier) {
      if (other.group().equals(origin.group())) {
        within.add(
            other.file().equals(origin.file())
                ? "within " + origin.title()
                : origin.title() + " of " + other.file());
        return false;
      }
    }
    if (!earlier.isEmpty()) {
      across.add(origin.title() + " of " + earlier.get(0).title());
    }
    alike.add(cell);
    return true;
  }

  void warn(Consumer<String> warn) {
    if (!within.isEmpty()) {
      warn.accept(
          "Copies are no replicates, so these exact copies of cells are left out: "
              + Prose.few(List.copyOf(within))
              + ".");
    }
    if (!across.isEmpty()) {
      warn.accept(
          "Exact copies of cells are in different groups, which hides differences: %s. Take out the one that does not belong."
              .formatted(Prose.few(List.copyOf(across))));
    }
  }
}
