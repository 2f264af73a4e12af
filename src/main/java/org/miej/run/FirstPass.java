package org.miej.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.fit.MieFit;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/** Settles all that depends on the whole image: quantity, bands, mask, reference and sample. */
final class FirstPass implements Problem.Host {
  /**
   * Where cells are sparse, the probe is drawn again until it has found so many of their pixels.
   */
  private static final int WANTED_SPECTRA = 256;

  private static final int MOST_ROUNDS = 8;

  private final Job job;
  private final Monitor monitor;
  private final Consumer<String> warn;
  private final BitSet candidates;
  private final BandLayout layout;
  private final @Nullable Background background;
  private final List<double[]> sample;
  private final Spectrum reference;

  FirstPass(Job job, Monitor monitor, Consumer<String> warn) {
    this.job = job;
    this.monitor = monitor;
    this.warn = warn;
    Settings settings = job.settings();
    CubeInfo info = job.cube().info();
    candidates = candidates(job);
    BitSet everywhere = new BitSet();
    everywhere.set(0, info.pixels());
    // The probe ignores mask and selection, so that they change no value inside them.
    List<float[]> probe = Probe.draw(job.cube(), everywhere, 0, monitor);
    Axis axis = info.requireAxis();
    int fewest = CorrectionOptions.method(settings).fewestBands();
    // A label that rules the input out is the better reason; a guess from a handful of bands is
    // not.
    if (!InputQuantity.isRuledOut(info.quantity())) {
      BandLayout.requireEnough(
          axis.size(), fewest, "are in the input. Measure or export a wider range");
    }
    InputQuantity quantity = InputQuantity.decide(settings, info.quantity(), axis, probe, warn);

    Spectrum given = givenReference(job, monitor, warn);
    // A mean that is handed in, as to a cluster's tasks, must act as one that is computed here.
    boolean limits = !isMean(settings) && CorrectionOptions.method(settings).usesReference();
    layout =
        new BandLayout(
            axis,
            range(settings, axis, limits ? References.withinUsualRange(job, given) : null, warn),
            fewest,
            quantity,
            probe,
            warn);
    List<double[]> probed = valid(probe);
    Background found =
        !info.table() && info.pixels() > 1 && !probed.isEmpty()
            ? new Background(layout.working().axis(), probed)
            : null;
    background = settings.text(CorrectionOptions.MASK).equals("auto") ? found : null;
    if (learns(settings)) {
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

  /** Whether chemistry is to be learnt, which is then from the chosen pixels alone. */
  static boolean learns(Settings settings) {
    return CorrectionOptions.method(settings).options().contains(MieFit.PRIOR)
        && settings.text(MieFit.PRIOR).equals("learn");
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

  BitSet candidates() {
    return candidates;
  }

  BandLayout layout() {
    return layout;
  }

  @Nullable Background background() {
    return background;
  }

  Spectrum reference() {
    return reference;
  }

  Problem problem() {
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
    return new Problem(working.axis(), values, working.observed(), job.settings(), this);
  }

  @Override
  public double[][] sample(int most) {
    return Probe.thin(sample, most).toArray(double[][]::new);
  }

  @Override
  public List<Material> materials() {
    return References.materials(job, layout.working().axis(), warn);
  }

  @Override
  public Optional<Picture> picture() {
    return CubePicture.of(job, layout);
  }

  @Override
  public List<Spectrum> spectra(Path file) {
    return SpectrumFiles.read(file, warn);
  }

  @Override
  public String text(Path file) {
    return SpectrumFiles.text(file);
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    Threads.of(job.settings()).forEach(count, monitor, task);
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
    SpectrumFiles.forEachSpectrum(
        job.cube(),
        candidates,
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
          "Every spectrum is masked, invalid or saturated, so there is no mean to take as the reference. Change the option 'mask' or 'reference'.");
    }
    Arrays.setAll(sums, band -> sums[band] / count[0]);
    return new Spectrum("mean", axis, sums);
  }

  /** The reference, or null if it is to be the mean. */
  private static @Nullable Spectrum givenReference(
      Job job, Monitor monitor, Consumer<String> warn) {
    Spectrum direct = job.reference();
    if (direct != null) {
      return SpectrumFiles.finitePart(direct.name(), direct.axis(), direct.values());
    }
    Optional<Path> file = job.settings().get(CorrectionOptions.REFERENCE);
    if (file.isPresent()) {
      return SpectrumFiles.reference(file.get(), monitor, warn);
    }
    return isMean(job.settings()) ? null : References.builtIn(job.settings()).spectrum();
  }

  static boolean isMean(Settings settings) {
    return settings.text(CorrectionOptions.REFERENCE).equals("mean");
  }

  private static Range range(
      Settings settings, Axis axis, @Nullable Spectrum reference, Consumer<String> warn) {
    Optional<Range> asked = settings.get(CorrectionOptions.RANGE);
    Range range =
        overlap(
            axis,
            asked.orElse(axis.range()),
            "The option 'range'",
            "Give a range within the input's.");
    if (reference == null) {
      return range;
    }
    Axis covered = reference.axis();
    String name = "The reference '" + reference.name() + "'";
    // Text exports round wavenumbers, which must not cost the first or last band.
    double slack = 0.01 * axis.step();
    Range shared =
        overlap(
            axis,
            new Range(covered.min() - slack, covered.max() + slack),
            name,
            "Give a reference that covers the input, and check that both are in 1/cm.");
    if (asked.isPresent()) {
      if (!reference.covers(range)) {
        throw new BadInputException(
            name
                + " covers "
                + brief(covered.range())
                + ", which is not all of the range "
                + brief(range)
                + ". Narrow the option 'range', or give another reference.");
      }
      return range;
    }
    if (!shared.equals(range)) {
      warn.accept(
          "Only "
              + brief(shared)
              + " of the input's "
              + brief(range)
              + " is corrected and kept, since the reference covers no more.");
    }
    return shared;
  }

  private static Range overlap(Axis axis, Range other, String name, String cure) {
    if (other.low() >= axis.max() || other.high() <= axis.min()) {
      throw new BadInputException(
          name
              + " ("
              + brief(other)
              + ") does not overlap the input ("
              + brief(axis.range())
              + "). "
              + cure);
    }
    return new Range(Math.max(axis.min(), other.low()), Math.min(axis.max(), other.high()));
  }

  private static String brief(Range range) {
    return Numbers.rounded(range.low(), 4) + "-" + Numbers.rounded(range.high(), 4) + " 1/cm";
  }

  /** The pixels that the selection and a mask image leave. */
  private static BitSet candidates(Job job) {
    CubeInfo info = job.cube().info();
    BitSet pixels = job.selected();
    job.settings()
        .get(CorrectionOptions.MASK)
        .ifPresent(
            file -> {
              try (Cube mask = Formats.open(file, Settings.DEFAULTS)) {
                CubeInfo size = mask.info();
                if (size.width() != info.width()
                    || size.height() != info.height()
                    || size.bands() != 1) {
                  throw new BadInputException(
                      "The mask "
                          + file
                          + " is "
                          + size.width()
                          + " x "
                          + size.height()
                          + " with "
                          + size.bands()
                          + " slice(s). Give a mask of one slice and of the image's size, "
                          + info.width()
                          + " x "
                          + info.height()
                          + ".");
                }
                float[][] plane = new float[1][info.pixels()];
                mask.readBands(0, 1, plane);
                for (int pixel = 0; pixel < info.pixels(); pixel++) {
                  if (plane[0][pixel] == 0 || Float.isNaN(plane[0][pixel])) {
                    pixels.clear(pixel);
                  }
                }
              }
            });
    if (pixels.isEmpty()) {
      throw new BadInputException(
          "The mask or selection leaves no pixel to correct. A mask is 0 where pixels are left out, and anything else where they are corrected.");
    }
    return pixels;
  }
}
