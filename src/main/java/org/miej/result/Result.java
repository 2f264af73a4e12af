package org.miej.result;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.spectra.Cube;

/**
 * A finished correction. Whoever gets one that lies in a folder closes its cube.
 *
 * @param maps as {@code maps[map][pixel]}, in the order of the report's; the last two are the
 *     reason and the status
 * @param objects the values of the {@link ObjectMap}; null for a list of spectra
 * @param report the settings, the counts by status and the warnings
 * @param folder where the cube lies, or null if it is in memory
 */
public record Result(
    Cube corrected,
    float[][] maps,
    float @Nullable [] objects,
    Report report,
    @Nullable Path folder) {

  /** The values of each of {@link Report#allMaps}. */
  public List<float[]> allMaps() {
    return Stream.concat(Arrays.stream(maps), Stream.ofNullable(objects)).toList();
  }

  /** Opens the folder that the report's run has written. The spectra stay on disk. */
  public static Result open(Path folder, Report report) {
    float[][] maps;
    float[] objects;
    try {
      objects =
          report.objects().isEmpty()
              ? null
              : ResultFolder.map(folder, ObjectMap.SPEC.name()).orElseThrow();
      maps =
          report.maps().stream()
              .map(map -> ResultFolder.map(folder, map.name()).orElseThrow())
              .toArray(float[][]::new);
    } catch (OutOfMemoryError e) {
      throw ResultFolder.tooLargeToShow(folder, e);
    }
    Cube corrected = Formats.open(ResultFolder.correctedFile(folder), Settings.DEFAULTS);
    return new Result(corrected, maps, objects, report, folder);
  }
}
