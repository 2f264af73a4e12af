package org.miej.result;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.result.particle.ParticleList;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * Spectra, with the maps that belong to them. It is the same value after a run, from a folder, from
 * a saved file and from a stack: whoever finds stored maps makes sure that they still fit the
 * spectra. The arrays are shared and not changed. Closing it closes the spectra.
 *
 * @param maps a value for each pixel; none for spectra that are no result
 * @param report all that is known of the run; away from its folder, only the input's name
 * @param lost whether the spectra are known to be a result, but its maps are gone or no longer fit
 */
public record Result(Cube spectra, Map<MapSpec, float[]> maps, Report report, boolean lost)
    implements AutoCloseable {
  public Result(Cube spectra, Map<MapSpec, float[]> maps, Report report) {
    this(spectra, maps, report, false);
  }

  /** Spectra that are no result. */
  public static Result plain(Cube spectra) {
    return new Result(spectra, Map.of(), Report.ofInput(""));
  }

  public static Result lost(Cube spectra, String input) {
    return new Result(spectra, Map.of(), Report.ofInput(input), true);
  }

  /** The same for a copy of the spectra, or for what was made of each in its place. */
  public Result withSpectra(Cube samePixels) {
    return new Result(samePixels, maps, report, lost);
  }

  public CubeInfo info() {
    return spectra.info();
  }

  public Optional<float[]> map(MapSpec spec) {
    return Optional.ofNullable(maps.get(spec));
  }

  /** Empty unless this is an image whose materials are named. */
  public Optional<ParticleList> particles() {
    return particles(info(), maps, report);
  }

  /** The same from a result's maps alone. */
  public static Optional<ParticleList> particles(
      CubeInfo info, Map<MapSpec, float[]> maps, Report report) {
    return Optional.ofNullable(maps.get(ObjectMap.SPEC))
        .filter(objects -> maps.containsKey(MapSpec.MATERIAL) && !report.materials().isEmpty())
        .map(
            objects ->
                ParticleList.of(
                    info,
                    objects,
                    spec -> Optional.ofNullable(maps.get(spec)),
                    report.materialNames()));
  }

  public boolean isCorrected() {
    return lost || !maps.isEmpty();
  }

  /** What to tell whoever measures the spectra that have this title. */
  public Optional<String> warning(String title) {
    return lost
        ? Optional.of(
            title
                + " is a corrected image whose status and maps are not known, so poor fits cannot be left out."
                + " It has been edited, or parted from its files. Open the result from its folder, or correct the input again.")
        : Optional.empty();
  }

  public boolean has(Status wanted, int pixel) {
    float[] status = maps.get(MapSpec.STATUS);
    return status != null && status[pixel] == wanted.code();
  }

  public boolean isPoorFit(int pixel) {
    return has(Status.POOR_FIT, pixel);
  }

  /** The map of reasons. A status stands for its general reason where a stored result has none. */
  public Optional<float[]> reasonCodes() {
    return map(MapSpec.REASON).or(() -> map(MapSpec.STATUS));
  }

  /** Why the pixel has its status, if that is known. */
  public Optional<Reason> reason(int pixel) {
    return reasonCodes().flatMap(codes -> Reason.ofValue(codes[pixel]));
  }

  /** Whether the status says that the pixel has no spectrum. */
  public boolean isEmpty(int pixel) {
    return has(Status.MASKED, pixel) || has(Status.INVALID, pixel);
  }

  public int poorFits() {
    return (int) IntStream.range(0, info().pixels()).filter(this::isPoorFit).count();
  }

  /** A view of the spectra with NaN for each masked or invalid pixel, and each poor fit. */
  public Cube trusted() {
    return maps.containsKey(MapSpec.STATUS)
        ? new BlankedCube(spectra, (pixel, spectrum) -> isPoorFit(pixel) || isEmpty(pixel))
        : spectra;
  }

  /** As {@link #trusted}, and with NaN for what has been cleared: the spectra that a mean is of. */
  public Cube usable() {
    return new BlankedCube(trusted(), (pixel, spectrum) -> BlankedCube.isBlank(spectrum));
  }

  @Override
  public void close() {
    spectra.close();
  }
}
