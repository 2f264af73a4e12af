package org.miej.fiji.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.correct.Reason;
import org.miej.report.Chart;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.CurveMethod;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.run.plan.Previews;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Monitor;

class PreviewPlotTest {
  private static final int FITTED = 1;
  private static final ArrayCube CELLS = Scenes.cells(8, 8);

  private final Previews previews =
      new Previews(new CurveMethod(pixel -> Reason.NONE, FITTED, 4).plan(CELLS));

  /** The first word of each curve's name, plot by plot. */
  private static List<String> names(Preview preview) {
    return PreviewPlot.of(preview, preview.axis().range()).stream()
        .map(plot -> plot.curves().stream().map(line -> line.name().split(" ", 2)[0]).toList())
        .map(words -> String.join(" ", words))
        .toList();
  }

  @Test
  void curvesGetAPlotAndAResidualOnlyWhereAModelWasFitted() {
    assertThat(names(previews.of(2, Monitor.SILENT)))
        .containsExactly("Measured Fitted Baseline", "Corrected Reference", "Gain Turn");
    assertThat(names(previews.of(FITTED, Monitor.SILENT))).endsWith("Gain Turn", "Residual");
  }

  @Test
  void aPublishedMethodHasNoCurves() {
    Plan plan = Plan.prepare(new Job(CELLS, Scenes.quick()), Monitor.SILENT);
    assertThat(names(plan.preview(CELLS.spectrum(0))))
        .containsExactly("Measured Fitted", "Corrected Reference", "Residual");
  }

  @Test
  void aSelectionShowsTheMeanOfWhatItsPixelsHave() {
    Preview mean = previews.of(new int[] {FITTED, 2}, () -> new float[0], Monitor.SILENT);
    List<Chart.Series> lines =
        PreviewPlot.of(mean, mean.axis().range()).stream()
            .flatMap(plot -> plot.curves().stream())
            .filter(line -> line.name().matches("Baseline|Gain.*|Turn.*|Residual"))
            .toList();
    assertThat(lines.stream().map(line -> line.y()[50])).containsExactly(1.5, 2.0, 0.0, 0.5);
  }
}
