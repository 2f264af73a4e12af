package org.miej.run.batch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.io.disk.Names;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Probe;
import org.miej.run.bands.BandLayout;
import org.miej.run.pass.FirstPass;
import org.miej.run.plan.Plan;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Range;
import org.miej.spectra.Resampler;
import org.miej.spectra.Spectrum;

/**
 * One first pass for many files, over spectra drawn evenly from them. An image that is fitted as a
 * whole settles the optics instead, since pixels that diffraction mixes mislead one by one.
 */
final class Pool {
  private static final int USUAL_FILES = 48;
  private static final int MOST_IMAGES_TRIED = 3;

  /** More files are opened, up to this many, while fewer spectra than this have been found. */
  private static final int WANTED = 512;

  /**
   * What holds for every file.
   *
   * @param optics null if the settings leave nothing of them to the data
   * @param prior the text of the prior, if one was learnt
   * @param reference the mean of the pool, if a prior was learnt around that
   */
  record Common(@Nullable Instrument optics, @Nullable String prior, @Nullable Spectrum reference) {
    static final Common NOTHING = new Common(null, null, null);
  }

  /** One file's sample, on its working axis. */
  private record Share(Path file, BandLayout layout, double[][] spectra, boolean mayBeWhole) {
    Axis axis() {
      return layout.working().axis();
    }

    Range range() {
      return axis().range();
    }
  }

  private Pool() {}

  /**
   * Settles the optics, and learns the prior if asked to. A file that cannot be read has no say.
   */
  static Common settle(
      List<Path> files, Settings settings, Monitor monitor, Consumer<String> warn) {
    boolean learns = SharedOptions.learns(settings);
    boolean open = !InstrumentOptions.open(settings).isEmpty();
    List<Share> shares = learns || open ? shares(files, settings, monitor) : List.of();
    if (shares.isEmpty()) {
      return Common.NOTHING;
    }
    Share usual =
        Collections.max(
            shares,
            Comparator.comparingLong(
                one -> shares.stream().map(Share::range).filter(one.range()::isLike).count()));
    List<Share> pooled =
        shares.stream().filter(share -> share.range().nearlyCovers(usual.range())).toList();
    Instrument ofImage = open ? ofWholeImage(pooled, settings, monitor) : null;
    Common common = new Common(ofImage, null, null);
    if (learns || ofImage == null) {
      Plan plan = Plan.prepare(job(pooled, usual.layout(), settings).withOptics(ofImage), monitor);
      common =
          new Common(
              open ? plan.settled().optics() : null,
              learns ? plan.prior().orElse(null) : null,
              learns && CorrectionOptions.isMean(settings) ? plan.reference() : null);
    }
    if (pooled.size() < shares.size() && !common.equals(Common.NOTHING)) {
      warn.accept(
          shares.stream()
                  .filter(share -> !pooled.contains(share))
                  .map(share -> Names.of(share.file()))
                  .limit(3)
                  .collect(Collectors.joining(", ", "Some files, such as ", ", "))
              + "do not cover "
              + usual.range()
              + " 1/cm as most do, and had no say in what was settled for all. Give the option 'range' what all share, or if they come from another instrument, correct them in a batch of their own.");
    }
    return common;
  }

  /** The optics of the first image that is fitted as a whole; null if there is none. */
  private static @Nullable Instrument ofWholeImage(
      List<Share> shares, Settings settings, Monitor monitor) {
    Settings quick =
        SharedOptions.learns(settings) ? settings.with(SharedOptions.PRIOR, "general") : settings;
    return shares.stream()
        .filter(Share::mayBeWhole)
        .limit(MOST_IMAGES_TRIED)
        .flatMap(
            share ->
                from(share.file(), quick, job -> Plan.prepare(job, monitor).settled()).stream())
        .filter(Settled::wholeImage)
        .findFirst()
        .map(Settled::optics)
        .orElse(null);
  }

  private static <T> Optional<T> from(Path file, Settings settings, Function<Job, T> finding) {
    try (Job job = Job.open(file, settings)) {
      return Optional.of(finding.apply(job));
    } catch (BadInputException | UncheckedIOException | OutOfMemoryError e) {
      // The file's own run meets the same fault, and reports it.
      return Optional.empty();
    }
  }

  private static List<Share> shares(List<Path> files, Settings settings, Monitor monitor) {
    Set<Path> chosen = new LinkedHashSet<>(Probe.thin(files, USUAL_FILES));
    int most = Probe.SIZE / chosen.size();
    int usual = chosen.size();
    List<Path> more = new ArrayList<>(Probe.thin(files, WANTED));
    // A study's files often come group by group, so the first so many would not stand for all.
    Collections.shuffle(more, new Random(1));
    chosen.addAll(more);
    List<Share> shares = new ArrayList<>();
    int opened = 0;
    int spectra = 0;
    for (Path file : chosen) {
      if (opened >= usual && spectra >= WANTED) {
        break;
      }
      monitor.stopIfCancelled();
      monitor.progress("Sampling the files", Math.min(opened++, usual), usual);
      Share share = from(file, settings, job -> share(file, job, most, monitor)).orElse(null);
      if (share != null && share.spectra().length > 0) {
        shares.add(share);
        spectra += share.spectra().length;
      }
    }
    return shares;
  }

  private static Share share(Path file, Job job, int most, Monitor monitor) {
    Settings settings = job.settings();
    // The file's own mean is not needed, and would cost a pass over all of it.
    Job quick =
        CorrectionOptions.isMean(settings) ? job.withReference(Material.PROTEIN.spectrum()) : job;
    FirstPass pass = new FirstPass(quick, monitor, warning -> {});
    Instrument usual = InstrumentOptions.candidates(settings).get(0);
    boolean mayBeWhole =
        !settings.get(SharedOptions.NEIGHBOURS).equals("no")
            && pass.host().picture().filter(image -> image.obstacle(usual).isEmpty()).isPresent();
    return new Share(file, pass.layout, pass.host().sample(most), mayBeWhole);
  }

  /** The shares as one list of spectra, in which a large file does not outweigh the others. */
  private static Job job(List<Share> shares, BandLayout layout, Settings settings) {
    int fewest = shares.stream().mapToInt(share -> share.spectra().length).min().orElseThrow();
    int each = Math.max(fewest, WANTED / shares.size());
    Axis axis = layout.outputAxis();
    BandLayout.Converter converter = layout.newConverter();
    List<float[]> spectra = new ArrayList<>();
    for (Share share : shares) {
      Resampler resampler = new Resampler(share.axis(), layout.working().axis());
      for (double[] spectrum : Probe.thin(List.of(share.spectra()), each)) {
        float[] values = new float[axis.size()];
        converter.toOutput(resampler.apply(spectrum), values);
        spectra.add(values);
      }
    }
    CubeInfo info = CubeInfo.list(spectra.size(), axis);
    Settings forList =
        settings
            .with(CorrectionOptions.INPUT, "absorbance")
            .with(CorrectionOptions.MASK, "none")
            .with(SharedOptions.NEIGHBOURS, "no");
    return new Job(new ArrayCube(info, spectra.toArray(float[][]::new)), forList);
  }
}
