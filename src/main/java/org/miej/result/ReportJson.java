package org.miej.result;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Version;

/** The file {@code report.json}. */
public final class ReportJson {
  public static final String NAME = "report.json";
  static final int FORMAT_VERSION = 1;

  /** What a stored report says of its run. The files are plain names within its folder. */
  public record StoredRun(
      String input,
      String fingerprint,
      List<String> files,
      Tally tally,
      double seconds,
      OptionalInt objects,
      Marks marks,
      List<String> citations) {}

  private ReportJson() {}

  /** Writes the report of a run whose result is these files. */
  public static void write(Report report, String fingerprint, List<String> files, Path file)
      throws IOException {
    Map<String, Object> maps = new LinkedHashMap<>();
    for (MapSpec map : report.allMaps()) {
      Map<String, String> entry = new LinkedHashMap<>();
      entry.put("unit", map.unit());
      entry.put("description", map.description());
      maps.put(map.name(), entry);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format_version", FORMAT_VERSION);
    json.put("miej_version", Version.TEXT);
    json.put("input", report.title());
    json.put("width", report.output().width());
    json.put("height", report.output().height());
    json.put("bands", report.output().bands());
    json.put("settings", report.settings());
    json.put("settled", report.settled());
    json.put("pixels", report.tally().byStatus());
    json.put("reasons", reasons(report.tally()));
    report.objects().ifPresent(count -> json.put("objects", count));
    if (!report.materials().isEmpty()) {
      json.put("materials", report.materials().stream().map(MaterialCount::json).toList());
    }
    json.put("warnings", report.warnings());
    json.put("seconds", Math.round(report.seconds() * 1000) / 1000.0);
    json.put("maps", maps);
    json.put("cite", report.citations());
    json.put("files", files);
    json.put("fingerprint", fingerprint);
    Files.writeString(file, JsonText.indented(json).stripTrailing());
  }

  /** The words for each number above 0 that the map of reasons holds. */
  private static Map<String, Object> reasons(Tally tally) {
    Map<String, Object> reasons = new LinkedHashMap<>();
    for (Reason reason : Reason.values()) {
      if (reason != Reason.NONE && tally.count(reason) > 0) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("code", reason.code());
        entry.put("status", reason.status().code());
        entry.put("pixels", tally.count(reason));
        entry.put("label", reason.label());
        entry.put("cause", reason.cause());
        entry.put("cure", reason.cure());
        reasons.put(reason.key(), entry);
      }
    }
    return reasons;
  }

  /** The report in a folder, or empty if there is none of a correction. */
  public static Optional<StoredRun> read(Path folder) {
    Path file = folder.resolve(NAME);
    try {
      if (Files.isRegularFile(folder) || !Disk.has(file) || Files.isDirectory(file)) {
        return Optional.empty();
      }
      return parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      // To take this for no report would leave a part of its result behind in an overwrite.
      throw Faults.unreadable(file, e);
    }
  }

  private static Optional<StoredRun> parse(String text) {
    try {
      JsonValue json = JsonValue.parse(text, BadInputException::new);
      // An overwrite deletes these, so a report must not be able to name a file elsewhere.
      List<String> names =
          json.get("files").list().stream()
              .map(JsonValue::text)
              .filter(name -> name.matches("\\w[\\w.-]*"))
              .toList();
      return Optional.of(
          new StoredRun(
              json.has("input") ? json.get("input").text() : "",
              json.get("fingerprint").text(),
              names,
              tally(json),
              json.get("seconds").number(),
              json.has("objects")
                  ? OptionalInt.of(json.get("objects").integer())
                  : OptionalInt.empty(),
              Marks.of(texts(json, "settings"), texts(json, "settled")),
              json.has("cite")
                  ? json.get("cite").list().stream().map(JsonValue::text).toList()
                  : List.of()));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Pixels for which the report names no particular reason have their status's general one. */
  private static Tally tally(JsonValue json) {
    long[] counts = new long[Tally.LENGTH];
    JsonValue pixels = json.get("pixels");
    for (Status status : Status.values()) {
      counts[Reason.of(status).code()] =
          pixels.has(status.key()) ? (long) pixels.get(status.key()).number() : 0;
    }
    for (Reason reason : Reason.values()) {
      if (!reason.isGeneral() && json.has("reasons") && json.get("reasons").has(reason.key())) {
        counts[reason.code()] = (long) json.get("reasons").get(reason.key()).get("pixels").number();
        counts[Reason.of(reason.status()).code()] -= counts[reason.code()];
      }
    }
    return new Tally(counts);
  }

  private static Map<String, String> texts(JsonValue json, String key) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (json.has(key)) {
      json.get(key).keys().forEach(name -> texts.put(name, json.get(key).get(name).text()));
    }
    return texts;
  }
}
