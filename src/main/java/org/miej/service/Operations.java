package org.miej.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.result.Heap;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.ResultFolder;
import org.miej.result.store.Saving;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** The work of the service's methods that open, correct and save, which Java 8 could not load. */
final class Operations {
  private Operations() {}

  static List<String> methods() {
    return CorrectionOptions.METHOD.words();
  }

  static SpectralImage open(Path file, Map<String, ?> options) {
    return Calls.with(
        options,
        Formats.READ_OPTIONS,
        settings -> new SpectralImage(Formats.open(file, settings), file));
  }

  static SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image, double[] wavenumbers) {
    return wrap(image, wavenumbers, () -> BandDimension.of(image, wavenumbers.length));
  }

  static SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] wavenumbers,
      int bandDimension) {
    return wrap(image, wavenumbers, () -> new BandDimension(bandDimension, ""));
  }

  private static SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] wavenumbers,
      Supplier<BandDimension> bands) {
    return Calls.translated(
        () -> new SpectralImage(Result.plain(Imgs.cube(image, wavenumbers, bands.get())), null));
  }

  static Correction correct(SpectralImage image, Map<String, ?> options, Progress progress) {
    return Calls.with(
        options,
        CorrectionOptions.ALL,
        settings -> {
          Job job = image.job(settings);
          if (!Heap.hasRoom(job.cube().info(), 1)) {
            throw new BadInputException(
                "There is too little memory for the result. Call correctToFolder, or give Java more.");
          }
          return new Correction(MemoryRun.correct(job, Calls.monitor(progress)), null);
        });
  }

  static Correction correctToFolder(
      SpectralImage image, Path folder, Map<String, ?> options, Progress progress) {
    return Calls.with(
        options,
        Option.join(CorrectionOptions.ALL, FolderRun.OPTIONS),
        settings -> {
          ResultFolder done =
              FolderRun.correct(image.job(settings), folder, Calls.monitor(progress));
          return new Correction(done.open(), done.correctedFile());
        });
  }

  static void save(SpectralImage image, Path file, Map<String, ?> options) {
    Calls.with(
        options,
        List.of(Saving.OVERWRITE),
        settings -> {
          MapFiles.save(image.result(), file, settings, Monitor.SILENT);
          return file;
        });
  }
}
