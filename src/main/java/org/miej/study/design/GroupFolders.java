package org.miej.study.design;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.option.Settings;
import org.miej.result.store.InputFiles;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ReportJson;
import org.miej.run.batch.Batch;
import org.miej.run.batch.NestedBatch;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.study.Prose;

/** Reads the groups from folders: group/file, or series/group/file. */
final class GroupFolders {
  private static final Pattern PIECE = Pattern.compile("\\d+(\\.\\d+)?|\\D+");

  /** A folder, with its data sets. */
  private record Shelf(Path path, List<Path> files) {}

  private final Path output;
  private final Settings settings;
  private final InputFiles named;
  private final Function<Path, List<String>> written;
  private final List<String> notes = new ArrayList<>();
  private final Map<Group, Shelf> groups = new LinkedHashMap<>();

  GroupFolders(Path output, Settings settings, Function<Path, List<String>> written) {
    this.output = output;
    this.settings = settings;
    this.written = written;
    named = InputFiles.of(settings.files(FolderRun.ALL_OPTIONS));
  }

  StudyDesign read(Path folder) throws IOException {
    Shelf top = shelf(folder);
    List<Shelf> shelves = within(folder);
    if (shelves.stream().anyMatch(shelf -> !shelf.files.isEmpty())) {
      add("", shelves);
    } else {
      addSeries(shelves);
    }
    if (groups.isEmpty() && top.files.isEmpty()) {
      throw new BadInputException(
          "There is no spectral file in '%s' or in its subfolders. Name the folder that has a subfolder of files for each group."
              .formatted(folder));
    } else if (groups.isEmpty()) {
      groups.put(new Group("", Names.of(folder.toAbsolutePath().normalize())), top);
    } else if (!top.files.isEmpty()) {
      notes.add(
          "Files that lie in no group's subfolder, such as '%s', are left out."
              .formatted(Names.of(top.files.get(0))));
    }
    List<Member> members = new ArrayList<>();
    groups.forEach(
        (group, shelf) ->
            shelf.files.forEach(
                file ->
                    members.add(
                        new Member(file, List.of(new CellOrigin(group, Names.of(file), ""))))));
    return StudyDesign.of(List.copyOf(groups.keySet()), members, notes, settings);
  }

  private void addSeries(List<Shelf> all) throws IOException {
    for (Shelf series : all) {
      List<Shelf> shelves = within(series.path);
      if (shelves.stream().anyMatch(shelf -> !shelf.files.isEmpty())) {
        add(Names.of(series.path), shelves);
      } else {
        notes.add(
            "The folder '%s' has no subfolder with a spectral file, and is left out."
                .formatted(Names.of(series.path)));
      }
    }
    // Else control/dish1/file would have its dishes compared with each other.
    if (settings.isDefault(DesignOptions.CONTROL)
        && groups.keySet().stream().anyMatch(group -> GroupSeries.soundsLikeControl(group.series()))
        && groups.keySet().stream()
            .noneMatch(group -> GroupSeries.soundsLikeControl(group.name()))) {
      throw new BadInputException(
          "Two levels of folders are read as series/group/file, but here the upper ones seem to be the groups. List the files in a table with the columns 'file', 'group' and 'replicate'. If the upper ones are series, give the option 'control'.");
    }
  }

  private void add(String series, List<Shelf> shelves) throws IOException {
    List<String> unread = new ArrayList<>();
    for (Shelf shelf : shelves) {
      Group group = new Group(series, Names.of(shelf.path));
      if (groups.put(group, shelf) != null) {
        throw new BadInputException(
            "Two folders have names that look like '%s'. Join them, or rename one."
                .formatted(group.title()));
      }
      for (Shelf deeper : within(shelf.path)) {
        if (!deeper.files.isEmpty()) {
          unread.add(group.title() + "/" + Names.of(deeper.path));
        }
      }
    }
    if (!unread.isEmpty()) {
      notes.add(
          "Folders within a group's folder are not read: %s. To include their files, list all in a table with the columns 'file' and 'group'."
              .formatted(Prose.quoted(unread)));
    }
  }

  /** Studies, and the folders that systems and archivers make for themselves, are no groups. */
  private List<Shelf> within(Path folder) throws IOException {
    List<Shelf> found = new ArrayList<>();
    for (Path entry : Disk.list(folder, "*")) {
      if (Files.isDirectory(entry)
          && !Names.of(entry).matches("(?s)\\..*|__MACOSX")
          && !(Files.exists(output) && Files.isSameFile(entry, output))) {
        Shelf shelf = shelf(entry);
        if (!shelf.files.isEmpty() || written.apply(entry).isEmpty()) {
          found.add(shelf);
        }
      }
    }
    found.sort(Comparator.comparing(shelf -> pieces(Names.of(shelf.path)), GroupFolders::compare));
    return found;
  }

  /** Less what MieJ wrote there, and a reference, mask or the like that lies among them. */
  private Shelf shelf(Path folder) throws IOException {
    List<String> results = new ArrayList<>(written.apply(folder));
    ReportJson.read(folder).ifPresent(report -> results.addAll(report.storage().files()));
    results.addAll(NestedBatch.settledIn(folder));
    if (OutputFolder.holdsResults(folder)) {
      results.add(Batch.SUMMARY);
    }
    List<Path> files = new ArrayList<>();
    for (Path file : Formats.inputsIn(folder)) {
      if (!results.contains(Names.of(file)) && !named.include(file)) {
        files.add(file);
      }
    }
    return new Shelf(folder, files);
  }

  private static List<String> pieces(String name) {
    return PIECE.matcher(name).results().map(MatchResult::group).toList();
  }

  /** Numbers go by their values, so that a dose of 2 comes before one of 10. */
  private static int compare(List<String> one, List<String> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      String a = one.get(i);
      String b = other.get(i);
      int order =
          a.matches("\\d.*") && b.matches("\\d.*")
              ? new BigDecimal(a).compareTo(new BigDecimal(b))
              : a.compareTo(b);
      if (order != 0) {
        return order;
      }
    }
    return String.join("", one).compareTo(String.join("", other));
  }
}
