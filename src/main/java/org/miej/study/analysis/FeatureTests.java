package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.miej.study.design.Group;
import org.miej.study.stats.Bonferroni;
import org.miej.study.stats.Effect;
import org.miej.study.stats.Replicate;
import org.miej.study.stats.ReplicateSample;
import org.miej.study.stats.SampleMean;

/** Tests features of one kind in any of a study's contrasts. Serves one thread. */
public final class FeatureTests {
  private final CellFeatures features;
  private final double[] excessOfControls;
  private final double[] excessOfOthers;

  /** A control's means serve each of its contrasts. */
  private final Map<Group, List<SampleMean>> controls = new HashMap<>();

  public FeatureTests(CellFeatures features, List<Contrast> contrasts) {
    this.features = features;
    excessOfControls =
        ReplicateSample.usualExcess(
            contrasts.stream().map(Contrast::control).distinct().toList(),
            features::sample,
            features.count());
    excessOfOthers = ReplicateSample.usualExcess(contrasts, this::ofOther, features.count());
  }

  List<SampleMean> ofControl(Contrast contrast) {
    return controls.computeIfAbsent(
        contrast.control().group(),
        group -> features.sample(contrast.control()).means(excessOfControls));
  }

  /**
   * The difference in each feature.
   *
   * @param shiftBySize what each can shift by, through scatter that the correction leaves, for a
   *     factor of e between the areas of the groups' cells
   */
  public List<Effect> effects(
      Contrast contrast, IntFunction<Bonferroni> together, IntToDoubleFunction shiftBySize) {
    List<SampleMean> before;
    List<SampleMean> after;
    if (contrast.pairs().isEmpty()) {
      before = ofControl(contrast);
      after = features.sample(contrast.other()).means(excessOfOthers);
    } else {
      List<Replicate> ours = paired(contrast, contrast.control());
      double[] start = ReplicateSample.of(ours.stream(), features.count()).values();
      List<SampleMean> steps = withinPairs(contrast, ours).means(excessOfOthers);
      before = Arrays.stream(start).mapToObj(SampleMean::exactly).toList();
      after = IntStream.range(0, start.length).mapToObj(i -> steps.get(i).plus(start[i])).toList();
    }
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      double margin = contrast.logSize() * shiftBySize.applyAsDouble(i);
      effects.add(together.apply(i).effect(before.get(i), after.get(i), margin));
    }
    return effects;
  }

  /** The other group, or the differences within pairs. */
  private ReplicateSample ofOther(Contrast contrast) {
    return contrast.pairs().isEmpty()
        ? features.sample(contrast.other())
        : withinPairs(contrast, paired(contrast, contrast.control()));
  }

  private ReplicateSample withinPairs(Contrast contrast, List<Replicate> ofControl) {
    return ReplicateSample.ofPairs(ofControl, paired(contrast, contrast.other()), features.count());
  }

  private List<Replicate> paired(Contrast contrast, GroupCells group) {
    Map<String, List<CellTable.Entry>> units = group.units();
    return contrast.pairs().stream()
        .map(name -> features.of(Objects.requireNonNull(units.get(name))))
        .toList();
  }
}
