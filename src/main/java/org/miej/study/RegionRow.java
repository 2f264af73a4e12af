package org.miej.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.miej.correct.MapSpec;
import org.miej.option.Settings;
import org.miej.result.ObjectMap;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;

/**
 * What is measured in a region.
 *
 * @param figures by their columns' headings, in the order of a table
 */
public record RegionRow(String name, Map<String, Double> figures, MeanSpectrum mean) {
  /** A row for each region. Poor fits and cleared pixels count in its size and place alone. */
  public static List<RegionRow> of(
      Result result, List<Region> regions, Settings settings, Monitor monitor) {
    Optional<NamedBands> bands = bands(result.info(), settings);
    Cube usable = result.usable();
    int width = result.info().width();
    List<RegionRow> rows = new ArrayList<>();
    for (Region region : regions) {
      monitor.progress("Measuring", rows.size(), regions.size());
      int[] all = region.pixels();
      int[] kept = Arrays.stream(all).filter(pixel -> !result.isPoorFit(pixel)).toArray();
      MeanSpectrum mean = MeanSpectrum.of(usable, kept, monitor);
      Map<String, Double> figures = new LinkedHashMap<>();
      figures.put("x", Arrays.stream(all).map(at -> at % width).average().orElse(Double.NaN));
      figures.put("y", Arrays.stream(all).map(at -> at / width).average().orElse(Double.NaN));
      figures.put("pixels", (double) all.length);
      figures.put("spectra", (double) mean.spectra());
      figures.putAll(maps(result, kept));
      if (result.map(MapSpec.STATUS).isPresent()) {
        figures.put("poor_fit", (double) (all.length - kept.length));
      }
      if (bands.isPresent()) {
        List<BandColumn> columns = bands.get().columns();
        double[] values = bands.get().measure(mean.values());
        for (int i = 0; i < values.length; i++) {
          figures.put(columns.get(i).heading(), values[i]);
        }
      }
      rows.add(new RegionRow(region.name(), figures, mean));
    }
    return rows;
  }

  /** The median of each map of parameters over some pixels, and their commonest material. */
  public static Map<String, Double> maps(Result result, int[] pixels) {
    Map<String, Double> figures = new LinkedHashMap<>();
    result
        .maps()
        .forEach(
            (spec, values) -> {
              if (!List.of(MapSpec.STATUS, MapSpec.REASON, ObjectMap.SPEC).contains(spec)) {
                double[] inside = Arrays.stream(pixels).mapToDouble(at -> values[at]).toArray();
                figures.put(
                    spec.name(),
                    spec.equals(MapSpec.MATERIAL) ? commonest(inside) : Numbers.median(inside));
              }
            });
    return figures;
  }

  /** The heading of the column that holds the mean spectrum's value at a wavenumber. */
  public static String heading(double wavenumber) {
    return Numbers.rounded(wavenumber, 8);
  }

  /** Refuses bands of the user's that cannot be measured in such a cube. */
  public static void check(CubeInfo info, Settings settings) {
    bands(info, settings);
  }

  private static Optional<NamedBands> bands(CubeInfo info, Settings settings) {
    if (NamedBands.suits(info.quantity())) {
      return Optional.of(NamedBands.on(info.requireAxis(), settings));
    } else if (!settings.isDefault(NamedBands.BANDS)) {
      throw new BadInputException(
          "The option 'bands' is for absorbance, but the spectra are labelled as "
              + info.quantity().label()
              + ". Measure the corrected spectra, or set it to none.");
    }
    return Optional.empty();
  }

  /** The median of two materials' numbers could be that of a third. */
  private static double commonest(double[] values) {
    Map<Double, Integer> counts = new TreeMap<>();
    Arrays.stream(values).filter(Double::isFinite).forEach(v -> counts.merge(v, 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Double.NaN);
  }
}
