package org.miej.study.design;

import static org.miej.study.design.SpectrumGroups.find;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.table.ListFile;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;

/** Reads a table that names the groups: a list of files, or spectra with their groups. */
final class GroupTable {
  private static final List<String> FILE = List.of("file", "filename", "file name", "path");

  private static final List<String> REPLICATE = List.of("replicate");

  /** A header with so many numbers is an axis, and the rows below it are spectra. */
  private static final int FEWEST_WAVENUMBERS = 4;

  private static final String CURE =
      " Give a table with the columns 'file' and 'group', or a table of spectra with a column 'group'. If that column has another title, give it in the option 'group-column'.";

  private final Path table;
  private final Settings settings;
  private final List<String> groupTitles;
  private final List<String> notes = new ArrayList<>();

  private GroupTable(Path table, Settings settings) {
    this.table = table;
    this.settings = settings;
    groupTitles = SpectrumGroups.columnTitles(settings);
  }

  static StudyDesign read(Path table, Settings settings) {
    GroupTable reader = new GroupTable(table, settings);
    List<Member> members =
        ListFile.rows(table, settings, reader::isHeader)
            .map(reader::ofFiles)
            .orElseGet(reader::ofSpectra);
    List<CellOrigin> origins =
        members.stream().flatMap(member -> member.origins().stream()).toList();
    List<Group> groups = origins.stream().map(CellOrigin::group).distinct().toList();
    reader.requireOneSpelling("series", groups.stream().map(Group::series));
    reader.requireOneSpelling("groups", groups.stream().map(Group::title));
    reader.requireOneSpelling("replicates", origins.stream().map(CellOrigin::replicate));
    return StudyDesign.of(groups, members, reader.notes, settings);
  }

  private boolean isHeader(List<String> cells) {
    List<Column> titles = columns(List.of(cells));
    return find(titles, FILE).isPresent()
        && find(titles, groupTitles).isPresent()
        && cells.stream().filter(cell -> cell.matches("[\\d.,]+")).count() < FEWEST_WAVENUMBERS;
  }

  private static List<Column> columns(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(
            i ->
                new Column(
                    rows.get(0).get(i), rows.stream().skip(1).map(row -> row.get(i)).toList()))
        .toList();
  }

  private List<Member> ofFiles(List<List<String>> rows) {
    List<Column> all = columns(rows);
    List<String> files = find(all, FILE).orElseThrow().values();
    List<String> groups = find(all, groupTitles).orElseThrow().values();
    // A remark in another column makes no row.
    List<Column> columns =
        columns(
            IntStream.range(0, rows.size())
                .filter(row -> row == 0 || !(files.get(row - 1) + groups.get(row - 1)).isEmpty())
                .mapToObj(rows::get)
                .toList());
    List<CellOrigin> origins = origins(columns, find(columns, groupTitles).orElseThrow(), "row");
    if (origins.stream().allMatch(origin -> origin.file().isEmpty())) {
      throw new BadInputException("'" + table + "' lists no file. Add a row for each.");
    }
    StudyDesign.limitFiles(origins.size());
    List<Member> members = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (CellOrigin origin : origins) {
      Path file = resolve(origin.file());
      if (!seen.add(List.of(origin.group().series(), identity(file)))) {
        throw new BadInputException(
            "'%s' lists the data of %s twice, so its cells would count twice. Delete one row."
                .formatted(table, Faults.quote(origin.file())));
      }
      members.add(new Member(file, List.of(origin)));
    }
    return members;
  }

  private List<CellOrigin> origins(List<Column> columns, Column groups, String item) {
    IntFunction<String> series = filled(find(columns, SpectrumGroups.SERIES), item);
    IntFunction<String> files = filled(find(columns, FILE), item);
    IntFunction<String> replicates = filled(find(columns, REPLICATE), item);
    List<CellOrigin> origins = new ArrayList<>();
    for (int i = 0; i < groups.values().size(); i++) {
      Group group = new Group(series.apply(i), groups.values().get(i));
      if (group.name().isEmpty()) {
        throw lacking(item, i, "group");
      }
      origins.add(new CellOrigin(group, files.apply(i), Group.tidy(replicates.apply(i))));
    }
    return origins;
  }

  /** A column may be missing or empty as a whole, but has no gaps. */
  private IntFunction<String> filled(Optional<Column> column, String item) {
    List<String> values =
        column.map(Column::values).orElse(List.of()).stream().map(String::strip).toList();
    if (values.stream().allMatch(String::isEmpty)) {
      return row -> "";
    } else if (values.contains("")) {
      throw lacking(item, values.indexOf(""), column.orElseThrow().title());
    }
    return values::get;
  }

  private BadInputException lacking(String item, int index, String what) {
    return new BadInputException(
        "In '%s', %s %s%s lacks its %s. Fill it in, or delete that %s."
            .formatted(
                table, item, index + 1, item.equals("row") ? " below the titles" : "", what, item));
  }

  private Path resolve(String label) {
    try {
      return table.toAbsolutePath().resolveSibling(label).normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "In '%s', %s cannot be a file's name. Correct it.".formatted(table, Faults.quote(label)),
          e);
    }
  }

  /** A header and its data, or a link and its target, are one data set. */
  private static Path identity(Path file) {
    try {
      return Formats.files(file).get(0).toRealPath();
    } catch (BadInputException | IOException e) {
      // The page will name it among those that failed.
      return file;
    }
  }

  private List<Member> ofSpectra() {
    CubeInfo info;
    try (Job job = Job.open(table, StudyDesign.asList(settings))) {
      info = job.info();
    } catch (BadInputException e) {
      throw new BadInputException(
          "'%s' is no list of files and groups, nor can spectra be read from it (%s)%s"
              .formatted(table, e.getMessage(), CURE),
          e);
    }
    List<Column> columns = info.table() ? info.columns() : List.of();
    StudyDesign.limitSpectra(info.table() ? info.pixels() : 0);
    Column groups =
        SpectrumGroups.column(info, settings)
            .filter(any -> info.table())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'%s' names no groups in a column '%s'.%s Or name a folder with a subfolder for each group."
                            .formatted(table, groupTitles.get(0), CURE)));
    if (!columns.contains(groups)) {
      notes.add(
          "The table has no column 'group', so the groups are the spectra's names less their last number. Check that they are the ones you mean.");
    }
    List<CellOrigin> origins =
        origins(columns, groups, "spectrum").stream()
            .map(
                one ->
                    one.file().isEmpty()
                        ? new CellOrigin(one.group(), Names.of(table), one.replicate())
                        : one)
            .toList();
    return List.of(new Member(table, origins));
  }

  /** A slip of the shift key, or the other letter mu, would split a group in two. */
  private void requireOneSpelling(String what, Stream<String> names) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : names.distinct().toList()) {
      String other =
          spellings.put(
              Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), name);
      if (other != null) {
        throw new BadInputException(
            "'%s' has the %s %s and %s. Spell them alike if they are one, or else rename one."
                .formatted(table, what, Faults.quote(other), Faults.quote(name)));
      }
    }
  }
}
