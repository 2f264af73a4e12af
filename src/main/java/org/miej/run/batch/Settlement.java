package org.miej.run.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.miej.correct.SharedOptions;
import org.miej.io.CsvWriter;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Replacement;
import org.miej.io.text.Text;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.folder.Fingerprint;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/**
 * What a batch settles once for all its files, and keeps beside the summary. A later run takes it
 * from there, so that files which were added since get what the first ones had.
 */
record Settlement(Path folder, Settings settings) {
  static final String NAME = "settled.json";
  static final String REFERENCE = "reference.csv";

  /** The files that it may write, whose names no result may have. */
  static final List<String> NAMES = List.of(NAME, REFERENCE, SharedOptions.PRIOR_FILE);

  private static final String KIND = "miej-batch";
  private static final int FORMAT = 1;

  /**
   * The settings for each file.
   *
   * @param begun whether the folder holds results, or unfinished runs, that must not be orphaned
   */
  BatchSettings settle(List<Path> inputs, boolean begun, Monitor monitor, Consumer<String> warn)
      throws IOException {
    Path file = folder.resolve(NAME);
    boolean overwrite = settings.get(FolderRun.OVERWRITE);
    String fingerprint = Fingerprint.of(settings);
    Replacement replacement = new Replacement(folder, NAME);
    replacement.recover(null);
    boolean ours = Disk.has(file);
    if (ours && settings.get(FolderRun.RESUME)) {
      JsonValue stored = read(file);
      if (begun && stored.get("fingerprint").text().equals(fingerprint)) {
        return apply(stored, warn);
      }
      if (begun && !overwrite) {
        throw new BadInputException(
            "The settings, a file that they name, or MieJ's version have changed since the batch in "
                + folder
                + " began. Go back to what it had, choose another folder, or set the option 'overwrite' to start again.");
      }
    }
    List<String> warnings = new ArrayList<>();
    Pool.Common settled = pool(inputs, monitor, warnings::add);
    if (settled.equals(Pool.Common.NOTHING)) {
      Disk.delete(file);
      return new BatchSettings(settings, null);
    }
    Map<String, String> files = fileNames(settled, ours || overwrite);
    if (settled.reference() != null) {
      warnings.add(
          "One prior needs one reference, so 'mean' is the mean over the files, and not each file's own. It is in "
              + REFERENCE
              + ".");
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", KIND);
    json.put("format", FORMAT);
    json.put("fingerprint", fingerprint);
    json.put("optics", InstrumentOptions.openValues(settings, settled.optics()).given());
    json.put("files", files);
    json.put("warnings", warnings);
    List<String> names = new ArrayList<>(files.values());
    names.add(NAME);
    replacement.write(
        names,
        stage -> {
          write(settled, stage);
          Files.writeString(stage.resolve(NAME), JsonText.indented(json));
        });
    return apply(read(file), warn);
  }

  private Pool.Common pool(List<Path> inputs, Monitor monitor, Consumer<String> warn) {
    try {
      return Pool.settle(inputs, settings, monitor, warn);
    } catch (BadInputException e) {
      // Each file reports such a fault for itself, but none may go on to learn a prior of its own.
      if (SharedOptions.learns(settings)) {
        throw e;
      }
      return Pool.Common.NOTHING;
    }
  }

  /** Returns the names of the files by the options that are to name them. */
  private Map<String, String> fileNames(Pool.Common settled, boolean mayReplace)
      throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    if (settled.prior() != null) {
      files.put(SharedOptions.PRIOR.key(), SharedOptions.PRIOR_FILE);
    }
    if (settled.reference() != null) {
      files.put(CorrectionOptions.REFERENCE.key(), REFERENCE);
    }
    for (String name : files.values()) {
      if (!mayReplace && Disk.has(folder.resolve(name))) {
        throw new BadInputException(
            "'"
                + folder.resolve(name)
                + "' is not from a batch. Choose another folder, or set the option 'overwrite'.");
      }
    }
    return files;
  }

  private static void write(Pool.Common settled, Path stage) throws IOException {
    String prior = settled.prior();
    Spectrum reference = settled.reference();
    if (prior != null) {
      Files.writeString(stage.resolve(SharedOptions.PRIOR_FILE), prior);
    }
    if (reference != null) {
      CsvWriter.writeSpectra(
          stage.resolve(REFERENCE),
          reference.axis(),
          List.of("absorbance"),
          (one, band) -> reference.values()[band]);
    }
  }

  private BatchSettings apply(JsonValue stored, Consumer<String> warn) {
    Settings applied = settings;
    if (stored.get("files").has(SharedOptions.PRIOR.key())) {
      applied = applied.with(SharedOptions.PRIOR, existing(SharedOptions.PRIOR_FILE));
    }
    if (stored.get("files").has(CorrectionOptions.REFERENCE.key())) {
      applied = applied.with(CorrectionOptions.REFERENCE, existing(REFERENCE));
    }
    stored.get("warnings").list().forEach(warning -> warn.accept(warning.text()));
    Map<String, String> optics = stored.get("optics").texts();
    return new BatchSettings(
        applied,
        optics.isEmpty()
            ? null
            : InstrumentOptions.instrument(settings.with(new Settings(optics))));
  }

  private String existing(String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file
              + ", which this batch's results share, is missing. Put it back, or set the option 'overwrite' to start again.");
    }
    return file.toString();
  }

  private static JsonValue read(Path file) throws IOException {
    JsonValue json =
        JsonValue.parse(
            Text.read(file),
            reason ->
                new BadInputException(
                    file
                        + " is not from a batch: "
                        + reason
                        + ". Choose another folder, or set the option 'overwrite'."));
    json.requireFormat(KIND, FORMAT, file.toString());
    return json;
  }
}
