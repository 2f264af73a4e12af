package org.miej.run.pass;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.miej.correct.SharedOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Probe;
import org.miej.run.bands.DarkEnd;
import org.miej.run.bands.InputQuantity;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.BandTable;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** The wavenumbers that a run corrects. */
public final class Ranges {
  private Ranges() {}

  /** What a built-in reference spans, unless the option 'range' asks for more. */
  public static Range usual(Settings settings) {
    return own(settings).flatMap(BandTable.RANGE::overlap).orElse(BandTable.RANGE);
  }

  /** What the option 'range' gives, or else this. */
  static RangeSet asked(Settings settings, Range otherwise) {
    return settings.get(CorrectionOptions.RANGE).orElse(RangeSet.of(otherwise));
  }

  private static Optional<Range> own(Settings settings) {
    return CorrectionOptions.method(settings).ownRange(settings, SpectrumFiles::text);
  }

  /** Whether the range is the input's own, as far down as that has light. */
  private static boolean followsLight(Job job) {
    Settings settings = job.settings();
    return References.isBuiltIn(job)
        && settings.get(CorrectionOptions.RANGE).isEmpty()
        && CorrectionOptions.method(settings).usesReference()
        && own(settings).isEmpty();
  }

  /** The input's wavenumbers, less the {@link DarkEnd} that a run would leave out. */
  public static Axis lit(Job job, Monitor monitor) {
    CubeInfo info = job.info();
    Axis axis = info.requireAxis();
    if (!followsLight(job)) {
      return axis;
    }
    List<float[]> probe = Probe.draw(job.cube(), monitor);
    InputQuantity quantity = InputQuantity.decide(job.settings(), info, axis, probe, warning -> {});
    double dark = DarkEnd.of(axis, quantity, probe);
    return Axis.of(Arrays.stream(axis.toArray()).filter(at -> at >= dark).toArray());
  }

  /** What the input, the option 'range' and the reference share; a mean sets no limit. */
  static RangeSet of(
      Job job, @Nullable Spectrum reference, DoubleSupplier darkEnd, Consumer<String> warn) {
    Settings settings = job.settings();
    Axis axis = job.cube().info().requireAxis();
    RangeSet asked =
        overlap(
            axis,
            asked(settings, axis.range()),
            "The option 'range'",
            "Give a range within the input's.");
    Range range = asked.span();
    // A mean that is handed in, as to a cluster's tasks, must act as one that is computed here.
    if (reference == null
        || CorrectionOptions.isMean(settings)
        || !CorrectionOptions.method(settings).usesReference()) {
      return asked;
    }
    boolean isAsked = settings.get(CorrectionOptions.RANGE).isPresent();
    Range covered =
        References.isBuiltIn(job) && !isAsked ? usual(settings) : reference.axis().range();
    String name = "The reference '" + reference.name() + "'";
    // Text exports round wavenumbers, which must not cost the first or last band.
    double slack = 0.01 * axis.step();
    Range shared =
        overlap(
                axis,
                RangeSet.of(new Range(covered.low() - slack, covered.high() + slack)),
                name,
                "Give a reference that covers the input, and check that both are in 1/cm.")
            .span();
    if (isAsked) {
      if (!reference.covers(range)) {
        throw new BadInputException(
            "%s covers %s, which is not all of the range %s. Narrow the option 'range', or give another reference."
                .formatted(name, brief(covered), brief(range)));
      }
      return asked;
    }
    double dark = followsLight(job) ? darkEnd.getAsDouble() : 0;
    if (dark > shared.low()) {
      warn.accept(
          "Below %s 1/cm the input is mostly noise, as past the cut-off of a detector, slide or filter. Those bands are left out. If you need them, give the option 'range'."
              .formatted(Math.round(dark)));
      return RangeSet.of(new Range(dark, shared.high()));
    }
    if (!shared.nearlyCovers(range)) {
      warn.accept(
          "Only %s of the input's %s is corrected and kept, since the %s covers no more. To keep more, give the option 'range' and a %3$s that covers it."
              .formatted(
                  brief(shared),
                  brief(range),
                  settings.file(SharedOptions.PRIOR).isPresent() ? "prior" : "reference"));
    }
    return RangeSet.of(shared);
  }

  private static RangeSet overlap(Axis axis, RangeSet other, String name, String cure) {
    return other
        .overlap(axis.range())
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s (%s) does not overlap the input (%s). %s"
                        .formatted(
                            name,
                            other.parts().stream()
                                .map(Ranges::brief)
                                .collect(Collectors.joining(", ")),
                            brief(axis.range()),
                            cure)));
  }

  private static String brief(Range range) {
    return Numbers.rounded(range.low(), 4) + "-" + Numbers.rounded(range.high(), 4) + " 1/cm";
  }
}
