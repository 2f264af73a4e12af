package org.miej.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.miej.io.disk.Disk;

/** What a folder holds, in a form that can be compared. */
final class Contents {
  private Contents() {}

  /** The visible files' bytes by name. Of a report, which states times, just its range. */
  static Map<String, String> of(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      for (Path file : Disk.list(folder, "[!.]*")) {
        String name = file.getFileName().toString();
        String text = Files.readString(file, ISO_8859_1);
        files.put(name, name.startsWith("report.") ? mark(text) : text);
      }
    }
    return files;
  }

  /** Those of the folder, with the earlier files that wait aside put back. */
  static Map<String, String> withThoseAside(Path folder) throws IOException {
    Map<String, String> files = of(folder);
    for (Path aside : Disk.list(folder, ".miej-earlier-*")) {
      files.putAll(of(aside));
    }
    return files;
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : Disk.list(from, "*")) {
      Files.copy(file, to.resolve(file.getFileName()));
    }
  }

  private static String mark(String report) {
    boolean whole = report.strip().endsWith("}") || report.strip().endsWith("</html>");
    return (report.contains("1000-1600") ? "narrow" : "wide") + (whole ? "" : ", cut short");
  }
}
