package org.miej.run.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.correct.SharedOptions;
import org.miej.io.Formats;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.MaterialCount;
import org.miej.result.ObjectMap;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.result.particle.Microparticle;
import org.miej.result.particle.ParticleList;
import org.miej.run.CorrectionOptions;
import org.miej.run.pass.Background;
import org.miej.run.pass.CubePicture;
import org.miej.spectra.Citations;
import org.miej.spectra.Material;
import org.miej.spectra.Numbers;
import org.miej.spectra.Version;

/** What a plan's finished run comes to: its objects, and its report. */
public final class RunReport {
  private final Plan plan;
  private final Function<MapSpec, float[]> maps;
  private final List<Material> materials;
  private final @Nullable ObjectMap objects;
  private final Optional<ParticleList> particles;

  /** The values of each map are fetched by its place among the plan's. */
  public RunReport(Plan plan, IntFunction<float[]> map) {
    this.plan = plan;
    List<MapSpec> specs = plan.maps();
    maps = spec -> map.apply(specs.indexOf(spec));
    Function<MapSpec, Optional<float[]>> made =
        spec -> Optional.of(spec).filter(specs::contains).map(maps);
    materials = plan.materials();
    objects =
        hasObjects(plan)
            ? ObjectMap.of(
                plan.outputInfo(), made, plan.isTiled(), plan.background != null, materials)
            : null;
    particles =
        Optional.ofNullable(objects)
            .filter(any -> !materials.isEmpty())
            .map(found -> ParticleList.of(plan.outputInfo(), found.numbers(), made, names()));
  }

  /** Empty unless the objects of an image are listed with their materials. */
  public Optional<ParticleList> particles() {
    return particles;
  }

  private List<String> names() {
    return Stream.concat(Stream.of(Microparticle.NONE), materials.stream().map(Material::name))
        .toList();
  }

  /** Whether a run numbers the objects, as it does in an image but not in a list of spectra. */
  private static boolean hasObjects(Plan plan) {
    return CubePicture.isImage(plan.job().cube().info());
  }

  /** The maps of the plan's result: its own, and then that of the objects if it has one. */
  public static List<MapSpec> maps(Plan plan) {
    return hasObjects(plan)
        ? Stream.concat(plan.maps().stream(), Stream.of(ObjectMap.SPEC)).toList()
        : plan.maps();
  }

  /** The values of one of the report's maps. */
  public float[] map(MapSpec spec) {
    return objects != null && spec.equals(ObjectMap.SPEC) ? objects.numbers() : maps.apply(spec);
  }

  /** A run that was resumed tells the pixels and the seconds that it found done. */
  public Report report(Tally tally, int earlierPixels, double earlierSeconds) {
    List<MaterialCount> counts =
        materials.isEmpty()
            ? List.of()
            : MaterialCount.of(names(), maps.apply(MapSpec.MATERIAL), particles);
    Map<String, String> settings = settings();
    return new Report(
        plan.job().title(),
        settings,
        settled(earlierPixels),
        maps(plan),
        tally,
        objects == null ? OptionalInt.empty() : OptionalInt.of(objects.count()),
        counts,
        Stream.of(
                plan.warnings,
                tally.warnings(),
                particles.flatMap(ParticleList::warning).stream().toList())
            .flatMap(List::stream)
            .distinct()
            .toList(),
        earlierSeconds + plan.seconds(),
        citations(new Settings(settings), counts),
        Report.Storage.NONE);
  }

  /** Every setting that bears on the result, by key. */
  private Map<String, String> settings() {
    Map<String, String> all = new LinkedHashMap<>();
    Settings inForce = InstrumentOptions.filled(plan.settings, plan.job().optics());
    for (Option<?> option :
        Option.join(CorrectionOptions.forMethod(plan.method()), Formats.READ_OPTIONS)) {
      all.put(option.key(), inForce.text(option));
    }
    if (plan.job().reference() != null) {
      all.put(CorrectionOptions.REFERENCE.key(), plan.reference().name());
    }
    all.put(CorrectionOptions.RANGE.key(), plan.layout().ranges().toString());
    all.put(CorrectionOptions.INPUT.key(), plan.layout().quantity().word());
    return all;
  }

  private Map<String, String> settled(int earlierPixels) {
    Map<String, String> words = new LinkedHashMap<>();
    Background background = plan.background;
    if (!plan.isTiled() && background != null && background.threshold() >= 0) {
      words.put("mask_threshold", Numbers.rounded(background.threshold(), 4));
    }
    if (plan.job().selection() != null) {
      words.put("selected_pixels", Integer.toString(plan.candidates.cardinality()));
    }
    words.putAll(plan.settled().words());
    if (earlierPixels > 0) {
      words.put("resumed_at_pixel", Integer.toString(earlierPixels));
    }
    return words;
  }

  /** All that the run used: its method, the fit behind the maps, built-in spectra, and MieJ. */
  private List<String> citations(Settings settings, List<MaterialCount> counts) {
    List<String> all = new ArrayList<>(plan.method().citations());
    boolean mapped = plan.maps().contains(MapSpec.ALPHA0);
    if (mapped) {
      all.add(Citations.KONEVSKIKH);
    }
    List<String> spectra = new ArrayList<>();
    if (mapped || plan.method().usesReference()) {
      spectra.add(
          settings.isDefault(CorrectionOptions.REFERENCE)
              ? Material.PROTEIN.name()
              : settings.text(CorrectionOptions.REFERENCE));
    }
    counts.stream()
        .filter(found -> found.spectra() > 0)
        .forEach(found -> spectra.add(found.name()));
    spectra.addAll(SharedOptions.builtInInterferents(settings));
    spectra.forEach(name -> all.addAll(Citations.ofBuiltIn(name)));
    all.add("MieJ " + Version.TEXT + ", method " + plan.method().name() + ".");
    return all.stream().distinct().toList();
  }
}
