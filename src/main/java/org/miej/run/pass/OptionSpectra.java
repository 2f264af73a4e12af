package org.miej.run.pass;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.miej.io.text.Labels;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Probe;
import org.miej.run.bands.InputQuantity;
import org.miej.run.bands.OptionQuantity;
import org.miej.run.bands.SamplingCheck;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;
import org.miej.spectra.Spectrum;

/**
 * The one way from the spectra that an option names to absorbance. They are checked and converted
 * as the input is, and the user is told what was assumed.
 *
 * @param role whose spectra they are, such as "the option 'materials'"
 * @param signed whether a difference of two spectra would serve
 */
public record OptionSpectra(String role, boolean signed, Settings settings, Consumer<String> warn) {
  private static final int MOST_NAMED = 3;

  /** By key, since a run knows no method's options. */
  private static final Set<String> OF_MATTER = Set.of("reference", "materials");

  private static final Set<String> SIGNED = Set.of("interferents", "constituents");

  public static OptionSpectra of(Option<?> option, Settings settings, Consumer<String> warn) {
    return new OptionSpectra(
        SpectrumFiles.role(option), SIGNED.contains(option.key()), settings, warn);
  }

  /** Refuses now what each of many corrections would. Those give the warnings. */
  public static void check(Settings settings) {
    for (Option<?> option : CorrectionOptions.ALL) {
      if (OF_MATTER.contains(option.key()) || SIGNED.contains(option.key())) {
        settings.file(option).map(of(option, settings, warning -> {})::open).ifPresent(Cube::close);
      }
    }
  }

  /** Every spectrum of a file that holds a few. */
  public List<Spectrum> all(Path file) {
    try (Cube cube = SpectrumFiles.open(file, role)) {
      SpectrumFiles.requireFew(cube.info(), file, role);
      String source = SpectrumFiles.source(file, role);
      return SpectrumFiles.spectra(absorbance(cube, source, true), file, source, warn);
    }
  }

  /** The spectrum of a file that must hold just one. */
  public Spectrum only(Path file) {
    List<Spectrum> spectra = all(file);
    if (spectra.size() > 1) {
      throw new BadInputException(
          "%s holds %s spectra. Give %s a file with one.".formatted(file, spectra.size(), role));
    }
    return spectra.get(0);
  }

  /** A file's spectrum, or the mean of its spectra. */
  public Spectrum mean(Path file, Monitor monitor) {
    try (Cube cube = open(file)) {
      CubeInfo info = cube.info();
      double[] sums = new double[info.bands()];
      int[] counts = new int[info.bands()];
      SpectrumFiles.forEachSpectrum(
          cube,
          info.everyPixel(),
          monitor,
          values -> {
            for (int band = 0; band < values.length; band++) {
              if (Float.isFinite(values[band])) {
                sums[band] += values[band];
                counts[band]++;
              }
            }
          });
      Arrays.setAll(sums, band -> sums[band] / counts[band]);
      if (info.pixels() > 1) {
        warn.accept(
            "The reference file holds "
                + info.pixels()
                + " spectra, and their mean is used. If you meant one, give a file with that alone.");
      }
      Spectrum mean = SpectrumFiles.finitePart(file.toString(), info.requireAxis(), sums);
      SpectrumFiles.noteGaps(List.of(mean), info.bands(), SpectrumFiles.source(file, role), warn);
      return mean;
    }
  }

  /** A file of any size, which the caller closes. */
  public Cube open(Path file) {
    Cube cube = SpectrumFiles.open(file, role);
    try {
      return absorbance(cube, file.toString());
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
  }

  /** Spectra that are open already, under their title. */
  public Cube absorbance(Cube cube, String title) {
    // An image's empty pixels look like nothing, so only its mean is judged.
    return absorbance(
        cube, SpectrumFiles.source(title, role), cube.info().table() || cube.info().height() == 1);
  }

  private Cube absorbance(Cube cube, String source, boolean oneByOne) {
    CubeInfo info = cube.info();
    Axis axis = SpectrumFiles.axisOf(info, source, warn);
    Quantity label = InputQuantity.inMode(info.quantity(), settings);
    Quantity[] labels = new Quantity[oneByOne && info.pixels() > 1 ? info.pixels() : 0];
    List<String> doubtful = new ArrayList<>();
    for (int pixel = 0; pixel < labels.length; pixel++) {
      String name = info.names().isEmpty() ? "" + (pixel + 1) : info.names().get(pixel);
      List<float[]> one = List.of(cube.spectrum(pixel));
      labels[pixel] = labelOf(name, label, axis, one);
      OptionQuantity quantity = new OptionQuantity(labels[pixel], axis, one, signed);
      // A label that rules out the whole file is no one spectrum's fault.
      if (!InputQuantity.isRuledOut(label)) {
        refuse("The spectrum '" + name + "' of " + source, quantity.refusalOfOne());
      }
      if (quantity.isDoubtful()) {
        doubtful.add("'" + name + "'");
      }
    }
    if (Arrays.stream(labels).allMatch(label::equals)) {
      List<float[]> sample = Probe.draw(cube, Monitor.SILENT);
      OptionQuantity whole = new OptionQuantity(label, axis, sample, signed);
      refuse(source, whole.refusal());
      if (whole.isDoubtful() && doubtful.isEmpty()) {
        doubtful.add("the file");
      }
    }
    if (!doubtful.isEmpty()) {
      warn.accept(source + " does not say what its values are. " + assumption(doubtful));
    } else if (label == Quantity.PHOTOTHERMAL) {
      warn.accept(
          source
              + " is a photothermal signal, whose bands can have other heights. Give absorbance if you have it.");
    }
    SamplingCheck.ofOption(source, info.sampling(), settings, warn);
    return new AbsorbanceCube(cube, pixel -> labels.length == 0 ? label : labels[pixel]);
  }

  /** What a spectrum's own title says, such as "wax (%T)", or else the file's label. */
  private Quantity labelOf(String name, Quantity ofFile, Axis axis, List<float[]> one) {
    Quantity titled = InputQuantity.inMode(Labels.ofTitle(name), settings);
    // "PE (transmission)" may tell only how an absorbance was measured.
    boolean belied =
        titled == Quantity.TRANSMITTANCE
            && !new OptionQuantity(titled, axis, one, signed).refusal().isEmpty();
    return titled == Quantity.UNLABELLED || belied ? ofFile : titled;
  }

  private static String assumption(List<String> doubtful) {

    int named = Math.min(MOST_NAMED, doubtful.size());
    return "They are taken as absorbance. But the bands of "
        + String.join(", ", doubtful.subList(0, named))
        + (named < doubtful.size() ? " and " + (doubtful.size() - named) + " more" : "")
        + " point down. Check that it is no single beam or transmittance, or the result is wrong.";
  }

  private static void refuse(String subject, String refusal) {
    if (!refusal.isEmpty()) {
      throw new BadInputException(subject + " " + refusal);
    }
  }
}
