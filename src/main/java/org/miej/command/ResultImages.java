package org.miej.command;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.CarriedMaps;
import org.miej.command.image.MapImages;
import org.miej.command.image.Stacks;
import org.miej.command.image.Verdicts;
import org.miej.correct.MapSpec;
import org.miej.io.tiff.StackAxis;
import org.miej.option.Settings;
import org.miej.result.ObjectMap;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;
import org.miej.spectra.Version;

/**
 * A correction as images, none of them shown yet.
 *
 * @param maps by name, such as {@code alpha0}
 * @param folder where the results were also written, if anywhere
 */
public record ResultImages(
    ImagePlus corrected,
    Map<String, ImagePlus> maps,
    CubeInfo info,
    Report report,
    @Nullable Path folder) {

  /** A screen has no room for all the maps, so those that users look at most come first. */
  private static final List<String> FIRST_MAPS =
      List.of(
          MapSpec.ALPHA0.name(),
          MapSpec.GAMMA.name(),
          MapSpec.STATUS.name(),
          MapSpec.REASON.name(),
          ObjectMap.SPEC.name(),
          "expected_error",
          MapImages.IMAGE_MODEL,
          MapSpec.SCALE.name());

  static ResultImages of(String name, Result inMemory) {
    return assemble(name, Stacks.of(inMemory.spectra(), name), inMemory, null);
  }

  /** The stack is virtual if memory is short. */
  static ResultImages of(String name, ResultFolder folder) {
    try {
      Result result = folder.open();
      return assemble(
          name,
          OpenSpectralImage.stack(result, folder.correctedFile(), Settings.DEFAULTS),
          result,
          folder.path());
    } catch (OutOfMemoryError e) {
      throw ResultFolder.tooLargeToShow(folder.path(), e);
    }
  }

  /** The stack, then the maps. */
  public List<ImagePlus> all() {
    List<ImagePlus> all = new ArrayList<>(List.of(corrected));
    Stream.concat(FIRST_MAPS.stream(), maps.keySet().stream())
        .distinct()
        .filter(maps::containsKey)
        .forEach(name -> all.add(maps.get(name)));
    return all;
  }

  /**
   * The stack, and copies of the few maps that a user sees at once. A table's maps are strips, and
   * are left out.
   */
  public List<ImagePlus> first() {
    List<MapSpec> wanted = new ArrayList<>(List.of(MapSpec.ALPHA0, MapSpec.GAMMA));
    if (materialsFound() > 1) {
      wanted.add(MapSpec.MATERIAL);
    }
    List<ImagePlus> first = new ArrayList<>(List.of(corrected));
    if (!info.table()) {
      wanted.stream().filter(specs()::contains).map(this::newMap).forEach(first::add);
    }
    return first;
  }

  /** What the maps show, in the order of {@link #all}. */
  public List<MapSpec> specs() {
    return all().stream().skip(1).flatMap(map -> MapImages.spec(map).stream()).toList();
  }

  /** A copy of a map to show, since ImageJ empties an image when its window closes. */
  public ImagePlus newMap(MapSpec spec) {
    ImagePlus map = Objects.requireNonNull(maps.get(spec.name()));
    float[] values = (float[]) map.getProcessor().getPixelsCopy();
    ImagePlus copy = MapImages.of(map.getTitle(), spec, values, info);
    Verdicts.copy(map, copy);
    return copy;
  }

  /** How many materials the map of that name holds. */
  public int materialsFound() {
    ImagePlus map = maps.get(MapSpec.MATERIAL.name());
    return map == null ? 0 : MapImages.numbersIn(map.getProcessor()).length;
  }

  private static ResultImages assemble(
      String name, ImagePlus corrected, Result result, @Nullable Path folder) {
    corrected.setTitle(name + "-corrected");
    // A table that is read back from its CSV has lost this label.
    corrected.setProp(StackAxis.QUANTITY_PROPERTY, Quantity.ABSORBANCE.label());
    Map<String, ImagePlus> maps = new LinkedHashMap<>();
    // A user may edit a map's image, so that has values of its own.
    for (MapSpec spec : result.maps().keySet()) {
      float[] values = result.map(spec).orElseThrow().clone();
      ImagePlus map = MapImages.of(name + "-" + spec.name(), spec, values, result.info());
      maps.put(spec.name(), Verdicts.attach(map, result));
    }
    CarriedMaps.attach(corrected, result);
    corrected.setProperty("Info", describe(result.report()));
    return new ResultImages(corrected, maps, result.info(), result.report(), folder);
  }

  /** For Image > Show Info, which a saved TIFF keeps. */
  private static String describe(Report report) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(MapFiles.CORRECTED_BY + " " + Version.TEXT);
    // ImageJ finds a key's first line, which must not be an "auto" that has since been settled.
    for (Map.Entry<String, String> option : report.settings().entrySet()) {
      String mark = report.settled().containsKey(option.getKey()) ? " (option)" : "";
      lines.add(option.getKey() + mark + " = " + option.getValue());
    }
    report.settled().forEach((key, text) -> lines.add(key + " = " + text));
    report.warnings().forEach(warning -> lines.add("Warning: " + warning));
    report.citations().forEach(citation -> lines.add("Cite: " + citation));
    return lines.toString();
  }
}
