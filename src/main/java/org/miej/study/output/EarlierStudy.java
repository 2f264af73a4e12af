package org.miej.study.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.json.JsonValue;
import org.miej.option.Settings;
import org.miej.result.store.OutputFolder;
import org.miej.run.CorrectionOptions;
import org.miej.run.batch.NestedBatch;
import org.miej.run.folder.Fingerprint;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Version;
import org.miej.study.Prose;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.MeasuredFile;

/** Guards the study that a folder holds already, by what its record says. */
public final class EarlierStudy {
  static final String SUBFOLDER = "earlier";

  private final Path folder;
  private final Path source;
  private final String fingerprint;
  private final List<Path> inputs;
  private final CheckedFiles tables;
  private final CheckedFiles figures;

  /** Refuses a folder that holds another study, or this one with other settings. */
  EarlierStudy(
      Path source, Settings settings, List<Path> inputs, CheckedFiles tables, CheckedFiles figures)
      throws IOException {
    folder = tables.folder();
    this.source = source;
    fingerprint = Fingerprint.of(settings);
    this.inputs = inputs;
    this.tables = tables;
    this.figures = figures;
    protectedRecord().ifPresent(this::requireSameStudy);
  }

  /** What the next run needs to know of this one. */
  Map<String, Object> entries(Analysis analysis, Settings shared) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("miej_version", Version.TEXT);
    entries.put("source", source.toString());
    entries.put("fingerprint", fingerprint);
    entries.put("range", shared.text(CorrectionOptions.RANGE));
    entries.put(
        "files",
        analysis.files().stream()
            .filter(MeasuredFile::hasUsableCell)
            .map(file -> key(file.member().file()))
            .toList());
    return entries;
  }

  private Optional<JsonValue> protectedRecord() {
    return tables.overwrite() ? Optional.empty() : tables.read();
  }

  private void requireSameStudy(JsonValue earlier) {
    String stored = earlier.get("source").text();
    if (!stored.equals(source.toString())
        && !folder.toAbsolutePath().normalize().resolveSibling(stored).equals(source)) {
      throw new BadInputException(
          folder + " holds the study of '" + stored + "'." + CheckedFiles.CURE);
    }
    if (isOfThisVersion(earlier)
        && !used(earlier).isEmpty()
        && !earlier.get("fingerprint").text().equals(fingerprint)) {
      throw new BadInputException(
          "The settings of the correction, or a file that they name, have changed since the study in %s was made. Go back to what it had, choose another folder, or set the option 'overwrite'."
              .formatted(folder));
    }
  }

  private static boolean isOfThisVersion(JsonValue earlier) {
    return earlier.get("miej_version").text().equals(Version.TEXT);
  }

  /** The files that gave it a cell, as far as it says. */
  private static List<String> used(JsonValue earlier) {
    return earlier.has("files")
        ? earlier.get("files").list().stream().map(JsonValue::text).toList()
        : List.of();
  }

  /**
   * Refuses to go on where that would put a poorer study in place of the earlier one.
   *
   * @param failures why each file that failed did
   * @param nothingLeft whether no file is left that could give a cell
   */
  public void requireNoLoss(Map<Path, String> failures, boolean nothingLeft) {
    Set<String> used = Set.copyOf(protectedRecord().map(EarlierStudy::used).orElse(List.of()));
    List<Path> lost = failures.keySet().stream().filter(file -> used.contains(key(file))).toList();
    String kept = " The earlier page and tables in " + folder + " are kept.";
    if (nothingLeft
        && tables
            .read()
            .filter(earlier -> !earlier.has("files") || !used(earlier).isEmpty())
            .isPresent()) {
      throw new BadInputException(
          failures.values().stream().findFirst().orElse("No cell is usable now.")
              + kept
              + " Mend the files, or choose another folder.");
    } else if (!lost.isEmpty()) {
      throw new BadInputException(
          "%s of the earlier study failed now. %s%s Mend that, take the file out of the study, or set the option 'overwrite'."
              .formatted(Prose.count(lost.size(), "file"), failures.get(lost.get(0)), kept));
    }
  }

  private static String key(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  /**
   * Moves an earlier study into a subfolder if its results cannot stand beside new ones: if another
   * version made them, or files that came or went have changed the range that all share.
   */
  public void makeRoom(Settings shared, Consumer<String> warn) throws IOException {
    JsonValue earlier = protectedRecord().orElse(null);
    if (earlier == null
        || (isOfThisVersion(earlier)
            && earlier.has("range")
            && earlier.get("range").text().equals(shared.text(CorrectionOptions.RANGE)))) {
      return;
    }
    Path aside = folder.resolve(SUBFOLDER);
    for (int number = 2; Disk.has(aside); number++) {
      aside = folder.resolve(SUBFOLDER + "~" + number);
    }
    List<Path> own = ownEntries();
    Files.createDirectory(aside);
    for (Path entry : own) {
      Disk.rename(entry, aside.resolve(Names.of(entry)));
    }
    warn.accept(
        "%s, so all files were corrected again. The earlier study is in the subfolder '%s'."
            .formatted(
                isOfThisVersion(earlier)
                    ? "The range that the files share has changed"
                    : "MieJ " + earlier.get("miej_version").text() + " made the earlier results",
                Names.of(aside)));
  }

  /**
   * No input is among them. The record comes last, so that the next run finishes a move that was
   * cut short.
   */
  private List<Path> ownEntries() throws IOException {
    List<String> names = new ArrayList<>(tables.written());
    names.addAll(NestedBatch.settledIn(folder));
    if (figures.read().isPresent()) {
      names.add(StudyFigures.FOLDER);
    }

    List<Path> own = new ArrayList<>();
    for (Path entry : Disk.list(folder, "*")) {
      boolean made = names.contains(Names.of(entry)) || OutputFolder.holdsResults(entry);
      if (made && inputs.stream().noneMatch(input -> Path.of(key(input)).startsWith(key(entry)))) {
        own.add(entry);
      }
    }
    own.add(folder.resolve(tables.name()));
    return own;
  }
}
