package org.miej.run.batch;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.io.disk.Names;
import org.miej.result.Marks;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.Numbers;

/**
 * What became of one data set of a batch: a row of the summary.
 *
 * @param tally null if it failed
 * @param medians of {@link #SUMMED_UP}, over the pixels with status 0; none if it failed
 * @param message why it failed, or the warnings of its run
 * @param objects how many were numbered; null if it failed, or is a list of spectra
 */
public record Outcome(
    String inputName,
    String folderName,
    Fate fate,
    @Nullable Tally tally,
    List<Float> medians,
    double seconds,
    String message,
    @Nullable Integer objects,
    Marks marks)
    implements Serializable {

  static final List<MapSpec> SUMMED_UP =
      List.of(MapSpec.ALPHA0, MapSpec.GAMMA, MapSpec.RADIUS, MapSpec.INDEX, MapSpec.RMSE);

  /** How it ended. */
  public enum Fate {
    DONE,
    /** An earlier run had finished it. */
    SKIPPED,
    FAILED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Outcome failed(Path input, Path folder, String message) {
    return new Outcome(
        Names.of(input),
        Names.of(folder),
        Fate.FAILED,
        null,
        List.of(),
        Double.NaN,
        message,
        null,
        Marks.NONE);
  }

  static Outcome finished(Path input, Fate fate, ResultFolder folder) {
    Report report = folder.report();
    Map<MapSpec, float[]> maps =
        folder.maps(Stream.concat(SUMMED_UP.stream(), Stream.of(MapSpec.STATUS)).toList());
    float[] status = Objects.requireNonNull(maps.get(MapSpec.STATUS));
    return new Outcome(
        Names.of(input),
        Names.of(folder.path()),
        fate,
        report.tally(),
        SUMMED_UP.stream()
            .map(maps::get)
            .map(values -> values == null ? Float.NaN : median(values, status))
            .toList(),
        report.seconds(),
        fate == Fate.SKIPPED ? "" : String.join(" ", report.warnings()),
        report.objects().isPresent() ? Integer.valueOf(report.objects().getAsInt()) : null,
        report.marks());
  }

  /** The titles of the summary's columns. */
  public static List<String> header() {
    List<String> header = new ArrayList<>(List.of("file", "result", "folder"));
    for (Status status : Status.values()) {
      header.add(status.key());
    }
    SUMMED_UP.forEach(map -> header.add("median_" + map.name()));
    header.addAll(List.of("seconds", "message", "objects"));
    header.addAll(Marks.KEYS);
    return header;
  }

  /** Texts and numbers under {@link #header}. */
  public List<Object> cells() {
    List<Object> cells = new ArrayList<>(List.of(inputName, fate.label()));
    if (tally != null) {
      cells.add(folderName);
      for (Status status : Status.values()) {
        cells.add(tally.count(status));
      }
      cells.addAll(medians);
      cells.add(Math.round(seconds * 1000) / 1000.0);
    }
    while (cells.size() < header().indexOf("message")) {
      cells.add("");
    }
    cells.add(message);
    cells.add(objects == null ? "" : objects);
    cells.addAll(marks.values());
    return cells;
  }

  /** One line for a log. */
  public String describe() {
    return inputName
        + ": "
        + (tally == null
            ? "failed. " + message
            : fate == Fate.SKIPPED ? "skipped, finished earlier" : Summaries.of(tally, seconds));
  }

  private static float median(float[] values, float[] status) {
    return (float)
        Numbers.median(
            IntStream.range(0, values.length)
                .filter(pixel -> status[pixel] == Status.CORRECTED.code())
                .mapToDouble(pixel -> values[pixel])
                .toArray());
  }
}
