package org.miej.study.groups;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.option.Settings;
import org.miej.result.store.InputFiles;
import org.miej.result.store.OutputFolder;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;

/**
 * Which file belongs to which group.
 *
 * @param groups every group that was named, even one with no file
 * @param notes what was passed over
 */
record StudyDesign(List<String> groups, List<Member> members, List<String> notes) {
  /**
   * One file of a study.
   *
   * @param label its name in tables, which no other file of its group has
   * @param groups the file's group; or, for a table of spectra that names them, each spectrum's
   */
  record Member(Path file, String label, List<String> groups) {
    String groupOf(int pixel) {
      return groups.get(groups.size() == 1 ? 0 : pixel);
    }

    /** Its name for people. */
    String title() {
      return groups.size() == 1 ? label + " (" + groups.get(0) + ")" : label;
    }
  }

  /** From a folder with a subfolder for each group, or from a table. */
  static StudyDesign of(Path source, Path output, Settings settings) {
    try {
      if (Files.isDirectory(source)) {
        return ofFolder(source, output, InputFiles.of(settings.files(FolderRun.ALL_OPTIONS)));
      }
      if (Files.isRegularFile(source)) {
        return GroupTable.read(source, settings);
      }
    } catch (IOException e) {
      throw Faults.unreadable(source, e);
    }
    throw new BadInputException(
        "There is no folder or table '%s'. Name a folder with a subfolder for each group, or a table with the columns 'file' and 'group'."
            .formatted(source));
  }

  static StudyDesign of(List<Member> members, List<String> notes) {
    return new StudyDesign(
        members.stream().flatMap(member -> member.groups().stream()).distinct().toList(),
        members,
        notes);
  }

  private static StudyDesign ofFolder(Path folder, Path output, InputFiles named)
      throws IOException {
    List<String> groups = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Path subfolder : subfolders(folder, output)) {
      groups.add(Names.of(subfolder));
      members.addAll(members(subfolder, named));
      List<Path> deeper = subfolders(subfolder, output);
      if (!deeper.isEmpty()) {
        notes.add(
            "Folders within a group's folder, such as '%s' in '%s', are not read. To include their files, list all in a table with the columns 'file' and 'group'."
                .formatted(Names.of(deeper.get(0)), Names.of(subfolder)));
      }
    }
    List<Member> loose = members(folder, named);
    if (members.isEmpty() && loose.isEmpty()) {
      throw new BadInputException(
          "There is no spectral file in '%s' or in its subfolders. Name the folder that has a subfolder of files for each group."
              .formatted(folder));
    }
    if (members.isEmpty()) {
      return of(loose, notes);
    }
    if (!loose.isEmpty()) {
      notes.add(
          "Files that lie in no group's subfolder, such as '%s', are left out."
              .formatted(loose.get(0).label()));
    }
    return new StudyDesign(groups, members, notes);
  }

  /** A folder's data sets, less a reference, mask or the like that lies among them. */
  private static List<Member> members(Path folder, InputFiles named) throws IOException {
    List<String> group = List.of(Names.of(folder.toAbsolutePath().normalize()));
    List<Member> members = new ArrayList<>();
    for (Path file : Formats.inputsIn(folder)) {
      if (!named.include(file)) {
        members.add(new Member(file, Names.of(file), group));
      }
    }
    return members;
  }

  /** Results, and the folders that systems and archivers make for themselves, are no groups. */
  private static List<Path> subfolders(Path folder, Path output) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path entry : Disk.list(folder, "*")) {
      if (Files.isDirectory(entry)
          && !Names.of(entry).matches("(?s)\\..*|__MACOSX")
          && !OutputFolder.holdsWork(entry)
          && !Files.exists(entry.resolve(StudyFiles.RECORD))
          && !(Files.exists(output) && Files.isSameFile(entry, output))) {
        found.add(entry);
      }
    }
    Collections.sort(found);
    return found;
  }
}
