package org.miej.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Heap;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.result.Saving;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.study.BandMap;
import org.miej.study.MapFiles;

/** What {@link DefaultMieService} does, which Java 8 could not load. */
final class Operations {
  private Operations() {}

  static List<String> methods() {
    return CorrectionOptions.METHOD.words();
  }

  static SpectralImage open(Path file, Map<String, ?> options) {
    return Bridge.translated(
        () -> {
          Cube cube = Formats.open(file, Bridge.settings(options, Formats.READ_OPTIONS));
          return new SpectralImage(new Job(cube, Settings.DEFAULTS).withSource(file));
        });
  }

  static SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image, double[] wavenumbers) {
    return Bridge.translated(
        () ->
            new SpectralImage(
                Imgs.cube(image, wavenumbers, BandDimension.of(image, wavenumbers.length))));
  }

  static Correction correct(SpectralImage image, Map<String, ?> options, Progress progress) {
    return Bridge.translated(
        () -> {
          Job job = image.job().with(Bridge.settings(options, CorrectionOptions.ALL));
          if (!Heap.hasRoom(image.job().cube().info(), 1)) {
            throw new BadInputException(
                "There is too little memory for the result. Call correctToFolder, or give Java more.");
          }
          return new Correction(MemoryRun.correct(job, Bridge.monitor(progress)));
        });
  }

  static Correction correctToFolder(
      SpectralImage image, Path folder, Map<String, ?> options, Progress progress) {
    return Bridge.translated(
        () -> {
          List<Option<?>> declared = Option.join(CorrectionOptions.ALL, FolderRun.OPTIONS);
          Job job = image.job().with(Bridge.settings(options, declared));
          Report report = FolderRun.correct(job, folder, Bridge.monitor(progress));
          return new Correction(Result.open(folder, report));
        });
  }

  static Img<FloatType> bandMap(SpectralImage image, Map<String, ?> options) {
    return Bridge.translated(
        () -> {
          Settings settings = Bridge.settings(options, BandMap.OPTIONS);
          float[] values =
              BandMap.of(image.maps().trusted(image.job().cube()), settings, Monitor.SILENT)
                  .values();
          return ArrayImgs.floats(values, image.width(), image.height());
        });
  }

  static void save(SpectralImage image, Path file, Map<String, ?> options) {
    Bridge.translated(
        () -> {
          Settings settings = Bridge.settings(options, List.of(Saving.OVERWRITE));
          MapFiles.save(image.job().cube(), image.maps(), file, settings, Monitor.SILENT);
          return file;
        });
  }
}
