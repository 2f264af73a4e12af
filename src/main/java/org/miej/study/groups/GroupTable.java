package org.miej.study.groups;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.miej.io.Formats;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.table.CsvRows;
import org.miej.io.text.Text;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;

/** Reads a table that names the groups: a list of files, or spectra with a column of groups. */
final class GroupTable {
  private static final String FILE = "file";
  private static final String GROUP = "group";
  private static final int HEAD_BYTES = 1 << 16;

  /** A header with so many numbers is an axis, and the rows below it are spectra. */
  private static final int FEWEST_WAVENUMBERS = 4;

  private static final String CURE =
      " Give a CSV table with the columns 'file' and 'group', or a table of spectra with a column 'group'.";

  private GroupTable() {}

  static StudyDesign read(Path table, Settings settings) throws IOException {
    String header;
    try (InputStream in = Files.newInputStream(table)) {
      header = Text.decode(in.readNBytes(HEAD_BYTES)).strip().lines().findFirst().orElse("");
    }
    char separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
    // The head may end within a quoted title.
    List<String> titles = titles(CsvRows.parse(header.replace("\"", ""), separator));
    long numbers = titles.stream().filter(title -> title.matches("[\\d.,]+")).count();
    if (!titles.containsAll(List.of(FILE, GROUP)) || numbers >= FEWEST_WAVENUMBERS) {
      return ofSpectra(table, settings);
    }
    List<List<String>> rows = CsvRows.parse(Text.read(table), separator);
    return ofFiles(table, rows.subList(1, rows.size()), titles(rows));
  }

  private static List<String> titles(List<List<String>> rows) {
    return rows.stream()
        .limit(1)
        .flatMap(List::stream)
        .map(title -> title.strip().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static StudyDesign ofFiles(Path table, List<List<String>> rows, List<String> titles) {
    List<StudyDesign.Member> members = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (List<String> row : rows) {
      String label = cell(row, titles.indexOf(FILE));
      // A pasted no-break space would part a group in two that look alike.
      String group = cell(row, titles.indexOf(GROUP)).replace('\u00a0', ' ');
      if (label.isEmpty() && group.isEmpty()) {
        continue;
      }
      if (label.isEmpty() || group.isEmpty()) {
        throw new BadInputException(
            "In '%s', the row of %s lacks its %s. Fill it in, or delete the row."
                .formatted(table, Faults.quote(label + group), label.isEmpty() ? FILE : GROUP));
      }
      Path file = resolve(table, label);
      if (!seen.add(identity(file))) {
        throw new BadInputException(
            "'%s' lists the data of %s twice, so its cells would count twice. Delete one row."
                .formatted(table, Faults.quote(label)));
      }
      members.add(new StudyDesign.Member(file, label, List.of(group)));
    }
    if (members.isEmpty()) {
      throw new BadInputException("'" + table + "' lists no file. Add a row for each.");
    }
    return checked(table, StudyDesign.of(members, List.of()));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column).strip() : "";
  }

  private static Path resolve(Path table, String label) {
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

  private static StudyDesign ofSpectra(Path table, Settings settings) {
    List<CubeInfo.Column> columns;
    try (Job job = Job.open(table, settings)) {
      columns = job.info().table() ? job.info().columns() : List.of();
    } catch (BadInputException e) {
      throw new BadInputException(
          "'%s' is no list of files and groups, nor can spectra be read from it (%s)%s"
              .formatted(table, e.getMessage(), CURE),
          e);
    }
    List<String> groups =
        Stream.of(GROUP, "class")
            .flatMap(title -> columns.stream().filter(one -> one.title().equalsIgnoreCase(title)))
            .findFirst()
            .map(column -> column.values().stream().map(String::strip).toList())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'%s' names no groups.%s Or name a folder with a subfolder for each group."
                            .formatted(table, CURE)));
    if (groups.contains("")) {
      throw new BadInputException(
          "In '%s', spectrum %s has no group. Fill it in, or delete that spectrum."
              .formatted(table, groups.indexOf("") + 1));
    }
    return checked(
        table,
        StudyDesign.of(List.of(new StudyDesign.Member(table, Names.of(table), groups)), List.of()));
  }

  /** A slip of the shift key would split a group in two. */
  private static StudyDesign checked(Path table, StudyDesign design) {
    Map<String, String> spellings = new HashMap<>();
    for (String group : design.groups()) {
      String other = spellings.put(group.toLowerCase(Locale.ROOT), group);
      if (other != null) {
        throw new BadInputException(
            "'%s' has the groups %s and %s. Spell them alike if they are one, or else rename one."
                .formatted(table, Faults.quote(other), Faults.quote(group)));
      }
    }
    return design;
  }
}
