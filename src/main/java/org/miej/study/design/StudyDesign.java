package org.miej.study.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.miej.io.disk.Faults;
import org.miej.io.reading.ReadOptions;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/**
 * Which file belongs to which group.
 *
 * @param series with every group that was named, even one with no file
 * @param members a file that serves in several series is there once for each
 * @param notes what was passed over or assumed
 */
public record StudyDesign(List<GroupSeries> series, List<Member> members, List<String> notes) {
  /** A plate of 384 wells fits. */
  private static final int MOST_GROUPS = 400;

  private static final int MOST_FILES = 5_000;
  private static final int MOST_SPECTRA = 100_000;

  /**
   * From a folder with a subfolder for each group, or from a table.
   *
   * @param written names the files in a folder that an earlier study wrote there
   */
  public static StudyDesign of(
      Path source, Path output, Settings settings, Function<Path, List<String>> written) {
    try {
      if (Files.isDirectory(source)) {
        return new GroupFolders(output, settings, written).read(source);
      }
    } catch (IOException e) {
      throw Faults.unreadable(source, e);
    }
    if (Files.isRegularFile(source)) {
      return GroupTable.read(source, settings);
    }
    throw new BadInputException(
        "There is no folder or table '%s'. Name a folder with a subfolder for each group, or a table with the columns 'file' and 'group'."
            .formatted(source));
  }

  static StudyDesign of(
      List<Group> groups, List<Member> members, List<String> notes, Settings settings) {
    limit(
        groups.size(),
        MOST_GROUPS,
        "groups",
        "Check that the groups are not the names of single cells or files");
    limitFiles(members.size());
    List<String> all = new ArrayList<>(notes);
    Set<Group> filled =
        members.stream()
            .flatMap(member -> member.origins().stream())
            .map(CellOrigin::group)
            .collect(Collectors.toSet());
    return new StudyDesign(GroupSeries.of(groups, filled, settings, all::add), members, all);
  }

  static void limitFiles(int files) {
    limit(files, MOST_FILES, "files", "Join single spectra into one table with a column 'group'");
  }

  static void limitSpectra(int spectra) {
    limit(
        spectra,
        MOST_SPECTRA,
        "spectra in a table",
        "Give a map as an image, whose cells are then found");
  }

  private static void limit(int count, int most, String what, String cure) {
    if (count > most) {
      throw new BadInputException(
          "The study has %s %s, and the limit is %s. %s, or split the study."
              .formatted(count, what, most, cure));
    }
  }

  public List<Group> groups() {
    return series.stream().flatMap(one -> one.groups().stream()).toList();
  }

  /** The settings to read its files with. */
  public Settings reading(Settings settings) {
    return members.get(0).origins().size() > 1 ? asList(settings) : settings;
  }

  /** Spectra that each have a group are cells, and no image, wherever the stage was. */
  static Settings asList(Settings settings) {
    return settings.with(ReadOptions.WIDTH, "none");
  }
}
