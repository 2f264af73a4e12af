package org.miej.run.pass;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/** The reference and the materials that the options name. */
final class References {
  private References() {}

  private static Material builtIn(Settings settings) {
    return Material.named(settings.text(CorrectionOptions.REFERENCE)).orElse(Material.PROTEIN);
  }

  static boolean isBuiltIn(Job job) {
    return job.reference() == null
        && job.settings().file(CorrectionOptions.REFERENCE).isEmpty()
        && !CorrectionOptions.isMean(job.settings());
  }

  /** The reference, or null if it is to be the mean. */
  static @Nullable Spectrum given(Job job, Monitor monitor, Consumer<String> warn) {
    Spectrum direct = job.reference();
    if (direct != null) {
      return SpectrumFiles.finitePart(direct.name(), direct.axis(), direct.values());
    }
    Optional<Path> file = job.settings().get(CorrectionOptions.REFERENCE);
    if (file.isPresent()) {
      return OptionSpectra.of(CorrectionOptions.REFERENCE, job.settings(), warn)
          .mean(file.get(), monitor);
    }
    return CorrectionOptions.isMean(job.settings()) ? null : builtIn(job.settings()).spectrum();
  }

  /** See {@link Problem.Host#materials}. */
  static List<Material> materials(Job job, Axis axis, Consumer<String> warn) {
    Optional<Path> library = job.settings().get(SharedOptions.MATERIALS);
    if (!isBuiltIn(job) || !job.settings().isDefault(CorrectionOptions.REFERENCE)) {
      if (library.isPresent()) {
        throw new BadInputException(
            "The option 'materials' adds to what the reference auto chooses from. Set the option 'reference' to auto, or leave out the library.");
      }
      return isBuiltIn(job) ? List.of(builtIn(job.settings())) : List.of();
    }
    OptionSpectra reader = OptionSpectra.of(SharedOptions.MATERIALS, job.settings(), warn);
    List<Spectrum> entries = library.map(reader::all).orElse(List.of());
    List<Material> own = entries.stream().map(entry -> Material.of(checked(entry, axis))).toList();
    List<Spectrum> narrow = entries.stream().filter(entry -> !entry.covers(axis.range())).toList();
    if (!narrow.isEmpty()) {
      warn.accept(
          title(narrow.get(0))
              + ranges(narrow.get(0), axis)
              + " It is taken to have no bands beyond its ends; if it has, give a wider spectrum."
              + (narrow.size() > 1 ? " So it is with " + (narrow.size() - 1) + " more." : ""));
    }
    return Material.builtInWith(own);
  }

  private static String title(Spectrum entry) {
    return "The entry '" + entry.name() + "' of the option 'materials'";
  }

  private static String ranges(Spectrum entry, Axis axis) {
    return " covers " + entry.axis().range() + " 1/cm, and the input " + axis.range() + ".";
  }

  /** At a maximum of 1, as the built-in ones are. */
  private static Spectrum checked(Spectrum entry, Axis axis) {
    Range covered = entry.axis().range();
    double[] values = entry.on(axis);
    double[] inside =
        IntStream.range(0, values.length)
            .filter(band -> covered.contains(axis.at(band)))
            .mapToDouble(band -> values[band])
            .toArray();
    if (inside.length < 2) {
      throw new BadInputException(
          title(entry) + ranges(entry, axis) + " Leave it out, or check that both are in 1/cm.");
    }
    double highest = Doubles.max(inside);
    if (!(highest > 0 && highest - Numbers.quantile(inside, 0) > 1e-3 * highest)) {
      throw new BadInputException(
          title(entry)
              + " is flat or nowhere positive in "
              + axis.range()
              + " 1/cm. Leave it out, or give an absorbance spectrum with bands there.");
    }
    return new Spectrum(
        entry.name(), entry.axis(), Doubles.map(entry.values(), value -> value / highest));
  }
}
