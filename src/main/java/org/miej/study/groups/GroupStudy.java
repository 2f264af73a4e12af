package org.miej.study.groups;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.miej.correct.SharedOptions;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.batch.BatchRunner;
import org.miej.run.batch.NestedBatch;
import org.miej.run.batch.Outcome;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.OptionSpectra;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;
import org.miej.spectra.Range;
import org.miej.study.NamedBands;

/** Corrects the files of several groups alike, measures each cell, and compares the groups. */
public final class GroupStudy {
  public static final Option<Optional<String>> CONTROL =
      Option.text(
              "control",
              "Control group",
              "The group that the others are compared with; auto is one with a name such as control or untreated, or else the first.",
              "",
              text -> text)
          .or("auto");

  /** The options that a correction does not have. */
  public static final List<Option<?>> OPTIONS = List.of(CONTROL, NamedBands.BANDS);

  public static final List<Option<?>> ALL_OPTIONS = Option.join(OPTIONS, FolderRun.ALL_OPTIONS);

  /**
   * What the page says first.
   *
   * @param cells how many were usable
   */
  public record Conclusion(Path page, int cells, List<String> findings, List<String> warnings) {}

  private final Path source;
  private final Path output;
  private final Settings settings;
  private final StudyDesign design;
  private final Map<Path, String> subfolders = new HashMap<>();
  private final StudyFiles files;

  /**
   * Checks the groups, the output folder and the settings, and corrects nothing yet.
   *
   * @param source a folder with a subfolder for each group, or a table that names the groups
   */
  public GroupStudy(Path source, Path output, Settings settings) {
    CorrectionOptions.check(settings);
    settings.only(ALL_OPTIONS).check(ALL_OPTIONS);
    settings.requireFiles(FolderRun.ALL_OPTIONS);
    OptionSpectra.check(settings);
    this.source = source;
    this.output = output;
    this.settings = settings;
    design = StudyDesign.of(source, output, settings);
    Optional<String> control = settings.get(CONTROL);
    if (control.isPresent() && !design.groups().contains(control.get())) {
      throw new BadInputException(
          "There is no group '%s'. Give the option 'control' one of: %s."
              .formatted(control.get(), String.join(", ", design.groups())));
    }
    Faults.writing(output, this::nameSubfolders);
    files = new StudyFiles(source, output, settings, design);
  }

  /** Runs the study, and tells of each file in a line as it ends. */
  public Conclusion run(BatchRunner runner, Monitor monitor, Consumer<String> log) {
    List<String> warnings = new ArrayList<>(design.notes());
    Map<Path, Axis> axes = axes(monitor);
    Range usual = SharedAxis.usual(List.copyOf(axes.values()));
    Map<String, List<Path>> inputs = new LinkedHashMap<>();
    Map<Path, StudyDesign.Member> members = new HashMap<>();
    for (StudyDesign.Member member : design.members()) {
      Axis axis = axes.get(member.file());
      if (axis != null && !SharedAxis.overlaps(axis, usual)) {
        axes.remove(member.file());
        warnings.add(
            "%s is left out. Its %s have too little in common with the other files."
                .formatted(member.title(), axis));
      } else {
        members.put(member.file(), member);
        String subfolder = Objects.requireNonNull(subfolders.get(parent(member)));
        inputs.computeIfAbsent(subfolder, name -> new ArrayList<>()).add(member.file());
      }
    }
    Settings shared =
        SharedAxis.narrowed(
            settings.only(FolderRun.ALL_OPTIONS), List.copyOf(axes.values()), warnings::add);
    if (!axes.isEmpty()) {
      // A band that cannot be measured is refused now, and not after hours.
      NamedBands.on(SharedAxis.of(List.copyOf(axes.values()), warning -> {}), settings);
    }
    if (CorrectionOptions.isMean(settings) && !SharedOptions.learns(settings)) {
      warnings.add(
          "With the reference 'mean', each file is corrected toward its own mean, scattering included, so the files are not treated alike. Choose another reference.");
    }
    List<MeasuredFile> measured = new ArrayList<>();
    new NestedBatch(inputs, output, shared, runner)
        .run(
            monitor,
            ended -> {
              StudyDesign.Member member = Objects.requireNonNull(members.get(ended.input()));
              log.accept(Names.of(parent(member)) + "/" + ended.outcome().describe());
              if (ended.outcome().fate() == Outcome.Fate.FAILED) {
                warnings.add(
                    member.title() + " failed, and is left out. " + ended.outcome().message());
              } else {
                try {
                  ResultFolder done = ResultFolder.at(ended.folder()).orElseThrow();
                  measured.add(MeasuredFile.read(member, done, settings, monitor));
                } catch (BadInputException e) {
                  warnings.add(member.title() + " is left out. " + e.getMessage());
                }
              }
            },
            warnings::add);
    monitor.progress("Comparing the groups", 0, 0);
    Analysis analysis = Analysis.of(design.groups(), measured, settings, warnings);
    String title = "Comparison of groups: " + Names.of(source.toAbsolutePath().normalize());
    files.write(analysis, StudyPage.of(title, analysis, output, shared));
    return new Conclusion(
        output.resolve(StudyFiles.PAGE),
        analysis.table().rows().size(),
        analysis.findings(),
        analysis.warnings());
  }

  /** Those of the files that can be opened; the others fail in their turn, and say why. */
  private Map<Path, Axis> axes(Monitor monitor) {
    Map<Path, Axis> axes = new LinkedHashMap<>();
    for (StudyDesign.Member member : design.members()) {
      monitor.stopIfCancelled();
      monitor.progress("Opening the files", 0, 0);
      axisOf(member.file()).ifPresent(axis -> axes.put(member.file(), axis));
    }
    return axes;
  }

  private Optional<Axis> axisOf(Path file) {
    try (Job job = Job.open(file, settings)) {
      return Optional.ofNullable(job.info().axis()).filter(axis -> axis.size() > 1);
    } catch (BadInputException | UncheckedIOException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  /** Results go by the folder that a file lies in, so a file that changes its group keeps them. */
  private void nameSubfolders() throws IOException {
    Set<String> taken = new HashSet<>(StudyFiles.NAMES);
    taken.addAll(NestedBatch.OWN_NAMES);
    List<Path> parents = design.members().stream().map(GroupStudy::parent).distinct().toList();
    for (Path parent : parents) {
      String plain = parent.getFileName() == null ? "files" : Names.of(parent);
      String name = plain;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = plain + "~" + number;
      }
      subfolders.put(parent, name);
      for (Path written : List.of(output, output.resolve(name))) {
        if (Files.isDirectory(written)
            && Files.isDirectory(parent)
            && Files.isSameFile(written, parent)) {
          throw new BadInputException(
              "The results would go among the inputs in '%s'. Name a new folder with the option 'out'."
                  .formatted(parent));
        }
      }
    }
  }

  private static Path parent(StudyDesign.Member member) {
    return Disk.folderOf(member.file().toAbsolutePath().normalize());
  }
}
