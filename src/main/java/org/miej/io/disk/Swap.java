package org.miej.io.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.miej.json.JsonText;
import org.miej.json.JsonValue;
import org.miej.spectra.BadInputException;

/**
 * One {@link Replacement} under way. A journal among the earlier files lists what moves, and its
 * name says how far that has come, so the disk alone tells how to undo it.
 *
 * @param aside the hidden folder for the earlier files, within the folder that they leave
 * @param stamps the size and time of each arriving file, which tell it from a user's of that name
 */
record Swap(Path aside, List<String> leaving, List<String> arriving, List<String> stamps) {
  private static final String LEAVING = ".miej-leaving";
  private static final String ARRIVING = ".miej-arriving";
  private static final String DONE = ".miej-done";

  static Swap of(Path aside, List<String> leaving, Path stage, List<String> arriving)
      throws IOException {
    List<String> stamps = new ArrayList<>();
    for (String name : arriving) {
      stamps.add(stamp(stage.resolve(name)));
    }
    return new Swap(aside, leaving, arriving, stamps);
  }

  void run(Path stage) throws IOException {
    String journal =
        JsonText.indented(Map.of("leaving", leaving, "arriving", arriving, "stamps", stamps));
    Files.createDirectory(aside);
    try {
      Output.write(aside.resolve(LEAVING), output -> output.writer().write(journal));
      for (String name : leaving) {
        Disk.rename(inPlace(name), aside.resolve(name));
      }
      Disk.rename(aside.resolve(LEAVING), aside.resolve(ARRIVING));
      for (String name : arriving) {
        Disk.rename(stage.resolve(name), inPlace(name));
      }
    } catch (IOException | RuntimeException e) {
      if (!Disk.attempt(() -> undo(stage))) {
        throw new BadInputException(
            "The files in '%s' could be neither replaced nor put back (%s). Earlier ones that are missing are safe in '%s', and go back when MieJ next writes these files. Check the disk, and try again."
                .formatted(Disk.folderOf(aside.toAbsolutePath()), e.getMessage(), aside),
            e);
      }
      throw e;
    }
    Disk.attempt(this::finish);
  }

  /** Deals with what another process, or a failing disk, has left. */
  static void recover(Path aside, @Nullable Path stage) throws IOException {
    boolean arrives = Disk.has(aside.resolve(ARRIVING));
    if (!arrives && !Disk.has(aside.resolve(LEAVING))) {
      Disk.attempt(() -> clear(aside));
      return;
    }
    Swap swap = read(aside, arrives ? ARRIVING : LEAVING);
    if (arrives && (swap.arriving.isEmpty() || swap.hasArrived(swap.arriving.size() - 1))) {
      swap.finish();
    } else {
      swap.requireUntouched(arrives);
      swap.undo(stage);
    }
  }

  /** Files that were put there since are neither deleted nor mixed with the earlier ones. */
  private void requireUntouched(boolean arrives) throws IOException {
    List<String> vacated = new ArrayList<>(arrives ? arriving : List.of());
    for (String name : leaving) {
      if (Disk.has(aside.resolve(name))) {
        vacated.add(name);
      }
    }
    for (String name : vacated) {
      boolean ours = arrives && arriving.contains(name) && hasArrived(arriving.indexOf(name));
      if (!ours && Disk.has(inPlace(name))) {
        throw stuck(aside, "'" + name + "' has changed since");
      }
    }
  }

  private boolean hasArrived(int file) throws IOException {
    return stamp(inPlace(arriving.get(file))).equals(stamps.get(file));
  }

  private void undo(@Nullable Path stage) throws IOException {
    if (Disk.has(aside.resolve(ARRIVING))) {
      boolean staged = stage != null && Disk.has(stage);
      for (int i = arriving.size() - 1; i >= 0; i--) {
        Path file = inPlace(arriving.get(i));
        if (stage != null && staged && Disk.has(file)) {
          Disk.rename(file, stage.resolve(arriving.get(i)));
        } else {
          Disk.delete(file);
        }
      }
      Disk.rename(aside.resolve(ARRIVING), aside.resolve(LEAVING));
    }
    for (int i = leaving.size() - 1; i >= 0; i--) {
      if (Disk.has(aside.resolve(leaving.get(i)))) {
        Disk.rename(aside.resolve(leaving.get(i)), inPlace(leaving.get(i)));
      }
    }
    Disk.attempt(() -> Disk.delete(aside));
  }

  private void finish() throws IOException {
    Disk.rename(aside.resolve(ARRIVING), aside.resolve(DONE));
    Disk.attempt(() -> clear(aside));
  }

  /** Earlier files are deleted only under the journal's word that they were replaced. */
  private static void clear(Path aside) throws IOException {
    boolean done = Disk.has(aside.resolve(DONE));
    for (Path file : Disk.list(aside, done ? "*" : ".miej-*")) {
      if (!Names.of(file).equals(DONE)) {
        Disk.delete(file);
      }
    }
    Disk.delete(aside.resolve(DONE));
    if (Disk.list(aside, "*").isEmpty()) {
      Disk.delete(aside);
    }
  }

  private static Swap read(Path aside, String journal) throws IOException {
    JsonValue json =
        JsonValue.parse(
            Files.readString(aside.resolve(journal)),
            reason -> stuck(aside, "its list of files is damaged"));
    Function<String, List<String>> texts =
        key -> json.get(key).list().stream().map(JsonValue::text).toList();
    Swap swap =
        new Swap(aside, texts.apply("leaving"), texts.apply("arriving"), texts.apply("stamps"));
    json.require(
        swap.stamps.size() == swap.arriving.size()
            && swap.leaving.stream().allMatch(swap::isPlain)
            && swap.arriving.stream().allMatch(swap::isPlain),
        "it names other files");
    return swap;
  }

  /** A journal must not be able to name a file elsewhere. */
  private boolean isPlain(String name) {
    return !name.matches("\\.*") && Names.of(aside.resolve(name)).equals(name);
  }

  private static BadInputException stuck(Path aside, String reason) {
    return new BadInputException(
        "An overwrite was cut short, and cannot be undone, because %s. The earlier files are in '%s'. Take what you need from there, and delete that folder."
            .formatted(reason, aside));
  }

  private Path inPlace(String name) {
    return aside.resolveSibling(name);
  }

  private static String stamp(Path file) throws IOException {
    return Disk.find(file)
        .map(found -> found.size() + " " + found.lastModifiedTime().toMillis())
        .orElse("absent");
  }
}
