package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import java.awt.EventQueue;
import java.util.List;
import org.miej.fiji.explore.SpectrumViewer;
import org.miej.fiji.explore.Spot;
import org.miej.fiji.table.TableWindow;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.study.Processing;
import org.miej.study.design.DesignOptions;
import org.miej.study.design.SpectrumGroups;
import org.miej.study.table.GroupCharts;

/**
 * Plugins > MieJ > Tools > View Spectra...: a plot of the stack's own values, with nothing
 * corrected.
 */
public final class View_Spectra extends MenuCommand {
  private static final Option<String> PLOT =
      Option.choice(
          "plot",
          "Plot",
          "The spectrum that is clicked or selected; or of a table, each group's mean with its standard deviation, or all spectra.",
          "selection",
          "means",
          "all");

  public View_Spectra() {
    super(
        "View Spectra...",
        Option.join(List.of(PLOT, DesignOptions.GROUP_COLUMN), Processing.OPTIONS));
  }

  @Override
  protected Form form(Call call) {
    CubeInfo info = call.info();
    return info.table()
        ? Form.of(
                "Plots the table as it is, with a colour for each group and no poor fits. File > Save As keeps the figure.",
                List.of(
                    PLOT,
                    DesignOptions.GROUP_COLUMN,
                    Processing.DERIVATIVE,
                    Processing.NORMALISE,
                    Processing.WITHIN),
                options())
            .suggesting(DesignOptions.GROUP_COLUMN, SpectrumGroups.candidates(info))
            .suggesting(Processing.WITHIN, List.of("1000-1800", "1000-1800,2800-3000"))
        : Form.of(
            "Plots the spectrum wherever you click, or the mean of what you select. Nothing is corrected, and the stack stays as it is.",
            List.of(Processing.DERIVATIVE, Processing.NORMALISE),
            Processing.OPTIONS);
  }

  @Override
  protected Settings ask(Form form, Call call) {
    Settings initial = remembered().with(TableWindow.grouping(call.image()));
    return ask(form, call.info().table() ? initial.with(PLOT, "means") : initial, call);
  }

  @Override
  protected void check(Settings settings, Call call) {
    CubeInfo info = call.info();
    Processing.on(info, settings);
    if (info.table()) {
      SpectrumGroups.titles(info, settings);
    } else if (!settings.isDefault(PLOT) || !settings.isDefault(DesignOptions.GROUP_COLUMN)) {
      throw new BadInputException(
          "The option 'plot' and the option 'group-column' are for a table of spectra. For an image's means, use Measure Spectra.");
    }
  }

  @Override
  protected void run(Settings settings, Call call) {
    if (settings.isDefault(PLOT)) {
      follow(settings, call);
      return;
    }
    try (Result result = call.result()) {
      GroupCharts charts = new GroupCharts(result, settings);
      Chart chart = settings.get(PLOT).equals("all") ? charts.all() : charts.means(call.monitor());
      call.show(Charts.figure(call.image().getTitle() + "-figure", chart));
    }
  }

  private static void follow(Settings settings, Call call) {

    ImagePlus image = call.image();
    SpectrumViewer viewer = new SpectrumViewer(image, settings);
    Plot plot = viewer.plot(Spot.of(image), call::log);
    call.show(plot);
    call.afterwards(
        () -> {
          if (image.getWindow() != null
              && plot.getImagePlus().getWindow() instanceof PlotWindow window) {
            EventQueue.invokeLater(() -> viewer.follow(window));
          }
          // The next click, and the lines that follow in a recording, are for the stack.
          IJ.selectWindow(image.getID());
        });
  }
}
