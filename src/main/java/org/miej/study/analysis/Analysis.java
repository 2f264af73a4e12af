package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.miej.option.Settings;
import org.miej.spectra.Monitor;
import org.miej.study.design.Group;
import org.miej.study.design.GroupSeries;
import org.miej.study.design.StudyDesign;

/**
 * All that a study has found.
 *
 * @param groups every one that was named, in the design's order, though it may have no usable cell
 * @param differences for each group that has usable cells, and a control that has too
 */
public record Analysis(
    List<GroupSeries> series,
    List<MeasuredFile> files,
    CellTable table,
    Map<Group, GroupCells> groups,
    Map<Group, Confounders> confounders,
    List<Differences> differences,
    List<String> warnings) {

  /** The warnings that arose before are put first. */
  public static Analysis of(
      StudyDesign design,
      List<MeasuredFile> files,
      Settings settings,
      List<String> earlier,
      Monitor monitor) {
    List<String> warnings = new ArrayList<>(earlier);
    CellTable table = CellTable.of(files, settings, warnings::add);
    Map<Group, GroupCells> groups = new LinkedHashMap<>();
    design.groups().forEach(group -> groups.put(group, table.group(group)));
    Map<Group, Confounders> confounders = Confounders.of(design.groups(), files);
    List<Contrast> contrasts = new ArrayList<>();
    Map<Confounders, List<Confounders>> byControl = new LinkedHashMap<>();
    for (GroupSeries series : design.series()) {
      GroupCells control = Objects.requireNonNull(groups.get(series.control()));
      Confounders ofControl = Objects.requireNonNull(confounders.get(series.control()));
      List<Confounders> compared = new ArrayList<>();
      for (Group group : series.groups()) {
        GroupCells cells = Objects.requireNonNull(groups.get(group));
        if (!group.equals(series.control()) && !cells.isEmpty() && !control.isEmpty()) {
          Confounders own = Objects.requireNonNull(confounders.get(group));
          compared.add(own);
          contrasts.add(Contrast.of(control, cells, own.size() / ofControl.size()));
        }
      }
      byControl.put(ofControl, compared);
    }
    warnings.addAll(Caveats.ofDesign(groups.values(), contrasts));
    warnings.addAll(Confounders.warnings(byControl));
    warnings.addAll(Caveats.ofCells(files, table));
    warnings.addAll(FileWarnings.of(files));
    return new Analysis(
        design.series(),
        files,
        table,
        groups,
        confounders,
        Differences.of(contrasts, table, monitor),
        warnings);
  }

  public GroupCells cellsOf(Group group) {
    return Objects.requireNonNull(groups.get(group));
  }

  /** The groups of a series that have usable cells. */
  public List<GroupCells> usableIn(GroupSeries one) {
    return one.groups().stream().map(this::cellsOf).filter(group -> !group.isEmpty()).toList();
  }

  public List<Differences> differencesIn(GroupSeries one) {
    return differences.stream().filter(found -> found.control().equals(one.control())).toList();
  }

  /** Whether each series' control has a usable cell. */
  public boolean hasControls() {
    return series.stream().noneMatch(one -> cellsOf(one.control()).isEmpty());
  }
}
