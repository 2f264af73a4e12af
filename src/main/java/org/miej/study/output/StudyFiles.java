package org.miej.study.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.miej.io.disk.Names;
import org.miej.option.Settings;
import org.miej.result.store.ReportJson;
import org.miej.run.batch.NestedBatch;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.CellTable;
import org.miej.study.analysis.Findings;
import org.miej.study.design.Member;
import org.miej.study.design.StudyDesign;

/** The page, the tables and the figures of a study. */
public final class StudyFiles {
  public static final String PAGE = "report.html";

  private static final String RECORD = "study.json";
  private static final String KIND = "miej-study";
  private static final String OBJECTS = "objects.csv";
  private static final String SPECTRA = "spectra.csv";
  private static final String EFFECTS = "effects.csv";
  private static final String BANDS = "bands.csv";
  private static final String METHODS = "methods.txt";
  private static final List<String> EXPORTS = List.of("spectra.tab", "spectra.mat");
  private static final List<String> FILES =
      Stream.concat(Stream.of(OBJECTS, SPECTRA, EFFECTS, BANDS, METHODS, PAGE), EXPORTS.stream())
          .toList();

  /** The names in a study's folder that no subfolder of results may have. */
  public static final List<String> NAMES =
      Stream.of(
              FILES,
              List.of(RECORD, StudyFigures.FOLDER, EarlierStudy.SUBFOLDER),
              NestedBatch.OWN_NAMES)
          .flatMap(List::stream)
          .toList();

  private final Path folder;
  private final Path source;
  private final EarlierStudy earlier;
  private final CheckedFiles tables;
  private final CheckedFiles figures;

  /** Checks that the files may be written. */
  public StudyFiles(Path source, Path folder, Settings settings, StudyDesign design)
      throws IOException {
    this.folder = folder;
    this.source = source.toAbsolutePath().normalize();
    boolean overwrite = settings.get(FolderRun.OVERWRITE);
    List<Path> inputs = new ArrayList<>(settings.files(FolderRun.ALL_OPTIONS));
    inputs.add(source);
    design.members().stream()
        .map(Member::file)
        .filter(file -> NAMES.contains(Names.of(file).toLowerCase(Locale.ROOT)))
        .forEach(inputs::add);
    tables = new CheckedFiles(folder, RECORD, KIND, overwrite, inputs);
    figures =
        new CheckedFiles(
            folder.resolve(StudyFigures.FOLDER), "figures.json", "miej-figures", overwrite, inputs);
    if (ReportJson.read(folder).isPresent()) {
      throw new BadInputException(
          folder + " holds a correction, whose report would be lost. Choose another folder.");
    }
    List<Path> all =
        Stream.concat(inputs.stream(), design.members().stream().map(Member::file)).toList();
    earlier = new EarlierStudy(this.source, settings, all, tables, figures);
    tables.claim(FILES);
    figures.claim(List.of());
  }

  public EarlierStudy earlier() {
    return earlier;
  }

  /** The files that a study wrote into a folder; none if it holds no study. */
  public static List<String> writtenIn(Path folder) {
    return new CheckedFiles(folder, RECORD, KIND, true, List.of()).written();
  }

  /** The settings are those that the files were corrected with. */
  public void write(Analysis analysis, Settings shared) {
    List<StudyFigures.Figure> drawn = StudyFigures.of(analysis);
    Map<String, CheckedFiles.Content> drawings = new LinkedHashMap<>();
    drawn.forEach(
        figure -> drawings.put(figure.file(), file -> Files.writeString(file, figure.svg())));
    CellTable table = analysis.table();
    String page =
        StudyPage.of("Comparison of groups: " + Names.of(source), analysis, drawn, folder, shared);
    Map<String, CheckedFiles.Content> contents = new LinkedHashMap<>();
    contents.put(OBJECTS, file -> ResultTables.writeObjects(table, file));
    contents.put(SPECTRA, file -> ResultTables.writeSpectra(table, file));
    contents.put(EFFECTS, file -> ResultTables.writeEffects(analysis.differences(), file));
    contents.put(BANDS, file -> ResultTables.writeBands(analysis.differences(), file));
    if (!table.rows().isEmpty()) {
      EXPORTS.forEach(name -> contents.put(name, file -> ResultTables.export(table, file)));
      contents.put(
          METHODS,
          file ->
              Files.writeString(
                  file, String.join("\n\n", MethodsText.paragraphs(analysis, shared)) + "\n"));
    }
    contents.put(PAGE, file -> Files.writeString(file, page));
    Map<String, Object> entries = earlier.entries(analysis, shared);
    entries.put("findings", Findings.of(analysis));
    entries.put("warnings", analysis.warnings());
    // The user may have edited a table meanwhile, and then the figures must stay too.
    tables.claim(contents.keySet());
    figures.write(drawings, Map.of());
    tables.write(contents, entries);
  }
}
