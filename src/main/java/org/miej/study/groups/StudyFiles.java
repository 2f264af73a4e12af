package org.miej.study.groups;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.miej.io.CsvWriter;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Names;
import org.miej.io.text.Text;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.result.store.ReportJson;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Version;

/**
 * The page and the tables of a study. The same study may renew them, as when files were added, but
 * not once the user has changed one.
 */
final class StudyFiles {
  static final String PAGE = "report.html";
  static final String RECORD = "study.json";
  private static final String OBJECTS = "objects.csv";
  private static final String SPECTRA = "spectra.csv";
  private static final String EFFECTS = "effects.csv";
  static final List<String> NAMES = List.of(OBJECTS, SPECTRA, EFFECTS, PAGE, RECORD);

  private static final String KIND = "miej-study";
  private static final int FORMAT = 1;

  private final Path folder;
  private final String source;
  private final boolean overwrite;
  private final List<Path> inputs;

  /** Checks that the files may be written. */
  StudyFiles(Path source, Path folder, Settings settings, StudyDesign design) {
    this.folder = folder;
    this.source = source.toAbsolutePath().normalize().toString();
    overwrite = settings.get(FolderRun.OVERWRITE);
    inputs = new ArrayList<>(settings.files(FolderRun.ALL_OPTIONS));
    inputs.add(source);
    design.members().stream()
        .map(StudyDesign.Member::file)
        .filter(file -> NAMES.contains(Names.of(file).toLowerCase(Locale.ROOT)))
        .forEach(inputs::add);
    if (ReportJson.read(folder).isPresent()) {
      throw new BadInputException(
          folder + " holds a correction, whose report would be lost. Choose another folder.");
    }
    claim();
  }

  void write(Analysis analysis, String page) {
    // The user may have edited a table while the files were being corrected.
    claim()
        .write(
            stage -> {
              writeObjects(analysis.table(), stage.resolve(OBJECTS));
              writeSpectra(analysis.table(), stage.resolve(SPECTRA));
              writeEffects(analysis.contrasts(), stage.resolve(EFFECTS));
              Files.writeString(stage.resolve(PAGE), page);
              Map<String, String> checksums = new LinkedHashMap<>();
              for (String name : List.of(OBJECTS, SPECTRA, EFFECTS, PAGE)) {
                checksums.put(name, checksum(stage.resolve(name)));
              }
              Map<String, Object> json = new LinkedHashMap<>();
              json.put("kind", KIND);
              json.put("format", FORMAT);
              json.put("miej_version", Version.TEXT);
              json.put("source", source);
              json.put("findings", analysis.findings());
              json.put("warnings", analysis.warnings());
              json.put("checksums", checksums);
              Files.writeString(stage.resolve(RECORD), JsonText.indented(json));
            });
  }

  private FileSet claim() {
    return new FileSet(folder, NAMES, overwrite || mayRenew(), inputs);
  }

  private boolean mayRenew() {
    Path file = folder.resolve(RECORD);
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String cure = " Choose another folder, or set the option 'overwrite'.";
    try {
      JsonValue json =
          JsonValue.parse(
              Text.read(file),
              reason ->
                  new BadInputException(file + " is not from a study: " + reason + "." + cure));
      json.requireFormat(KIND, FORMAT, file.toString());
      if (!json.get("source").text().equals(source)) {
        throw new BadInputException(
            folder + " holds the study of '" + json.get("source").text() + "'." + cure);
      }
      for (String name : List.of(OBJECTS, SPECTRA, EFFECTS, PAGE)) {
        Path own = folder.resolve(name);
        if (Files.isRegularFile(own)
            && !checksum(own).equals(json.get("checksums").get(name).text())) {
          throw new BadInputException(
              own + " has been changed since the study wrote it. Move or rename it to go on.");
        }
      }
      return true;
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    }
  }

  private static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue());
    }
  }

  private static void writeObjects(CellTable table, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      List<Object> header = new ArrayList<>(List.of("group", "file", "object", "name", "x", "y"));
      header.addAll(List.of("pixels", "pixels_used", "area (um^2)", "noise (absorbance)"));
      table.columns().forEach(column -> header.add(column.heading()));
      csv.row(header);
      for (CellTable.Entry row : table.rows()) {
        MeasuredCell cell = row.cell();
        List<Object> cells =
            new ArrayList<>(List.of(cell.group(), cell.file(), cell.number(), cell.name()));
        cells.addAll(floats(cell.x(), cell.y()));
        cells.addAll(List.of(cell.pixels(), cell.used()));
        cells.addAll(floats(cell.areaUm2(), cell.noise()));
        cells.addAll(floats(row.bands()));
        csv.row(cells);
      }
      csv.commit();
    }
  }

  private static void writeSpectra(CellTable table, Path file) {
    List<String> names =
        table.rows().stream()
            .map(CellTable.Entry::cell)
            .map(cell -> cell.group() + "/" + cell.file() + "/" + cell.number())
            .toList();
    CsvWriter.writeSpectra(
        file, table.axis(), names, (i, band) -> (float) table.rows().get(i).spectrum()[band]);
  }

  private static void writeEffects(List<Contrast> contrasts, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row(
          List.of(
              "group control ratio group_mean control_mean difference low high unit verdict"
                  .split(" ", -1)));
      for (Contrast contrast : contrasts) {
        contrast
            .effects()
            .forEach(
                (ratio, effect) -> {
                  List<Object> cells =
                      new ArrayList<>(
                          List.of(contrast.other().name(), contrast.control().name(), ratio));
                  cells.addAll(floats(effect.mean(), effect.control(), effect.difference()));
                  cells.addAll(floats(effect.low(), effect.high()));
                  cells.add(contrast.isReplicated() ? "file" : "cell");
                  cells.add(contrast.verdict(effect));
                  csv.row(cells);
                });
      }
      csv.commit();
    }
  }

  /** The spectra were floats, so more digits would be noise. */
  private static List<Float> floats(double... values) {
    return Arrays.stream(values).mapToObj(value -> (float) value).toList();
  }
}
