package org.miej.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.batch.BatchRunner;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.study.BandMap;
import org.miej.study.ClusterMap;
import org.miej.study.NamedBands;
import org.miej.study.Processing;
import org.miej.study.Region;
import org.miej.study.RegionRow;
import org.miej.study.groups.GroupStudy;

/** The work of the service's methods that measure and compare spectra. */
final class Analyses {
  private Analyses() {}

  /** With no labels, the regions are the image's objects. */
  static List<Map<String, Object>> measure(
      SpectralImage image,
      @Nullable RandomAccessibleInterval<? extends RealType<?>> labels,
      Map<String, ?> options) {
    return Calls.with(
        options,
        List.of(NamedBands.BANDS),
        settings -> {
          Result result = image.result();
          return table(
              result,
              labels == null ? Region.ofObjects(result) : Region.ofLabels(values(labels, image)),
              settings);
        });
  }

  private static List<Map<String, Object>> table(
      Result result, List<Region> regions, Settings settings) {
    Axis axis = result.info().requireAxis();
    String input = result.report().input();
    List<Map<String, Object>> table = new ArrayList<>();
    for (RegionRow row : RegionRow.of(result, regions, settings, Monitor.SILENT)) {
      Map<String, Object> cells = new LinkedHashMap<>();
      cells.put("region", row.name());
      cells.putAll(row.figures());
      if (!input.isEmpty()) {
        cells.put("input", input);
      }
      for (int band = 0; band < axis.size(); band++) {
        cells.put(RegionRow.heading(axis.at(band)), row.mean().values()[band]);
      }
      table.add(cells);
    }
    return table;
  }

  static Img<FloatType> bandMap(SpectralImage image, Map<String, ?> options) {
    BandMap map =
        Calls.with(
            options,
            BandMap.OPTIONS,
            settings -> BandMap.of(image.result().trusted(), settings, Monitor.SILENT));
    return ArrayImgs.floats(map.values(), image.width(), image.height());
  }

  static SpectralImage process(SpectralImage image, Map<String, ?> options) {
    return Calls.with(
        options,
        Processing.OPTIONS,
        settings -> {
          Result result = image.result();
          Cube processed =
              Processing.on(result.info(), settings).inMemory(result.spectra(), Monitor.SILENT);
          return new SpectralImage(result.withSpectra(processed), null);
        });
  }

  static Img<FloatType> clusterMap(SpectralImage image, Map<String, ?> options) {
    ClusterMap map =
        Calls.with(
            options,
            ClusterMap.OPTIONS,
            settings -> ClusterMap.of(image.result(), settings, Monitor.SILENT));
    return ArrayImgs.floats(map.numbers(), image.width(), image.height());
  }

  static List<String> study(Path groups, Path folder, Map<String, ?> options, Progress progress) {
    GroupStudy.Conclusion conclusion =
        Calls.with(
            options,
            GroupStudy.ALL_OPTIONS,
            settings ->
                new GroupStudy(groups, folder, settings)
                    .run(BatchRunner.LOCAL, Calls.monitor(progress), line -> {}));
    return Stream.concat(conclusion.findings().stream(), conclusion.warnings().stream()).toList();
  }

  private static float[] values(
      RandomAccessibleInterval<? extends RealType<?>> labels, SpectralImage image) {
    long[] sizes = {image.width(), image.height()};
    if (!Arrays.equals(labels.dimensionsAsLongArray(), sizes)) {
      throw new BadInputException(
          ("The labels' size is " + Arrays.toString(labels.dimensionsAsLongArray()))
              + (", but the image's is "
                  + Arrays.toString(sizes)
                  + ". Give labels by x and y, of the same size."));
    }
    float[] values = new float[image.width() * image.height()];
    RandomAccess<? extends RealType<?>> access = labels.randomAccess();
    for (int pixel = 0; pixel < values.length; pixel++) {
      access.setPosition(labels.min(0) + pixel % image.width(), 0);
      access.setPosition(labels.min(1) + pixel / image.width(), 1);
      values[pixel] = access.get().getRealFloat();
    }
    return values;
  }
}
