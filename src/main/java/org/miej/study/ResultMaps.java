package org.miej.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.result.ObjectMap;
import org.miej.result.Result;
import org.miej.spectra.Cube;

/**
 * What goes with a corrected cube wherever it is measured. The arrays are shared and not changed.
 *
 * @param input the name of what was corrected; empty if unknown
 * @param maps a value for each of the cube's pixels
 * @param lost whether the cube is known to be a result, but its maps are not to be had
 */
public record ResultMaps(String input, Map<MapSpec, float[]> maps, boolean lost) {
  /** Those of a cube that is no result. */
  public static final ResultMaps NONE = new ResultMaps("", Map.of(), false);

  public static ResultMaps of(Result result) {
    Map<MapSpec, float[]> maps = new LinkedHashMap<>();
    List<float[]> values = result.allMaps();
    result.report().allMaps().forEach(spec -> maps.put(spec, values.get(maps.size())));
    return new ResultMaps(result.report().title(), maps, false);
  }

  public static ResultMaps lost(String input) {
    return new ResultMaps(input, Map.of(), true);
  }

  /** A stored map's description may be an earlier release's, but its name says what it is. */
  static MapSpec spec(String name, String unit, String description) {
    return Stream.of(
            MapSpec.STATUS,
            MapSpec.REASON,
            MapSpec.MATERIAL,
            MapSpec.ALPHA0,
            MapSpec.GAMMA,
            MapSpec.SCALE,
            MapSpec.RADIUS,
            MapSpec.INDEX,
            ObjectMap.SPEC)
        .filter(known -> known.name().equals(name) && known.unit().equals(unit))
        .findFirst()
        .orElse(new MapSpec(name, unit, description));
  }

  public boolean isResult() {
    return lost || !maps.isEmpty();
  }

  /** What to tell whoever measures the cube that has this title. */
  public Optional<String> warning(String title) {
    return lost
        ? Optional.of(
            title
                + " is a corrected image whose status and maps are not known, so poor fits cannot be left out."
                + " It has been edited, or parted from its files. Open the result from its folder, or correct the input again.")
        : Optional.empty();
  }

  public boolean isPoorFit(int pixel) {
    return has(Status.POOR_FIT, pixel);
  }

  /** Why a poor fit is one. The general reason stands in where a stored result gives none. */
  public Reason whyPoor(int pixel) {
    float[] codes = maps.get(MapSpec.REASON);
    return Arrays.stream(Reason.values())
        .filter(reason -> codes != null && codes[pixel] == reason.code())
        .findAny()
        .orElse(Reason.POOR_FIT);
  }

  /** Whether the status says that the pixel has no spectrum. */
  boolean isEmpty(int pixel) {
    return has(Status.MASKED, pixel) || has(Status.INVALID, pixel);
  }

  public int poorFits() {
    float[] status = maps.get(MapSpec.STATUS);
    return status == null
        ? 0
        : (int) IntStream.range(0, status.length).filter(this::isPoorFit).count();
  }

  /** A view of the cube with NaN for each masked or invalid pixel, and each poor fit. */
  public Cube trusted(Cube cube) {
    return maps.containsKey(MapSpec.STATUS)
        ? new BlankedCube(cube, (pixel, spectrum) -> isPoorFit(pixel) || isEmpty(pixel))
        : cube;
  }

  /** As {@link #trusted}, and with NaN for what has been cleared: the spectra that a mean is of. */
  public Cube usable(Cube cube) {
    return new BlankedCube(trusted(cube), (pixel, spectrum) -> BlankedCube.isBlank(spectrum));
  }

  private boolean has(Status wanted, int pixel) {
    float[] status = maps.get(MapSpec.STATUS);
    return status != null && status[pixel] == wanted.code();
  }
}
