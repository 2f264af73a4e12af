package org.miej.study.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.pass.OptionSpectra;
import org.miej.run.pass.Ranges;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.BandTable;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** Brings files with different wavenumbers to those that all share. */
public final class SharedAxis {

  /** A file must share this much with most others, in 1/cm, or else half of the narrower. */
  private static final double LEAST_OVERLAP = 200;

  /** Steps that differ by more than this factor stand for another resolution. */
  private static final double STEP_FACTOR = 1.3;

  private SharedAxis() {}

  /** The range of the file that overlaps the most others. */
  public static Range usual(List<Axis> axes) {
    return axes.stream()
        .map(Axis::range)
        .max(
            Comparator.comparingLong(
                range -> axes.stream().filter(axis -> overlaps(axis, range)).count()))
        .orElse(BandTable.RANGE);
  }

  /** Whether a study could go on with what the two share. */
  public static boolean overlaps(Axis axis, Range range) {
    double narrower = Math.min(width(axis.range()), width(range));
    return width(within(axis.range(), range)) >= Math.min(LEAST_OVERLAP, narrower / 2);
  }

  /**
   * The settings with the range that all share. Cutting afterwards would not do, since a correction
   * depends on the range that it sees.
   */
  public static Settings narrowed(Settings settings, List<Axis> axes, Consumer<String> warn) {
    Optional<RangeSet> asked = settings.get(CorrectionOptions.RANGE);
    Range limit =
        asked
            .map(RangeSet::span)
            .or(
                () ->
                    settings.file(CorrectionOptions.REFERENCE).map(file -> rangeOf(file, settings)))
            .orElseGet(() -> Ranges.usual(settings));
    List<Range> ranges = axes.stream().map(axis -> within(axis.range(), limit)).toList();
    Range shared = ranges.stream().reduce(limit, SharedAxis::within);
    if (width(shared) <= 0
        || ranges.stream().allMatch(range -> width(range) <= width(shared) + Range.TOLERANCE)) {
      return settings;
    }
    warn.accept(
        "The files cover different wavenumbers. All were corrected and compared within %s-%s 1/cm, which they share."
            .formatted(Math.round(shared.low()), Math.round(shared.high())));
    RangeSet left = asked.orElse(RangeSet.of(shared));
    return settings.with(CorrectionOptions.RANGE, left.overlap(shared).orElse(left).toString());
  }

  /** The coarsest axis, less the wavenumbers at which another has no band nearby. */
  public static Axis of(List<Axis> all, Consumer<String> warn) {
    List<Axis> axes =
        all.stream().distinct().sorted(Comparator.comparingDouble(SharedAxis::step)).toList();
    Axis coarsest = axes.get(axes.size() - 1);
    double[] kept = coarsest.toArray();
    for (Axis axis : axes.subList(0, axes.size() - 1)) {
      double step = step(axis);
      kept =
          Arrays.stream(kept)
              .filter(at -> at >= axis.min() - step / 100 && at <= axis.max() + step / 100)
              .filter(at -> Math.abs(axis.at(axis.nearest(at)) - at) <= step)
              .toArray();
    }
    if (kept.length < 2) {
      throw new BadInputException(
          "The files have no wavenumbers in common. Compare only files that cover the same bands.");
    }
    if (step(coarsest) > STEP_FACTOR * step(axes.get(0))) {
      warn.accept(
          "The files have bands from %s to %s 1/cm apart, and were brought to the wider step. Another resolution changes the height of narrow bands, which can look like chemistry. Record all groups alike."
              .formatted(
                  Numbers.rounded(step(axes.get(0)), 3), Numbers.rounded(step(coarsest), 3)));
    }
    return Axis.of(kept);
  }

  private static Range rangeOf(Path reference, Settings settings) {
    // Each file's correction gives the warnings.
    return OptionSpectra.of(CorrectionOptions.REFERENCE, settings, warning -> {})
        .mean(reference, Monitor.SILENT)
        .axis()
        .range();
  }

  /** The median step, which a gap in the axis does not change. */
  private static double step(Axis axis) {
    return Numbers.median(axis.steps());
  }

  private static Range within(Range one, Range other) {
    return new Range(Math.max(one.low(), other.low()), Math.min(one.high(), other.high()));
  }

  private static double width(Range range) {
    return range.high() - range.low();
  }
}
