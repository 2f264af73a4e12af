package org.miej.result.store;

import java.io.IOException;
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
import org.miej.io.text.Text;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.result.MaterialCount;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Version;

/** The file {@code report.json}. */
public final class ReportJson {
  public static final String NAME = "report.json";
  private static final int FORMAT_VERSION = 1;
  private static final String WITHOUT_ALPHA0 = "corrected_without_alpha0";
  private static final String DIAMETER = "median_diameter_um";

  /** The migration of reports by 0.1.0 and 0.2.0: they had fewer counts, and no checksum. */
  private static final Map<String, Object> ADDED_SINCE =
      Map.of("reasons", Map.of(), WITHOUT_ALPHA0, 0, "checksum", "");

  private ReportJson() {}

  public static void write(Report report, Path file) throws IOException {
    Map<String, Object> maps = new LinkedHashMap<>();
    for (MapSpec map : report.maps()) {
      Map<String, String> entry = new LinkedHashMap<>();
      entry.put("unit", map.unit());
      entry.put("description", map.description());
      maps.put(map.name(), entry);
    }
    Report.Storage storage = report.storage();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format_version", FORMAT_VERSION);
    json.put("miej_version", Version.TEXT);
    json.put("input", report.input());
    json.put("width", storage.width());
    json.put("height", storage.height());
    json.put("bands", storage.bands());
    json.put("settings", report.settings());
    json.put("settled", report.settled());
    json.put("pixels", report.tally().byStatus());
    json.put("reasons", reasons(report.tally()));
    json.put(WITHOUT_ALPHA0, report.tally().withoutAlpha0());
    report.objects().ifPresent(count -> json.put("objects", count));
    if (!report.materials().isEmpty()) {
      json.put("materials", report.materials().stream().map(ReportJson::entry).toList());
    }
    json.put("warnings", report.warnings());
    json.put("seconds", Math.round(report.seconds() * 1000) / 1000.0);
    json.put("maps", maps);
    json.put("cite", report.citations());
    json.put("files", storage.files());
    json.put("checksum", storage.checksum());
    json.put("fingerprint", storage.fingerprint());
    Files.writeString(file, JsonText.indented(json).stripTrailing());
  }

  private static Map<String, Object> entry(MaterialCount found) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("number", found.number());
    json.put("name", found.name());
    json.put("spectra", found.spectra());
    json.put("particles", found.particles());
    if (Double.isFinite(found.diameterUm())) {
      json.put(DIAMETER, Math.round(10 * found.diameterUm()) / 10.0);
    }
    return json;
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
  public static Optional<Report> read(Path folder) {
    Path file = folder.resolve(NAME);
    try {
      if (Files.isRegularFile(folder) || !Disk.has(file) || Files.isDirectory(file)) {
        return Optional.empty();
      }
      return parse(Text.read(file));
    } catch (IOException e) {
      // To take this for no report would leave a part of its result behind in an overwrite.
      throw Faults.unreadable(file, e);
    }
  }

  private static Optional<Report> parse(String text) {
    try {
      JsonValue json = JsonValue.parse(text, BadInputException::new).filledFrom(ADDED_SINCE);
      json.require(
          json.get("format_version").integer() <= FORMAT_VERSION, "it is from a newer MieJ");
      JsonValue maps = json.get("maps");
      return Optional.of(
          new Report(
              json.get("input").text(),
              json.get("settings").texts(),
              json.get("settled").texts(),
              maps.keys().stream().map(name -> spec(name, maps.get(name))).toList(),
              tally(json),
              json.has("objects")
                  ? OptionalInt.of(json.get("objects").integer())
                  : OptionalInt.empty(),
              json.has("materials")
                  ? json.get("materials").list().stream().map(ReportJson::material).toList()
                  : List.of(),
              list(json.get("warnings")),
              json.get("seconds").number(),
              list(json.get("cite")),
              storage(json)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static Report.Storage storage(JsonValue json) {
    // An overwrite deletes these, so a report must not be able to name a file elsewhere.
    List<String> files =
        list(json.get("files")).stream().filter(name -> name.matches("\\w[\\w.-]*")).toList();
    json.require(!files.isEmpty(), "it names no file");
    return new Report.Storage(
        json.get("width").integer(),
        json.get("height").integer(),
        json.get("bands").integer(),
        files,
        json.get("fingerprint").text(),
        json.get("checksum").text());
  }

  static MapSpec spec(String name, JsonValue json) {
    return new MapSpec(name, json.get("unit").text(), json.get("description").text());
  }

  private static MaterialCount material(JsonValue json) {
    return new MaterialCount(
        json.get("number").integer(),
        json.get("name").text(),
        json.get("spectra").integer(),
        json.get("particles").integer(),
        json.has(DIAMETER) ? json.get(DIAMETER).number() : Double.NaN);
  }

  /** Pixels for which the report names no particular reason have their status's general one. */
  private static Tally tally(JsonValue json) {
    long[] counts = new long[Tally.LENGTH];
    JsonValue pixels = json.get("pixels");
    for (Status status : Status.values()) {
      counts[Reason.of(status).code()] = pixels.get(status.key()).integer();
    }
    for (Reason reason : Reason.values()) {
      if (!reason.isGeneral() && json.get("reasons").has(reason.key())) {
        counts[reason.code()] = json.get("reasons").get(reason.key()).get("pixels").integer();
        counts[Reason.of(reason.status()).code()] -= counts[reason.code()];
      }
    }
    counts[Tally.LENGTH - 1] = json.get(WITHOUT_ALPHA0).integer();
    return new Tally(counts);
  }

  private static List<String> list(JsonValue json) {
    return json.list().stream().map(JsonValue::text).toList();
  }
}
