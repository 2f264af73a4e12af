package org.miej.fiji;

import ij.IJ;
import ij.gui.Plot;
import java.util.List;
import org.miej.fiji.table.TableWindow;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.Spectrum;
import org.miej.study.NamedBands;
import org.miej.study.Region;
import org.miej.study.RegionRow;

/** Plugins > MieJ > Measure Spectra: a row of the Results table for each region. */
public final class Measure_Spectra extends MenuCommand {
  private static final Option<Boolean> PLOT =
      Option.flag("plot", "Plot", "Also plot the mean spectra, as the menu does.");

  private static final int MOST_PLOTTED = 100;
  private static final int PLOT_WIDTH = 440;
  private static final int PLOT_HEIGHT = 250;

  public Measure_Spectra() {
    super(
        "Measure Spectra",
        List.of(
            RegionChoice.REGIONS, RegionChoice.LABELS, RegionChoice.ZERO, NamedBands.BANDS, PLOT));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of(
            "Each region gets a row of the Results table. An open image in which each region has its own number can serve as the regions.",
            options())
        .suggesting(RegionChoice.LABELS, CorrectionForm.overlays(call.image()));
  }

  @Override
  protected void check(Settings settings, Call call) {
    RegionRow.check(call.info(), settings);
  }

  /** Like ImageJ's own Measure it asks nothing, unless Shift is down or there may be labels. */
  @Override
  protected Settings ask(Form form, Call call) {

    // A table's window shows its spectra already.
    boolean inView = TableWindow.of(call.image()).isPresent() && call.image().getRoi() == null;
    // The user's own bands hold until they are changed; regions are chosen afresh.
    Settings kept =
        remembered().only(List.of(NamedBands.BANDS)).with(PLOT, Boolean.toString(!inView));
    return IJ.shiftKeyDown()
            || !kept.isDefault(NamedBands.BANDS)
            || !CorrectionForm.overlays(call.image()).isEmpty()
        ? ask(form, kept.with(RegionChoice.ZERO, "true"), call)
        : kept;
  }

  @Override
  protected void run(Settings settings, Call call) {
    String title = call.image().getTitle();
    List<RegionRow> rows;
    try (Result result = call.result()) {
      List<Region> regions = RegionChoice.of(settings, call, result);
      rows = RegionRow.of(result, regions, settings, call.monitor());
      RegionRows.add(rows, result.report().input(), call);
    }
    List<Spectrum> spectra = RegionRows.spectra(rows, call).stream().limit(MOST_PLOTTED).toList();
    if (settings.get(PLOT) && !spectra.isEmpty()) {
      Plot plot = Charts.spectra(title + "-spectra", "Mean", spectra);
      // Small enough to leave the numbered cells in sight on a laptop.
      plot.setFrameSize(PLOT_WIDTH, PLOT_HEIGHT);
      call.show(plot);
    }
  }
}
