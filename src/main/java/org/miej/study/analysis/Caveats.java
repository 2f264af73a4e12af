package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.miej.study.NamedBand;
import org.miej.study.Prose;

/** What limits a study's findings, each said once with all that it applies to. */
final class Caveats {
  private final List<String> warnings = new ArrayList<>();

  private Caveats() {}

  static List<String> ofDesign(Collection<GroupCells> groups, List<Contrast> contrasts) {
    Caveats caveats = new Caveats();
    caveats.add(
        "With no usable cell, these groups are left out: %s.",
        titles(groups.stream().filter(GroupCells::isEmpty)));
    List<GroupCells> compared =
        contrasts.stream()
            .flatMap(one -> Stream.of(one.control(), one.other()))
            .distinct()
            .toList();
    caveats.add(
        "With only one file, cells stand in as the unit of replication in %s. They share a slide and a day, so a difference may be one between files and not between groups. Measure at least three files a group.",
        titles(compared.stream().filter(group -> group.unit() == GroupCells.Unit.CELL)));
    caveats.add(
        "With only one replicate, files stand in as the unit of replication in %s. A difference may hold for that replicate alone. Measure at least three.",
        titles(
            compared.stream()
                .filter(group -> group.unit() == GroupCells.Unit.FILE && !group.isReplicated())));
    caveats.add(
        "Each file is one cell, and counts as a replicate, in %s. If those cells share a dish, that overstates a finding: name the dishes in a table's column 'replicate'.",
        titles(
            compared.stream()
                .filter(
                    group ->
                        group.unit() == GroupCells.Unit.FILE
                            && group.isReplicated()
                            && group.files() == group.cells().size())));
    caveats.add(
        "Replicates are compared in pairs, so those with no partner are left out: %s.",
        contrasts.stream()
            .flatMap(
                one ->
                    one.unpaired().stream()
                        .map(name -> "'%s' for '%s'".formatted(name, one.other().group().title())))
            .toList());
    return caveats.warnings;
  }

  static List<String> ofCells(List<MeasuredFile> files, CellTable table) {
    Caveats caveats = new Caveats();
    List<String> empty = new ArrayList<>();
    List<String> thinned = new ArrayList<>();
    for (MeasuredFile file : files) {
      long lost = file.cells().stream().filter(cell -> !cell.isUsable()).count();
      if (lost == file.cells().size()) {
        empty.add(file.member().title());
      } else if (lost > 0) {
        thinned.add("%s of %s in %s".formatted(lost, file.cells().size(), file.member().title()));
      }
    }
    caveats.add("There is no usable cell in %s. A file's own report says why.", empty);
    caveats.add(
        "Cells that have no pixel with a good fit are left out: %s. Check that they are not the cells that you look for.",
        thinned);
    caveats.add(
        "The shared wavenumbers do not cover these bands, which are not measured: %s. If you need them, measure a wider range.",
        table.missing().stream().map(NamedBand::toString).toList());
    List<String> lacking = new ArrayList<>();
    for (int column : table.measures()) {
      long count =
          table.rows().stream().filter(row -> !Double.isFinite(row.bands()[column])).count();
      if (count > 0) {
        lacking.add(table.columns().get(column).heading() + " in " + count);
      }
    }
    caveats.add(
        "Some cells lack a peak or values in a band, or have no amide I, and are left out of that measure: %s. Look at their spectra before you use it.",
        lacking);
    return caveats.warnings;
  }

  private static List<String> titles(Stream<GroupCells> groups) {
    return groups.map(group -> "'" + group.group().title() + "'").toList();
  }

  private void add(String warning, List<String> items) {
    if (!items.isEmpty()) {
      warnings.add(warning.replace("%s", Prose.few(items)));
    }
  }
}
