package org.miej.study.analysis;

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
            contrasts.stream().map(Contrast::control).distinct().map(features::sample),
            features.count());
    excessOfOthers =
        ReplicateSample.usualExcess(contrasts.stream().map(this::ofOther), features.count());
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
    boolean paired = !contrast.pairs().isEmpty();
    List<SampleMean> before =
        paired
            ? Arrays.stream(
                    ReplicateSample.of(
                            paired(contrast, contrast.control()).stream(), features.count())
                        .values())
                .mapToObj(SampleMean::exactly)
                .toList()
            : ofControl(contrast);
    List<SampleMean> after = ofOther(contrast).means(excessOfOthers);
    return IntStream.range(0, before.size())
        .mapToObj(
            i ->
                together
                    .apply(i)
                    .effect(
                        before.get(i),
                        after.get(i).plus(paired ? before.get(i).value() : 0),
                        contrast.logSize() * shiftBySize.applyAsDouble(i)))
        .toList();
  }

  /** The other group, or the differences within pairs. */
  private ReplicateSample ofOther(Contrast contrast) {
    return contrast.pairs().isEmpty()
        ? features.sample(contrast.other())
        : ReplicateSample.ofPairs(
            paired(contrast, contrast.control()),
            paired(contrast, contrast.other()),
            features.count());
  }

  private List<Replicate> paired(Contrast contrast, GroupCells group) {
    Map<String, List<CellTable.Entry>> units = group.units();
    return contrast.pairs().stream()
        .map(name -> features.of(Objects.requireNonNull(units.get(name))))
        .toList();
  }
}
