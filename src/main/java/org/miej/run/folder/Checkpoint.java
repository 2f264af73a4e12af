package org.miej.run.folder;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Output;
import org.miej.result.Tally;

/** How far an unfinished run has come: the tallied pixels are safely on disk. */
public record Checkpoint(String fingerprint, Tally tally, double seconds) {
  private static final String NAME = "checkpoint";
  private static final String HEADING = "MieJ checkpoint, format 2";

  int pixels() {
    return (int) tally.pixels();
  }

  /** The checkpoint in a work folder, or empty if there is none that this version can read. */
  public static Optional<Checkpoint> read(Path work) throws IOException {
    try {
      List<String> lines = Files.readAllLines(work.resolve(NAME));
      if (lines.size() != 4 || !lines.get(0).equals(HEADING)) {
        return Optional.empty();
      }
      long[] counts =
          Arrays.stream(lines.get(2).split(" ", -1)).mapToLong(Long::parseLong).toArray();
      return Optional.of(
          new Checkpoint(lines.get(1), new Tally(counts), Double.parseDouble(lines.get(3))));
    } catch (NoSuchFileException | CharacterCodingException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Replaces the last checkpoint in one step, so that a power cut leaves one or the other. */
  public void write(Path work) throws IOException {
    String counts =
        Arrays.stream(tally.toArray()).mapToObj(Long::toString).collect(Collectors.joining(" "));
    String text = String.join("\n", HEADING, fingerprint, counts, seconds + "\n");
    Output.write(work.resolve(NAME), output -> output.writer().write(text));
  }

  /** Ends the run. The checkpoint goes first, so what cannot be deleted is not taken for work. */
  static void discard(Path work) throws IOException {
    Disk.delete(work.resolve(NAME));
    Disk.delete(work);
  }
}
