package org.miej.run.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Methods;
import org.miej.run.Probe;
import org.miej.run.bands.BandLayout;
import org.miej.run.bands.DarkEnd;
import org.miej.run.bands.InputQuantity;
import org.miej.run.bands.WorkingAxis;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.BandTable;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.HeapLimit;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** Settles all that depends on the whole image: quantity, bands, mask, reference and sample. */
public final class FirstPass {
  /**
   * Where cells are sparse, the probe is drawn again until it has found so many of their pixels.
   */
  private static final int WANTED_SPECTRA = 256;

  private static final int MOST_ROUNDS = 8;

  private final Job job;
  private final Monitor monitor;
  private final Consumer<String> warn;
  public final BitSet candidates;
  public final BandLayout layout;
  private final Optional<Picture> picture;
  public final @Nullable Background background;
  private final List<double[]> sample;
  public final Spectrum reference;

  public FirstPass(Job job, Monitor monitor, Consumer<String> warn) {
    this.job = job;
    this.monitor = monitor;
    this.warn = warn;
    Settings settings = job.settings();
    CubeInfo info = job.cube().info();
    candidates = MaskImage.candidates(job);
    requireRoom(info, settings);
    BitSet everywhere = info.everyPixel();
    // The probe ignores mask and selection, so that they change no value inside them.
    List<float[]> probe = Probe.draw(job.cube(), monitor);
    Axis axis = info.requireAxis();
    int fewest = CorrectionOptions.method(settings).fewestBands();
    // A label that rules the input out is the better reason; a guess from a handful of bands is
    // not.
    if (!InputQuantity.isRuledOut(info.quantity())) {
      BandLayout.requireEnough(
          axis.size(), fewest, "are in the input. Measure or export a wider range");
    }
    InputQuantity quantity = InputQuantity.decide(settings, info, axis, probe, warn);

    Spectrum given = References.given(job, monitor, warn);
    List<Range> dark = BandLayout.blackedOut(settings, axis, quantity, probe);
    RangeSet range = Ranges.of(job, given, () -> DarkEnd.of(axis, quantity, probe), warn);
    layout = new BandLayout(axis, range, dark, fewest, quantity, probe, warn);
    picture = CubePicture.of(job, layout);
    List<double[]> probed = valid(probe);
    Background found =
        !info.table() && info.pixels() > 1 && !probed.isEmpty()
            ? new Background(layout.working().axis(), probed)
            : null;
    background = settings.text(CorrectionOptions.MASK).equals("auto") ? found : null;
    // Chemistry is learnt from the chosen pixels alone.
    if (SharedOptions.learns(settings)) {
      sample =
          gather(
              candidates,
              candidates.equals(everywhere)
                  ? probed
                  : valid(Probe.draw(job.cube(), candidates, 0, monitor)),
              background);
    } else {
      List<double[]> matter = gather(everywhere, probed, found);
      sample = matter.isEmpty() ? probed : matter;
    }
    reference = given != null ? given : mean();
  }

  /** The probe is held as measured and once more for the bands in the range. */
  private static void requireRoom(CubeInfo info, Settings settings) {
    RangeSet range = Ranges.asked(settings, BandTable.RANGE);
    double[] within =
        Arrays.stream(info.requireAxis().ascending().toArray()).filter(range::contains).toArray();
    int workingBands = within.length < 2 ? 0 : WorkingAxis.of(Axis.of(within)).axis().size();
    long probed = Math.min(info.pixels(), Probe.SIZE);
    long working =
        Double.BYTES * probed + Methods.bytesABand(CorrectionOptions.method(settings), settings);
    long bytesABand = Float.BYTES * probed + working * workingBands / info.bands();
    HeapLimit.require(
        info.bands(),
        bands -> bands * bytesABand,
        "bands",
        "Narrow the option 'range', or export the spectra at a lower resolution");
  }

  /** What the first draw and, where cells are sparse, further ones hold beside background. */
  private List<double[]> gather(
      BitSet pixels, List<double[]> firstDraw, @Nullable Background empty) {
    Predicate<double[]> isMatter = spectrum -> empty == null || !empty.isEmpty(spectrum);
    List<double[]> kept = new ArrayList<>(firstDraw.stream().filter(isMatter).toList());
    for (int round = 1;
        round < MOST_ROUNDS
            && kept.size() < WANTED_SPECTRA
            && (long) round * Probe.SIZE < pixels.cardinality();
        round++) {
      valid(Probe.draw(job.cube(), pixels, round, monitor)).stream()
          .filter(isMatter)
          .forEach(kept::add);
    }
    return kept;
  }

  /** What the method is prepared for. */
  public Problem problem() {
    WorkingAxis working = layout.working();
    double[] values = reference.on(working.axis());
    double highest = Numbers.quantile(values, 1);
    if (CorrectionOptions.method(job.settings()).usesReference()
        && (highest <= 0 || highest == Numbers.quantile(values, 0))) {
      throw new BadInputException(
          "The reference '"
              + reference.name()
              + "' is flat or nowhere positive in "
              + working.axis().range()
              + " 1/cm. Give an absorbance spectrum with bands there.");
    }
    return new Problem(working.axis(), values, working.observed(), job.settings(), host());
  }

  public Problem.Host host() {
    return new RunHost(job, layout, picture, sample, monitor, warn);
  }

  /** The detector's faults, each found when it is first asked for. A list of spectra has none. */
  public IntPredicate badPixels() {
    Picture image = picture.orElse(null);
    return pixel -> image != null && image.isBad(pixel % image.width(), pixel / image.width());
  }

  private boolean isBackground(double[] spectrum) {
    return background != null && background.isEmpty(spectrum);
  }

  private List<double[]> valid(List<float[]> spectra) {
    BandLayout.Converter converter = layout.newConverter();
    List<double[]> valid = new ArrayList<>();
    for (float[] raw : spectra) {
      double[] spectrum = new double[layout.working().axis().size()];
      if (converter.toWorking(raw, spectrum)) {
        valid.add(spectrum);
      }
    }
    return valid;
  }

  private Spectrum mean() {
    Axis axis = layout.working().axis();
    BandLayout.Converter converter = layout.newConverter();
    double[] spectrum = new double[axis.size()];
    double[] sums = new double[axis.size()];
    int[] count = {0};
    BitSet sound = new BitSet();
    IntPredicate bad = badPixels();
    candidates.stream()
        .forEach(
            pixel -> {
              monitor.stopIfCancelled();
              sound.set(pixel, !bad.test(pixel));
            });
    SpectrumFiles.forEachSpectrum(
        job.cube(),
        sound,
        monitor,
        raw -> {
          if (converter.toWorking(raw, spectrum)
              && !isBackground(spectrum)
              && !converter.saturated(raw)) {
            count[0]++;
            Arrays.setAll(sums, band -> sums[band] + spectrum[band]);
          }
        });
    if (count[0] == 0) {
      throw new BadInputException(
          "Every spectrum is masked, invalid or saturated, so there is no mean to take as the reference. Change the option 'mask' or the option 'reference'.");
    }
    Arrays.setAll(sums, band -> sums[band] / count[0]);
    return new Spectrum("mean", axis, sums);
  }
}
