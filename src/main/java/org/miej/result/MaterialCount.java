package org.miej.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;

/**
 * How much of one material a run found.
 *
 * @param number in the map of materials; 0 stands for none
 * @param particles the objects in which it has more pixels than any other material; 0 for a list
 * @param diameterUm the median over those, of a disc of their area; NaN if it is unknown
 */
public record MaterialCount(
    int number, String name, long spectra, int particles, double diameterUm) {
  /** A count for none and for each of the names, found or not; no counts if there are no names. */
  public static List<MaterialCount> of(
      List<String> names,
      CubeInfo info,
      Function<MapSpec, float[]> maps,
      @Nullable ObjectMap objects) {
    if (names.isEmpty()) {
      return List.of();
    }
    float[] material = maps.apply(MapSpec.MATERIAL);
    long[] spectra = new long[names.size() + 1];
    Map<Integer, Map<Integer, Integer>> byObject = new HashMap<>();
    for (int pixel = 0; pixel < material.length; pixel++) {
      boolean known = !Float.isNaN(material[pixel]);
      int number = known ? (int) material[pixel] : 0;
      spectra[number] += known ? 1 : 0;
      // A bad pixel within a particle has no material, but is part of its area.
      if (objects != null && objects.numbers()[pixel] > 0) {
        byObject
            .computeIfAbsent((int) objects.numbers()[pixel], key -> new HashMap<>())
            .merge(number, 1, Integer::sum);
      }
    }
    Map<Integer, List<Double>> diameters = new HashMap<>();
    for (Map<Integer, Integer> pixels : byObject.values()) {
      // A rim is often too thin to be named, and must not outvote the middle.
      int most =
          pixels.entrySet().stream()
              .filter(entry -> entry.getKey() > 0)
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .orElse(0);
      double area =
          pixels.values().stream().mapToInt(count -> count).sum()
              * info.pixelWidthUm()
              * info.pixelHeightUm();
      diameters.computeIfAbsent(most, key -> new ArrayList<>()).add(2 * Math.sqrt(area / Math.PI));
    }
    return IntStream.range(0, spectra.length)
        .mapToObj(
            number -> {
              double[] sizes =
                  diameters.getOrDefault(number, List.of()).stream()
                      .mapToDouble(size -> size)
                      .toArray();
              return new MaterialCount(
                  number,
                  number == 0 ? "none" : names.get(number - 1),
                  spectra[number],
                  sizes.length,
                  Arrays.stream(sizes).anyMatch(Double::isFinite)
                      ? Numbers.median(sizes)
                      : Double.NaN);
            })
        .toList();
  }
}
