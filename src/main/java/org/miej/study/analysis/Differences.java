package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Monitor;
import org.miej.study.BandColumn;
import org.miej.study.design.Group;
import org.miej.study.stats.Bonferroni;
import org.miej.study.stats.Effect;
import org.miej.study.stats.Moments;

/**
 * How one group differs from its control.
 *
 * @param measures one for each of {@link CellTable#measures}
 * @param bands those that differ clearly, the most striking first
 * @param places its differences at the study's most striking bands, which are the same for all
 *     groups
 */
public record Differences(
    Contrast contrast,
    List<MeasureEffect> measures,
    List<FoundBand> bands,
    List<FoundBand> places) {
  /**
   * The shares of the risk for the ratios of areas, for the heights and positions, and for the
   * spectrum. The areas are few and the first that users ask for, so they get most.
   */
  private static final double AREAS_SHARE = 0.6;

  private static final double PEAKS_SHARE = 0.2;
  private static final double SPECTRUM_SHARE = 0.2;

  /** All their intervals hold together. */
  static List<Differences> of(List<Contrast> contrasts, CellTable table, Monitor monitor) {
    if (contrasts.isEmpty()) {
      return List.of();
    }
    int[] chosen = table.measures();
    List<BandColumn> columns = Arrays.stream(chosen).mapToObj(table.columns()::get).toList();
    CellFeatures measures =
        new CellFeatures(chosen.length, row -> Doubles.pick(row.bands(), chosen));
    long areas =
        columns.stream().filter(column -> column.kind() == BandColumn.Kind.AREA_RATIO).count();
    Bonferroni ofAreas = new Bonferroni(contrasts.size() * areas / AREAS_SHARE);
    Bonferroni ofPeaks = new Bonferroni(contrasts.size() * (chosen.length - areas) / PEAKS_SHARE);
    IntFunction<Bonferroni> together =
        i -> columns.get(i).kind() == BandColumn.Kind.AREA_RATIO ? ofAreas : ofPeaks;
    SpectrumScan scan = new SpectrumScan(table, contrasts, SPECTRUM_SHARE);
    FeatureTests tests = new FeatureTests(measures, contrasts);
    List<List<FoundBand>> bands = new ArrayList<>();
    for (Contrast contrast : contrasts) {
      monitor.stopIfCancelled();
      monitor.progress("Comparing the groups", bands.size(), contrasts.size());
      bands.add(scan.of(contrast));
    }
    List<FoundBand> places = StrikingBands.of(contrasts, bands);
    List<Differences> all = new ArrayList<>();
    for (Contrast contrast : contrasts) {
      monitor.stopIfCancelled();
      Moments cells = measures.ofCells(contrast.control());
      List<Effect> effects =
          tests.effects(contrast, together, i -> shiftBySize(columns.get(i), cells.mean(i)));

      all.add(
          new Differences(
              contrast,
              IntStream.range(0, chosen.length)
                  .mapToObj(
                      i ->
                          new MeasureEffect(
                              columns.get(i),
                              effects.get(i),
                              together.apply(i).pValue(effects.get(i)),
                              Math.sqrt(cells.variance(i))))
                  .toList(),
              bands.get(all.size()),
              scan.at(places, contrast)));
    }
    return all;
  }

  /** See {@link FeatureTests#effects}. From simulated flat cells; a position's is in 1/cm. */
  private static double shiftBySize(BandColumn column, double control) {
    return column.kind() == BandColumn.Kind.POSITION ? 1 : 0.008 + 0.1 * Math.abs(control);
  }

  /** Whether anything is clear. */
  boolean differs() {
    return !bands.isEmpty()
        || Stream.concat(
                places.stream().map(FoundBand::effect),
                measures.stream().map(MeasureEffect::effect))
            .anyMatch(Effect::isClear);
  }

  public Group group() {
    return contrast.other().group();
  }

  public Group control() {
    return contrast.control().group();
  }
}
