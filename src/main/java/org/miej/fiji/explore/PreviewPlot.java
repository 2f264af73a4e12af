package org.miej.fiji.explore;

import java.util.ArrayList;
import java.util.List;
import org.miej.fiji.ui.Pane;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.run.plan.Preview;
import org.miej.spectra.Range;

/** What the explorer plots of a preview. */
final class PreviewPlot {
  private static final int TALL = 5;
  private static final int LOW = 3;

  private static final int MEASURED = 0x20242b;
  private static final int SCATTER = 0xd55e00;
  private static final int BASELINE = 0x56b4e9;
  private static final int CORRECTED = 0x0072b2;
  private static final int REFERENCE = 0xa3aab6;
  private static final int GAIN = 0x7a3fb0;
  private static final int TURN = 0xe69f00;
  private static final int RESIDUAL = 0x009e73;

  private PreviewPlot() {}

  /** From top to bottom. What the method does not give takes no room. */
  static List<Pane> of(Preview preview, Range within) {
    Lines lines = (name, values, rgb) -> Series.line(name, preview.axis(), values, within, rgb);
    Preview.Curves curves = preview.curves();
    List<Series> measured = new ArrayList<>();
    measured.add(lines.of("Measured", preview.raw(), MEASURED));
    if (!Preview.isKnown(preview.reference())) {
      return List.of(new Pane(TALL, measured, List.of()));
    }
    measured.add(lines.of("Fitted scatter", preview.scatter(), SCATTER));
    if (Preview.isKnown(curves.baseline())) {
      measured.add(lines.of("Baseline", curves.baseline(), BASELINE));
    }
    List<Pane> plots = new ArrayList<>();
    plots.add(new Pane(TALL, measured, List.of()));
    plots.add(
        new Pane(
            TALL,
            List.of(
                lines.of("Corrected", preview.corrected(), CORRECTED),
                lines.of("Reference", preview.reference(), REFERENCE)),
            Chart.Band.around(
                preview.axis(), preview.corrected(), preview.deviation(), within, CORRECTED)));
    if (Preview.isKnown(curves.gain())) {
      plots.add(
          low(
              lines.of("Gain (1 is no change)", curves.gain(), GAIN),
              lines.of("Turn (0 is no change)", curves.turn(), TURN)));
    }
    if (Preview.isKnown(preview.residual())) {
      plots.add(low(lines.of("Residual", preview.residual(), RESIDUAL)));
    }
    return plots;
  }

  private static Pane low(Series... curves) {
    return new Pane(LOW, List.of(curves), List.of());
  }

  private interface Lines {
    Series of(String name, float[] values, int rgb);
  }
}
