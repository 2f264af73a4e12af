package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.report.ObjectPicture;
import org.miej.result.ObjectMap;
import org.miej.result.Result;
import org.miej.result.store.ResultFolder;
import org.miej.run.CorrectionOptions;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;
import org.miej.study.MeanSpectrum;
import org.miej.study.Region;
import org.miej.study.RegionRow;
import org.miej.study.design.Member;

/**
 * The cells in one file's result.
 *
 * @param cells those with no usable pixel too
 * @param picture null for a list of spectra
 */
public record MeasuredFile(
    Member member,
    ResultFolder folder,
    Axis axis,
    List<MeasuredCell> cells,
    @Nullable ObjectPicture picture) {

  public static MeasuredFile read(
      Member member, ResultFolder folder, Settings settings, Monitor monitor) {
    try (Result result = folder.open()) {
      float[] status = result.map(MapSpec.STATUS).orElseThrow();
      Optional<float[]> objects = result.map(ObjectMap.SPEC);

      CubeInfo info = result.info();
      Axis axis = info.requireAxis();
      double pixelUm2 =
          settings
              .get(InstrumentOptions.PIXEL_SIZE)
              .map(um -> um * um)
              .orElse(info.pixelWidthUm() * info.pixelHeightUm());
      List<String> names = objects.isEmpty() ? info.names() : List.of();
      boolean scaled = settings.isDefault(CorrectionOptions.SCALE);
      List<MeasuredCell> cells = new ArrayList<>();
      for (Region region : Region.ofLabels(objects.orElseGet(() -> eachAlone(status)))) {
        int[] pixels = region.pixels();
        int[] used =
            Arrays.stream(pixels).filter(i -> status[i] == Status.CORRECTED.code()).toArray();
        Map<String, Double> maps = RegionRow.maps(result, used);
        cells.add(
            new MeasuredCell(
                member.originOf(pixels[0]),
                Integer.parseInt(region.name()),
                names.isEmpty() ? "" : names.get(pixels[0]),
                Arrays.stream(pixels).map(i -> i % info.width()).average().orElseThrow(),
                Arrays.stream(pixels).map(i -> i / info.width()).average().orElseThrow(),
                pixels.length,
                used.length,
                objects.isPresent() ? pixels.length * pixelUm2 : Double.NaN,
                scaled ? maps.getOrDefault(MapSpec.SCALE.name(), 1.0) : 1,
                maps,
                new Spectrum("", axis, MeanSpectrum.of(result.spectra(), used, monitor).values())));
      }
      return new MeasuredFile(
          member,
          folder,
          axis,
          cells,
          objects.map(map -> picture(result, map, status, cells)).orElse(null));
    }
  }

  public boolean hasUsableCell() {
    return cells.stream().anyMatch(MeasuredCell::isUsable);
  }

  /** A number for each spectrum that no mask took out. */
  private static float[] eachAlone(float[] status) {
    float[] numbers = new float[status.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = status[i] == Status.MASKED.code() ? 0 : i + 1;
    }
    return numbers;
  }

  private static ObjectPicture picture(
      Result result, float[] objects, float[] status, List<MeasuredCell> cells) {
    return ObjectPicture.of(
        result.info().width(),
        objects,
        status,
        result.map(MapSpec.SCALE).orElse(status),
        cells.stream()
            .map(cell -> new ObjectPicture.Tag(cell.number(), cell.x(), cell.y()))
            .toList());
  }
}
