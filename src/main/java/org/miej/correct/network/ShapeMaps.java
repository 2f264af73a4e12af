package org.miej.correct.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.miej.correct.MapSpec;

/** The maps of a fitted shape. */
public final class ShapeMaps {
  /** In the order of {@link CellShape#toArray}. */
  public static final List<MapSpec> BEST =
      List.of(
          new MapSpec("rx", "um", "Semi-axis along the polarisation"),
          new MapSpec("ry", "um", "Semi-axis across the polarisation"),
          new MapSpec("rz", "um", "Semi-axis along the light: half the thickness"),
          new MapSpec("k", "", "k at the strongest band"));

  /** The ends of the ranges of the semi-axes; a spectrum often leaves rx and ry wide open. */
  public static final List<MapSpec> RANGES =
      List.of(
          new MapSpec("rx_min", "um", "Smallest rx that fits about as well"),
          new MapSpec("rx_max", "um", "Largest rx that fits about as well"),
          new MapSpec("ry_min", "um", "Smallest ry that fits about as well"),
          new MapSpec("ry_max", "um", "Largest ry that fits about as well"),
          new MapSpec("rz_min", "um", "Smallest rz that fits about as well"),
          new MapSpec("rz_max", "um", "Largest rz that fits about as well"));

  public static final MapSpec MISFIT =
      new MapSpec("misfit", "absorbance", "RMS difference from the best ellipsoid's spectrum");

  public static final List<MapSpec> ALL =
      Stream.of(BEST, RANGES, List.of(MISFIT)).flatMap(List::stream).toList();

  private ShapeMaps() {}

  /** A value for each map. One that is uncertain by more than half of itself is NaN. */
  public static Map<MapSpec, Double> values(ShapeFit.Ranking result) {
    double[] best = result.solutions().get(0).cell().toArray();
    double[] least = result.least().toArray();
    double[] most = result.most().toArray();
    Map<MapSpec, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < best.length; i++) {
      values.put(BEST.get(i), most[i] - least[i] > best[i] ? Double.NaN : best[i]);
    }
    for (int i = 0; i < RANGES.size(); i++) {
      values.put(RANGES.get(i), (i % 2 == 0 ? least : most)[i / 2]);
    }
    values.put(MISFIT, result.solutions().get(0).misfit());
    return values;
  }
}
