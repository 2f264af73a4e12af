package org.miej.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.io.table.SpectrumNames;
import org.miej.result.BlankedCube;
import org.miej.result.ObjectMap;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;

/** A named set of pixels, in ascending order. */
public record Region(String name, int[] pixels) {

  /** A region for each value but zero and NaN, in order of value. */
  public static List<Region> ofLabels(float[] labels) {
    return ofLabels(labels, false);
  }

  /** The same, with one for zero too if that is asked for. */
  public static List<Region> ofLabels(float[] labels, boolean withZero) {
    Map<Long, IntStream.Builder> byLabel = new TreeMap<>();
    for (int pixel = 0; pixel < labels.length; pixel++) {
      if (Math.abs(labels[pixel]) > 0 || (withZero && labels[pixel] == 0)) {
        if (labels[pixel] != (long) labels[pixel]) {
          throw new BadInputException(
              "The label image holds "
                  + labels[pixel]
                  + ". Give one of whole numbers, with zero where there is no region.");
        }
        byLabel.computeIfAbsent((long) labels[pixel], label -> IntStream.builder()).add(pixel);
      }
    }
    List<Region> regions = new ArrayList<>();
    byLabel.forEach(
        (label, pixels) -> regions.add(new Region(label.toString(), pixels.build().toArray())));
    return regions;
  }

  /**
   * The cells or particles: as the correction numbered them, or else the patches of pixels that are
   * not blank, parted at their necks. A table has a region for each spectrum.
   */
  public static List<Region> ofObjects(Result result) {
    CubeInfo info = result.info();
    if (info.table()) {
      IntFunction<String> names = SpectrumNames.of(info);
      return IntStream.range(0, info.pixels())
          .mapToObj(pixel -> new Region(names.apply(pixel), new int[] {pixel}))
          .toList();
    }
    return ofLabels(result.map(ObjectMap.SPEC).orElseGet(() -> number(result)));
  }

  private static float[] number(Result result) {
    BitSet blank = BlankedCube.blanks(result.spectra());
    float[] status = new float[result.info().pixels()];
    for (int pixel = 0; pixel < status.length; pixel++) {
      boolean empty = blank.get(pixel) || result.isEmpty(pixel);
      status[pixel] =
          result.has(Status.INVALID, pixel)
              ? Status.INVALID.code()
              : (empty ? Status.MASKED : Status.CORRECTED).code();
    }
    if (IntStream.range(0, status.length).noneMatch(at -> status[at] == Status.MASKED.code())) {
      // With no background there are no outlines to part.
      Arrays.fill(status, 1);
      return status;
    }
    Map<MapSpec, float[]> known = new HashMap<>(result.maps());
    known.put(MapSpec.STATUS, status);
    return ObjectMap.of(
            result.info(), spec -> Optional.ofNullable(known.get(spec)), false, true, List.of())
        .numbers();
  }
}
