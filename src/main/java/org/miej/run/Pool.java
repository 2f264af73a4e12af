package org.miej.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.SharedOptions;
import org.miej.correct.fit.MieFit;
import org.miej.correct.scatter.exact.prior.PriorFile;
import org.miej.correct.scatter.image.ImageTrial;
import org.miej.io.disk.Names;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;
import org.miej.spectra.Resampler;
import org.miej.spectra.Spectrum;

/**
 * One first pass for many files, over spectra drawn evenly from them. An image that is fitted as a
 * whole settles the optics instead, since pixels that diffraction mixes mislead one by one.
 */
public final class Pool {
  private static final int USUAL_FILES = 48;
  private static final int MOST_IMAGES_TRIED = 3;

  /** More files are opened, up to this many, while fewer spectra than this have been found. */
  private static final int WANTED = 512;

  /** In 1/cm: instruments that are set alike still differ by a band or two. */
  private static final double RANGE_TOLERANCE = 20;

  /**
   * What holds for every file.
   *
   * @param optics values of the options that the settings left to the data
   * @param prior the text of the prior, if one was learnt
   * @param reference the mean of the pool, if a prior was learnt around that
   */
  public record Settled(
      Map<String, String> optics, @Nullable String prior, @Nullable Spectrum reference) {
    public static final Settled NOTHING = new Settled(Map.of(), null, null);
  }

  /** One file's sample, on its working axis. */
  private record Share(Path file, BandLayout layout, double[][] spectra, boolean mayBeWhole) {
    Axis axis() {
      return layout.working().axis();
    }

    boolean covers(Share other) {
      return axis().min() <= other.axis().min() + RANGE_TOLERANCE
          && axis().max() >= other.axis().max() - RANGE_TOLERANCE;
    }

    boolean isLike(Share other) {
      return covers(other) && other.covers(this);
    }
  }

  private Pool() {}

  /** Whether the settings ask for a prior to be learnt. */
  public static boolean learns(Settings settings) {
    return FirstPass.learns(settings);
  }

  /** A checksum of all in the settings that bears on what is settled. */
  public static String fingerprint(Settings settings) throws IOException {
    return Long.toHexString(Fingerprint.checksum(settings).getValue());
  }

  /**
   * Settles the optics, and learns the prior if asked to. A file that cannot be read has no say.
   */
  public static Settled settle(
      List<Path> files, Settings settings, Monitor monitor, Consumer<String> warn) {
    boolean learns = FirstPass.learns(settings);
    List<Option<?>> open =
        Stream.<Option<?>>of(InstrumentOptions.ILLUMINATION, InstrumentOptions.OBSCURATION)
            .filter(InstrumentOptions.inForce(settings)::isDefault)
            .toList();
    List<Share> shares = learns || !open.isEmpty() ? shares(files, settings, monitor) : List.of();
    if (shares.isEmpty()) {
      return Settled.NOTHING;
    }
    Share usual =
        Collections.max(
            shares, Comparator.comparingLong(one -> shares.stream().filter(one::isLike).count()));
    List<Share> pooled = shares.stream().filter(share -> share.covers(usual)).toList();
    Map<String, String> optics = new LinkedHashMap<>();
    if (!open.isEmpty()) {
      optics.putAll(ofWholeImage(pooled, settings, monitor));
    }
    Plan plan = null;
    if (learns || optics.isEmpty()) {
      Settings fixed = settings;
      for (Option<?> option : open) {
        String text = optics.get(option.key());
        fixed = text == null ? fixed : fixed.withSettled(option, text);
      }
      plan = Plan.prepare(job(pooled, usual.layout(), fixed), monitor);
      optics.putAll(plan.settled());
    }
    optics.keySet().retainAll(open.stream().map(Option::key).toList());
    if (pooled.size() < shares.size() && (learns || !optics.isEmpty())) {
      warn.accept(
          shares.stream()
                  .filter(share -> !share.covers(usual))
                  .map(share -> Names.of(share.file()))
                  .limit(3)
                  .collect(Collectors.joining(", ", "Some files, such as ", ", "))
              + "do not cover "
              + usual.axis().range()
              + " 1/cm as most do, and had no say in what was settled for all. Give the option 'range' what all share, or if they come from another instrument, correct them in a batch of their own.");
    }
    if (plan == null || !learns) {
      return new Settled(optics, null, null);
    }
    return new Settled(
        optics,
        plan.documents().get(PriorFile.NAME),
        FirstPass.isMean(settings) ? plan.reference() : null);
  }

  /** What the first image that is fitted as a whole settles; nothing if there is none. */
  private static Map<String, String> ofWholeImage(
      List<Share> shares, Settings settings, Monitor monitor) {
    Settings quick = FirstPass.learns(settings) ? settings.with(MieFit.PRIOR, "general") : settings;
    return shares.stream()
        .filter(Share::mayBeWhole)
        .limit(MOST_IMAGES_TRIED)
        .map(share -> settledAlone(share.file(), quick, monitor))
        .filter(settled -> "yes".equals(settled.get(SharedOptions.NEIGHBOURS.key())))
        .findFirst()
        .orElse(Map.of());
  }

  private static Map<String, String> settledAlone(Path file, Settings settings, Monitor monitor) {
    try (Job job = Job.open(file, settings)) {
      return Plan.prepare(job, monitor).settled();
    } catch (BadInputException | UncheckedIOException | OutOfMemoryError e) {
      // The file's own run meets the same fault, and reports it.
      return Map.of();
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
      for (Share share : share(file, settings, most, monitor).stream().toList()) {
        shares.add(share);
        spectra += share.spectra().length;
      }
    }
    return shares;
  }

  private static Optional<Share> share(Path file, Settings settings, int most, Monitor monitor) {
    try (Job job = Job.open(file, settings)) {
      // The file's own mean is not needed, and would cost a pass over all of it.
      Job quick = FirstPass.isMean(settings) ? job.withReference(Material.PROTEIN.spectrum()) : job;
      FirstPass pass = new FirstPass(quick, monitor, warning -> {});
      Instrument usual = InstrumentOptions.candidates(settings).get(0);
      boolean mayBeWhole =
          !settings.get(SharedOptions.NEIGHBOURS).equals("no")
              && pass.picture()
                  .filter(image -> ImageTrial.obstacle(image, usual).isEmpty())
                  .isPresent();
      return Optional.of(new Share(file, pass.layout(), pass.sample(most), mayBeWhole))
          .filter(share -> share.spectra().length > 0);
    } catch (BadInputException | UncheckedIOException | OutOfMemoryError e) {
      // The file's own run meets the same fault, and reports it.
      return Optional.empty();
    }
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
    CubeInfo info =
        new CubeInfo(
            spectra.size(),
            1,
            axis.size(),
            axis,
            Quantity.ABSORBANCE,
            Double.NaN,
            Double.NaN,
            true,
            List.of(),
            "memory",
            List.of());
    Settings forList =
        settings
            .with(CorrectionOptions.INPUT, "absorbance")
            .with(CorrectionOptions.MASK, "none")
            .with(SharedOptions.NEIGHBOURS, "no");
    return new Job(new ArrayCube(info, spectra.toArray(float[][]::new)), forList);
  }
}
