package org.miej.result;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.spectra.CubeInfo;

/**
 * A number for each cell or particle, and 0 elsewhere. Numbers follow the reading order of the
 * objects' first pixels.
 *
 * <p>The pixels that were corrected are flooded from the peaks of a relief downward. Two peaks stay
 * apart only if the pass between them is well below the lower one. Narrow {@link Gaps} belong to
 * the object around them.
 */
public record ObjectMap(float[] numbers, int count) {
  public static final MapSpec SPEC =
      new MapSpec("objects", "", "A number for each cell or particle, and 0 elsewhere");

  /** Peaks are apart if the pass is below this share of the lower one. */
  private static final double PASS_IN_THICKNESS = 0.6;

  /** A neck in an outline is shallower than the groove between two domes. */
  private static final double PASS_IN_DISTANCE = 0.8;

  /** Below this share of the usual height lie halos, and background that no mask took out. */
  private static final double FLOOR = 0.1;

  private static final double SPECK_UM2 = 12;
  private static final int SPECK_PIXELS_IF_UNCALIBRATED = 4;

  /**
   * Finds the objects in a run's maps, which it fetches one at a time and leaves as they are.
   *
   * @param tiled whether the image was fitted as a whole, which makes alpha0 a map of thickness
   * @param masked whether the automatic mask was on
   */
  public static ObjectMap of(
      CubeInfo info, Function<MapSpec, Optional<float[]>> maps, boolean tiled, boolean masked) {
    BitSet inside = new BitSet();
    BitSet unmeasured = new BitSet();
    sort(maps.apply(MapSpec.STATUS).orElseThrow(), inside, unmeasured);
    Gaps gaps = new Gaps(info.width(), inside, unmeasured);
    Relief relief = new Relief(info.width(), info.height(), inside);
    Optional<float[]> thickness =
        (tiled ? maps.apply(MapSpec.ALPHA0) : Optional.<float[]>empty())
            .filter(relief::isMostlyKnown)
            .or(() -> maps.apply(MapSpec.SCALE).filter(relief::isMostlyKnown))
            .map(gaps::bridged)
            .map(relief::smoothed);
    float[] heights = thickness.orElseGet(relief::distances);
    double area = info.pixelWidthUm() * info.pixelHeightUm();
    int fewest = area > 0 ? (int) Math.ceil(SPECK_UM2 / area) : SPECK_PIXELS_IF_UNCALIBRATED;
    Watershed watershed =
        new Watershed(
            heights,
            info.width(),
            thickness.isPresent() ? PASS_IN_THICKNESS : PASS_IN_DISTANCE,
            fewest);
    // The mask of a whole-image fit has left out halos already, and thin cells must stay.
    watershed.flood(inside, thickness.isEmpty() || (tiled && masked) ? 0 : FLOOR);
    return watershed.number();
  }

  private static void sort(float[] status, BitSet inside, BitSet unmeasured) {
    for (int pixel = 0; pixel < status.length; pixel++) {
      if (status[pixel] == Status.INVALID.code()) {
        unmeasured.set(pixel);
      } else if (status[pixel] != Status.MASKED.code()) {
        inside.set(pixel);
      }
    }
  }
}
