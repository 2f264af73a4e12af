package org.miej.study.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Faults;
import org.miej.io.text.Text;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.result.store.FileSet;
import org.miej.spectra.BadInputException;

/**
 * Files in a folder, with a record of their checksums. MieJ may renew them, as when files were
 * added to a study, but not once the user has changed one.
 *
 * @param name of the record
 * @param inputs are never replaced
 */
record CheckedFiles(Path folder, String name, String kind, boolean overwrite, List<Path> inputs) {
  static final String CURE = " Choose another folder, or set the option 'overwrite'.";

  private static final int FORMAT = 1;
  private static final String CHECKSUMS = "checksums";

  /** Makes the file at a path. */
  interface Content {
    void write(Path file) throws IOException;
  }

  /**
   * The earlier record, if there is one. One that is damaged counts as none if it may be
   * overwritten.
   */
  Optional<JsonValue> read() {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      JsonValue json =
          JsonValue.parse(
              Text.read(file),
              reason ->
                  new BadInputException(file + " is not from a study: " + reason + "." + CURE));
      json.requireFormat(kind, FORMAT, file.toString());
      // A record must not be able to name a file elsewhere.
      json.require(
          json.get(CHECKSUMS).keys().stream().allMatch(key -> key.matches("\\w[\\w~.-]*")),
          "it names other files");
      return Optional.of(json);
    } catch (IOException e) {
      throw Faults.unreadable(file, e);
    } catch (BadInputException e) {
      if (overwrite) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** The files that the earlier record lists. */
  List<String> written() {
    return listedIn(read());
  }

  private static List<String> listedIn(Optional<JsonValue> earlier) {
    return earlier.map(json -> json.get(CHECKSUMS).keys()).orElse(List.of());
  }

  /** Checks that files of these names may take the place of the earlier ones. */
  FileSet claim(Collection<String> names) {
    Optional<JsonValue> earlier = read();
    List<String> all =
        Stream.of(names, listedIn(earlier), List.of(name))
            .flatMap(Collection::stream)
            .distinct()
            .toList();

    if (!overwrite && earlier.isPresent()) {
      Map<String, String> checksums = earlier.get().get(CHECKSUMS).texts();
      all.stream()
          .filter(own -> !own.equals(name))
          .forEach(own -> requireUnchanged(folder.resolve(own), checksums.get(own)));
    }
    return new FileSet(folder, all, overwrite || earlier.isPresent(), inputs);
  }

  /** Replaces the earlier files. The entries go into the record. */
  void write(Map<String, Content> contents, Map<String, Object> entries) {
    claim(contents.keySet())
        .write(
            stage -> {
              Map<String, String> checksums = new LinkedHashMap<>();
              for (Map.Entry<String, Content> content : contents.entrySet()) {
                content.getValue().write(stage.resolve(content.getKey()));
                checksums.put(content.getKey(), checksum(stage.resolve(content.getKey())));
              }
              Map<String, Object> json = new LinkedHashMap<>();
              json.put("kind", kind);
              json.put("format", FORMAT);
              json.putAll(entries);
              json.put(CHECKSUMS, checksums);
              Files.writeString(stage.resolve(name), JsonText.indented(json));
            });
  }

  private static void requireUnchanged(Path file, @Nullable String checksum) {
    try {
      if (Files.isRegularFile(file) && !checksum(file).equals(checksum)) {
        throw new BadInputException(
            file
                + (checksum == null
                    ? " is not the study's own."
                    : " has been changed since the study wrote it.")
                + " Move or rename it to go on.");
      }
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
}
